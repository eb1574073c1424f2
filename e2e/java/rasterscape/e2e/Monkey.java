package rasterscape.e2e;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.joml.Vector2d;
import rasterscape.settings.Query;

/**
 * Acts on the lines of a {@link MonkeyPlan} with real keys and a real mouse, and looks for harm.
 */
final class Monkey {
  /** Small, since every pixel is drawn in software. */
  static final Device WINDOW = Device.sized(320, 320);

  private final Tab tab;
  private final Page page;
  private final Watchdog watchdog;

  /** Takes over a tab that shows the site. */
  Monkey(Tab tab, Duration patience) throws IOException {
    this.tab = tab;
    page = tab.page();
    page.evaluate(Files.readString(Path.of("e2e", "scripts", "monkey.js")));
    // With a listener, no dialog for choosing files opens.
    page.onFileChooser(chooser -> {});
    watchdog = new Watchdog(page.context().browser(), patience);
  }

  /** Fails at the first harm, with the actions so far. The tab is then of no more use. */
  void run(List<String> actions) {
    for (int i = 0; i < actions.size(); i++) {
      String[] words = actions.get(i).split(" ");
      boolean last = i == actions.size() - 1;
      try {
        watchdog.guard(
            () -> {
              act(words);
              check(last);
            });
      } catch (AssertionError | PlaywrightException harm) {
        tab.abandon();
        throw new AssertionError(
            "after\n  " + String.join("\n  ", actions.subList(0, i + 1)) + "\n" + harm.getMessage(),
            harm);
      }
    }
  }

  private void act(String[] words) {
    switch (words[0]) {
      case "open" -> open(words[1]);
      case "set" -> tab.call("(_, settings) => monkey.set(settings)", Query.parse(words[1]));
      case "keys" -> {
        tab.call("(_, share) => monkey.focus(+share)", words[1]);
        Arrays.stream(words).skip(2).forEach(page.keyboard()::press);
      }
      case "type" -> {
        if (tab.call("(_, share) => monkey.selectField(+share)", words[1]).equals(true)) {
          page.keyboard().insertText(words[2]);
          page.keyboard().press("Enter");
        }
      }
      case "knob" -> drag(place("knob", words[1], "0"), place("picture", words[2], words[3]));
      case "drag" ->
          drag(place("picture", words[1], words[2]), place("picture", words[3], words[4]));
      case "click" -> {
        Vector2d at = place("picture", words[1], words[2]);
        page.mouse().click(at.x, at.y);
      }
      case "wheel" -> {
        Vector2d at = place("picture", words[1], words[2]);
        page.mouse().move(at.x, at.y);
        page.mouse().wheel(0, Double.parseDouble(words[3]));
      }
      case "leave" -> leave(place("knob", words[1], "0"), words[2]);
      case "resize" -> resize(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
      default -> throw new IllegalArgumentException("A monkey cannot " + words[0]);
    }
  }

  /** Also puts back what outlives a change of preset. */
  private void open(String query) {
    Map<String, String> start = Thrift.cheap(query);
    start.putAll(Query.parse("ui=full&theme=auto&renderer=webgl&resolution=auto&pixel="));
    tab.call("(_, settings) => monkey.open(settings)", start);
    resize(WINDOW.width(), WINDOW.height());
    tab.set(Map.of());
  }

  private void resize(int width, int height) {
    tab.call("() => document.fullscreenElement && document.exitFullscreen()");
    page.setViewportSize(width, height);
  }

  private void drag(Vector2d from, Vector2d to) {
    page.mouse().move(from.x, from.y);
    page.mouse().down();
    page.mouse().move(to.x, to.y, new Mouse.MoveOptions().setSteps(2));
    page.mouse().up();
  }

  /** A script turns to another lab during a drag and with a key held, as a slide show may. */
  private void leave(Vector2d from, String query) {
    page.mouse().move(from.x, from.y);
    page.mouse().down();
    page.mouse().move(from.x + 20, from.y);
    page.keyboard().down("w");
    tab.call("(_, settings) => monkey.set(settings)", Query.parse(query));
    page.mouse().move(from.x, from.y + 20);
    page.keyboard().up("w");
    page.mouse().up();
  }

  private Vector2d place(String of, String x, String y) {
    List<?> at = (List<?>) tab.call("(_, [of, x, y]) => monkey[of](+x, +y)", List.of(of, x, y));
    return new Vector2d(((Number) at.get(0)).doubleValue(), ((Number) at.get(1)).doubleValue());
  }

  /**
   * Only the last action is waited for in full. The others may overtake slow work, as people do.
   */
  private void check(boolean last) {
    List<Object> harm = new ArrayList<>((List<?>) tab.call("(_, last) => monkey.harm(last)", last));
    harm.addAll(last ? tab.takeProblems() : tab.takeLoggedProblems());
    // What is typed into the field of a file is an address on the site, which is rightly missed.
    harm.removeIf(problem -> problem.toString().contains("status of 404"));
    if (!harm.isEmpty()) {
      throw new AssertionError(harm.toString());
    }
  }
}
