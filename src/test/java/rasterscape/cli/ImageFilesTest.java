package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.BadInputException;
import rasterscape.image.Image;

class ImageFilesTest {
  @TempDir private Path folder;

  @Test
  void writesWhatImageIoAndWeReadBack() throws IOException {
    Image image = new Image(7, 5);
    new Random(1).nextBytes(image.rgba());
    image.set(6, 1, 0x11, 0x22, 0x33, 0x44);
    Path file = folder.resolve("noise.png");

    ImageFiles.writePng(image, file);

    assertThat(ImageIO.read(file.toFile()).getRGB(6, 1)).isEqualTo(0x44112233);
    assertThat(ImageFiles.read(file).rgba()).isEqualTo(image.rgba());
  }

  @Test
  void keepsGrayAsItIsStored() throws IOException {
    BufferedImage gray = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    gray.getRaster().setSample(0, 0, 0, 128);

    assertThat(ImageFiles.read(save(gray, "png")).rgba()).containsExactly(128, 128, 128, 255);
  }

  /** One 8-bit step is 257 16-bit steps. */
  @ParameterizedTest
  @CsvSource({"0, 0", "128, 0", "129, 1", "32896, 128", "65406, 254", "65535, 255"})
  void roundsSixteenBitsToEight(int stored, int level) throws IOException {
    BufferedImage gray = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
    gray.getRaster().setSample(0, 0, 0, stored);

    assertThat(ImageFiles.read(save(gray, "png")).rgb(0, 0)).isEqualTo(level * 0x010101);
  }

  @Test
  void looksUpAPaletteWithItsAlpha() throws IOException {
    IndexColorModel palette =
        new IndexColorModel(
            1, 2, new byte[] {0, 10}, new byte[] {0, 20}, new byte[] {0, 30}, new byte[] {0, 40});
    BufferedImage indexed = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_BINARY, palette);
    indexed.getRaster().setSample(0, 0, 0, 1);

    assertThat(ImageFiles.read(save(indexed, "png")).rgba()).containsExactly(10, 20, 30, 40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "gif", "tiff"})
  void keepsTheOrderOfChannels(String format) throws IOException {
    BufferedImage color = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    color.setRGB(0, 0, 0x0a141e);

    assertThat(ImageFiles.read(save(color, format)).rgba()).containsExactly(10, 20, 30, 255);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "bmp"})
  void refusesAFileThatIsCutShort(String format) throws IOException {
    BufferedImage noise = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    noise.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
    Path file = save(noise, format);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));

    assertRefused(file, "cut short");
  }

  @Test
  void refusesWhatIsNoImage() throws IOException {
    assertRefused(Files.writeString(folder.resolve("text.png"), "hello"), "not a PNG");
    assertRefused(Files.writeString(folder.resolve("empty.png"), ""), "not a PNG");
  }

  @Test
  void refusesAnImagePastTheLimit() throws IOException {
    assertRefused(
        save(new BufferedImage(8193, 1, BufferedImage.TYPE_BYTE_GRAY), "png"), "8193x1", "8192");
  }

  private static void assertRefused(Path file, String... parts) {
    assertThatThrownBy(() -> ImageFiles.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(file.toString())
        .hasMessageContainingAll(parts);
  }

  private Path save(BufferedImage picture, String format) throws IOException {
    Path file = folder.resolve("picture." + format);
    assertThat(ImageIO.write(picture, format, file.toFile())).isTrue();
    return file;
  }
}
