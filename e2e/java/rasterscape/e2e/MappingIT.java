package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import rasterscape.settings.Query;

/** Hovering by mouse, finger and keys, and each kind of texture on the GPU. */
class MappingIT extends FigureTest {
  private static final String CUBE =
      "lab=texture&preset=mapping&shape=cube&eye=0,0,5&antialias=off";

  @Test
  void theProbeFollowsAMouseATapAndTheKeysAndLeavesDragsToTheView() {
    Tab tab = newTab(WINDOW).open(CUBE + "&probe-uv=0.5,0.5");
    Object history = tab.call("() => history.length");
    Locator onModel = knob(tab, "Point on the model");
    Vector2d middle = center(onModel);

    tab.page().mouse().move(middle.x + 30, middle.y);
    tab.waitFrames(2);
    assertThat(center(onModel).distance(middle.x + 30, middle.y)).isLessThan(1);
    assertThat(tab.get("probe-uv")).matches("0\\.[67]\\d*,0\\.(5|49|50)\\d*");

    Vector2d tap = new Vector2d(middle).sub(30, 0);
    touch(tab, List.of(tap), List.of(tap));
    assertThat(center(onModel).distance(tap)).isLessThan(1);
    assertThat(tab.get("pixel")).as("the first tap only points").isEmpty();

    knob(tab.set("probe-uv", "0.5,0.5").waitFrames(2), "Point in the texture").press("ArrowUp");
    assertThat(tab.get("probe-uv")).isEqualTo("0.5,0.5156");
    assertThat(tab.get("eye")).isEqualTo("0,0,5");

    drag(tab, middle, new Vector2d(40, 0));
    assertThat(vector(tab, "eye").x()).isLessThan(-1);
    assertThat(tab.call("() => history.length")).isEqualTo(history);
  }

  @Test
  void eachKindOfTextureAgreesWithTheRasterizer() {
    Tab tab =
        newTab(Device.sized(160, 90)).open("lab=texture&preset=mapping&antialias=off&ui=none");
    for (String query :
        List.of(
            "texture-kind=grid&shape=torus",
            "texture-kind=atlas",
            "texture-kind=ramp&shape=knot",
            "texture-kind=wood&shape=cube&slice=0.3",
            "preset=wrap&uv-from=2.6,-1.7&uv-to=-0.4,1.2")) {
      Agreement.of(tab.set(Query.parse(query))).check();
    }
  }
}
