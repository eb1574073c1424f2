package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import rasterscape.lab.Figure;
import rasterscape.lab.Handle;
import rasterscape.lab.course.Course;
import rasterscape.lab.course.Presets;
import rasterscape.lab.lesson.Shown;
import rasterscape.scene.Scenes;
import rasterscape.settings.Query;
import rasterscape.settings.Settings;

/** Real drags of the knobs in figures. */
class HandlesIT extends FigureTest {
  /** A picture of this size is its figure, neither magnified nor reduced. */
  private static final Device SCREEN = Device.sized(480, 360).withTouch();

  @TestFactory
  Stream<DynamicTest> aDiagramAndASceneOfEachLabFollowMouseFingerAndKeys() {
    Tab tab = newTab(SCREEN).open(LINE + "&ui=none&antialias=off");
    List<String> lessons =
        Presets.oneOfEach(
            Presets.withFigure(figure -> figure.handles().stream().anyMatch(HandlesIT::isKnob)),
            settings -> settings.schema().name() + Shown.of(settings).figure().overScene());
    return DynamicTest.stream(lessons.stream(), query -> query, query -> moveAKnob(tab, query));
  }

  /** A point that follows a hovering pointer is not dragged: {@code MappingIT} has those. */
  private static boolean isKnob(Handle handle) {
    return handle.keyStep() > 0 && !handle.hovers();
  }

  /** Each device has to set what the lesson itself does on the JVM, for the same move. */
  private static void moveAKnob(Tab tab, String query) {
    Settings start = Scenes.settings(tab.set(Query.parse(query)).link());
    Figure figure = Course.labOf(start).openStudio().figure(start, SCREEN.width(), SCREEN.height());
    Handle handle = figure.handles().stream().filter(HandlesIT::isKnob).findFirst().orElseThrow();
    Vector2dc at = handle.box().at(0.5, 0.5);
    Function<Vector2dc, String> moved =
        by -> handle.move().to(start, new Vector2d(at).add(by)).query();
    Locator knob = part(tab, ".handle").first();
    assertThat(center(knob).distance(at)).isLessThan(0.5);

    Vector2dc by = new Vector2d(at.x() < 240 ? 43 : -43, at.y() < 180 ? 31 : -31);
    assertThat(moved.apply(by)).isNotEqualTo(start.query());
    drag(tab, at, by);
    assertThat(tab.waitFrames(2).link()).as("by mouse").endsWith(moved.apply(by));
    assertThat(center(knob).sub(at).dot(by)).as("the knob's way along the drag").isPositive();

    swipe(tab.set(Query.parse(query)), at, by);
    assertThat(tab.link()).as("by finger").endsWith(moved.apply(by));

    Set<String> links = new HashSet<>();
    double step = handle.keyStep();
    Map<String, Vector2dc> keys =
        Map.of("ArrowRight", new Vector2d(step, 0), "Shift+ArrowUp", new Vector2d(0, -5 * step));
    keys.forEach(
        (key, way) -> {
          tab.set(Query.parse(query));
          knob.press(key);
          assertThat(tab.link()).as("by " + key).endsWith(moved.apply(way));
          links.add(tab.link());
        });
    assertThat(links).hasSize(2);
  }

  @Test
  void anEndOfTheLineLandsOnThePixelUnderThePointerAndCannotBeLost() {
    Tab tab = newTab(WINDOW).open(LINE + "&from=1,2&to=11,7");
    Vector2d from = center(knob(tab, "From"));
    Vector2d cell = center(knob(tab, "To")).sub(from).div(10, 5);

    drag(tab, from, new Vector2d(3.3, 6.8).mul(cell));
    assertThat(tab.waitFrames(2).get("from")).isEqualTo("4,9");
    assertThat(part(tab, "#setting-from-y").inputValue()).isEqualTo("9");
    assertThat(part(tab, ".readouts").textContent()).contains("dx, dy7, 2");

    drag(tab, center(knob(tab, "From")), new Vector2d(-1000, 1000));
    assertThat(tab.get("from")).isEqualTo("0,0");
    tab.page().mouse().move(300, 200);
    assertAtRest(tab);
    assertThat(tab.get("from")).isEqualTo("0,0");
  }

  @Test
  void tabReachesEachKnobAndQuickKeysAddUp() {
    Tab tab = newTab(WINDOW).open(LINE + "&from=1,2&to=11,7");
    part(tab, ".stage").focus();
    for (String key : "Tab ArrowUp ArrowUp ArrowRight Tab Shift+ArrowLeft ArrowDown".split(" ")) {
      tab.page().keyboard().press(key);
    }
    assertThat(List.of(tab.get("from"), tab.get("to"))).containsExactly("2,4", "6,6");
  }

  @Test
  void anEmbeddedDiagramLeavesScrollingToItsHost() {
    Tab tab =
        embed(SCREEN, "<raster-scape ui=none " + LINE.replace('&', ' ') + " style=height:360px>");
    String link = tab.link();
    tab.page().mouse().move(240, 180);
    tab.page().mouse().wheel(0, 50);
    await(tab, "scrollY === 50");
    assertThat(tab.link()).isEqualTo(link);

    swipe(tab, center(knob(tab, "From")), new Vector2d(0, -60));
    assertThat(tab.link()).as("after a finger on a knob").isNotEqualTo(link);
    assertThat(tab.call("() => scrollY")).isEqualTo(50);

    // Even now that the reader has turned to it, a diagram has no use for the wheel.
    tab.page().mouse().wheel(0, -50);
    await(tab, "scrollY === 0");

    tab.page().keyboard().press("Escape");
    link = tab.link();
    swipe(tab, new Vector2d(400, 300), new Vector2d(0, -100));
    await(tab, "scrollY > 0");
    assertThat(tab.link()).isEqualTo(link);
  }

  @Test
  void aRingThatFollowsThePointerCanBeDraggedToo() {
    String start = "lab=image&preset=memory&ui=none&probe-pixel=0,3";
    Tab tab = newTab(SCREEN).open(start);
    Vector2d from = center(knob(tab, "Pixel"));
    Vector2d by = center(knob(tab.set("probe-pixel", "1,0"), "Pixel")).sub(from);

    swipe(tab.set("probe-pixel", "0,3"), from, by);
    assertThat(tab.get("probe-pixel")).as("by finger").isEqualTo("1,0");

    drag(tab.set("probe-pixel", "0,3"), from, by);
    assertThat(tab.waitFrames(2).get("probe-pixel")).as("by mouse").isEqualTo("1,0");
  }

  @Test
  void aDragEndsWithItsPreset() {
    Tab tab = newTab(WINDOW).open(LINE);
    Vector2d from = center(knob(tab, "From"));
    Mouse mouse = tab.page().mouse();
    mouse.move(from.x, from.y);
    mouse.down();
    mouse.move(from.x + 40, from.y);

    String link = tab.set("lab", "transform").link();
    mouse.move(from.x + 80, from.y - 40);

    assertThat(tab.waitFrames(2).link()).isEqualTo(link);
  }
}
