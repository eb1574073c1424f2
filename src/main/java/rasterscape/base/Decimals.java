package rasterscape.base;

import java.util.List;

/**
 * Reads and writes decimal numbers.
 *
 * <p>The JDK's formatter is too large for the page, and a link has to mean the same {@code double}
 * on the JVM and in every browser. So this uses nothing but basic arithmetic, which is exact for up
 * to 15 digits.
 */
public final class Decimals {
  private static final int EXACT_DIGITS = 15;
  private static final int LARGEST_EXACT_POWER = 22;
  private static final int EXPONENT_LIMIT = 400;

  private Decimals() {}

  /** The value of text like {@code -12.5} or {@code 1e-3}, or NaN if it is not such a number. */
  public static double parse(CharSequence text) {
    return parse(text, 0, text.length(), '.');
  }

  /** Like {@link #parse(CharSequence)}, for a part of a text and with a choice of decimal mark. */
  public static double parse(CharSequence text, int start, int end, char decimalMark) {
    int firstDigit = afterSign(text, start, end);
    int at = firstDigit;
    double digits = 0;
    int exponent = 0;
    boolean inFraction = false;
    for (; at < end; at++) {
      char c = text.charAt(at);
      if (c == decimalMark && !inFraction) {
        inFraction = true;
      } else if (c < '0' || c > '9') {
        break;
      } else if (digits < 1e14) {
        digits = digits * 10 + (c - '0');
        exponent -= inFraction ? 1 : 0;
      } else {
        exponent += inFraction ? 0 : 1;
      }
    }
    boolean hasDigits = at - firstDigit > (inFraction ? 1 : 0);
    double written = at == end ? 0 : exponent(text, at, end);
    if (!hasDigits || Double.isNaN(written)) {
      return Double.NaN;
    }
    double magnitude = shift(digits, exponent + (int) written);
    return isMinus(text.charAt(start)) ? 0 - magnitude : magnitude;
  }

  /** The value to 15 significant digits, with no exponent and no trailing zeros. */
  public static String print(double value) {
    return significant(value, EXACT_DIGITS);
  }

  /** The value to so many significant digits, with no exponent and no trailing zeros. */
  public static String significant(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return fixed(value, 0);
    }
    String text = fixed(value, digits - 1 - magnitude(value));
    int end = text.length();
    if (text.indexOf('.') >= 0) {
      while (text.charAt(end - 1) == '0') {
        end--;
      }
    }
    return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
  }

  /** The value with exactly so many decimal places. A value that rounds to zero has no sign. */
  public static String fixed(double value, int places) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
    }
    // Digits past the fifteenth would be noise, so they are written as zeros.
    int computed = value == 0 ? places : Math.min(places, EXACT_DIGITS - 1 - magnitude(value));
    double rounded = Math.floor(shift(Math.abs(value), computed) + 0.5);
    int shown = Math.max(0, places);
    StringBuilder reversed = new StringBuilder(rounded > 0 ? "0".repeat(shown - computed) : "");
    for (double rest = rounded;
        rest > 0 || reversed.length() <= shown;
        rest = Math.floor(rest / 10)) {
      reversed.append((char) ('0' + (int) (rest % 10)));
    }
    if (shown > 0) {
      reversed.insert(shown, '.');
    }
    return reversed.append(value < 0 && rounded > 0 ? "-" : "").reverse().toString();
  }

  /** The value as a formula shows it: three decimals at most, fewer if large, and a true minus. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "−∞";
    }
    int places = Math.max(0, 3 - magnitude(Math.max(Math.abs(value), 1)));
    return print(round(value, places)).replace('-', '−');
  }

  /** Numbers as a formula shows a point: (1, −2.5). */
  public static String tuple(List<Double> numbers) {
    return "(" + String.join(", ", Lists.map(numbers, Decimals::brief)) + ")";
  }

  /** The nearest multiple of a step, which prints short and parses back unchanged. */
  public static double snap(double value, double step) {
    return round(Math.floor(value / step + 0.5) * step, 6);
  }

  /** A count with commas between its thousands. */
  public static String grouped(int count) {
    return count < 1000
        ? "" + count
        : grouped(count / 1000) + "," + ("" + (1000 + count % 1000)).substring(1);
  }

  /** The nearest number with so many decimal places, which prints and parses back unchanged. */
  public static double round(double value, int places) {
    return shift(Math.floor(shift(value, places) + 0.5), -places);
  }

  /** The power of ten of the leading digit: 2 for 345, and -1 for 0.5. Finite, non-zero values. */
  public static int magnitude(double value) {
    double size = Math.abs(value);
    int power = (int) Math.floor(Math.log10(size));
    // The logarithm may be off by one next to a power of ten.
    return size < shift(1, power) ? power - 1 : size >= shift(1, power + 1) ? power + 1 : power;
  }

  /** {@code value} times ten to the {@code power}. */
  private static double shift(double value, int power) {
    int now = Math.max(-LARGEST_EXACT_POWER, Math.min(power, LARGEST_EXACT_POWER));
    double factor = 1;
    for (int i = Math.abs(now); i > 0; i--) {
      factor *= 10;
    }
    double shifted = now < 0 ? value / factor : value * factor;
    return now == power ? shifted : shift(shifted, power - now);
  }

  /** The value of an ending like {@code e-3}, or NaN. */
  private static double exponent(CharSequence text, int start, int end) {
    int firstDigit = afterSign(text, start + 1, end);
    if ((text.charAt(start) != 'e' && text.charAt(start) != 'E') || firstDigit == end) {
      return Double.NaN;
    }
    int exponent = 0;
    for (int at = firstDigit; at < end; at++) {
      char c = text.charAt(at);
      if (c < '0' || c > '9') {
        return Double.NaN;
      }
      exponent = Math.min(exponent * 10 + (c - '0'), EXPONENT_LIMIT);
    }
    return isMinus(text.charAt(start + 1)) ? -exponent : exponent;
  }

  private static int afterSign(CharSequence text, int at, int end) {
    return at < end && (isMinus(text.charAt(at)) || text.charAt(at) == '+') ? at + 1 : at;
  }

  /** A hyphen, or the true minus sign that comes with numbers copied from slides. */
  private static boolean isMinus(char c) {
    return c == '-' || c == '−';
  }
}
