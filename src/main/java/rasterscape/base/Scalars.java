package rasterscape.base;

/** The small functions that GLSL has built in, under GLSL's names. */
public final class Scalars {
  private Scalars() {}

  public static double clamp(double x, double low, double high) {
    return x < low ? low : x > high ? high : x;
  }

  public static int clamp(int x, int low, int high) {
    return x < low ? low : x > high ? high : x;
  }

  /** From {@code a} at t = 0 to {@code b} at t = 1, in a straight line. */
  public static double mix(double a, double b, double t) {
    return a + (b - a) * t;
  }

  /** 0 up to {@code low}, 1 from {@code high}, and an S-curve between them. */
  public static double smoothstep(double low, double high, double x) {
    double t = clamp((x - low) / (high - low), 0, 1);
    return t * t * (3 - 2 * t);
  }

  /** x to a power. A small whole power, as most highlights have, is a few multiplications. */
  public static double pow(double x, double exponent) {
    int whole = (int) exponent;
    if (whole != exponent || whole < 0) {
      return Math.pow(x, exponent);
    }
    double result = 1;
    for (double square = x; whole > 0; whole >>= 1, square *= square) {
      if ((whole & 1) != 0) {
        result *= square;
      }
    }
    return result;
  }

  public static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }

  /** The part of x above its floor, from 0 up to 1. */
  public static double fract(double x) {
    return x - Math.floor(x);
  }

  /**
   * The nearest whole number, and of two the greater. In the browser, {@code Math.rint} and {@code
   * Math.round} break ties otherwise than on the JVM, and throw on what is not finite.
   */
  public static double round(double x) {
    return Math.floor(x + 0.5);
  }
}
