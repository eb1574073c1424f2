package rasterscape.terrain;

import org.joml.Vector2d;
import rasterscape.base.Hash;
import rasterscape.base.Scalars;

/** Gradient noise, after Ken Perlin: smooth, about -1..1, with features about one unit across. */
public final class Noise {
  private static final int DIRECTIONS = 32;
  private static final double[] GRADIENTS = new double[2 * DIRECTIONS];

  static {
    for (int i = 0; i < DIRECTIONS; i++) {
      // Of length √2, which brings the noise's range to -1..1.
      GRADIENTS[2 * i] = Math.sqrt(2) * Math.cos(2 * Math.PI * (i + 0.5) / DIRECTIONS);
      GRADIENTS[2 * i + 1] = Math.sqrt(2) * Math.sin(2 * Math.PI * (i + 0.5) / DIRECTIONS);
    }
  }

  /** The derivatives of the last value along x and y. */
  public final Vector2d slope = new Vector2d();

  private final int seed;

  public Noise(int seed) {
    this.seed = Hash.hash(seed);
  }

  /** The value at a point. Each {@code layer} is a noise of its own. */
  public double at(int layer, double x, double y) {
    return repeating(layer, x, y, 1 << 24);
  }

  /** Like {@link #at}, but repeating with a period that is a power of two. */
  public double repeating(int layer, double x, double y, int period) {
    double floorX = Math.floor(x);
    double floorY = Math.floor(y);
    int left = (int) (floorX - period * Math.floor(floorX / period));
    int top = (int) (floorY - period * Math.floor(floorY / period));
    int right = (left + 1) & (period - 1);
    int bottom = (top + 1) & (period - 1);
    int salt = seed + layer * 0x632be5ab;
    return blend(
        gradient(salt, left, top),
        gradient(salt, right, top),
        gradient(salt, left, bottom),
        gradient(salt, right, bottom),
        x - floorX,
        y - floorY);
  }

  private static int gradient(int salt, int x, int y) {
    return 2 * (Hash.hash(salt, x, y) & (DIRECTIONS - 1));
  }

  /** Blends the four ramps that the corners' gradients make, at (s, t) within their cell. */
  private double blend(int g00, int g10, int g01, int g11, double s, double t) {
    double r00 = GRADIENTS[g00] * s + GRADIENTS[g00 + 1] * t;
    double r10 = GRADIENTS[g10] * (s - 1) + GRADIENTS[g10 + 1] * t;
    double r01 = GRADIENTS[g01] * s + GRADIENTS[g01 + 1] * (t - 1);
    double r11 = GRADIENTS[g11] * (s - 1) + GRADIENTS[g11 + 1] * (t - 1);
    double u = fade(s);
    double v = fade(t);
    double twist = r00 - r10 - r01 + r11;
    slope.x = mixed(g00, g10, g01, g11, u, v) + fadeSlope(s) * (r10 - r00 + v * twist);
    slope.y =
        mixed(g00 + 1, g10 + 1, g01 + 1, g11 + 1, u, v) + fadeSlope(t) * (r01 - r00 + u * twist);
    return r00 + u * (r10 - r00) + v * (r01 - r00) + u * v * twist;
  }

  private static double mixed(int g00, int g10, int g01, int g11, double u, double v) {
    return Scalars.mix(
        Scalars.mix(GRADIENTS[g00], GRADIENTS[g10], u),
        Scalars.mix(GRADIENTS[g01], GRADIENTS[g11], u),
        v);
  }

  /** An S-curve whose first two derivatives vanish at both ends, so no cell border shows. */
  private static double fade(double t) {
    return t * t * t * (t * (6 * t - 15) + 10);
  }

  private static double fadeSlope(double t) {
    return 30 * t * t * (t - 1) * (t - 1);
  }
}
