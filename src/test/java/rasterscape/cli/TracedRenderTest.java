package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;

/** {@code render} and {@code explain} on ray-traced pictures. */
class TracedRenderTest {
  private static final String ROOM = "lab=ray&preset=global&samples=4";

  @TempDir private Path folder;

  @Test
  void theSeedDecidesThePictureAndTheThreadsDoNot() throws IOException {
    byte[] alone = Files.readAllBytes(render(ROOM, 1));
    assertThat(render(ROOM, 2)).hasBinaryContent(alone);
    assertThat(render(ROOM, 5)).hasBinaryContent(alone);
    assertThat(Files.readAllBytes(render(ROOM + "&seed=2", 2))).isNotEqualTo(alone);
  }

  @Test
  void explainGivesTheTreeOfTheRenderedPixel() {
    List<Double> rgb = Lists.ofRgb(ImageFiles.read(render(ROOM, 2)).rgb(70, 30));
    assertThat(Run.of("explain", ROOM, "--pixel", "70,30", "--size", "96x48").out())
        .startsWith("Pixel 70,30 of 96x48 is " + Decimals.tuple(rgb))
        .contains("1: eye ray of sample 1", "bounce from 1", "sum / 4", "Final bytes");
  }

  @Test
  void refusesNoThreads() {
    Run run = Run.of("render", ROOM, "-o", folder.resolve("a.png"), "--threads", "0");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--threads cannot be 0");
  }

  @Test
  void theBarNeverGoesBackAndWipesItself() {
    String half = "Tracing [" + "#".repeat(20) + ".".repeat(20) + "] 50%";
    assertThat(bar(true)).isEqualTo("\r" + half + "\r" + " ".repeat(half.length()) + "\r");
    assertThat(bar(false)).isEmpty();
  }

  private static String bar(boolean onTerminal) {
    StringWriter text = new StringWriter();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(text), onTerminal)) {
      bar.show(0.5);
      bar.show(0.4);
    }
    return text.toString();
  }

  private Path render(String query, int threads) {
    Path file = folder.resolve("room.png");
    Run run = Run.of("render", query, "-o", file, "--size", "96x48", "--threads", "" + threads);
    assertThat(run.status()).as(run.err()).isZero();
    return file;
  }
}
