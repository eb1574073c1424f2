package rasterscape.lab.course;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rasterscape.base.BadInputException;
import rasterscape.lab.Lab;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.camera.CameraLab;
import rasterscape.lab.color.ColorLab;
import rasterscape.lab.display.DisplayLab;
import rasterscape.lab.image.ImageLab;
import rasterscape.lab.raster.RasterLab;
import rasterscape.lab.ray.RayLab;
import rasterscape.lab.shading.ShadingLab;
import rasterscape.lab.terrain.TerrainLab;
import rasterscape.lab.texture.TextureLab;
import rasterscape.lab.tone.ToneLab;
import rasterscape.lab.transform.TransformLab;
import rasterscape.lab.vision.VisionLab;
import rasterscape.settings.FileType;
import rasterscape.settings.Names;
import rasterscape.settings.Query;
import rasterscape.settings.Schema;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** All the labs, and the reading of what users write into the settings of one of them. */
public final class Course {
  private static final List<Lab> LABS =
      List.of(
          new TerrainLab(),
          TransformLab.create(),
          CameraLab.create(),
          RasterLab.create(),
          ShadingLab.create(),
          TextureLab.create(),
          RayLab.create(),
          ColorLab.create(),
          VisionLab.create(),
          ImageLab.create(),
          ToneLab.create(),
          DisplayLab.create());

  /**
   * The outcome of reading settings.
   *
   * @param settings with everything applied that could be
   * @param problems a sentence for each value that could not
   */
  public record Reading(Settings settings, List<String> problems) {}

  private Course() {}

  /** The labs in course order. The first is the default. */
  public static List<Lab> labs() {
    return LABS;
  }

  /** The lab that these settings belong to. */
  public static Lab labOf(Settings settings) {
    return lab(settings.schema().name());
  }

  /** Reads a query or a whole link. */
  public static Reading read(String linkOrQuery) {
    return apply(firstPreset(LABS.get(0)), Query.parse(linkOrQuery));
  }

  /**
   * Applies changes, given as names and texts: first the lab, then the preset, then the rest.
   * Naming a preset, or another lab, starts afresh from it.
   */
  public static Reading apply(Settings before, Map<String, String> changes) {
    Map<String, String> ordered = new LinkedHashMap<>();
    for (String first : List.of("lab", "preset")) {
      changes.forEach(
          (name, text) -> {
            if (Names.normalize(name).equals(first)) {
              ordered.put(name, text);
            }
          });
    }
    ordered.putAll(changes);

    Settings settings = before;
    List<String> problems = new ArrayList<>();
    for (Map.Entry<String, String> change : ordered.entrySet()) {
      try {
        settings = apply(settings, change.getKey(), change.getValue());
      } catch (BadInputException refusal) {
        problems.add(refusal.reason());
      }
    }
    return new Reading(settings, problems);
  }

  private static Settings apply(Settings settings, String name, String text) {
    Schema schema = settings.schema();
    return switch (Names.normalize(name)) {
      case "v" -> {
        checkVersion(text);
        yield settings;
      }
      case "lab" -> {
        Lab lab = lab(text);
        yield lab.schema().equals(schema) ? settings : carryOver(settings, firstPreset(lab));
      }
      case "preset" -> carryOver(settings, Settings.of(schema, schema.preset(text)));
      case "controls" -> {
        ViewerSettings.CONTROLS.parse(text).forEach(schema::setting);
        yield settings.withText(ViewerSettings.CONTROLS, text);
      }
      default -> settings.withText(schema.setting(name), text);
    };
  }

  private static Lab lab(String name) {
    return Names.pick("lab", name, LABS, lab -> lab.schema().name());
  }

  private static Settings firstPreset(Lab lab) {
    return Settings.of(lab.schema(), lab.schema().presets().get(0));
  }

  private static void checkVersion(String text) {
    if (!text.trim().equals(Settings.VERSION)) {
      throw new BadInputException(
          "This link has version "
              + BadInputException.quote(text)
              + ", but this copy of Rasterscape reads version "
              + Settings.VERSION
              + ". A newer copy may show more of it.");
    }
  }

  /** Takes the viewer's settings, and files that the fresh ones can use, along. */
  private static Settings carryOver(Settings old, Settings fresh) {
    Settings result = fresh;
    for (Setting<?> setting : old.schema().settings()) {
      boolean lasting = setting.type() instanceof FileType || ViewerSettings.includes(setting);
      // Two lessons have no pixel in common, and one may be a diagram.
      lasting &=
          !setting.equals(ViewerSettings.PIXEL)
              || !(old.preset().isLesson() || fresh.preset().isLesson());
      if (lasting && old.isChosen(setting) && fresh.schema().has(setting.name())) {
        result = copy(setting, old, result);
      }
    }
    return result;
  }

  private static <T> Settings copy(Setting<T> setting, Settings from, Settings to) {
    return to.with(setting, from.get(setting));
  }
}
