package rasterscape.scene;

import org.jspecify.annotations.Nullable;

/**
 * What a material may have beyond a white Blinn highlight on its front.
 *
 * @param metal whether the highlight takes the surface's color, and there is no diffuse term
 * @param twoSided whether the back of a face is lit too, with its normal turned over
 * @param mirror the share of the light that comes from the sky's cube map, if there is one
 */
public record Finish(
    Highlight highlight, boolean metal, boolean twoSided, double mirror, @Nullable Relief relief) {
  public static final Finish PLAIN = new Finish(Highlight.BLINN, false, false, 0, null);

  /** The models of a highlight. Their formulas are in {@code shading.Brdf}. */
  public enum Highlight {
    PHONG,
    BLINN,
    GGX
  }
}
