package rasterscape.scene;

import org.jspecify.annotations.Nullable;

/**
 * What becomes of exposed light on its way into the 0..1 of a display.
 *
 * @param a 0 for a fixed curve. Otherwise the curve follows the picture's geometric mean Lm: it is
 *     a·(x/Lm)^b, or the sigmoid x^b / ((Lm/a)^b + x^b)
 * @param marks whether stripes lie over what the display cannot show
 */
public record Tone(Curve curve, double a, double b, @Nullable Glare glare, boolean marks) {
  public static final Tone CLIP = fixed(Curve.CLIP, null);

  /** The shape of a tone curve. */
  public enum Curve {
    /** A straight line between logarithmic axes, cut off at white. */
    CLIP,
    SIGMOID,
    /** No output stage at all: the frame keeps the scene's light. */
    NONE
  }

  /** A curve that is the same for any picture. */
  public static Tone fixed(Curve curve, @Nullable Glare glare) {
    return new Tone(curve, 0, 1, glare, false);
  }

  public boolean adapts() {
    return a > 0;
  }

  public boolean keepsLight() {
    return curve == Curve.NONE;
  }

  /** Whether a pixel depends on the light of all the others. */
  public boolean isMetered() {
    return !keepsLight() && (adapts() || glare != null);
  }

  /**
   * The light of the sun's disc, for sunlight of 1. A dim one has a soft edge, but only a bright
   * one has enough to scatter.
   */
  public double sunDisc() {
    return glare == null ? 12 : 1000;
  }
}
