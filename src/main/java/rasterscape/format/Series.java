package rasterscape.format;

/** Watches numbers go by, to tell labels (0, 1, 2 or 100, 110, 120) from heights. */
final class Series {
  /** Coordinates are often rounded, so steps may differ by this fraction. */
  private static final double TOLERANCE = 0.02;

  /** So many numbers that count 0, 1, 2 ... are no accident. */
  private static final int LONG_COUNT = 5;

  private int count;
  private double first;
  private double last;
  private double step;
  private boolean broken;

  void add(double value) {
    if (count == 0) {
      first = value;
    } else if (count == 1) {
      step = value - first;
    } else {
      broken |= !(Math.abs(value - last - step) <= TOLERANCE * Math.abs(step));
    }
    last = value;
    count++;
  }

  int count() {
    return count;
  }

  /** Whether the numbers rise or fall in equal steps. */
  boolean isEven() {
    return count > 1 && !broken && Math.abs(step) > 0;
  }

  /** Whether the numbers are 0, 1, 2 ... or 1, 2, 3 ... */
  boolean isCounting() {
    return isEven() && (first == 0 || first == 1) && step == 1 && last == first + count - 1;
  }

  boolean isLongCount() {
    return isCounting() && count >= LONG_COUNT;
  }

  /** Whether this is even and its neighbor is not. On a ramp, both would be. */
  boolean standsOutFrom(Series neighbor) {
    return isEven() && count > 2 && !neighbor.isEven();
  }
}
