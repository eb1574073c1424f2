package rasterscape.scene;

import org.jspecify.annotations.Nullable;

/**
 * What a material may have beyond a white Blinn highlight on its front.
 *
 * @param metal whether the highlight takes the surface's color, and there is no diffuse term
 * @param twoSided whether the back of a face is lit too, with its normal turned over
 * @param mirror the share of the light that is mirrored: by rays, or else from the sky's cube map
 * @param refractiveIndex that of glass, which only rays pass through; 0 for what is opaque
 */
public record Finish(
    Highlight highlight,
    boolean metal,
    boolean twoSided,
    double mirror,
    @Nullable Relief relief,
    double refractiveIndex) {
  public static final Finish PLAIN = new Finish(Highlight.BLINN, false, false, 0, null);
  public static final Finish TWO_SIDED = new Finish(Highlight.BLINN, false, true, 0, null);

  /** An opaque finish. */
  public Finish(
      Highlight highlight,
      boolean metal,
      boolean twoSided,
      double mirror,
      @Nullable Relief relief) {
    this(highlight, metal, twoSided, mirror, relief, 0);
  }

  public boolean isGlass() {
    return refractiveIndex > 0;
  }

  /** The models of a highlight. Their formulas are in {@code shading.Brdf}. */
  public enum Highlight {
    PHONG,
    BLINN,
    GGX
  }
}
