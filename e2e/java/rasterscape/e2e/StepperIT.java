package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import rasterscape.lab.lesson.Shown;

/** The bar under a lesson that has steps. */
class StepperIT extends FigureTest {
  @Test
  void theButtonsTakeOneStepEachAndTheListingFollows() {
    Tab tab = newTab(WINDOW).open(LINE);
    button(tab, "First step").click();
    button(tab, "Step back").click();
    assertStep(tab, 0);
    button(tab, "Step forward").dblclick();
    assertStep(tab, 2);
    button(tab, "Step back").press("Enter");
    assertStep(tab, 1);
  }

  @Test
  void theScrubberFollowsTheMouseAndTheKeys() {
    Tab tab = newTab(WINDOW).open(LINE + "&step=0");
    int last = Shown.of(LINE).figure().stepper().last();
    Locator scrubber = part(tab, "#setting-step");
    BoundingBox box = scrubber.boundingBox();
    drag(tab, new Vector2d(box.x + 6, box.y + box.height / 2), new Vector2d(box.width / 2 - 6, 0));
    int middle = Integer.parseInt(tab.get("step"));
    assertThat(middle).isBetween(last / 2, last / 2 + 1);
    scrubber.press("ArrowRight");
    assertStep(tab, middle + 1);

    scrubber.press("End");
    button(tab, "Step forward").click();
    button(tab, "Step back").click();
    assertStep(tab, last - 1);
  }

  @Test
  void playingPausesOnAWholeStepAndStopsAtTheEnd() {
    Tab tab = newTab(WINDOW).open(LINE + "&from=1,1&to=3,2&step=0");
    button(tab, "Play").click();
    await(tab, "e.get('step') >= 1");
    button(tab, "Pause").click();
    assertAtRest(tab);
    assertStep(tab, Integer.parseInt(tab.get("step")));

    int last = Shown.of(tab.link()).figure().stepper().last();
    button(tab.set("step", "" + (last - 1)), "Play").click();
    await(tab, "e.get('play') === 'off' && e.get('step') >= " + last);
    assertThat(tab.waitFrames(2).element().locator(".stepper").innerText())
        .contains(last + " of " + last);
    int frames = frames(tab);
    assertThat(frames(tab.waitFrames(5))).isEqualTo(frames);

    button(tab, "Play").click();
    await(tab, "e.get('play') === 'on' && e.get('step') < 2");
  }

  @Test
  void aSmoothLessonPausesBetweenStepsAndStepsToWholeOnes() {
    Tab tab = newTab(WINDOW).open(CYLINDER + "&step=1.5");
    assertThat(part(tab, ".stepper").innerText()).contains("1.5 of 4");
    button(tab, "Step forward").click();
    assertThat(tab.get("step")).isEqualTo("2");
    button(tab.set("step", "1.5"), "Step back").click();
    assertThat(tab.get("step")).isEqualTo("1");

    button(tab, "Play").click();
    await(tab, "e.get('step') > 1 && e.get('step') < 2");
    button(tab, "Pause").click();
    assertAtRest(tab);
  }

  private static void assertStep(Tab tab, int step) {
    assertThat(tab.waitFrames(2).get("step")).isEqualTo("" + step);
    assertThat(part(tab, ".stepper").innerText()).startsWith(step + " of ");
    assertThat(part(tab, ".listing mark").textContent().trim())
        .isEqualTo(Shown.of(tab.link()).markedLine());
  }
}
