package rasterscape.lab;

import java.util.List;
import rasterscape.settings.NamesType;
import rasterscape.settings.PixelType;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Settings that belong to the viewer rather than to a lab. They outlive a change of preset. */
public final class ViewerSettings {
  /** How much of the page surrounds the picture. */
  public enum Ui {
    FULL,
    COMPACT,
    NONE
  }

  /** The page's colors. */
  public enum Theme {
    AUTO,
    LIGHT,
    DARK
  }

  /** Whether a slow device may draw fewer pixels. */
  public enum Resolution {
    AUTO,
    FULL
  }

  /** What draws the picture in a page. */
  public enum Renderer {
    WEBGL,
    SOFTWARE,
    DIFFERENCE
  }

  public static final Setting<Ui> UI =
      Setting.choice(
          "ui",
          Ui.values(),
          Ui.FULL,
          "Interface",
          "Everything, the picture with this preset's controls, or the picture alone.");

  public static final Setting<List<String>> CONTROLS =
      new Setting<>(
          "controls",
          new NamesType(),
          List.of(),
          "Controls",
          "The settings to show controls for, in place of the preset's own.");

  public static final Setting<Theme> THEME =
      Setting.choice(
          "theme", Theme.values(), Theme.AUTO, "Theme", "Light, dark, or as the system has it.");

  public static final Setting<Resolution> RESOLUTION =
      Setting.choice(
          "resolution",
          Resolution.values(),
          Resolution.AUTO,
          "Resolution",
          "Auto draws fewer pixels while moving on a slow device, and all of them at rest.");

  public static final Setting<Renderer> RENDERER =
      Setting.choice(
          "renderer",
          Renderer.values(),
          Renderer.WEBGL,
          "Renderer",
          "The GPU through WebGL, the software rasterizer, or a map of the pixels where the two disagree.");

  public static final Setting<PixelType.Pick> PIXEL =
      new Setting<>(
          "pixel",
          new PixelType(),
          PixelType.Pick.NONE,
          "Explained pixel",
          "The pixel that explains itself: its column and row from the top left.");

  public static final Section SECTION =
      new Section("Page", List.of(RENDERER, PIXEL, RESOLUTION, THEME, UI, CONTROLS));

  /** Listed by each lab where it acts in the pipeline. */
  public static final Setting<Boolean> ANTIALIAS =
      Setting.toggle(
          "antialias",
          true,
          "Antialiasing",
          "Tests four samples in each pixel, which smooths the edges of triangles.");

  private ViewerSettings() {}

  /** Whether a setting is one of these. */
  public static boolean includes(Setting<?> setting) {
    return setting.equals(ANTIALIAS) || SECTION.settings().contains(setting);
  }
}
