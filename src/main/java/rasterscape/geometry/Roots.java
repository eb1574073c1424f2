package rasterscape.geometry;

/** The real roots of polynomials. Coefficient i belongs to the power i. */
public final class Roots {
  private static final int MOST_STEPS = 80;

  private Roots() {}

  public static double valueAt(double[] coefficients, double t) {
    double value = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      value = value * t + coefficients[i];
    }
    return value;
  }

  /** Writes the roots in rising order, and tells how many there are. */
  public static int of(double[] coefficients, double[] roots) {
    if (coefficients.length <= 3) {
      double a = coefficients.length == 3 ? coefficients[2] : 0;
      return ofQuadratic(a, coefficients[1], coefficients[0], roots);
    }
    // Between two turning points the polynomial only rises or only falls, so it has at most one
    // root.
    double[] slope = new double[coefficients.length - 1];
    double bound = 1;
    for (int i = 0; i < slope.length; i++) {
      slope[i] = (i + 1) * coefficients[i + 1];
      bound = Math.max(bound, 1 + Math.abs(coefficients[i] / coefficients[slope.length]));
    }
    double[] turns = new double[slope.length];
    int last = of(slope, turns);
    turns[last] = bound;
    int count = 0;
    double from = -bound;
    for (int i = 0; i <= last; i++) {
      if ((valueAt(coefficients, from) < 0) != (valueAt(coefficients, turns[i]) < 0)) {
        roots[count++] = between(coefficients, slope, from, turns[i]);
      }
      from = turns[i];
    }
    return count;
  }

  /** The school formula subtracts nearly equal numbers for one root. This form never does. */
  private static int ofQuadratic(double a, double b, double c, double[] roots) {
    if (a == 0) {
      roots[0] = -c / b;
      return b == 0 ? 0 : 1;
    }
    double discriminant = b * b - 4 * a * c;
    if (discriminant < 0) {
      return 0;
    }
    double q = -0.5 * (b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant));
    double other = q == 0 ? 0 : c / q;
    roots[0] = Math.min(q / a, other);
    roots[1] = Math.max(q / a, other);
    return 2;
  }

  /** Newton's method, which halves the interval whenever it would step out of it. */
  private static double between(double[] coefficients, double[] slope, double from, double to) {
    boolean rises = valueAt(coefficients, from) < 0;
    double low = from;
    double high = to;
    double t = (low + high) / 2;
    for (int step = 0; step < MOST_STEPS; step++) {
      double value = valueAt(coefficients, t);
      if ((value < 0) == rises) {
        low = t;
      } else {
        high = t;
      }
      double next = t - value / valueAt(slope, t);
      if (Math.abs(next - t) < 1e-14) {
        return next;
      }
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
  }
}
