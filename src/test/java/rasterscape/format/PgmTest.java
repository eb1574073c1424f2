package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rasterscape.format.Reading.read;
import static rasterscape.format.Reading.refusal;
import static rasterscape.format.Reading.shown;
import static rasterscape.format.TestFiles.bytes;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PgmTest {
  /** The first sample is 10, which is also a line feed. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "P2\n2 2\n255\n10 32\n0 200\n",
        "P2 # a comment\r\n#another\r\n2\r\n2 255# and here\r\n10 32 0 # too\r\n200",
        "P5\n2 2\n255\n\12\40\0\310",
        "P5 2 2 255\r\12\40\0\310",
        "P5\r\n2 2\r\n255\r\n\12\40\0\310",
        "P5\n# caf\351\n2 2\n256\n\0\12\0\40\0\0\0\310"
      })
  void readsTheSameGridHoweverItWasSaved(String file) {
    assertThat(shown(read("a.pgm", bytes(file)))).isEqualTo("10 32 / 0 200");
  }

  @Test
  void doesNotTakeSmallSamplesForUtf16() {
    byte[] file = bytes("P5\n20 20\n999\n" + "\0\65".repeat(400));
    assertThat(read("a.pgm", file).mean()).isEqualTo(53);
  }

  @Test
  void leavesTablesWithSuchColumnNamesAlone() {
    assertThat(shown(read("a.txt", "P2 P3\n5 1\n2 7"))).isEqualTo("5 1 / 2 7");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("P2\n2 x\n", ", line 2: the header needs a whole number for the height."),
        arguments("P5\n2 2\n", ", line 3: the header needs a whole number for the largest value."),
        arguments("P2\n2 2\n70000\n", ", line 3: the largest value is 70000, not 1 to 65535."),
        arguments("P2\n2 2 9\n1 2 10 3", ", line 3, column 3: \"10\" is outside the header's"),
        arguments("P2\n2 2 9\n1 2 3", ", line 3: the file ends after 3 of the 2 × 2 samples"),
        arguments("P5\n2 2 9\n\1\2\77\3", ", byte 11: 63 is outside the header's range of 0 to 9."),
        arguments("P5\n2 2 9\n\1\2", " is cut short: it has 11 of 13 bytes."),
        arguments("P5\n99999999999 2 9\n", " has 99999999999 × 2 samples. The limit"),
        arguments("P2\n#" + "x".repeat(200_000), ", line 2: the header goes on for more than"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void refusesWithTheCauseAndThePlace(String file, String message) {
    assertThat(refusal("a.pgm", bytes(file))).startsWith("a.pgm" + message);
  }
}
