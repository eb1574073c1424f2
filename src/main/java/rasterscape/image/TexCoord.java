package rasterscape.image;

import org.joml.Vector2d;

/**
 * A point (u, v) in a texture, and how far it moves from one pixel to the next. In GLSL this is a
 * plain {@code vec2}: the GPU finds the steps by comparing neighboring pixels.
 */
public final class TexCoord {
  public final Vector2d uv = new Vector2d();
  public final Vector2d perPixelX = new Vector2d();
  public final Vector2d perPixelY = new Vector2d();

  /** Sets this to {@code from}, scaled along each axis and then shifted. */
  public TexCoord place(TexCoord from, double scaleU, double scaleV, double shiftU, double shiftV) {
    uv.set(from.uv.x * scaleU + shiftU, from.uv.y * scaleV + shiftV);
    perPixelX.set(from.perPixelX.x * scaleU, from.perPixelX.y * scaleV);
    perPixelY.set(from.perPixelY.x * scaleU, from.perPixelY.y * scaleV);
    return this;
  }

  /**
   * Sets this to {@code from}, turned and scaled so that (1, 0) becomes (a, b). With whole a and b,
   * a repeating texture still repeats with period 1, but its rows no longer follow the axes.
   */
  public TexCoord turn(TexCoord from, int a, int b) {
    turn(from.uv, a, b, uv);
    turn(from.perPixelX, a, b, perPixelX);
    turn(from.perPixelY, a, b, perPixelY);
    return this;
  }

  private static void turn(Vector2d p, int a, int b, Vector2d dest) {
    dest.set(a * p.x - b * p.y, b * p.x + a * p.y);
  }
}
