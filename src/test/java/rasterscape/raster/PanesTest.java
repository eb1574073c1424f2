package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rasterscape.explain.Explanation;
import rasterscape.explain.ExplanationText;
import rasterscape.explain.TraceCheck;
import rasterscape.image.Image;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;

class PanesTest {
  private static final Scene PLAIN = Scenes.of("preset=plain&grid=12", 40, 30);
  private static final Scene LANDSCAPE =
      Scenes.of("grid=16&antialias=off&projection=cabinet", 33, 21);
  private static final Scene OUTER = Scenes.of("preset=classic&grid=5&antialias=off", 64, 49);

  /** The second may lie over the first, and either may reach beyond the picture. */
  @Property(tries = 40)
  void eachPaneEqualsItsSceneDrawnAlone(@ForAll long seed) {
    Random random = new Random(seed);
    Pane lower = new Pane(random.nextInt(-45, 70), random.nextInt(-35, 55), PLAIN);
    // Mip levels come from the picture's 2×2 blocks, so a textured pane has to line up with them.
    Pane upper = new Pane(2 * random.nextInt(-5, 25), 2 * random.nextInt(-5, 20), LANDSCAPE);
    Scene picture = OUTER.withPanes(List.of(lower, upper));
    Image expected = Rasterizer.render(OUTER, 8);
    paste(lower, expected);
    paste(upper, expected);
    assertThat(Rasterizer.render(picture, 8).rgba()).isEqualTo(expected.rgba());
    assertThat(Rasterizer.inSteps(picture, 8).finish().rgba()).isEqualTo(expected.rgba());
    assertThat(ParallelRasterizer.render(picture, 8, 7).rgba()).isEqualTo(expected.rgba());
  }

  @Test
  void antialiasingFollowsTheOuterScene() {
    Image smooth = Rasterizer.render(Scenes.of("preset=plain&grid=12&antialias=on", 40, 30), 8);
    Scene outer = Scenes.of("preset=classic&grid=2&antialias=on", 40, 30);
    assertThat(Rasterizer.render(outer.withPanes(List.of(new Pane(0, 0, PLAIN))), 8).rgba())
        .isEqualTo(smooth.rgba())
        .isNotEqualTo(Rasterizer.render(PLAIN, 8).rgba());
  }

  @Test
  void aPaneInAPaneCountsFromItsParentsCorner() {
    Scene nested =
        OUTER.withPanes(
            List.of(new Pane(3, 4, PLAIN.withPanes(List.of(new Pane(5, 2, LANDSCAPE))))));
    assertThat(nested.layers())
        .extracting(pane -> pane.left() + "," + pane.top())
        .containsExactly("0,0", "3,4", "8,6");
    assertThat(nested.triangleCount())
        .isEqualTo(OUTER.triangleCount() + PLAIN.triangleCount() + LANDSCAPE.triangleCount());
  }

  @Test
  void everyPixelExplainsItselfInThePicturesCoordinates() {
    Scene picture = OUTER.withPanes(List.of(new Pane(1, 3, PLAIN), new Pane(27, 25, LANDSCAPE)));
    Image frame = Rasterizer.render(picture, 8);
    for (int i = 0; i < 64 * 49; i += 11) {
      PixelTrace trace = Tracer.trace(picture, 8, i % 64, i / 64);
      assertThat(trace.rgb()).isEqualTo(frame.rgb(i % 64, i / 64));
      TraceCheck.recompute(trace);
    }
    PixelTrace inPane = Tracer.trace(picture, 8, 40, 35);
    assertThat(inPane.viewport()).isEqualTo(new Viewport(27, 3, 33, 21, 8));
    assertThat(ExplanationText.of(inPane, Explanation.of(inPane, null)))
        .contains("Pixel 40,35 of 64x49", "(33, 21, 1) + (27, 3, 0)");
  }

  private static void paste(Pane pane, Image picture) {
    Image alone = Rasterizer.render(pane.scene(), 8);
    for (int y = 0; y < alone.height(); y++) {
      for (int x = 0; x < alone.width(); x++) {
        int column = pane.left() + x;
        int row = pane.top() + y;
        if (column >= 0 && row >= 0 && column < picture.width() && row < picture.height()) {
          picture.setRgb(column, row, alone.rgb(x, y));
        }
      }
    }
  }
}
