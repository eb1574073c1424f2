package rasterscape.lab.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.raster.Rasterizer;
import rasterscape.scene.Scenes;
import rasterscape.settings.Query;
import rasterscape.settings.Settings;

/** Links that users have stored keep their meaning. The pictures only guard against change. */
class StoredLinksTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/links/version-1.tsv", delimiter = '\t')
  void aVersion1LinkShowsWhatItDid(String name, String link, String facts) throws IOException {
    assertMeans(link, facts);

    BufferedImage stored = ImageIO.read(getClass().getResource("/links/" + name + ".png"));
    Image then = new Image(stored.getWidth(), stored.getHeight());
    for (int y = 0; y < then.height(); y++) {
      for (int x = 0; x < then.width(); x++) {
        then.setRgb(x, y, stored.getRGB(x, y));
      }
    }
    Image now = Rasterizer.render(Scenes.of(link, then.width(), then.height()), 8);
    assertThat(new ImageDifference(then, now).fractionWithin(4)).isGreaterThanOrEqualTo(0.99);
  }

  /**
   * A link carries only what differs from its preset, so the preset's own values are part of it.
   */
  @ParameterizedTest
  @CsvFileSource(resources = "/links/version-1-lessons.tsv", delimiter = '\t')
  void aVersion1LessonStartsWhereItDid(String link, String facts) {
    assertMeans(link, facts);
  }

  private static void assertMeans(String link, String facts) {
    Settings settings = Scenes.settings(link);
    Query.parse(facts)
        .forEach((setting, text) -> assertThat(settings.text(setting)).as(setting).isEqualTo(text));
  }
}
