package rasterscape.color;

import java.util.Arrays;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;

/** Reads the published tables that this package keeps as text. NOTICES.txt credits them. */
final class Tables {
  private Tables() {}

  /** The numbers of a text, parted by single spaces or line ends. */
  static double[] numbers(String text) {
    double[] numbers = new double[text.length()];
    int count = 0;
    for (int start = 0, end = 1; end <= text.length(); end++) {
      if (end == text.length() || text.charAt(end) <= ' ') {
        numbers[count++] = Decimals.parse(text, start, end, '.');
        start = ++end;
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  /** Interpolates between two entries. Beyond either end it gives that end. */
  static double between(double[] entries, double index) {
    double within = Scalars.clamp(index, 0, entries.length - 1);
    int below = Math.min((int) within, entries.length - 2);
    return Scalars.mix(entries[below], entries[below + 1], within - below);
  }
}
