package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rasterscape.format.Reading.read;
import static rasterscape.format.Reading.refusal;
import static rasterscape.format.Reading.shown;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EsriGridTest {
  private static final String SIZE = "ncols 3\nnrows 2\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        SIZE + "xllcorner 0\nyllcorner 0\ncellsize 2.5\nNODATA_value -1\n1.5 -1 3\n4 5 6\n",
        "CELLSIZE\t2.5\r\nNRows  2\r\nNoData_Value 0\r\n NCOLS 3\r\n\r\n 1.5 0 3\r\n 4 5 6",
        SIZE + "xllcenter 5e5\nyllcenter 4e6\ncellsize 2.5\n1.5 -9999\n3 4\n5\n6\n",
        SIZE + "cellsize 2.5\nNODATA_value nan\n1.5 nan 3 4 5 6",
        SIZE + "cellsize 2.5\nNODATA_value -inf\n1.5 -inf 3 4 5 6",
        SIZE + "cellsize 2.5\nNODATA_value -3.4028234663852886e+38\n1.5 -3.40282e+38 3 4 5 6",
        SIZE + "cellsize 2.5\nNODATA_value -999.9\n1.5 -999.900024414 3 4 5 6",
        SIZE + "cellsize 2,5\nNODATA_value -9999\n1,5 -9999 3\n4 5 6",
        "Our survey of 2024\n" + SIZE + "cellsize 2.5\nbyteorder LSBFIRST\n1.5 NA 3\n4 5 6"
      })
  void readsTheSameGridHoweverItWasSaved(String text) {
    Heightmap map = read("a.asc", text);
    assertThat(shown(map)).isEqualTo("1.5 ? 3 / 4 5 6");
    assertThat(map.summary())
        .startsWith("3 × 2 samples, heights from 1.5 to 6, cells of 2.5 × 2.5; 1 no-data sample");
  }

  @Test
  void keepsTheUsualMarkerAsHeightWhenAnotherIsDeclared() {
    assertThat(read("a.asc", SIZE + "NODATA_value 0\n-9999 1 2 3 4 5").min()).isEqualTo(-9999);
  }

  @Test
  void readsOblongCells() {
    Heightmap map = read("a.asc", SIZE + "dx 30\ndy 20\n1 2 3 4 5 6");
    assertThat(List.of(map.cellWidth(), map.cellDepth())).containsExactly(30.0, 20.0);
  }

  /** At 60° north, a degree is 55,800 m of longitude and 111,412 m of latitude on WGS 84. */
  @ParameterizedTest
  @ValueSource(strings = {"xllcorner 10\nyllcorner 59.99", "xllcenter 10\nyllcenter 59.995"})
  void convertsDegreesToMeters(String corner) {
    Heightmap map = read("a.asc", SIZE + corner + "\ncellsize 0.01\n1 2 3 4 5 6");
    assertThat(map.cellWidth()).isCloseTo(558.00, within(0.01));
    assertThat(map.cellDepth()).isCloseTo(1114.12, within(0.01));
    assertThat(map.summary()).contains("taken as degrees");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xllcorner 0\nyllcorner 0", "xllcorner 556440\nyllcorner 5394932"})
  void leavesSmallCellsAloneOffTheGlobe(String corner) {
    assertThat(read("a.asc", SIZE + corner + "\ncellsize 0.01\n1 2 3 4 5 6").cellWidth())
        .isEqualTo(0.01);
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments(SIZE + "1 2 3\n4 5", ", line 4: the file ends after 5 of the 3 × 2 samples"),
        arguments(SIZE, ", line 2: the file ends after 0 of the 3 × 2 samples"),
        arguments(SIZE + "1 2 3\n4 5 6 7", ", line 4, column 4: \"7\" is one more than the 3 × 2"),
        arguments(SIZE + "1 2 3\n4 S 6", ", line 4, column 2: \"S\" is not a number."),
        arguments(SIZE + "1 2 3\n4 inf 6", ", line 4, column 2: \"inf\" is too large"),
        arguments(SIZE + "1.5 2 3\n1,234 5 6", ", line 4, column 1: \"1,234\" mixes points"),
        arguments(SIZE + "celsize 1\n", ", line 3, column 1: \"celsize\" is neither a number nor"),
        arguments(SIZE + "cellsize\n1 2", ", line 3, column 1: \"cellsize\" has no value."),
        arguments(SIZE + "cellsize 0\n", ", line 3, column 2: \"0\" is not a positive size"),
        arguments("ncols 2.5\n", ", line 1, column 2: \"2.5\" is not a whole number"),
        arguments("ncols 2\n1 2 3 4", ", line 2: the header ends without nrows."),
        arguments("ncols 5000\nnrows 4000\n1", " has 5000 × 4000 samples. The limit is 4097"),
        arguments("ncols 8194\nnrows 2\n1", " has 8194 × 2 samples. The limit is 4097"),
        arguments(SIZE + "-9999 ".repeat(6), " has no heights: all of its 6 samples are no-data."));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void refusesWithTheCauseAndThePlace(String text, String message) {
    assertThat(refusal("a.asc", text)).startsWith("a.asc" + message);
  }
}
