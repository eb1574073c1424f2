package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rasterscape.format.Reading.read;
import static rasterscape.format.Reading.refusal;
import static rasterscape.format.Reading.shown;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "7.5,-2,30\n4,15,6",
        "7.5, -2, 30\r\n4, 15, 6\r\n",
        "7.5,-2,30\r4,15,6\r",
        "7.5\t-2\t30\n4\t15\t6\n",
        "  7.5  -2   30 \n  4    15    6 \n",
        "7.5|-2|30\n4|15|6\n",
        "7.5;-2;30\n4;15;6\n",
        "7,5;-2;30\n4;15;6\n",
        "7,5\t-2\t30\n4\t15\t6\n",
        "7,5 -2 30\n4 15 6\n",
        "\"7,5\",-2,30\n4,15,6\n",
        "\"7.5\",\"-2\",\"30\"\n\"4\",\"15\",\"6\"\n",
        "7.5e0,−2,+3E1\n4.,15.0,\u00a06\n",
        "sep=;\n7,5;-2;30\n4;15;6\n",
        "7.5,-2,30,\n4,15,6,\n",
        "7.5,-2,30,,\n4,15,6\n",
        ",,,\n,7.5,-2,30\n,4,15,6\n,,,\n",
        "\n\n7.5,-2,30\n\n \n4,15,6\n\n",
        "7.5,-2,30\n,,\n4,15,6\n",
        "7.5,-2,30\n4,15,6\n\32",
        "V1,V2,V3\n7.5,-2,30\n4,15,6\n",
        "Heights, in m, north first, as \"surveyed\"\n7,5;-2;30\n4;15;6\n",
        "Survey,2024,\n\nA,B,C\nm,m,m\n7.5,-2,30\n4,15,6\n",
        "Survey of 2024\n7.5 -2 30\n4 15 6\n",
        "# 1 2 3\n7.5 -2 30\n# halfway\n4 15 6\n",
        "7.5,-2,30\n4,15,6\nSource: our survey\n",
        ",0,1,2\n0,7.5,-2,30\n1,4,15,6\n",
        "0,1,2\n7.5,-2,30\n4,15,6\n",
        "     0   1   2\n0  7.5  -2  30\n1    4  15   6\n",
        ",0,1,2\nnorth,7.5,-2,30\nsouth,4,15,6\n",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",7.5,-2,30\n\"2\",4,15,6\n",
        "\"V1\" \"V2\" \"V3\"\n\"1\" 7.5 -2 30\n\"2\" 4 15 6\n",
        "name,a,b,c\nrow 1,7.5,-2,30\nrow 2,4,15,6\n",
        "row,1,2,3\n1,7.5,-2,30\n2,4,15,6\n"
      })
  void readsTheSameGridHoweverItWasSaved(String text) {
    assertThat(shown(read("a.csv", text))).isEqualTo("7.5 -2 30 / 4 15 6");
  }

  static Stream<Arguments> grids() {
    return Stream.of(
        arguments("1,2,3\n4,5,6\n7,8,9", "1 2 3 / 4 5 6 / 7 8 9", "to 9."),
        arguments("0,1,2,3,4\n1,2,3,4,5", "0 1 2 3 4 / 1 2 3 4 5", "to 5."),
        arguments("0,1,2\n5,3,8", "0 1 2 / 5 3 8", "line 1 looks like labels"),
        arguments("1,9\n2,4\n3,7", "1 9 / 2 4 / 3 7", "the first column looks like labels"),
        arguments("0,1,2,3,4\n5,3,8,1,1\n2,2,7,1,4", "5 3 8 1 1 / 2 2 7 1 4", "column labels"),
        arguments("0,5,1\n1,3,2\n2,8,4\n3,1,8\n4,1,6", "5 1 / 3 2 / 8 4 / 1 8 / 1 6", "row labels"),
        arguments(",10,20,30\n9,5,1,2\n6,3,2,2\n3,8,4,2", "5 1 2 / 3 2 2 / 8 4 2", "row labels"),
        arguments(
            ",7,2\n0,5,1\n1,3,2\n2,8,4\n3,1,8\n4,1,6", "5 1 / 3 2 / 8 4 / 1 8 / 1 6", "labels"),
        arguments("A,B,C\n5,1,\n3,4,", "5 1 / 3 4", "columns with only empty cells were left out"),
        arguments("Step,30,\n5,1,2\n3,4,4", "5 1 2 / 3 4 4", "the text before line 2 was left out"),
        arguments(
            ",,2\n0,5,1\n1,3,2\n2,8,4\n3,1,8\n4,1,6", "5 1 / 3 2 / 8 4 / 1 8 / 1 6", "labels"),
        arguments(",5,9\n7,8,1\n2,3,3", "? 5 9 / 7 8 1 / 2 3 3", "1 no-data sample filled"),
        arguments("1,NA,3\nNaN,5,\n#N/A,8,9", "1 ? 3 / ? 5 ? / ? 8 9", "4 no-data samples"),
        arguments("1\t\t3\n4\t5\t6", "1 ? 3 / 4 5 6", "1 no-data"),
        arguments("NA,NA\n1,5\n2,2", "? ? / 1 5 / 2 2", "2 no-data"),
        arguments("1,,3\n,,\n4,5,6", "1 ? 3 / ? ? ? / 4 5 6", "4 no-data"),
        arguments("1,3\n,\n4,5", "1 3 / 4 5", "rows with only empty cells were left out"),
        arguments("1,-9999\n4,5", "1 ? / 4 5", "-9999 was taken as no-data"),
        arguments("1,234;987\n5;6", "1.234 987 / 5 6", "to 987."),
        arguments("1,234\t987\n5,5\t6", "1.234 987 / 5.5 6", "to 987."),
        arguments("1.234;2.500\n5.001;6.125", "1.234 2.5 / 5.001 6.125", "the decimal mark"));
  }

  @ParameterizedTest
  @MethodSource("grids")
  void saysHowItSettledEachDoubt(String text, String samples, String note) {
    Heightmap map = read("a.csv", text);
    assertThat(shown(map)).isEqualTo(samples);
    assertThat(map.summary()).contains(note);
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("1,2,3\n4,5\n7,8,9", ", line 2: the row has 2 cells, but line 1 has 3."),
        arguments("1,2,3\n4,5,6\n7", ", line 3: the row has 1 cell, but line 1 has 3."),
        arguments("1,2\n4,5,6\n7,8,9", ", line 2: the row has 3 cells, but line 1 has 2."),
        arguments("1,2,3,\n4,5,\n", ", line 2: the row has 3 cells, but line 1 has 4."),
        arguments("about 1\t2\n4\t5\n7\t9", ", line 1, column 1: \"about 1\" is not a number."),
        arguments("about 1 2 3\n4 5 6\n7 9 9", ", line 2: the row has 3 cells, but line 1 has 4."),
        arguments(
            "1\t1 340\n4\t2 100\n5\t6", ", line 1, column 2: \"1 340\" is not a number. Save"),
        arguments("1 1\u00a0340\n4 5", ", line 1, column 2: \"1\u00a0340\" is not a number. Save"),
        arguments("1,\"1,340.5\"\n4,5", ", line 1, column 2: \"1,340.5\" is not a number. Save"),
        arguments("1,2,x\n4,5,6\n7,8,9", ", line 1, column 3: \"x\" is not a number."),
        arguments("1O,2,7\n4,5,6\n9,8,9", ", line 1, column 1: \"1O\" is not a number."),
        arguments("1,2,3\r\n4,5,6\r\na,b,c", ", line 3, column 1: \"a\" is not a number."),
        arguments("1,2\n#DIV/0!,5\n7,8", ", line 2, column 1: \"#DIV/0!\" is not a number."),
        arguments("1,2\n3,-Inf", ", line 2, column 2: \"-Inf\" is too large for a height."),
        arguments("1,2\n3,1e99", ", line 2, column 2: \"1e99\" is too large for a height."),
        arguments("1.234;987\n5;6", ", line 1, column 1: \"1.234\" may have a decimal mark or"),
        arguments("\"1,234\",987\n5,6", ", line 1, column 1: \"1,234\" may have a decimal mark"),
        arguments("1.234;9,5\n5;6", ", line 1, column 2: \"9,5\" mixes points and commas"),
        arguments("x,y,z\n1,7,3\n4,5,6", " looks like a list of x, y, z points"),
        arguments("Lon,Lat,z,q\n1,7,3,1\n4,5,6,1", " looks like a list of x, y, z points"),
        arguments("0 0 5\n1 0 6\n0 1 7\n1 1 8", " looks like a list of x, y, z points"),
        arguments("3,1,4\n1,5,9\n2,6,5\n".repeat(3), " looks like a list of x, y, z points"),
        arguments("3,1,4\n".repeat(9000), " looks like a list of x, y, z points"),
        arguments("5,1\n10,3\n15,2\n20,1\n25,1\n30,4\n35,1\n40,2\n45,0", " looks like a curve"),
        arguments("NA,NA\nNA,NA", " has no heights: all of its 4 samples are no-data."),
        arguments("Dear reader,\nhello", " has text, but no rows of numbers."),
        arguments("5,1,3", " has 3 × 1 samples, but a heightmap needs at least 2 × 2."),
        arguments("5\n1\n3", " has 1 × 3 samples"),
        arguments("1,".repeat(9000), ", line 1: the line has more than 8193 values. The limit"),
        arguments("1,2\n".repeat(9000), ", line 8294: the table has more than 8193 rows."),
        arguments("1".repeat(200_000), ", line 1, column 1: \"1111"),
        arguments(
            (" ".repeat(999) + "1,").repeat(600), ", line 1, column 524: \"1\" is on a line"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void refusesWithTheCauseAndThePlace(String text, String message) {
    assertThat(refusal("a.csv", text)).startsWith("a.csv" + message);
  }

  @Test
  void readsThreeLongColumnsOnceTheHeaderItAsksForIsThere() {
    assertThat(read("a.csv", "ncols 3\nnrows 9\n" + "3 1 4\n".repeat(9)).height()).isEqualTo(9);
  }

  @Test
  void keepsTheRangeAndMeanAsWritten() {
    Heightmap map = read("a.csv", "0.1,16777217\n0.3,NA");
    assertThat(map.min()).isEqualTo(0.1);
    assertThat(map.max()).isEqualTo(16777217);
    assertThat(map.mean()).isEqualTo((0.1 + 16777217 + 0.3) / 3);
    assertThat(map.cellWidth()).isNaN();
  }
}
