package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.image.Image;

class CompareCommandTest {
  @TempDir private Path folder;
  private Path a;
  private Path b;

  /** B differs from A by 2 at 1,0 and by 9 at 3,2. */
  @BeforeEach
  void writeImages() {
    Image image = new Image(5, 4);
    for (int i = 0; i < 20; i++) {
      image.setRgb(i % 5, i / 5, 0x102030);
    }
    a = save(image, "a.png");
    image.setRgb(1, 0, 0x122030);
    image.setRgb(3, 2, 0x102039);
    b = save(image, "b.png");
  }

  @Test
  void tellsHowManyHowMuchAndWhere() {
    Run run = Run.of("compare", a, b);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .containsExactly(
            "2 of 20 pixels (10%) differ.",
            "Largest difference: 9 at 3,2: RGBA 16 32 48 255 in A, RGBA 16 32 57 255 in B",
            "Bounding box: 1,0 to 3,2");
  }

  @Test
  void succeedsForEqualImages() {
    Run run = Run.of("compare", a, a);

    assertThat(run.status()).isZero();
    assertThat(run.out().lines()).containsExactly("0 of 20 pixels (0%) differ.");
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 1", "2, 1, 1", "8, 1, 1", "9, 0, 0"})
  void allowsTheToleranceItself(int tolerance, int count, int status) {
    Run run = Run.of("compare", a, b, "--tolerance", tolerance);

    assertThat(run.out()).startsWith(count + " of 20").contains("by more than " + tolerance);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void drawsThePixelsBeyondTheTolerance() {
    Path diff = folder.resolve("diff.PNG");

    Run.of("compare", a, b, "--tolerance", 2, "--diff", diff);

    assertThat(ImageFiles.read(diff).rgb(3, 2)).isEqualTo(0xffff00);
    assertThat(ImageFiles.read(diff).rgb(1, 0)).isEqualTo(0x080808);
  }

  @Test
  void refusesImagesOfTwoSizes() {
    Run.of("compare", a, save(new Image(4, 5), "c.png")).assertRefused("5x4", "c.png is 4x5");
  }

  @Test
  void refusesBadOptions() {
    Run.of("compare", a, b, "--tolerance", 256).assertRefused("--tolerance", "0 to 255");
    Run.of("compare", a, b, "--diff", folder.resolve("d.jpg")).assertRefused("d.jpg", ".png");
    Run.of("compare", a, b, "--diff", b).assertRefused("b.png", "also an input");
    Run.of("compare", a, folder.resolve("c.png")).assertRefused("c.png", "no such file");
  }

  private Path save(Image image, String name) {
    Path file = folder.resolve(name);
    ImageFiles.writePng(image, file);
    return file;
  }
}
