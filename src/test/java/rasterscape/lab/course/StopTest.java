package rasterscape.lab.course;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

/** The way through the course, and its search. */
class StopTest {
  @ParameterizedTest
  @CsvSource({
    "Bresenham, raster/line", "mipmap, texture/filter", "metamer, vision/metamers",
        "' MIPMAPS ', texture/filter",
    "z-buffer, raster/z-buffer", "depth of field, ray/depth-of-field", "Munsell, color/spaces",
        "dither, image/bit-depth",
    "colour blind, vision/deficiency", "barycentric, raster/interpolate",
        "stencil, display/buffers", "Gouraud, shading/interpolation"
  })
  void aSearchFindsItsPlaceFirst(String search, String place) {
    Stop best = Stop.find(search).get(0);

    assertThat(best.lab().name() + "/" + best.preset().name()).isEqualTo(place);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "  ", "?!", "xylophone", "mipmap xylophone", "<img onerror>"})
  void someFindNothing(String search) {
    assertThat(Stop.find(search)).isEmpty();
  }

  @Test
  void eachLeadsToTheNextAndTheLastToTheFirst() {
    Settings settings = Scenes.settings("");
    for (Stop stop : Stop.all()) {
      assertThat(stop.isAt(settings)).as(stop.preset().name()).isTrue();
      settings = Course.apply(settings, Stop.after(settings).way()).settings();
    }

    assertThat(settings.preset().name()).isEqualTo("landscape");
  }
}
