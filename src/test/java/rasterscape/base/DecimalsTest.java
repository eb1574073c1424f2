package rasterscape.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  private static final long FIFTEEN_NINES = 999_999_999_999_999L;

  @Property
  void parsesFifteenDigitsExactly(
      @ForAll @LongRange(min = -FIFTEEN_NINES, max = FIFTEEN_NINES) long digits,
      @ForAll @IntRange(min = -22, max = 22) int scale) {
    BigDecimal number = BigDecimal.valueOf(digits, scale);
    double nearest = Double.parseDouble(number.toString());

    assertThat(Decimals.parse(number.toString())).isEqualTo(nearest);
    assertThat(Decimals.parse(number.toPlainString())).isEqualTo(nearest);
  }

  @Property(tries = 5000)
  void printsFifteenDigitsExactly(
      @ForAll @LongRange(min = -FIFTEEN_NINES, max = FIFTEEN_NINES) long digits,
      @ForAll @IntRange(min = -6, max = 22) int scale) {
    BigDecimal number = BigDecimal.valueOf(digits, scale);

    assertThat(Decimals.print(Double.parseDouble(number.toString())))
        .isEqualTo(number.stripTrailingZeros().toPlainString());
  }

  @Property(tries = 5000)
  void printsAnyValueCloselyAndSettles(@ForAll Random random) {
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(-7, 20));
    String text = Decimals.print(value);

    assertThat(Double.parseDouble(text)).isCloseTo(value, within(1e-14 * Math.abs(value)));
    assertThat(Decimals.print(Decimals.parse(text))).isEqualTo(text);
  }

  @Property
  void parsesLongAndExtremeNumbersClosely(@ForAll Random random) {
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(-290, 290));
    String text = new BigDecimal(value).round(new MathContext(30)).toString();

    assertThat(Decimals.parse(text)).isCloseTo(value, within(2e-14 * Math.abs(value)));
  }

  @Property
  void aRoundedValueSurvivesPrinting(@ForAll Random random) {
    double rounded = Decimals.round(1000 * random.nextGaussian(), random.nextInt(9));

    assertThat(Decimals.parse(Decimals.print(rounded))).isEqualTo(rounded);
  }

  @ParameterizedTest
  @CsvSource({
    ".5, 0.5",
    "5., 5",
    "+5, 5",
    "−2.5, -2.5",
    "1E+3, 1000",
    "007, 7",
    "1e99999999999, Infinity",
    "1e-999, 0",
    "0e999, 0"
  })
  void parses(String text, double value) {
    assertThat(Decimals.parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".", "e5", "1e", "1e+", "1.2.3", "1,5", " 1", "1f", "0x10", "NaN", "--1"})
  void givesNanFor(String text) {
    assertThat(Decimals.parse(text)).isNaN();
  }

  @Test
  void parsesAPartWithADecimalComma() {
    assertThat(Decimals.parse("a;-1,25;b", 2, 7, ',')).isEqualTo(-1.25);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 3, 1.500",
    "-0.004, 2, 0.00",
    "-0.006, 2, -0.01",
    "9.996, 2, 10.00",
    "2.5, 0, 3",
    "1250, -2, 1300",
    "12, -2, 0",
    "123456789012.5, 8, 123456789012.50000000",
    "1e22, 2, 10000000000000000000000.00",
    "NaN, 2, NaN",
    "-Infinity, 2, -Infinity"
  })
  void printsFixedPlaces(double value, int places, String text) {
    assertThat(Decimals.fixed(value, places)).isEqualTo(text);
  }

  @Test
  void printsTheLargestValue() {
    assertThat(Decimals.fixed(Double.MAX_VALUE, 2)).startsWith("1797693134862").hasSize(309 + 3);
  }

  @ParameterizedTest
  @CsvSource({"1234.5, 2, 1200", "0.00012345, 3, 0.000123", "99.99, 3, 100", "-0.0, 3, 0"})
  void printsSignificantDigits(double value, int digits, String text) {
    assertThat(Decimals.significant(value, digits)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "999.9999999999999, 2", "1000, 3", "-0.5, -1", "0.001, -3"})
  void findsTheMagnitude(double value, int power) {
    assertThat(Decimals.magnitude(value)).isEqualTo(power);
  }
}
