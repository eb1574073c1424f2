package rasterscape.lab;

import java.util.List;
import rasterscape.glsl.Example;
import rasterscape.scene.ShaderPair;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;
import rasterscape.settings.ShaderText;
import rasterscape.settings.ShaderType;

/** The settings that hold the editor's text. */
public final class ShaderSettings {
  public static final Setting<Example> EXAMPLE =
      Setting.choice(
          "example",
          Example.values(),
          Example.BLINN_PHONG,
          "Example",
          "The shaders to start from.");

  public static final Setting<ShaderText> VERTEX = stage("vertex-shader", "Vertex shader");
  public static final Setting<ShaderText> FRAGMENT = stage("fragment-shader", "Fragment shader");

  /** In the order of {@link ShaderPair#text}. */
  public static final List<Setting<ShaderText>> STAGES = List.of(VERTEX, FRAGMENT);

  private ShaderSettings() {}

  /** Whether the present preset draws with the editor's shaders. */
  public static boolean applyTo(Settings settings) {
    return settings.preset().controls().contains(VERTEX);
  }

  /** The learner's own texts, and the example's for a stage that has none. */
  public static ShaderPair pair(Settings settings) {
    ShaderPair example = settings.get(EXAMPLE).pair();
    ShaderText vertex = settings.get(VERTEX);
    ShaderText fragment = settings.get(FRAGMENT);
    return new ShaderPair(
        vertex.packed().isEmpty() ? example.vertex() : vertex.glsl(),
        fragment.packed().isEmpty() ? example.fragment() : fragment.glsl(),
        vertex.packed().isEmpty() && fragment.packed().isEmpty());
  }

  /** The settings with these texts. One that is the example's takes no room in the link. */
  public static Settings with(Settings settings, ShaderPair texts) {
    Settings result = settings;
    for (int stage = 0; stage < 2; stage++) {
      String text = texts.text(stage);
      boolean isOwn = !text.equals(settings.get(EXAMPLE).pair().text(stage));
      result = result.with(STAGES.get(stage), isOwn ? ShaderText.of(text) : ShaderText.NONE);
    }
    return result;
  }

  private static Setting<ShaderText> stage(String name, String label) {
    return new Setting<>(
        name,
        new ShaderType(),
        ShaderText.NONE,
        label,
        "GLSL ES 3.00 in place of the example's, up to " + ShaderText.LIMIT + " characters.");
  }
}
