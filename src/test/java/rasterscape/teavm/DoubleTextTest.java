package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubleTextTest {
  /** Each row holds what JavaScript prints for one number. */
  @ParameterizedTest
  @CsvSource({
    "0, 0e+0",
    "-1500, -1.5e+3",
    "0.30000000000000004, 3.0000000000000004e-1",
    "0.001, 1e-3",
    "0.00099, 9.9e-4",
    "9999999, 9.999999e+6",
    "10000000, 1e+7",
    "-1.5e+300, -1.5e+300",
    "NaN, NaN",
    "-Infinity, -Infinity"
  })
  void printsLikeTheJdk(String plain, String exponential) {
    double value = Double.parseDouble(plain);

    assertThat(DoubleText.inJavaStyle(value, plain, exponential)).isEqualTo(Double.toString(value));
  }

  @Test
  void keepsTheSignOfZero() {
    assertThat(DoubleText.inJavaStyle(-0.0, "0", "0e+0")).isEqualTo("-0.0");
  }
}
