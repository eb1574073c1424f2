package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.base.BadInputException;
import rasterscape.format.Images;
import rasterscape.format.TestJpegs;
import rasterscape.image.Image;

class JpegFilesTest {
  /** EXIF says at which sides the stored first row and first column are seen. */
  @ParameterizedTest
  @CsvSource({
    "1, top, left",
    "2, top, right",
    "3, bottom, right",
    "4, bottom, left",
    "5, left, top",
    "6, right, top",
    "7, right, bottom",
    "8, left, bottom",
    "9, top, left"
  })
  void anImageIsUprightAndHasItsStoredColors(int orientation, String firstRow, String firstColumn) {
    Image image = read(TestJpegs.quarters(64, 32, orientation));

    assertThat(image.width()).isEqualTo(List.of("top", "bottom").contains(firstRow) ? 64 : 32);
    assertCorner(image, firstRow + firstColumn, TestJpegs.QUARTERS.get(0));
    assertCorner(image, firstRow + opposite(firstColumn), TestJpegs.QUARTERS.get(1));
    assertCorner(image, opposite(firstRow) + opposite(firstColumn), TestJpegs.QUARTERS.get(3));
  }

  @Test
  void aDamagedFileIsReadOrRefusedInWords() {
    byte[] sound = TestJpegs.quarters(16, 16, 6);
    Random random = new Random(3);

    int refused = 0;
    for (int round = 0; round < 200; round++) {
      byte[] bytes = sound.clone();
      bytes[random.nextInt(round % 2 == 0 ? 80 : bytes.length)] = (byte) random.nextInt();
      try {
        assertThat(read(bytes).rgba()).isNotEmpty();
      } catch (BadInputException refusal) {
        assertThat(refusal.reason()).contains("a.jpg").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(5, 150);
    assertThatThrownBy(() -> read(Arrays.copyOf(sound, sound.length - 9)))
        .hasMessageContaining("cut short");
  }

  private static Image read(byte[] bytes) {
    return Images.read("a.jpg", bytes, new DiskHost(Path.of("a.jpg"), 0, path -> {})).finish();
  }

  private static void assertCorner(Image image, String sides, int rgb) {
    int x = sides.contains("left") ? 0 : image.width() - 1;
    int y = sides.contains("top") ? 0 : image.height() - 1;
    for (int channel = 0; channel < 3; channel++) {
      assertThat(image.channel(x, y, channel))
          .isCloseTo(rgb >> (16 - 8 * channel) & 0xff, within(3));
    }
  }

  private static String opposite(String side) {
    return Map.of("top", "bottom", "bottom", "top", "left", "right", "right", "left").get(side);
  }
}
