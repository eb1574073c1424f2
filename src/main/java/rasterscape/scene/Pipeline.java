package rasterscape.scene;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.image.TextureFilter;

/**
 * The switches of the rendering pipeline, in the order in which they act.
 *
 * @param cullBackFaces whether triangles that appear clockwise are dropped
 * @param depthTest whether the nearest fragment wins; if not, the last one drawn does
 * @param antialias whether coverage and depth are found at four samples in each pixel
 * @param filter for the textures that repeat; maps of the terrain's shape are always smooth
 * @param exposure the factor on scene light
 * @param output how the final values are stored in the frame's bytes
 * @param depthBits depth is rounded to so many bits, 4 to 24, before the test; or {@link
 *     #FULL_DEPTH}
 * @param userShader what a GPU runs for every draw, in place of the built-in shaders
 */
public record Pipeline(
    boolean cullBackFaces,
    boolean depthTest,
    boolean antialias,
    Shading shading,
    TextureFilter filter,
    double exposure,
    Tone tone,
    Encoding output,
    View view,
    int depthBits,
    @Nullable UserShader userShader) {
  /** As {@code depthBits}: depth is as precise as the renderer can keep it. */
  public static final int FULL_DEPTH = 0;

  /** How often the lighting is worked out. */
  public enum Shading {
    /** Never: surfaces show their own color. */
    NONE,
    /** Once for each triangle. */
    FLAT,
    /** At each vertex, with the results interpolated. */
    GOURAUD,
    /** At each pixel, with the normal interpolated. */
    PHONG
  }

  /** What the picture shows. */
  public enum View {
    COLOR,
    DEPTH,
    NORMALS,
    WIREFRAME,
    TRIANGLES
  }

  public Pipeline(
      boolean cullBackFaces,
      boolean depthTest,
      boolean antialias,
      Shading shading,
      TextureFilter filter,
      double exposure,
      Tone tone,
      Encoding output,
      View view) {
    this(
        cullBackFaces,
        depthTest,
        antialias,
        shading,
        filter,
        exposure,
        tone,
        output,
        view,
        FULL_DEPTH,
        null);
  }

  /** The usual pipeline without antialiasing, exposure or a tone curve. */
  public static Pipeline showing(View view) {
    return new Pipeline(
        true,
        true,
        false,
        Shading.PHONG,
        TextureFilter.TRILINEAR,
        1,
        Tone.CLIP,
        Encoding.SRGB,
        view);
  }

  public Pipeline withCull(boolean on) {
    return changed(copy -> copy.cullBackFaces = on);
  }

  public Pipeline withDepthTest(boolean on) {
    return changed(copy -> copy.depthTest = on);
  }

  public Pipeline withAntialias(boolean on) {
    return changed(copy -> copy.antialias = on);
  }

  public Pipeline withShading(Shading other) {
    return changed(copy -> copy.shading = other);
  }

  public Pipeline withTone(double factor, Tone other) {
    return changed(
        copy -> {
          copy.exposure = factor;
          copy.tone = other;
        });
  }

  public Pipeline withOutput(Encoding other) {
    return changed(copy -> copy.output = other);
  }

  public Pipeline withDepthBits(int bits) {
    return changed(copy -> copy.depthBits = bits);
  }

  public Pipeline withUserShader(UserShader shader) {
    return changed(copy -> copy.userShader = shader);
  }

  /** Whether the depth test compares rounded depths. */
  public boolean roundsDepth() {
    return depthTest && depthBits != FULL_DEPTH;
  }

  /** The number that stands for depth 1, where depth is rounded. */
  public int depthSteps() {
    return (1 << depthBits) - 1;
  }

  /** What the depth buffer keeps of a window depth. */
  public double storedDepth(double depth) {
    return roundsDepth()
        ? Math.floor(Scalars.clamp(depth, 0, 1) * depthSteps() + 0.5) / depthSteps()
        : depth;
  }

  public Shading shadingOf(Material material) {
    return material.lit() ? shading : Shading.NONE;
  }

  /** Whether the vertex shader does the lighting of a material. */
  public boolean lightsVertices(Material material) {
    return material.lit() && (shading == Shading.FLAT || shading == Shading.GOURAUD);
  }

  /** Whether a material has to be drawn from {@link rasterscape.geometry.Corners}. */
  public boolean needsCorners(Material material) {
    return shading == Shading.FLAT
        || view == View.WIREFRAME
        || view == View.TRIANGLES
        || material.paint() instanceof Paint.RandomFaces;
  }

  private Pipeline changed(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return copy.pipeline();
  }

  /** The switches that have a method of their own, free to be changed. */
  private final class Copy {
    boolean cullBackFaces = cullBackFaces();
    boolean depthTest = depthTest();
    boolean antialias = antialias();
    Shading shading = shading();
    double exposure = exposure();
    Tone tone = tone();
    Encoding output = output();
    int depthBits = depthBits();
    @Nullable UserShader userShader = userShader();

    Pipeline pipeline() {
      return new Pipeline(
          cullBackFaces,
          depthTest,
          antialias,
          shading,
          filter,
          exposure,
          tone,
          output,
          view,
          depthBits,
          userShader);
    }
  }
}
