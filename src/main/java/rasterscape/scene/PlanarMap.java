package rasterscape.scene;

import rasterscape.image.Texture;

/** A texture laid on from above: u = x · scaleU + shiftU and v = z · scaleV + shiftV. */
public record PlanarMap(
    Texture texture, double scaleU, double scaleV, double shiftU, double shiftV) {

  /** A texture that starts at the origin and is {@code period} units wide. */
  public static PlanarMap repeating(Texture texture, double period) {
    return new PlanarMap(texture, 1 / period, 1 / period, 0, 0);
  }
}
