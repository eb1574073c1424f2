package rasterscape.lab.tone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Lists;
import rasterscape.lab.Figure;
import rasterscape.lab.Handle;
import rasterscape.lab.Studio;
import rasterscape.lab.course.Course;
import rasterscape.lab.terrain.TerrainLab;
import rasterscape.raster.Rasterizer;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

class ToneLabTest {
  private static Figure figure(Settings settings) {
    return Course.labOf(settings).openStudio().figure(settings, 900, 500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"room", "sunset"})
  void ourPicturesHaveMoreRangeThanADisplay(String picture) {
    Subject subject = Subject.making(Scenes.settings("lab=tone&picture=" + picture)).finish();

    assertThat(subject.luminance().quantile(1) - subject.luminance().quantile(0.01))
        .isGreaterThan(12);
  }

  @Test
  void theHistogramCountsEachPixelAtItsStop() {
    Histogram histogram = new Histogram();
    List.of(0.0, 0.3, 1.0, 1e30).forEach(histogram::add);

    assertThat(histogram.quantile(0.5)).isCloseTo(Math.log(0.3) / Math.log(2), within(0.125));
    assertThat(histogram.share(light -> light > 1)).isEqualTo(0.25);
    assertThat(histogram.share(light -> light < 0.001)).isEqualTo(0.25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exposure",
        "curve",
        "curve&log-axis=on",
        "curve&curve=linear",
        "curve&curve=limited-slope",
        "glare"
      })
  void aKnobGoesWhereItIsDraggedAlongItsWay(String preset) {
    Settings settings = Scenes.settings("lab=tone&preset=" + preset);
    List<Handle> knobs = figure(settings).handles();
    assertThat(knobs).isNotEmpty();
    for (int i = 0; i < knobs.size(); i++) {
      // The knobs at the mean, and those for contrast, go up and down.
      int axis = i == 1 || preset.contains("curve=") ? 1 : 0;
      Vector2d to = knobs.get(i).box().at(0.5, 0.5).add(axis == 0 ? 20 : 0, axis == 0 ? 0 : 20);
      Settings moved = knobs.get(i).move().to(settings, to);

      assertThat(figure(moved).handles().get(i).box().at(0.5, 0.5).get(axis))
          .isCloseTo(to.get(axis), within(3.0));
    }
  }

  @Test
  void glareNeverDependsOnThePictureBefore() {
    String view = "grid=16&glare=on&antialias=off&sun-azimuth=316&sun-elevation=12&relief=";
    Studio studio = new TerrainLab().openStudio();
    List<byte[]> inTurn =
        Lists.map(
            List.of(1, 40),
            relief ->
                Rasterizer.render(studio.scene(Scenes.settings(view + relief), 48, 27), 8).rgba());
    // Any other metering comes between, so that nothing is remembered.
    Rasterizer.render(Scenes.of(view + 9, 8, 8), 8);

    assertThat(Rasterizer.render(Scenes.of(view + 40, 48, 27), 8).rgba())
        .isEqualTo(inTurn.get(1))
        .isNotEqualTo(inTurn.get(0));
  }
}
