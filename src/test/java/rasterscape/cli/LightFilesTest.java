package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.image.LightImage;

/** What is written is decoded here by the formats' descriptions, without the product's readers. */
class LightFilesTest {
  @TempDir private Path folder;

  /** Noise over 60 stops, with runs of every length and values just under a power of two. */
  private static LightImage picture(int width) {
    Random random = new Random(width);
    LightImage image = new LightImage(width, 5);
    Vector3d light = new Vector3d();
    for (int i = 0; i < 5 * width; i++) {
      if (random.nextInt(1 + 100 * (i / width % 2) + i / width) == 0) {
        light.set(random.nextDouble(), i % 7 == 0 ? 0.9995 : random.nextDouble(), 0.01);
        light.mul(i % 11 == 3 ? 0 : Math.scalb(1.0, random.nextInt(60) - 30));
      }
      image.set(i % width, i / width, light);
    }
    return image;
  }

  private ByteBuffer written(String name, LightImage image, String header) throws IOException {
    LightFiles.write(folder.resolve(name), image);
    byte[] bytes = Files.readAllBytes(folder.resolve(name));
    assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).startsWith(header);
    return ByteBuffer.wrap(bytes).position(header.length());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 700})
  void radianceKeepsEachSampleToHalfOfOneStep(int width) throws IOException {
    LightImage image = picture(width);
    String header = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 5 +X " + width + "\n";
    ByteBuffer data = written("a.HDR", image, header);
    for (int y = 0; y < 5; y++) {
      byte[] line = scanline(data, width);
      for (int x = 0; x < width; x++) {
        Vector3d light = image.get(x, y, new Vector3d());
        double unit = Math.pow(2, (line[4 * x + 3] & 255) - 136);
        for (int c = 0; c < 3; c++) {
          assertThat((line[4 * x + c] & 255) * unit)
              .isCloseTo(light.get(c), within(light.get(light.maxComponent()) / 255));
        }
      }
    }
    assertThat(data.remaining()).isZero();
  }

  private static byte[] scanline(ByteBuffer data, int width) {
    byte[] line = new byte[4 * width];
    if (width < 8) {
      data.get(line);
      return line;
    }
    assertThat(data.getInt()).isEqualTo(0x02020000 + width);
    for (int c = 0; c < 4; c++) {
      for (int x = 0; x < width; ) {
        int count = data.get() & 255;
        assertThat(count).isPositive();
        if (count > 128) {
          for (byte value = data.get(); count > 128; count--) {
            line[4 * x++ + c] = value;
          }
        } else {
          for (; count > 0; count--) {
            line[4 * x++ + c] = data.get();
          }
        }
      }
    }
    return line;
  }

  @Test
  void floatMapsAreExactFromTheBottomUp() throws IOException {
    LightImage image = picture(9);
    ByteBuffer data = written("a.pfm", image, "PF\n9 5\n-1.0\n").order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 45; i++) {
      assertThat(new Vector3d(data.getFloat(), data.getFloat(), data.getFloat()))
          .isEqualTo(image.get(i % 9, 4 - i / 9, new Vector3d()));
    }
    assertThat(data.remaining()).isZero();
  }

  @Test
  void infoSeesAllPixelsOfPicturesThatThePageScalesDown() {
    LightImage image = new LightImage(5000, 2);
    image.set(77, 0, new Vector3d(1 << 20));
    image.set(0, 1, new Vector3d(Double.NaN, -1, 0));
    for (String name : List.of("wide.hdr", "WIDE.PFM")) {
      LightFiles.write(folder.resolve(name), image);
      assertThat(Run.of("info", folder.resolve(name)).out().lines())
          .contains("kind=hdr", "width=5000", "max_luminance=1048576", "mean_luminance=104.8576")
          .contains("top_row_mean=209.7152", "bottom_row_mean=0")
          .contains(name.endsWith("hdr") ? "encoding=rle" : "nan=1");
    }
  }

  @Test
  void otherFilesAreRefused() throws IOException {
    assertThatThrownBy(() -> LightFiles.write(folder.resolve("a.exr"), picture(1)))
        .hasMessageContaining(".hdr or .pfm");
    Run.of("info", Files.writeString(folder.resolve("a.hdr"), "ENVI\n"))
        .assertRefused("a.hdr is neither a Radiance nor a PFM");
  }
}
