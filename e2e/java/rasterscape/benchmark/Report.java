package rasterscape.benchmark;

import java.math.BigDecimal;
import java.util.Locale;

/** The table of figures. Each is the median of a sample, beside the sample's range. */
final class Report {
  private final StringBuilder rows =
      new StringBuilder("| Figure | Median | Range | Target | Met |\n|---|--:|--:|--:|---|\n");

  /** A figure without a target. The unit follows the number as it is given. */
  void note(String figure, Sample sample, String unit) {
    add(figure, sample, unit, "", "");
  }

  void atMost(String figure, Sample sample, String unit, double limit) {
    add(figure, sample, unit, "at most " + target(limit) + unit, verdict(sample.median() <= limit));
  }

  void atLeast(String figure, Sample sample, String unit, double limit) {
    add(
        figure,
        sample,
        unit,
        "at least " + target(limit) + unit,
        verdict(sample.median() >= limit));
  }

  /** A target for every value, and not only for the median. */
  void alwaysAtLeast(String figure, Sample sample, String unit, double limit) {
    add(figure, sample, unit, "at least " + target(limit) + unit, verdict(sample.min() >= limit));
  }

  void failed(String benchmark) {
    row(benchmark, "could not be measured", "", "", verdict(false));
  }

  String markdown() {
    return rows.toString();
  }

  private void add(String figure, Sample sample, String unit, String target, String met) {
    String range =
        sample.values().length == 1 ? "" : number(sample.min()) + " to " + number(sample.max());
    row(figure, number(sample.median()) + unit, range, target, met);
  }

  private void row(String... cells) {
    rows.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String verdict(boolean met) {
    return met ? "yes" : "**no**";
  }

  private static String target(double limit) {
    return BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
  }

  private static String number(double value) {
    int places =
        value == Math.rint(value) || value >= 100 ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : 3;
    return String.format(Locale.ROOT, "%,." + places + "f", value);
  }
}
