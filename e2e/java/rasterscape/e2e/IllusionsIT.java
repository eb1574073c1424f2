package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import rasterscape.diagram.Label;
import rasterscape.lab.lesson.Shown;

/** What the illusions claim, read from screenshots. */
class IllusionsIT extends PageTest {
  @Test
  void thePatchesAreEqualAndTheRevealLeavesThemAlone() throws IOException {
    Tab tab = newTab(Device.sized(900, 500)).open("lab=vision&preset=illusions&ui=none");
    for (String illusion : List.of("lightness", "contrast", "bezold", "mach-bands")) {
      BufferedImage plain = screenshot(tab.set(Map.of("illusion", illusion, "reveal", "0")));
      BufferedImage revealed = screenshot(tab.set("reveal", "1"));
      List<Integer> patches = new ArrayList<>();
      for (Label label :
          Shown.of("lab=vision&preset=illusions&illusion=" + illusion)
              .figure()
              .diagram()
              .labels()) {
        if (label.text().matches("[AB]")) {
          int x = (int) label.at().x();
          int y = (int) label.at().y() + 18;
          patches.addAll(
              List.of(plain.getRGB(x, y), revealed.getRGB(x, y), plain.getRGB(x + 5, y)));
          assertThat(revealed.getRGB(x, y - 50))
              .as("the cover in " + illusion)
              .isNotIn(plain.getRGB(x, y - 50), plain.getRGB(x, y));
        }
      }

      assertThat(patches).as(illusion).hasSize(6).containsOnly(patches.get(0));
    }
  }

  @Test
  void theStroopClockRunsInThePage() {
    Tab tab = newTab(WINDOW).open("lab=vision&preset=illusions&illusion=stroop");
    button(tab, "Start").press("Enter");
    await(tab, "parseFloat(e.get('agreeing-time')) > 0.05");
    button(tab, "Red").click();

    await(tab, "e.get('answered') === '1'");
  }

  private static BufferedImage screenshot(Tab tab) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(tab.page().screenshot()));
  }
}
