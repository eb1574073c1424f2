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

  /** Stretches clip space so that this area, and a pixel around it, fills the view volume. */
  Matrix4d zoom(Viewport viewport) {
    return new Matrix4d()
        .scaling(viewport.width() / (width() + 2.0), viewport.height() / (height() + 2.0), 1)
        .translate(
            1 - (double) (left + right) / viewport.width(),
            1 - (double) (bottom + top) / viewport.height(),
            0);
  }
}
