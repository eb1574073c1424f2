package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.base.BadInputException;
import rasterscape.color.Srgb;
import rasterscape.image.Image;
import rasterscape.image.LightImage;

/** Radiance and PFM files that are put together here, byte by byte. */
class LightFileTest {
  private static final String RADIANCE = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n";

  /** A scanline of 8 pixels: red counts, green is a run, blue has both, and the unit is 1. */
  private static final byte[] PACKED =
      of(2, 2, 0, 8, 8, 1, 2, 3, 4, 5, 6, 7, 8, 136, 200, 133, 9, 3, 10, 11, 12, 136, 136);

  private static byte[] of(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  private static byte[] file(String header, byte[]... data) {
    return TestFiles.join(TestFiles.bytes(header), TestFiles.join(data));
  }

  private static byte[] floats(ByteOrder order, float... samples) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * samples.length).order(order);
    bytes.asFloatBuffer().put(samples);
    return bytes.array();
  }

  private static PictureFile read(byte[] bytes) {
    return PictureFile.read("A.HDR", bytes, new MemoryHost()).finish();
  }

  private static String refusal(byte[] bytes) {
    return catchThrowableOfType(BadInputException.class, () -> read(bytes)).reason();
  }

  private static List<Integer> reds(LightImage image) {
    return IntStream.range(0, image.rgb().length / 3)
        .mapToObj(i -> (int) image.rgb()[3 * i])
        .toList();
  }

  @Test
  void flatPixelsAreMantissasTimesOnePowerOfTwo() {
    String header = "#?RGBE\r\n# made here\r\nEXPOSURE= 2\r\nEXPOSURE=4e0\r\n\r\n-Y 1 +X 3\r\n";
    byte[] bytes = file(header, of(128, 64, 32, 129, 9, 9, 9, 0, 128, 0, 255, 150));
    assertThat(read(bytes).light().rgb())
        .containsExactly(1, 0.5f, 0.25f, 0, 0, 0, 1 << 21, 0, 255 << 14);
    assertThat(read(bytes).notices()).isEmpty();
    assertThat(LightFile.open("a", bytes).traits()).containsEntry("exposure", 8.0);
  }

  /** The file counts from 1 to 6. Each answer is the picture, row by row from the top. */
  @ParameterizedTest
  @CsvSource({
    "-Y 2 +X 3, 123456", "-Y 2 -X 3, 321654", "+Y 2 +X 3, 456123", "+Y 2 -X 3, 654321",
    "+X 3 -Y 2, 135246", "+X 3 +Y 2, 246135", "-X 3 -Y 2, 531642", "-X 3 +Y 2, 642531"
  })
  void everyOrientationComesOutUpright(String size, String picture) {
    byte[][] pixels =
        IntStream.rangeClosed(1, 6).mapToObj(n -> of(n, 128, 0, 136)).toArray(byte[][]::new);
    LightImage image = read(file(RADIANCE + size + "\n", pixels)).light();
    assertThat(image.width()).isEqualTo(3);
    assertThat(reds(image)).isEqualTo(picture.chars().mapToObj(digit -> digit - '0').toList());
  }

  @Test
  void eachScanlineHasItsOwnEncoding() {
    byte[] old = of(130, 0, 0, 136, 1, 1, 1, 6, 2, 2, 200, 136);
    LightImage image = read(file(RADIANCE + "-Y 2 +X 8\n", PACKED, old)).light();
    assertThat(reds(image))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 130, 130, 130, 130, 130, 130, 130, 2);
    assertThat(image.get(4, 0, new Vector3d())).isEqualTo(new Vector3d(5, 200, 9));
    assertThat(image.get(7, 0, new Vector3d())).isEqualTo(new Vector3d(8, 200, 12));
  }

  @Test
  void theStatedLimitIsScaledDownWithItsLightKept() {
    // One pixel, and then 255 + 31 · 256 more of it.
    byte[][] lines = new byte[4096][];
    Arrays.setAll(lines, y -> of(128 + 16 * (y % 4), 0, 0, 136, 1, 1, 1, 255, 1, 1, 1, 31));
    PictureFile picture = read(file(RADIANCE + "-Y 4096 +X 8192\n", lines));
    assertThat(picture.light().get(2047, 1023, new Vector3d()).x).isEqualTo(152);
    assertThat(picture.notices())
        .containsExactly("A.HDR was scaled down from 8192 × 4096 to 2048 × 1024 pixels.");
    assertThat(12.0 * 8192 * 4096).isLessThan(Images.MAX_BYTES);
  }

  @Test
  void floatMapsRunFromTheBottomInEitherByteOrderAndAreNotScaled() {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      String scale = order.equals(ByteOrder.BIG_ENDIAN) ? "2.5" : "-1.000";
      byte[] color = file("PF\n1 2\n" + scale + "\n", floats(order, 1, 2, 3, 4, 5, 1e6f));
      assertThat(read(color).light().rgb()).containsExactly(4, 5, 1e6f, 1, 2, 3);
      byte[] gray = file("Pf\r\n# note\r\n2\r\n1\r\n" + scale + "\r\n", floats(order, 7, 8));
      assertThat(read(gray).light().rgb()).containsExactly(7, 7, 7, 8, 8, 8);
    }
    assertThat(read(file("Pf 1 1 -1 ", of(10, 0, 128, 63))).light().rgb()[0])
        .isEqualTo(Float.intBitsToFloat(0x3f80000a));
  }

  @Test
  void badSamplesAreCountedAndMadeHarmless() {
    float endless = Float.POSITIVE_INFINITY;
    byte[] samples =
        floats(ByteOrder.BIG_ENDIAN, endless, Float.NaN, -endless, -1, -2, -3, 9e4f, -0f, 1);
    PictureFile picture = read(file("PF 3 1 1\n", samples));
    assertThat(picture.light().rgb()).containsExactly(9e4f, 0, 0, 0, 0, 0, 9e4f, 0, 1);
    assertThat(picture.notices().get(0)).contains("1 NaN, 2 infinite and 3 negative samples");
  }

  @Test
  void refusalsNameTheCauseAndThePlace() {
    String header = RADIANCE + "-Y 2 +X 8\n";
    assertThat(refusal(file(header, PACKED, of(2, 2, 0))))
        .isEqualTo("A.HDR is cut short: it ends at byte 71, in scanline 2 of 2.");
    assertThat(refusal(file(header, of(2, 2, 0, 8, 137, 0))))
        .startsWith("A.HDR, byte 49: a run does not fit scanline 1 of 2.");
    assertThat(refusal(file(header, of(2, 2, 0, 9)))).contains("byte 48");
    assertThat(refusal(file(header, of(1, 1, 1, 3)))).contains("does not fit");
    assertThat(refusal(file(RADIANCE + "-Y 2 +Y 8\n"))).contains("byte 42", "-Y 512 +X 1024");
    assertThat(refusal(file(RADIANCE + "-Y 0 +X 8\n"))).contains("\"0\" is not a number of");
    assertThat(refusal(file(RADIANCE + "-Y 9 +X 99999999999\n")))
        .contains("99999999999 × 9", "limit");
    assertThat(refusal(file("#?RADIANCE\nFORMAT=32-bit_rle_xyze\n"))).contains("xyze", "as RGBE");
    assertThat(refusal(file("#?" + "x".repeat(99999)))).contains("byte 65535", "no end");
    assertThat(refusal(file("PF\n2 2\n0\n"))).contains("byte 8", "scale");
    assertThat(refusal(file("PF\n2 2\n-1\nabc"))).contains("it has 13 of 58 bytes");
    assertThat(refusal(file("PF\n9000 9000\n-1\n"))).contains("limit");
  }

  @Test
  void damagedFilesAreRefusedOrGiveHarmlessLight() {
    List<byte[]> seeds =
        List.of(
            file(RADIANCE + "-Y 2 +X 8\n", PACKED, PACKED),
            file("#?\n\n+X 1 +Y 300\n", of(200, 3, 4, 130, 1, 1, 1, 43, 1, 1, 1, 1)),
            file("PF\n2 1\n-1\n", floats(ByteOrder.LITTLE_ENDIAN, 1, 2, 3e38f, 4, 5, 6)),
            file("Pf 2 2 1\n", floats(ByteOrder.BIG_ENDIAN, 1, 2e38f, 3, 4)));
    byte[] telling = of(0, 1, 2, 127, 128, 129, 255, '\n', ' ', '#', '-', '9', 'e', '.');
    Random random = new Random(10);
    int refused = 0;
    for (int round = 0; round < 8000; round++) {
      byte[] seed = seeds.get(round % seeds.size());
      byte[] bytes =
          Arrays.copyOf(seed, round % 5 > 0 ? seed.length : 1 + random.nextInt(seed.length + 9));
      for (int hits = random.nextInt(4); hits >= 0; hits--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean()
                ? telling[random.nextInt(telling.length)]
                : (byte) random.nextInt();
      }
      try {
        for (float sample : read(bytes).light().rgb()) {
          assertThat(sample).isBetween(0f, 1e30f);
        }
      } catch (BadInputException refusal) {
        assertThat(refusal.reason()).startsWith("A.HDR").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 7000);
  }

  @Test
  void asTextureAnyBrightnessIsExposedToMiddleGray() {
    for (float unit : new float[] {1e-6f, 1, 5000}) {
      // The geometric mean of 1 and 4 is 2, and black does not count.
      byte[] bytes = file("Pf 1 3 1\n", floats(ByteOrder.BIG_ENDIAN, unit, 4 * unit, 0));
      TextureFile file = TextureFile.read("sky.pfm", bytes, new MemoryHost()).finish();
      Image image = file.texture().level(0);
      assertThat(List.of(image.channel(0, 0, 1), image.channel(0, 1, 1), image.channel(0, 2, 1)))
          .containsExactly(Srgb.encodeToByte(0.09), Srgb.encodeToByte(0.36), 0);
    }
  }
}
