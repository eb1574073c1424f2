package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rasterscape.format.Reading.read;
import static rasterscape.format.Reading.refusal;
import static rasterscape.format.Reading.shown;
import static rasterscape.format.TestFiles.shorts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SrtmTileTest {
  @Test
  void readsVoidsAndHeightsBelowSeaLevel() {
    Heightmap map = read("N31E035.HGT", shorts(-32768, -430, 0, 8848));
    assertThat(shown(map)).isEqualTo("? -430 / 0 8848");
    assertThat(map.mean()).isEqualTo(2806);
  }

  /** These start like a JPEG, a gzip file, a byte-order mark and UTF-16 digits. */
  @ParameterizedTest
  @CsvSource({"-40, -39", "8075, 2100", "-2, -1", "49, 50"})
  void isNotFooledByItsFirstHeights(int first, int second) {
    assertThat(shown(read("N31E035.hgt", shorts(first, second, 51, 52))))
        .isEqualTo(first + " " + second + " / 51 52");
  }

  /** The lengths of a degree on WGS 84, from the usual cosine series, for the tile's middle. */
  @ParameterizedTest
  @CsvSource({
    "N44W072.hgt, 44.5",
    "https://example.org/tiles/s45e170.SRTMGL3.hgt?raw=1, -44.5",
    "copy of N69E020 (1).hgt, 69.5",
    "download, 0"
  })
  void takesTheCellSizeFromTheLatitudeInTheName(String name, double degrees) {
    double latitude = Math.toRadians(degrees);
    double east = 111412.84 * Math.cos(latitude) - 93.5 * Math.cos(3 * latitude);
    double north = 111132.92 - 559.82 * Math.cos(2 * latitude) + 1.175 * Math.cos(4 * latitude);
    Heightmap map = read(name, new byte[2 * 1201 * 1201]);
    assertThat(map.cellWidth()).isCloseTo(east / 1200, within(0.001));
    assertThat(map.cellDepth()).isCloseTo(north / 1200, within(0.001));
    assertThat(map.summary().contains("put on the equator")).isEqualTo(degrees == 0);
  }

  @Test
  void refusesTilesThatAreCutShort() {
    assertThat(refusal("N44W072.hgt", new byte[1000]))
        .startsWith("N44W072.hgt has 1000 bytes, which is no square of 16-bit samples.");
  }
}
