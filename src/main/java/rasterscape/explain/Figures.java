package rasterscape.explain;

import java.util.List;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;

/** Numbers as the worked solution shows them: enough digits to check it with a calculator. */
public final class Figures {
  private static final int DIGITS = 6;
  private static final int MOST_PLACES = 6;

  private Figures() {}

  public static String of(double number) {
    double rounded = Double.isFinite(number) ? Decimals.round(number, MOST_PLACES) : number;
    // Large numbers keep some decimals, since the next step may subtract two of them.
    boolean large = Double.isFinite(number) && Math.abs(number) >= 100;
    return Decimals.significant(
        rounded, large ? Math.min(Decimals.magnitude(number) + 5, 15) : DIGITS);
  }

  /** One number bare, and several in brackets. */
  static String of(List<Double> numbers) {
    List<String> texts = Lists.map(numbers, number -> of(number));
    return texts.size() == 1 ? texts.get(0) : "(" + String.join(", ", texts) + ")";
  }
}
