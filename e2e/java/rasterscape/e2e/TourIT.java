package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import org.junit.jupiter.api.Test;

class TourIT extends PageTest {
  @Test
  void aTourFliesWhileInSightUntilTheReaderTakesOver() {
    Tab tab = embed(WINDOW, element("ui=none style=height:200px tour"));
    await(tab, "e.get('eye') !== '0,30,60'");
    assertThat(tab.set("fov", "40").capture(8, 8).width()).isEqualTo(8);

    tab.call("() => scrollTo(0, 1000)");
    assertAtRest(tab.waitFrames(2));
    String eye = tab.get("eye");
    tab.call("() => scrollTo(0, 0)");
    await(tab, "e.get('eye') !== '" + eye + "'");

    tab.page().mouse().click(100, 100);
    tab.page().keyboard().press("KeyW");
    assertThat(tab.get("tour")).isEqualTo("off");
    assertAtRest(tab);
  }

  @Test
  void rayTracingHoldsTheTourAndEndsWithFlying() {
    Tab tab = newTab(WINDOW).open(SMALL + "&tour=on");
    part(tab, "button#setting-ray-trace[aria-pressed=false]").click();
    await(tab, "e.get('ray-trace') === 'on'");
    String eye = tab.get("eye");
    assertThat(tab.waitFrames(5).get("eye")).isEqualTo(eye);
    assertThat(tab.get("tour")).isEqualTo("on");

    tab.page().keyboard().press("KeyW");
    await(tab, "e.get('ray-trace') === 'off' && e.get('eye') !== '" + eye + "'");
    assertThat(part(tab, "#setting-ray-trace").getAttribute("aria-pressed")).isEqualTo("false");
  }

  @Test
  void withReducedMotionATourWaitsForTheReader() {
    Tab tab = newTab(WINDOW);
    tab.page().emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
    assertAtRest(tab.open(SMALL + "&tour=on&controls=tour"));
    part(tab, "#setting-tour").check();
    await(tab, "e.get('eye') !== '0,30,60'");
  }

  @Test
  void onlyFlyingLiftsTheEyeOutOfTheGround() {
    Tab tab = openSmall("&ui=none&relief=0&keep-above=on&eye=0,-5,10&target=0,-5,0");
    assertThat(tab.get("eye")).isEqualTo("0,-5,10");
    tab.page().keyboard().press("KeyF");
    assertThat(vector(tab, "eye").y()).isPositive().isEqualTo(vector(tab, "target").y());
  }
}
