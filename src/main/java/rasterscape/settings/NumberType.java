package rasterscape.settings;

import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;

/**
 * A number from {@code min} to {@code max}.
 *
 * @param unit shown after the number, or empty
 */
public record NumberType(double min, double max, boolean whole, Slider slider, String unit)
    implements ValueType<Double> {

  /** How a slider spreads the range, if one makes sense. */
  public enum Slider {
    NONE,
    LINEAR,
    LOGARITHMIC
  }

  public static NumberType linear(double min, double max, String unit) {
    return new NumberType(min, max, false, Slider.LINEAR, unit);
  }

  /** For ranges that span several powers of ten. */
  public static NumberType logarithmic(double min, double max, String unit) {
    return new NumberType(min, max, false, Slider.LOGARITHMIC, unit);
  }

  public static NumberType integer(int min, int max, Slider slider) {
    return new NumberType(min, max, true, slider, "");
  }

  /** The nearest allowed value. */
  public double clamp(double value) {
    return Math.max(min, Math.min(whole ? Scalars.round(value) : value, max));
  }

  @Override
  public String name() {
    return whole ? "integer" : "number";
  }

  @Override
  public @Nullable Double parse(String text) {
    double value = number(text);
    return clamp(value) == value ? Double.valueOf(value) : null;
  }

  @Override
  public String print(Double value) {
    return Decimals.print(value);
  }

  @Override
  public String allowed() {
    return (whole ? "a whole number" : "a number") + " from " + print(min) + " to " + print(max);
  }

  /** A link turns the plus sign of {@code 1e+6} into a space. */
  static double number(String text) {
    return Decimals.parse(text.indexOf(' ') < 0 ? text : text.replace("e ", "e+"));
  }
}
