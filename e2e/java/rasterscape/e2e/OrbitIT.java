package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;

/** Going around a view in 3D. The eye starts on the z axis, ten units from the origin. */
class OrbitIT extends FigureTest {
  private static final String LEVEL = CYLINDER + "&ui=none&eye=0,0,10&target=0,0,0";
  private static final Device SCREEN = Device.sized(400, 300).withTouch();

  /** A place that is far from every knob. */
  private static final Vector2dc EMPTY = new Vector2d(40, 200);

  @Test
  void aDragAcrossThePicturesHeightIsHalfATurn() {
    Tab tab = newTab(SCREEN).open(LEVEL);
    drag(tab, EMPTY, new Vector2d(150, 0));
    assertThat(tab.get("eye")).isEqualTo("-10,0,0");

    swipe(tab.set("eye", "0,0,10"), EMPTY, new Vector2d(0, 50));
    assertThat(tab.get("eye")).isEqualTo("0,5,8.66");
    assertThat(tab.get("pixel")).as("a drag picks no pixel").isEmpty();
  }

  @Test
  void theWheelAndAPinchChangeTheDistanceAlone() {
    Tab tab = newTab(SCREEN).open(LEVEL);
    tab.page().mouse().move(EMPTY.x(), EMPTY.y());
    tab.page().mouse().wheel(0, 100);
    await(tab, "e.get('eye') === '0,0,11.052'");

    touch(
        tab.set("eye", "0,0,10"),
        List.of(EMPTY, new Vector2d(140, 200)),
        List.of(EMPTY, new Vector2d(240, 200)));
    assertThat(vector(tab, "eye").distance(0, 0, 5)).isLessThan(0.05);
  }

  @Test
  void keysTurnByFiveDegreesAndStopShortOfThePole() {
    Tab tab = newTab(SCREEN).open(LEVEL);
    press(tab, "ArrowRight", "Shift+ArrowRight");
    assertThat(vector(tab, "eye").distance(5, 0, Math.sqrt(75))).isLessThan(0.002);

    press(tab.set("eye", "0,0,10"), "-");
    assertThat(tab.get("eye")).isEqualTo("0,0,11");
    press(tab, "+", "Shift+ArrowUp", "Shift+ArrowUp", "Shift+ArrowUp", "Shift+ArrowUp");
    assertThat(vector(tab, "eye").distance(0, 9.998, 0.175)).isLessThan(0.003);
  }

  @Test
  void anEmbeddedViewTakesTheWheelOnlyOnceItIsClicked() {
    Tab tab = embed(SCREEN, "<raster-scape " + LEVEL.replace('&', ' ') + " style=height:300px>");
    tab.page().mouse().move(EMPTY.x(), EMPTY.y());
    tab.page().mouse().wheel(0, 20);
    await(tab, "scrollY === 20");
    assertThat(tab.get("eye")).isEqualTo("0,0,10");

    tab.page().mouse().click(EMPTY.x(), EMPTY.y());
    tab.page().mouse().wheel(0, 100);
    await(tab, "e.get('eye') === '0,0,11.052'");
    assertThat(tab.call("() => scrollY")).isEqualTo(20);
  }

  private static void press(Tab tab, String... keys) {
    for (String key : keys) {
      part(tab, ".stage").press(key);
    }
  }
}
