package rasterscape.lab.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.image.Image;
import rasterscape.lab.Stepper;
import rasterscape.lab.course.Course;
import rasterscape.lab.lesson.Shown;
import rasterscape.raster.Frame;
import rasterscape.raster.Pass;
import rasterscape.raster.Rasterizer;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

class DisplayLessonsTest {
  private static final String LAB = "lab=display&preset=";

  /** At 0.01 cd/m² a step of 10.05% shows, so linear codes may be 0.00091 cd/m² apart. */
  @Test
  void gammaTellsTheSignalAndTheBitsOfEachCurve() {
    Shown shown = Shown.of(LAB + "gamma");

    assertThat(shown.text("Linear")).isEqualTo("0.180, needs 21 bits");
    assertThat(Shown.of(LAB + "gamma&peak=100").text("Linear")).endsWith("17 bits");
    assertThat(shown.text("sRGB")).startsWith("0.461");
    assertThat(shown.text("Gamma against sRGB")).isEqualTo("up to 8.5 codes");
  }

  @Test
  void eachPatchIsHalfOfWhiteUnderItsGamma() {
    Image pattern = Shown.of(LAB + "gamma").figure().diagram().insets().get(0).image();

    for (int i = 0; i < 9; i++) {
      int code = pattern.channel((2 * i + 1) * pattern.width() / 18, pattern.height() / 2, 0);
      assertThat(Math.pow(code / 255.0, 1.4 + 0.2 * i)).isCloseTo(0.5, within(0.004));
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 0", "4, 1"})
  void maskedPixelsStay(int pass, int masked) {
    assertThat(changed(pass, true, masked)).isZero();
    assertThat(changed(pass, true, 1 - masked)).isGreaterThan(100);
    assertThat(changed(pass, false, masked)).as("without the test").isGreaterThan(20);
  }

  @Test
  void theMirrorMarksJustThePixelsWhereItIsSeenAndLeavesTheirDepth() {
    List<Pass> passes = MirrorPasses.of(new Vector2d(0, 0), true);
    Frame before = new Frame(passes, 1);
    Frame after = new Frame(passes, 2);

    for (int y = 0; y < MirrorPasses.ROWS; y++) {
      for (int x = 0; x < MirrorPasses.COLUMNS; x++) {
        assertThat(after.stencil(x, y)).isEqualTo(after.color(x, y) == before.color(x, y) ? 0 : 1);
        assertThat(after.depth(x, y)).isEqualTo(before.depth(x, y));
      }
    }
  }

  @Test
  void onePassIsTheRasterizersOwnPicture() {
    List<Pass> passes = MirrorPasses.of(new Vector2d(), true);
    Scene scene = passes.get(0).scene();
    Image frame = Image.painted(scene.width(), scene.height(), new Frame(passes, 1)::color);

    assertThat(frame.rgba()).isEqualTo(Rasterizer.render(scene, 8).rgba());
  }

  @Test
  void theMirrorsKnobStandsOnIt() {
    Vector2d mirror = new Vector2d(0.4, 1.2);
    Vector2d pixel = MirrorPasses.pixelOf(mirror);

    assertThat(MirrorPasses.floorAt(pixel).distance(mirror)).isLessThan(1e-9);
    assertThat(new Frame(MirrorPasses.of(mirror, true), 2).stencil((int) pixel.x, (int) pixel.y))
        .isEqualTo(1);
  }

  @Test
  void vsyncSaysThatItSimulatesAndHalvesTheRateOfASlowFrame() {
    Shown shown = Shown.of(LAB + "vsync");

    assertThat(shown.figure().diagram().labels().get(0).text()).startsWith("A simulation");
    assertThat(shown.text("Double")).isEqualTo("50 fps, delay 20 ms");
    assertThat(shown.text("Double, V-Sync")).isEqualTo("30 fps, delay 33 ms");
  }

  /** WCAG allows three flashes a second. */
  @Test
  void aSecondOfPlayingHoldsAtMostTwoRefreshes() {
    Settings start = Scenes.settings(LAB + "vsync&step=0&play=on&refresh-rate=240");
    Settings later = Course.labOf(start).openStudio().advance(start, 1);

    assertThat(later.get(Stepper.STEP) * 240 / 1000).isBetween(1.0, 2.0);
  }

  /** How many pixels of one stencil value a pass changes in any buffer. */
  private static int changed(int pass, boolean tested, int stencil) {
    List<Pass> passes = MirrorPasses.of(new Vector2d(0.6, 1), tested);
    Frame before = new Frame(passes, pass - 1);
    Frame after = new Frame(passes, pass);
    int count = 0;
    for (int y = 0; y < MirrorPasses.ROWS; y++) {
      for (int x = 0; x < MirrorPasses.COLUMNS; x++) {
        boolean same =
            after.color(x, y) == before.color(x, y)
                && after.depth(x, y) == before.depth(x, y)
                && after.stencil(x, y) == before.stencil(x, y);
        count += before.stencil(x, y) == stencil && !same ? 1 : 0;
      }
    }
    return count;
  }
}
