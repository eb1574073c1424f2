package rasterscape.raster;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;

/**
 * Takes clip space to window space, where x runs right and y runs up from the bottom left corner,
 * in pixels, and depth runs from 0 to 1.
 *
 * @param left where the rectangle that NDC fills begins; 0 unless it is a pane
 * @param subpixelBits a GPU rounds x and y to 1/2^bits of a pixel, so that its tests are exact
 */
public record Viewport(int left, int bottom, int width, int height, int subpixelBits) {
  /** With more, the edge functions of a large picture would not be exact in a {@code double}. */
  public static final int MAX_SUBPIXEL_BITS = 12;

  /** What most GPUs have. */
  public static final int USUAL_SUBPIXEL_BITS = 8;

  /** Stands in for a w of zero, which has no place in the window. */
  private static final double LEAST_W = 1e-9;

  /** One that fills the window. */
  public Viewport(int width, int height, int subpixelBits) {
    this(0, 0, width, height, subpixelBits);
  }

  public static Viewport of(Pane pane, int pictureHeight, int subpixelBits) {
    Scene scene = pane.scene();
    return new Viewport(
        pane.left(),
        pictureHeight - pane.top() - scene.height(),
        scene.width(),
        scene.height(),
        subpixelBits);
  }

  /** The window position, snapped, in x and y; the depth in z; and 1/w in w. */
  public Vector4d project(Vector4dc clip, Vector4d dest) {
    Vector3d window = new Vector3d();
    toWindow(divide(clip, window), window);
    return dest.set(snap(window.x), snap(window.y), window.z, 1 / usableW(clip));
  }

  /** The perspective division, from clip space to normalized device coordinates. */
  public static Vector3d divide(Vector4dc clip, Vector3d dest) {
    return dest.set(clip.x(), clip.y(), clip.z()).div(usableW(clip));
  }

  /** The viewport transform, from normalized device coordinates to the window. */
  public Vector3d toWindow(Vector3dc ndc, Vector3d dest) {
    return ndc.add(1, 1, 1, dest).mul(width / 2.0, height / 2.0, 0.5).add(left, bottom, 0);
  }

  private static double usableW(Vector4dc clip) {
    return Math.abs(clip.w()) < LEAST_W ? LEAST_W : clip.w();
  }

  private double snap(double coordinate) {
    double steps = 1 << subpixelBits;
    return Math.floor(coordinate * steps + 0.5) / steps;
  }
}
