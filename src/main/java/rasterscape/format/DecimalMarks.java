package rasterscape.format;

import org.jspecify.annotations.Nullable;
import rasterscape.base.BadInputException;

/**
 * Watches the points and commas in a file's numbers. Each is read as a decimal mark, and this makes
 * sure that none was a thousands separator: 1,234 and 1.234 may be either.
 */
final class DecimalMarks {
  /** The mark that goes with the separator by custom, and needs no proof. */
  private final char customary;

  private char mark;
  private boolean isProven;
  private boolean hasUnmarkedNumbers;
  private @Nullable BadInputException doubt;

  DecimalMarks(char separator) {
    customary = separator == ';' ? ',' : '.';
  }

  void observe(Fields cell) {
    int at = 0;
    while (at < cell.length() && cell.charAt(at) != '.' && cell.charAt(at) != ',') {
      at++;
    }
    if (at == cell.length()) {
      hasUnmarkedNumbers |= at > 0 && cell.charAt(at - 1) <= '9';
      return;
    }
    if (mark != 0 && cell.charAt(at) != mark) {
      throw cell.refusal(
          "mixes points and commas with earlier numbers. Save without thousands separators.");
    }
    mark = cell.charAt(at);
    isProven = isProven || mark == customary || !looksGrouped(cell, at);
    if (!isProven && doubt == null) {
      doubt =
          cell.refusal(
              "may have a decimal mark or a thousands separator. Save without thousands"
                  + " separators, or with another number of decimal places.");
    }
  }

  /** Refuses or annotates the grid if the doubt is still there after the last number. */
  HeightGrid settle(HeightGrid grid) {
    if (doubt != null && !isProven) {
      // Beside a 987, a wrong reading of 1,234 would change the shape, and not only the scale.
      if (hasUnmarkedNumbers) {
        throw doubt;
      }
      grid.notes.add("\"" + mark + "\" was taken as the decimal mark");
    }
    return grid;
  }

  /** Whether there are one to three digits before the mark, and exactly three after it. */
  private static boolean looksGrouped(Fields cell, int markAt) {
    int firstDigit = cell.charAt(0) >= '0' && cell.charAt(0) <= '9' ? 0 : 1;
    int before = markAt - firstDigit;
    return before >= 1
        && before <= 3
        && cell.charAt(firstDigit) != '0'
        && cell.length() == markAt + 4;
  }
}
