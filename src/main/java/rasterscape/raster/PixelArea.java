package rasterscape.raster;

import org.joml.Matrix4d;

/** The pixels with left ≤ x < right and bottom ≤ y < top, in window space: GL's scissor box. */
public record PixelArea(int left, int bottom, int right, int top) {
  public int width() {
    return right - left;
  }

  public int height() {
    return top - bottom;
  }

  /** The part of this area in a viewport. If there is none, its width or height is not positive. */
  PixelArea within(Viewport viewport) {
    return new PixelArea(
        Math.max(left, viewport.left()),
        Math.max(bottom, viewport.bottom()),
        Math.min(right, viewport.left() + viewport.width()),
        Math.min(top, viewport.bottom() + viewport.height()));
  }

  /** Stretches clip space so that this area, and a pixel around it, fills the view volume. */
  Matrix4d zoom(Viewport viewport) {
    return new Matrix4d()
        .scaling(viewport.width() / (width() + 2.0), viewport.height() / (height() + 2.0), 1)
        .translate(
            1 - (double) (left + right - 2 * viewport.left()) / viewport.width(),
            1 - (double) (bottom + top - 2 * viewport.bottom()) / viewport.height(),
            0);
  }
}
