package rasterscape.terrain;

import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Hash;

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

  /** Far more cells than any terrain shows, yet few enough for an {@code int}. */
  private static final int LONG_PERIOD = 1 << 24;

  /**
   * The noise at one point, overwritten by the next. Points and values travel in objects because
   * JavaScript engines put a bare double on the heap to pass it to a long function.
   */
  public static final class Sample {
    public double value;

    /** The derivatives along x and y. */
    public final Vector2d slope = new Vector2d();
  }

  private final int seed;
  private final Vector2d point = new Vector2d();
  private final Sample sample = new Sample();

  public Noise(int seed) {
    this.seed = Hash.hash(seed);
  }

  /** The noise at a place times a frequency. Each {@code layer} is a noise of its own. */
  public Sample at(int layer, Vector2dc place, double frequency) {
    point.set(place.x() * frequency, place.y() * frequency);
    evaluate(layer, LONG_PERIOD - 1);
    return sample;
  }

  /** Noise that repeats with period 1, with so many cells across: a power of two. */
  public Sample repeating(int layer, Vector2dc place, int cells) {
    point.set(place.x() * cells, place.y() * cells);
    evaluate(layer, cells - 1);
    return sample;
  }

  /** Blends the four ramps that the gradients at the corners of the point's cell make. */
  private void evaluate(int layer, int wrap) {
    int left = (int) Math.floor(point.x);
    int top = (int) Math.floor(point.y);
    int salt = seed + layer * 0x632be5ab;
    int g00 = gradient(salt, left & wrap, top & wrap);
    int g10 = gradient(salt, (left + 1) & wrap, top & wrap);
    int g01 = gradient(salt, left & wrap, (top + 1) & wrap);
    int g11 = gradient(salt, (left + 1) & wrap, (top + 1) & wrap);
    double[] g = GRADIENTS;

    double s = point.x - left;
    double t = point.y - top;
    double r00 = g[g00] * s + g[g00 + 1] * t;
    double r10 = g[g10] * (s - 1) + g[g10 + 1] * t;
    double r01 = g[g01] * s + g[g01 + 1] * (t - 1);
    double r11 = g[g11] * (s - 1) + g[g11 + 1] * (t - 1);
    double u = fade(s);
    double v = fade(t);
    double w00 = (1 - u) * (1 - v);
    double w10 = u * (1 - v);
    double w01 = (1 - u) * v;
    double w11 = u * v;
    sample.value = w00 * r00 + w10 * r10 + w01 * r01 + w11 * r11;

    // The product rule: both the ramps and their weights change with the point.
    Vector2d slope = sample.slope;
    double twist = r00 - r10 - r01 + r11;
    slope.x = w00 * g[g00] + w10 * g[g10] + w01 * g[g01] + w11 * g[g11];
    slope.y = w00 * g[g00 + 1] + w10 * g[g10 + 1] + w01 * g[g01 + 1] + w11 * g[g11 + 1];
    slope.x += fadeSlope(s) * (r10 - r00 + v * twist);
    slope.y += fadeSlope(t) * (r01 - r00 + u * twist);
  }

  private int gradient(int salt, int x, int y) {
    return 2 * (Hash.hash(salt, x, y) & (DIRECTIONS - 1));
  }

  /** An S-curve whose first two derivatives vanish at both ends, so no cell border shows. */
  private double fade(double t) {
    return t * t * t * (t * (6 * t - 15) + 10);
  }

  private double fadeSlope(double t) {
    return 30 * t * t * (t - 1) * (t - 1);
  }
}
