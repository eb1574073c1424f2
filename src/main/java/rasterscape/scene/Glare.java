package rasterscape.scene;

import rasterscape.base.Scalars;

/**
 * The scattering of light in the eye. Its spread function is a sum of Gaussians, one for each level
 * of a pyramid. Five of them share the light evenly, each twice as wide as the last, so the sum
 * falls about as 1/r², like the eye's.
 *
 * @param clippedOnly whether only what is brighter than white glares
 * @param share how much of the light is scattered
 * @param radius σ of the widest Gaussian, as a share of the picture's longer side
 */
public record Glare(boolean clippedOnly, double share, double radius) {
  private static final int OCTAVES = 5;

  /** σ of a level's Gaussian, in pixels. Each step down or up adds 4^step to the variance. */
  public static double sigma(int level) {
    return Math.sqrt(2 * (Math.pow(4, level) - 1) / 3);
  }

  /** The weight of each level. They add up to 1, and level 0 is what stays in its pixel. */
  public double[] weights(int width, int height) {
    double pixels = radius * Math.max(width, height);
    double widest = Math.log(1.5 * pixels * pixels + 1) / Math.log(4);
    double[] weights = new double[(int) widest + 2];
    weights[0] = 1;
    for (int level = 1; level < weights.length; level++) {
      // A radius between two levels has a part in both.
      double part = Math.min(widest + 1 - level, level - widest + OCTAVES);
      weights[level] = share / OCTAVES * Scalars.clamp(part, 0, 1);
      weights[0] -= weights[level];
    }
    return weights;
  }
}
