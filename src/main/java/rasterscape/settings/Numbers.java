package rasterscape.settings;

import java.util.List;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;

/** The text of several numbers in a row, as points and matrices have it. */
final class Numbers {
  private Numbers() {}

  /**
   * The numbers, with any brackets ignored. None at all if one is bad, or past the limit in size.
   */
  static double[] parse(String text, double limit) {
    String bare = text;
    for (char mark : "()[];,\n".toCharArray()) {
      bare = bare.replace(mark, ' ');
    }
    List<String> items = Names.items(bare.replace("e ", "e+"));
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Decimals.parse(items.get(i));
      if (!(Math.abs(numbers[i]) <= limit)) {
        return new double[0];
      }
    }
    return numbers;
  }

  static String print(double... numbers) {
    return String.join(",", Lists.map(Lists.of(numbers), Decimals::print));
  }
}
