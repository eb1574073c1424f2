package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.lab.course.Stop;

/** The committed thumbnails are those of today's presets, in their order. */
class ThumbnailsTest {
  private static final String ADVICE =
      "after java -jar target/rasterscape.jar thumbnails web/course.jpg";

  @Test
  void thereIsOneForEachPresetAndTheQuickOnesAreCurrent() throws IOException {
    BufferedImage stored = ImageIO.read(Path.of("web", "course.jpg").toFile());
    List<Stop> stops = Stop.all();
    assertThat(stored.getHeight()).as(ADVICE).isEqualTo(Thumbnails.HEIGHT * stops.size());

    for (String name : List.of("basic-2d", "z-buffer", "wrap", "matching", "illusions", "vsync")) {
      int place = Lists.map(stops, stop -> stop.preset().name()).indexOf(name);
      BufferedImage fresh = Thumbnails.of(List.of(stops.get(place)));

      assertThat(
              IntStream.range(0, stops.size())
                  .boxed()
                  .min(Comparator.comparingLong(row -> difference(fresh, stored, row))))
          .as("the row that looks like %s, %s", name, ADVICE)
          .contains(place);
    }
  }

  private static long difference(BufferedImage one, BufferedImage column, int row) {
    long sum = 0;
    for (int y = 0; y < one.getHeight(); y += 2) {
      for (int x = 0; x < one.getWidth(); x += 2) {
        sum +=
            Math.abs(
                (one.getRGB(x, y) >> 8 & 0xff)
                    - (column.getRGB(x, row * one.getHeight() + y) >> 8 & 0xff));
      }
    }
    return sum;
  }
}
