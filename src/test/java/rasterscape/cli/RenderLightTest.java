package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.format.TestFiles;
import rasterscape.image.Image;

/** Linear light into and out of {@code render}. */
class RenderLightTest {
  @TempDir private Path folder;

  /** Reads a PFM file by the format's description, top row first. */
  private float[] light(String query, int width, int height) throws IOException {
    Path file = folder.resolve("out.pfm");
    assertThat(Run.of("render", query, "-o", file, "--size", width + "x" + height).err()).isEmpty();
    byte[] bytes = Files.readAllBytes(file);
    String header = "PF\n" + width + " " + height + "\n-1.0\n";
    assertThat(bytes).startsWith(TestFiles.bytes(header));
    FloatBuffer samples =
        ByteBuffer.wrap(bytes)
            .position(header.length())
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    float[] rgb = new float[3 * width * height];
    for (int y = height - 1; y >= 0; y--) {
      samples.get(rgb, 3 * width * y, 3 * width);
    }
    return rgb;
  }

  private Image png(String query, Object... options) {
    Path file = folder.resolve("out.png");
    Object[] all =
        Stream.concat(Stream.of("render", query, "-o", file), Stream.of(options)).toArray();
    assertThat(Run.of(all).status()).isZero();
    return ImageFiles.read(file);
  }

  private static double code(double light) {
    double x = Math.min(light, 1);
    return 255 * (x <= 0.0031308 ? 12.92 * x : 1.055 * Math.pow(x, 1 / 2.4) - 0.055);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "preset=plain&grid=12&sun=6",
        "preset=plain&grid=12&sun=6&ray-trace=on",
        "lab=ray&preset=versus&samples=4",
        "lab=shading&preset=terms"
      })
  void theLightOfASceneIsWhatItsPngEncodes(String scene) throws IOException {
    float[] light = light(scene + "&antialias=off", 48, 32);
    Image image = png(scene + "&antialias=off", "--size", "48x32");

    for (int i = 0; i < light.length; i++) {
      assertThat(code(light[i]))
          .isCloseTo(image.channel(i / 3 % 48, i / 144, i % 3), within(0.501));
    }
  }

  @Test
  void lightIsNeitherExposedNorClipped() throws IOException {
    String flat = "preset=plain&grid=2&relief=0&color=ffffff&specular=0&ambient=0&sun=8";
    float[] light = light(flat + "&sun-elevation=30&exposure=3&tone=sigmoid&antialias=on", 9, 9);

    // Lambert's law: 8 · sin 30°.
    assertThat(light[3 * 40]).isCloseTo(4, within(0.02f));
  }

  @Test
  void toneMapsAGivenFileAtItsOwnSize() throws IOException {
    byte[] pfm = TestFiles.pfm(6, 4, (x, y) -> new Vector3d(y < 2 ? 100 : 1));
    Path given = Files.write(folder.resolve("in.pfm"), pfm);
    Path hdr = folder.resolve("in.hdr");
    Run.of("render", "lab=tone&image=" + given, "-o", hdr);
    String query = "lab=tone&preset=curve&a=0.5&b=1&image=" + hdr;
    Image image = png(query);

    assertThat(Size.of(image)).isEqualTo(new Size(6, 4));
    // The geometric mean is 10, so Lm / a is 20.
    assertThat(image.channel(0, 0, 0)).isEqualTo(Math.round(code(100.0 / 120)));
    assertThat(image.channel(5, 3, 2)).isEqualTo(Math.round(code(1.0 / 21)));
    assertThat(Size.of(png(query, "--size", "30x100"))).isEqualTo(new Size(30, 20));
  }

  @Test
  void badSamplesAreCounted() throws IOException {
    Vector3d bad = new Vector3d(Double.NaN, Double.POSITIVE_INFINITY, -1);
    byte[] pfm = TestFiles.pfm(3, 1, (x, y) -> x < 2 ? bad : new Vector3d(1e6));
    Path given = Files.write(folder.resolve("in.pfm"), pfm);
    Path output = folder.resolve("out.png");

    assertThat(Run.of("render", "lab=tone&marks=off&image=" + given, "-o", output).err())
        .contains("2 NaN, 2 infinite and 2 negative");
    assertThat(ImageFiles.read(output).rgb(0, 0)).isEqualTo(0x00ff00);
  }

  @Test
  void aDiagramHasNoLight() {
    Run.of("render", "lab=raster&preset=line", "-o", folder.resolve("a.hdr"))
        .assertRefused("this picture is a diagram");
  }
}
