package rasterscape.glsl;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import rasterscape.scene.Draw;
import rasterscape.scene.Scene;

/**
 * An input or a uniform that the editor's shaders may declare. This one table is what the editor
 * lists, what a shader is checked against, and what sets the uniforms.
 *
 * @param value of a uniform, in a draw of a scene. Null for an input
 */
public record Offer(
    String type, String name, String meaning, @Nullable BiFunction<Scene, Draw, Object> value) {
  public static final List<Offer> ALL =
      List.of(new Offer("vec3", "aPosition", "in object space", null));

  /** As a shader writes it. */
  public String declaration() {
    return (value == null ? "in " : "uniform ") + type + " " + name;
  }
}
