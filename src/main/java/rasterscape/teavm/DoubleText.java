package rasterscape.teavm;

import org.teavm.jso.JSBody;

/**
 * {@link Double#toString} for the script. JavaScript finds the same shortest digits, which spares
 * us TeaVM's large tables for doing so.
 */
final class DoubleText {
  private DoubleText() {}

  static String of(double value) {
    return inJavaStyle(value, plain(value), exponential(value));
  }

  /** Takes JavaScript's two forms of the value, like {@code 1500} and {@code 1.5e+3}. */
  static String inJavaStyle(double value, String plain, String exponential) {
    if (!Double.isFinite(value)) {
      return plain;
    }
    if (value == 0) {
      return 1 / value < 0 ? "-0.0" : "0.0";
    }
    if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) {
      return withPoint(plain);
    }
    int e = exponential.indexOf('e');
    int exponent = exponential.charAt(e + 1) == '+' ? e + 2 : e + 1;
    return withPoint(exponential.substring(0, e)) + "E" + exponential.substring(exponent);
  }

  private static String withPoint(String digits) {
    return digits.indexOf('.') < 0 ? digits + ".0" : digits;
  }

  @JSBody(params = "value", script = "return String(value);")
  private static native String plain(double value);

  @JSBody(params = "value", script = "return value.toExponential();")
  private static native String exponential(double value);
}
