package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.base.BadInputException;
import rasterscape.image.Image;

class ImagesTest {
  private final MemoryHost host = new MemoryHost();

  @Test
  void sixteenBitsAreRoundedToEightAndFewerAreStretched() {
    Image deep = read(TestFiles.gray16Png(4, true, 0, 128, 129, 65535));
    assertThat(IntStream.range(0, 4).map(x -> deep.channel(x, 0, 1))).containsExactly(0, 0, 1, 255);

    byte[] row = {0, 0b00_01_10_11};
    Image flat = read(TestFiles.png(4, 1, 2, 0, TestFiles.chunk("IDAT", TestFiles.deflate(row))));
    assertThat(IntStream.range(0, 4).map(x -> flat.rgb(x, 0)))
        .containsExactly(0, 0x555555, 0xaaaaaa, 0xffffff);
  }

  @Property(tries = 30)
  void aTextureIsItsFileUpsideDown(
      @ForAll @IntRange(min = 1, max = 9) int width,
      @ForAll @IntRange(min = 1, max = 9) int height,
      @ForAll boolean interlaced) {
    BufferedImage file = noise(width, height, BufferedImage.TYPE_INT_ARGB);
    byte[] png = TestFiles.image(file, "png", interlaced);
    Image texels = TextureFile.read("a.png", png, host).finish().texture().level(0);
    for (int i = 0; i < width * height; i++) {
      int x = i % width;
      int y = i / width;
      assertThat(texels.channel(x, y, 3) << 24 | texels.rgb(x, y))
          .isEqualTo(file.getRGB(x, height - 1 - y));
    }
  }

  @Test
  void whatTheGpuCannotHoldIsScaledDownInLinearLight() {
    int[] stripes = IntStream.range(0, 16 * 8).map(i -> i % 2 * 65535).toArray();
    byte[] png = TestFiles.gray16Png(16, false, stripes);
    host.largestTexture = 16;
    assertThat(TextureFile.read("a.png", png, host).finish().notices()).isEmpty();

    host.largestTexture = 7;
    TextureFile file = TextureFile.read("maps/a.png", png, host).finish();
    assertThat(file.notices())
        .containsExactly(
            "a.png has 16 × 8 pixels, more than this GPU allows, so it was scaled down to 4 × 2.");
    assertThat(file.texture().levelCount()).isEqualTo(3);
    assertThat(file.texture().level(2).rgb(0, 0)).isEqualTo(0xbcbcbc);
  }

  @ParameterizedTest
  @CsvSource({"16385, 1", "1, 16385", "8193, 8192", "65535, 65535"})
  void aSizePastTheLimitIsRefusedFromTheHeader(int width, int height) {
    for (byte[] header :
        List.of(TestFiles.png(width, height, 8, 2), jpegHeader(width, height, 3))) {
      assertThatThrownBy(() -> Images.read("big", header, host))
          .hasMessageStartingWith("big has " + width + " × " + height + " pixels. The limit is");
    }
  }

  @Test
  void onlyASoundJpegHeaderReachesTheDecoder() {
    assertThatThrownBy(() -> read(jpegHeader(16384, 4096, 3))).hasMessageContaining("decoder");
    assertThatThrownBy(() -> read(jpegHeader(8, 8, 4))).hasMessageContaining("CMYK");
    assertThatThrownBy(() -> read(jpegHeader(8, 0, 3))).hasMessageContaining("byte 9", "damaged");
    assertThatThrownBy(() -> read(new byte[0])).hasMessage("image is empty.");
    assertThatThrownBy(() -> read(TestFiles.bytes("GIF89a"))).hasMessageContaining("neither");
  }

  @Test
  void aDamagedFileIsReadOrRefusedInWords() {
    Random random = new Random(7);
    int read = 0;
    for (int type : new int[] {2, 10, 12, 13}) { // ARGB, gray, one bit, and a palette
      BufferedImage image = noise(9, 7, type);
      byte[] png = TestFiles.image(image, "png", type % 4 == 2);
      byte[] jpeg = TestFiles.image(noise(9, 7, BufferedImage.TYPE_INT_RGB), "jpeg", type == 2);
      for (int round = 0; round < 600; round++) {
        byte[] bytes = round % 3 == 0 ? damaged(jpeg, random) : damagedInside(png, random);
        try {
          assertThat(TextureFile.read("x", bytes, host).finish().texture().levelCount())
              .isPositive();
          read++;
        } catch (BadInputException refusal) {
          assertThat(refusal.reason()).startsWith("x").hasLineCount(1);
        }
      }
    }
    assertThat(read).as("files that got past the checksums").isBetween(50, 1500);
  }

  /** Damages one chunk and mends its checksum, so that the decoder meets the damage. */
  private static byte[] damagedInside(byte[] png, Random random) {
    List<byte[]> parts = new ArrayList<>(List.of(Arrays.copyOf(png, 8)));
    for (int at = 8; at < png.length; ) {
      int length = ByteBuffer.wrap(png).getInt(at);
      String type = new String(png, at + 4, 4, StandardCharsets.US_ASCII);
      byte[] data = Arrays.copyOfRange(png, at + 8, at + 8 + length);

      boolean hit = length > 0 && random.nextInt(type.equals("IHDR") ? 4 : 2) == 0;
      parts.add(TestFiles.chunk(type, hit ? damaged(data, random) : data));
      at += 12 + length;
    }
    return TestFiles.join(parts.toArray(byte[][]::new));
  }

  private static byte[] damaged(byte[] sound, Random random) {
    byte[] bytes = sound.clone();
    int at = random.nextInt(Math.min(bytes.length, 200));
    bytes[at] = (byte) (random.nextBoolean() ? random.nextInt(17) : random.nextInt());
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, at) : bytes;
  }

  /**
   * A table of Huffman codes, whose marker is among those of frames, padding, a frame and a scan.
   */
  private static byte[] jpegHeader(int width, int height, int channels) {
    return TestFiles.join(
        TestFiles.shorts(0xffd8, 0xffc4, 4, 0),
        new byte[] {-1, -1, (byte) 0xc2, 0, 9, 8},
        TestFiles.shorts(height, width, channels << 8, 0xffda));
  }

  private static BufferedImage noise(int width, int height, int type) {
    BufferedImage image = new BufferedImage(width, height, type);
    image.setRGB(0, 0, width, height, new Random(1).ints(width * height).toArray(), 0, width);
    return image;
  }

  private Image read(byte[] bytes) {
    return Images.read("image", bytes, host).finish();
  }
}
