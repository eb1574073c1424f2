package rasterscape.glsl;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.scene.Draw;
import rasterscape.scene.Paint;
import rasterscape.scene.Scene;
import rasterscape.scene.UserShader;

/**
 * An input or a uniform that the editor's shaders may declare. This one table is what the editor
 * lists, what a shader is checked against, and what sets the uniforms.
 *
 * @param location of an input, as {@code webgl.GpuMeshes} feeds it; -1 for a uniform
 * @param value of a uniform; null for an input
 */
public record Offer(String type, String name, String meaning, int location, @Nullable Value value) {
  /** Finds a uniform's value for one draw. */
  public interface Value {
    Object of(Scene scene, Draw draw, UserShader shader);
  }

  public static final int COLOR_LOCATION = 5;

  private static final Texture WHITE =
      Texture.of("White", Image.painted(1, 1, (x, y) -> 0xffffff), Encoding.SRGB);

  public static final List<Offer> ALL =
      List.of(
          input(0, "vec3", "aPosition", "in object space"),
          input(1, "vec3", "aNormal", "in object space"),
          input(3, "vec2", "aUv", "texture coordinates"),
          input(4, "vec4", "aTangent", "along u; w is the handedness"),
          input(COLOR_LOCATION, "vec3", "aColor", "linear; white if there is none"),
          uniform(
              "mat4",
              "uModel",
              "object to world space",
              (scene, draw, shader) -> draw.worldFromObject()),
          uniform(
              "mat4",
              "uView",
              "world to view space",
              (scene, draw, shader) -> scene.camera().viewFromWorld()),
          uniform(
              "mat4",
              "uProjection",
              "view to clip space",
              (scene, draw, shader) -> scene.clipFromView()),
          uniform(
              "mat3",
              "uNormalMatrix",
              "normals to world space",
              (scene, draw, shader) -> draw.normalMatrix()),
          uniform("vec3", "uEye", "in world space", (scene, draw, shader) -> scene.camera().eye()),
          uniform(
              "vec3",
              "uToLight",
              "a unit vector in world space",
              (scene, draw, shader) -> scene.environment().lights().toSun()),
          uniform(
              "vec3",
              "uLight",
              "its color, linear",
              (scene, draw, shader) -> scene.environment().lights().sun()),
          uniform(
              "vec3",
              "uAmbient",
              "ambient light, linear",
              (scene, draw, shader) -> scene.environment().lights().ambientAbove()),
          uniform(
              "vec3",
              "uColor",
              "the surface's color, linear",
              (scene, draw, shader) -> color(draw.material().paint())),
          uniform(
              "sampler2D",
              "uTexture",
              "linear; white if there is none",
              (scene, draw, shader) -> texture(draw.material().paint())),
          uniform(
              "vec2",
              "uResolution",
              "the frame's size in pixels",
              (scene, draw, shader) -> new Vector2d(scene.width(), scene.height())),
          uniform("float", "uTime", "in seconds", (scene, draw, shader) -> shader.seconds()),
          uniform(
              "float", "uKnobA", "a slider, from 0 to 1", (scene, draw, shader) -> shader.knobA()),
          uniform(
              "float", "uKnobB", "a slider, from 0 to 1", (scene, draw, shader) -> shader.knobB()));

  /** As a shader writes it. */
  public String declaration() {
    return (value == null ? "in " : "uniform ") + type + " " + name;
  }

  private static Offer input(int location, String type, String name, String meaning) {
    return new Offer(type, name, meaning, location, null);
  }

  private static Offer uniform(String type, String name, String meaning, Value value) {
    return new Offer(type, name, meaning, -1, value);
  }

  private static Vector3dc color(Paint paint) {
    if (paint instanceof Paint.Solid solid) {
      return solid.color();
    }
    return paint instanceof Paint.Textured textured ? textured.color() : new Vector3d(1);
  }

  private static Texture texture(Paint paint) {
    return paint instanceof Paint.Textured textured ? textured.map().texture() : WHITE;
  }
}
