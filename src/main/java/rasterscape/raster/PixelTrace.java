package rasterscape.raster;

import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import rasterscape.scene.Pipeline;
import rasterscape.shading.Notes;

/**
 * How one pixel got its color: what the rasterizer and the shaders worked out on the way.
 *
 * @param x the column, from the left
 * @param y the row, from the top
 * @param width of the whole picture; the viewport, pipeline and matrices are those of the pixel's
 *     pane
 * @param rgb the final color, 0xRRGGBB
 * @param triangle the one that is seen, or that has most samples; null on the background
 * @param fragments every triangle that covers a sample of the pixel, in the order of drawing
 * @param samples the color of each sample; one, or four with antialiasing
 * @param notes from the shading of {@code triangle}, or else of the background
 */
public record PixelTrace(
    int x,
    int y,
    int width,
    int height,
    int rgb,
    Viewport viewport,
    Pipeline pipeline,
    Matrix4dc view,
    Matrix4dc projection,
    @Nullable Triangle triangle,
    List<Hit> fragments,
    List<Integer> samples,
    Notes notes) {

  /** What became of a fragment. */
  public enum Outcome {
    /** Its triangle faces away. */
    CULLED,
    /** Something was in front of it, or was drawn over it later. */
    HIDDEN,
    /** It is in the final pixel. */
    KEPT
  }

  /**
   * One triangle at this pixel.
   *
   * @param depth in window space, at the pixel's center, as the depth buffer would store it
   * @param drawn whether it passed the depth test when it came
   * @param samples how many of the final samples are its own
   */
  public record Hit(int triangle, double depth, Outcome outcome, boolean drawn, int samples) {}

  /**
   * One vertex in every space.
   *
   * @param unsnapped in window space: pixels from the bottom left, and depth from 0 to 1
   * @param window the same after snapping, as the rasterizer uses it
   * @param lighting the vertex shader's notes, under flat and Gouraud shading
   */
  public record Vertex(
      Vector3dc object,
      Vector3dc world,
      Vector3dc view,
      Vector4dc clip,
      Vector3dc ndc,
      Vector3dc unsnapped,
      Vector3dc window,
      Vector3dc normal,
      Notes lighting) {}

  /**
   * A triangle, and where the pixel's center lies in it. Each vector of three numbers has one for
   * each vertex, or for the edge opposite it.
   *
   * @param clippedBy the names of the planes that have a vertex outside them
   * @param outline the corners of what is left after clipping, in window space
   * @param doubleArea twice the signed area in the window
   * @param topLeft which edges own the points that are exactly on them
   */
  public record Triangle(
      int number,
      Matrix4dc model,
      List<Vertex> vertices,
      List<String> clippedBy,
      List<Vector3dc> outline,
      double doubleArea,
      boolean facesFront,
      Vector3dc edges,
      List<Boolean> topLeft,
      Vector3dc barycentric,
      Vector3dc perspectiveCorrect,
      double depth,
      int rgb) {}

  /** The pixel's center in window space, where y runs up from the bottom. */
  public Vector2d center() {
    return new Vector2d(x + 0.5, height - y - 0.5);
  }

  /** Whether the projection is a parallel one, which leaves w at 1. */
  public boolean isParallel() {
    return projection.m23() == 0;
  }
}
