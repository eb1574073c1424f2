package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rasterscape.lab.Figure;
import rasterscape.lab.course.Presets;
import rasterscape.lab.lesson.Shown;
import rasterscape.scene.Scenes;
import rasterscape.settings.Preset;
import rasterscape.settings.Settings;

/** Each lab is worked with real keys. No script moves the focus or presses anything. */
class KeyboardAloneIT extends FigureTest {
  /** More presses than this would be a trap, or as good as one. */
  private static final int MOST_TABS = 150;

  private static final String FOCUS =
      """
      (e, wanted) => {
        const focused = e.shadowRoot.activeElement;
        if (!focused?.matches(wanted)) return 'elsewhere';
        const box = focused.getBoundingClientRect();
        const inWindow = box.bottom > 0 && box.top < innerHeight && box.width > 0;
        return inWindow && focused.matches(':focus-visible') ? 'shown' : 'hidden';
      }
      """;

  private static final String CONTROL =
      ".panel .row :is(input[type=range], input[type=number], input[type=radio], input[type=checkbox], select)";

  @TestFactory
  Stream<DynamicTest> keysChooseAPresetAndWorkAControlAndThePicture() {
    Tab tab = newTab(WINDOW).open(LINE);
    List<String> moving = new ArrayList<>(Presets.all());
    moving.removeIf(
        query ->
            Scenes.settings(query).preset().isLesson() && !takesKeys(Shown.of(query).figure()));
    assertThat(Presets.oneOfEach(moving, Settings::schema))
        .as("a preset in each lab with a knob, a button or a view in its picture")
        .hasSameSizeAs(Presets.oneOfEach(Presets.all(), Settings::schema));
    return DynamicTest.stream(
        Presets.oneOfEach(moving, Settings::schema).stream(),
        query -> query,
        query -> work(tab, query));
  }

  private static boolean takesKeys(Figure figure) {
    return !figure.handles().isEmpty() || !figure.orbits().isEmpty();
  }

  private static void work(Tab tab, String query) {
    Settings settings = Scenes.settings(query);
    String preset = settings.preset().name();
    List<Preset> others = new ArrayList<>(settings.schema().presets());
    others.removeIf(other -> other.name().equals(preset));
    tab.set(Thrift.cheap("lab=" + settings.schema().name() + "&preset=" + others.get(0).name()));

    tabTo(tab, "Tab", "#preset-" + preset);
    tab.page().keyboard().press("Enter");
    assertThat(tab.set(Map.of()).get("preset")).isEqualTo(preset);

    workThePicture(tab, settings);

    tabTo(tab, "Tab", CONTROL);
    assertActs(tab, "a control", "ArrowRight", "ArrowLeft", "ArrowDown", "Space");
  }

  /** The picture comes before the panel, and its handles come after it. */
  private static void workThePicture(Tab tab, Settings settings) {
    if (!settings.preset().isLesson()) {
      tabTo(tab, "Shift+Tab", ".stage");
      holdUntilChanged(tab, "KeyW", "eye");
      return;
    }
    Figure figure = Shown.of(settings).figure();
    if (!figure.handles().isEmpty()) {
      tabTo(tab, "Shift+Tab", ".handle, .hotspot");
      assertActs(tab, "a handle", "Shift+ArrowLeft", "Shift+ArrowUp", "Shift+ArrowRight", "Enter");
    }
    tabTo(tab, "Shift+Tab", ".stage");
    if (!figure.orbits().isEmpty()) {
      assertActs(tab, "the view", "ArrowRight");
    }
  }

  private static void tabTo(Tab tab, String key, String selector) {
    Object focus = "elsewhere";
    for (int presses = 0; presses < MOST_TABS && focus.equals("elsewhere"); presses++) {
      tab.page().keyboard().press(key);
      focus = tab.call(FOCUS, selector);
    }
    assertThat(focus).as("the focus, on its way to %s", selector).isEqualTo("shown");
  }

  /** One of the keys has to change a setting. */
  private static void assertActs(Tab tab, String what, String... keys) {
    String before = tab.link();
    assertAtRest(tab);
    for (String key : keys) {
      tab.page().keyboard().press(key);
      if (!tab.set(Map.of()).link().equals(before)) {
        return;
      }
    }
    throw new AssertionError("No key works " + what + " of " + before);
  }
}
