package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rasterscape.format.Reading.read;
import static rasterscape.format.Reading.refusal;
import static rasterscape.format.Reading.shown;
import static rasterscape.format.TestFiles.bytes;
import static rasterscape.format.TestFiles.chunk;
import static rasterscape.format.TestFiles.deflate;
import static rasterscape.format.TestFiles.png;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PngTest {
  private static final byte[] TWO_ROWS = deflate(bytes("\0\1\2\0\3\4"));

  /** Red, green, blue and alpha of each pixel. */
  private static int[][] decode(Png png) {
    int[][] pixels = new int[png.width() * png.height()][];
    return png.decode((i, r, g, b, a) -> pixels[i] = new int[] {r, g, b, a}, () -> pixels).finish();
  }

  private static ImageTypeSpecifier imageType(int colorType, int depth, Random random) {
    int storage = depth == 16 ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE;
    if (colorType == 0) {
      return ImageTypeSpecifier.createGrayscale(depth, storage, false);
    }
    if (colorType == 3) {
      byte[][] table = new byte[4][1 << depth];
      Arrays.stream(table).forEach(random::nextBytes);
      return ImageTypeSpecifier.createIndexed(
          table[0], table[1], table[2], table[3], depth, storage);
    }
    int[] bands = IntStream.range(0, colorType == 4 ? 2 : colorType == 2 ? 3 : 4).toArray();
    int space = colorType == 4 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB;
    return ImageTypeSpecifier.createInterleaved(
        ColorSpace.getInstance(space), bands, storage, colorType != 2, false);
  }

  private static int[] rgba(BufferedImage image, int colorType, int depth, int x, int y) {
    int[] s = image.getRaster().getPixel(x, y, (int[]) null);
    int opaque = (1 << depth) - 1;
    return switch (colorType) {
      case 0 -> new int[] {s[0], s[0], s[0], opaque};
      case 2 -> new int[] {s[0], s[1], s[2], opaque};
      case 3 -> ((IndexColorModel) image.getColorModel()).getComponents(s[0], null, 0);
      case 4 -> new int[] {s[0], s[0], s[0], s[1]};
      default -> s;
    };
  }

  @ParameterizedTest
  @CsvSource({
    "0,1", "0,2", "0,4", "0,8", "0,16", "2,8", "2,16", "3,1", "3,2", "3,4", "3,8", "4,8", "4,16",
    "6,8", "6,16"
  })
  void decodesWhatImageIoWritesInEveryKind(int colorType, int depth) {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      int width = 1 + random.nextInt(19);
      int height = 1 + random.nextInt(19);
      BufferedImage image = imageType(colorType, depth, random).createBufferedImage(width, height);
      int[] samples = random.ints(4 * width * height, 0, 1 << depth).toArray();
      image.getRaster().setPixels(0, 0, width, height, samples);

      Png png = new Png("a.png", TestFiles.image(image, "png", i % 2 == 1));
      assertThat(List.of(png.colorType(), png.bitDepth())).containsExactly(colorType, depth);
      assertThat(png.isInterlaced()).isEqualTo(i % 2 == 1);
      int[][] expected = new int[width * height][];
      Arrays.setAll(expected, at -> rgba(image, colorType, depth, at % width, at / width));
      assertThat(decode(png)).isDeepEqualTo(expected);
    }
  }

  /** ImageIO's writer hardly filters, so here its reader undoes random filters on random bytes. */
  @Property(tries = 100)
  void undoesEveryFilterAsImageIoDoes(@ForAll long seed, @ForAll boolean deep) throws IOException {
    Random random = new Random(seed);
    int rowLength = 1 + 7 * (deep ? 6 : 3);
    byte[] rows = new byte[9 * rowLength];
    for (int i = 0; i < rows.length; i++) {
      // Small differences make ties, where Paeth's order of preference matters.
      rows[i] = (byte) (i % rowLength == 0 ? random.nextInt(5) : random.nextInt(7) - 3);
    }
    byte[] file = png(7, 9, deep ? 16 : 8, 2, chunk("IDAT", deflate(rows)));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
    int[][] expected = new int[7 * 9][];
    Arrays.setAll(expected, at -> rgba(image, 2, deep ? 16 : 8, at % 7, at / 7));
    assertThat(decode(new Png("a.png", file))).isDeepEqualTo(expected);
  }

  @Test
  void joinsDataFromManyChunksAndIgnoresGamma() {
    byte[] chunks = TestFiles.join(chunk("gAMA", bytes("\0\0\261\217")), chunk("IDAT", bytes("")));
    for (byte b : TWO_ROWS) {
      chunks = TestFiles.join(chunks, chunk("IDAT", new byte[] {b}));
    }
    assertThat(shown(read("a.png", png(2, 2, 8, 0, chunks)))).isEqualTo("1 2 / 3 4");
  }

  @Test
  void makesTheKeyColorTransparent() {
    byte[] file = png(2, 2, 8, 0, chunk("tRNS", bytes("\0\3")), chunk("IDAT", TWO_ROWS));
    assertThat(Arrays.stream(decode(new Png("a.png", file))).map(pixel -> pixel[3]))
        .containsExactly(255, 255, 0, 255);
  }

  @Test
  void takesLumaForHeightOnlyWhereThereIsColor() {
    BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 2, 2, new int[] {0x070707, 0xffffff, 0, 0x646464}, 0, 2);
    assertThat(read("a.png", TestFiles.image(image, "png", false)).summary())
        .isEqualTo("2 × 2 samples, heights from 0 to 255.");

    image.setRGB(0, 0, 2, 2, new int[] {0x640000, 0x006400, 0x000064, 0x646464}, 0, 2);
    Heightmap map = read("a.png", TestFiles.image(image, "png", false));
    assertThat(shown(map)).isEqualTo("21.26 71.52 / 7.22 100");
    assertThat(map.summary()).contains("luma");
  }

  static Stream<Arguments> refusals() {
    byte[] data = chunk("IDAT", TWO_ROWS);
    byte[] good = png(2, 2, 8, 0, data);
    byte[] flipped = good.clone();
    flipped[44] ^= 1;
    return Stream.of(
        arguments(Arrays.copyOf(good, 20), " is cut short: it ends at byte 20."),
        arguments(Arrays.copyOf(good, 50), " is cut short: it ends at byte 50."),
        arguments(flipped, ", byte 33: the checksum of the chunk here is wrong."),
        arguments(png(0, 2, 8, 0, data), ", byte 8: the PNG header is damaged."),
        arguments(png(2, 2, 4, 2, data), ", byte 24: PNG has no such bit depth"),
        arguments(png(2, 3, 8, 0, data), ": the image data is broken or incomplete."),
        arguments(png(2, 2, 8, 0), ", byte 33: the image data is broken or incomplete."),
        arguments(png(2, 2, 8, 0, chunk("IDAT", bytes("not zlib"))), ", byte 33: the image data"),
        arguments(png(2, 2, 8, 0, chunk("IDAT", deflate(bytes("\7\1\2")))), "unknown filter 7."),
        arguments(png(2, 2, 8, 3, chunk("PLTE", new byte[6]), data), "color 2 of a palette of 2."),
        arguments(png(65536, 65536, 8, 0, data), " has 65536 × 65536 samples. The limit"),
        arguments(png(1, 1, 8, 0, data), " has 1 × 1 samples, but a heightmap needs at least"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void refusesWithTheCauseAndThePlace(byte[] file, String message) {
    assertThat(refusal("a.png", file)).startsWith("a.png").contains(message);
  }
}
