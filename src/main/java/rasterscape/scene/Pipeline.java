package rasterscape.scene;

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
 */
public record Pipeline(
    boolean cullBackFaces,
    boolean depthTest,
    boolean antialias,
    Shading shading,
    TextureFilter filter,
    double exposure,
    ToneCurve tone,
    Encoding output,
    View view) {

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

  /** How light of any strength is brought into the 0..1 of a display. */
  public enum ToneCurve {
    CLIP,
    SIGMOID
  }

  /** What the picture shows. */
  public enum View {
    COLOR,
    DEPTH,
    NORMALS,
    WIREFRAME,
    TRIANGLES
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
        ToneCurve.CLIP,
        Encoding.SRGB,
        view);
  }

  /** Whether the vertex shader does the lighting. */
  public boolean lightsVertices() {
    return shading == Shading.FLAT || shading == Shading.GOURAUD;
  }

  /** Whether a material has to be drawn from {@link rasterscape.geometry.Corners}. */
  public boolean needsCorners(Material material) {
    return shading == Shading.FLAT
        || view == View.WIREFRAME
        || view == View.TRIANGLES
        || material.paint() instanceof Paint.RandomFaces;
  }
}
