package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Inset;
import rasterscape.image.Image;
import rasterscape.lab.course.Course;
import rasterscape.scene.Scenes;
import rasterscape.settings.Query;
import rasterscape.settings.Settings;

/** Screenshots of the patterns that depend on single pixels. */
class DevicePixelsIT extends PageTest {
  /** The odd size puts the picture's edges between the screen's pixels. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 2})
  void patternsReachTheScreenOneToOne(double ratio) throws IOException {
    Tab tab =
        newTab(Device.sized(1001, 643).withPixelRatio(ratio)).open("lab=display&preset=gamma");
    assertShowsInset(tab, ratio, 0);

    tab.set(Query.parse("lab=image&preset=bit-depth&pixel-format=gray-1&probe-gray=0"));
    assertShowsInset(tab, ratio, 4);
  }

  /** The screen has to hold the very pixels that the lesson makes on the JVM, but under a knob. */
  private static void assertShowsInset(Tab tab, double ratio, int index) throws IOException {
    BufferedImage screen =
        ImageIO.read(new ByteArrayInputStream(tab.waitFrames(2).page().screenshot()));
    BoundingBox stage = part(tab, ".figure").boundingBox();
    int columns = Integer.parseInt(part(tab, ".figure canvas").getAttribute("width"));
    int rows = Integer.parseInt(part(tab, ".figure canvas").getAttribute("height"));
    double density = rows / stage.height;
    Settings settings = Scenes.settings(tab.link());
    Diagram diagram =
        Course.labOf(settings)
            .openStudio()
            .figure(settings, columns / density, stage.height, density)
            .diagram();
    Inset inset = diagram.insets().get(index);
    double scale = columns / diagram.area().width();
    int left = (int) (Math.round(stage.x * ratio) + Math.round(inset.box().left() * scale));
    int top = (int) (Math.round(stage.y * ratio) + Math.round(inset.box().top() * scale));
    Image image = inset.image();

    int wrong = 0;
    for (int y = 0; y < image.height(); y++) {
      for (int x = (int) (14 * ratio); x < image.width(); x++) {
        wrong += (screen.getRGB(left + x, top + y) & 0xffffff) == image.rgb(x, y) ? 0 : 1;
      }
    }
    assertThat(image.width()).isGreaterThan((int) (300 * ratio));
    assertThat(wrong).as("wrong pixels in %s", settings.preset().name()).isZero();
  }
}
