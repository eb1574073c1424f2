package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.lab.Lab;
import rasterscape.lab.course.Course;
import rasterscape.raster.Rasterizer;
import rasterscape.settings.Settings;

class RenderCommandTest {
  private static final String CLASSIC = "preset=classic&grid=10&antialias=off";

  @TempDir private Path folder;
  private Path output;

  @BeforeEach
  void nameOutput() {
    output = folder.resolve("out.png");
  }

  @Test
  void drawsWhatTheRasterizerDrawsAt960By540With8Bits() {
    Settings settings = Course.read(CLASSIC).settings();
    Lab lab = Course.labOf(settings);
    Image expected = Rasterizer.render(lab.openStudio().scene(lab.fit(settings), 960, 540), 8);

    assertThat(Run.of("render", CLASSIC, "-o", output)).isEqualTo(new Run(0, "", ""));

    assertThat(new ImageDifference(ImageFiles.read(output), expected).largest()).isZero();
  }

  @Test
  void takesAWholeLinkAsItsQuery() {
    String link =
        "https://example.org/index.html?v=1&amp;" + CLASSIC + "&seed=7&utm_source=mail#top";

    assertThat(render(link)).isEqualTo(render(CLASSIC + "&seed=7")).isNotEqualTo(render(CLASSIC));
  }

  @Test
  void snapsToTheSubpixelBitsGiven() {
    byte[] usual = render(CLASSIC);

    Run.of("render", CLASSIC, "-o", output, "--size", "64x48", "--subpixel-bits", 1);

    assertThat(ImageFiles.read(output).rgba()).hasSameSizeAs(usual).isNotEqualTo(usual);
  }

  @Test
  void readsAHeightmapFromAPath() throws IOException {
    Path csv = Files.writeString(folder.resolve("a hill.csv"), "0,0,0\n0,9,0\n0,0,4\n");
    Path pgm = Files.writeString(folder.resolve("hill.pgm"), "P2 3 3 9 0 0 0 0 9 0 0 0 4\n");

    assertThat(render("preset=classic&heightmap=" + csv))
        .isEqualTo(render("preset=classic&heightmap=" + pgm))
        .isNotEqualTo(render("preset=classic"));
  }

  @Test
  void reportsMissingSamples() throws IOException {
    String header = "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 5\nNODATA_value -9\n";
    Path file = Files.writeString(folder.resolve("gap.asc"), header + "1 2\n-9 3\n");

    Run run = Run.of("render", "preset=classic&heightmap=" + file, "-o", output, "--size", "8x8");

    assertThat(run.status()).isZero();
    assertThat(run.err()).startsWith("Heightmap: ").containsPattern("1 .*no.data");
  }

  @Test
  void saysThatItCannotRunTheEditorsShaders() {
    Run run =
        Run.of("render", "lab=shading&preset=editor&example=toon", "-o", output, "--size", "8x8");

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("cannot run GLSL");
  }

  @Test
  void passesOnTheLabsHints() {
    Run run = Run.of("render", CLASSIC + "&eye=0,9,0&target=0,9,0", "-o", output, "--size", "8x8");

    assertThat(run.status()).isZero();
    assertThat(run.err()).startsWith("Note: ").contains("target");
    assertThat(output).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "preset=clasic, --size, 8x8, clasic",
    "fov=wide&nera=1, --size, 8x8, nera",
    "heightmap=missing.png, --size, 8x8, no such file",
    "heightmap=https://example.org/a.png, --size, 8x8, &heightmap=PATH",
    "heightmap=a%00b, --size, 8x8, not a path",
    "'', --size, 960, like 960x540",
    "'', --size, 0x8, from 1 to 8192",
    "'', --size, 8193x8, from 1 to 8192",
    "'', --size, 8x99999999999999999999, from 1 to 8192",
    "'', --subpixel-bits, 13, from 0 to 12"
  })
  void refusesAndKeepsTheOldPicture(String settings, String option, String value, String cause)
      throws IOException {
    Files.writeString(output, "old");

    Run.of("render", settings, "-o", output, option, value).assertRefused(cause);

    assertThat(output).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void refusesABrokenHeightmap() throws IOException {
    Path file = Files.writeString(folder.resolve("short.pgm"), "P2 3 3 9 0 0\n");

    Run.of("render", "heightmap=" + file, "-o", output).assertRefused("short.pgm");
  }

  @Test
  void refusesAnOutputThatItCannotWrite() {
    Run.of("render", CLASSIC).assertRefused("--output");
    Run.of("render", CLASSIC, "-o", folder.resolve("a.jpg")).assertRefused("a.jpg", ".png");
    Run.of("render", CLASSIC, "-o", folder.resolve("no/a.png")).assertRefused("no folder");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void neverReplacesItsOwnInput() {
    render(CLASSIC);

    Run.of("render", "heightmap=" + output, "-o", output).assertRefused("also an input");
  }

  private byte[] render(String settings) {
    Run run = Run.of("render", settings, "-o", output, "--size", "64x48");
    assertThat(run.status()).as(run.err()).isZero();
    return ImageFiles.read(output).rgba();
  }
}
