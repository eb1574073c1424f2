package rasterscape.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2d;
import rasterscape.lab.course.Presets;
import rasterscape.settings.Query;

/** The script time of a step of a real drag in a plot, with its readouts and controls. */
final class DragSteps {
  private static final double TARGET_MILLIS = 8;
  private static final int MOVES = 40;

  /** In CSS pixels: several cells of the coarsest grid. */
  private static final double REACH = 90;

  private DragSteps() {}

  static void run(Bench bench, Report report) {
    Map<String, Sample> steps = new LinkedHashMap<>();
    for (String query : plots()) {
      String name = query.replace("lab=", "").replace("&preset=", "/");
      try (Subject page = bench.open("index.html?preset=classic&grid=1", "drag.js")) {
        page.page().setViewportSize(1280, 720);
        page.call("settings => probe.element.set(settings)", Query.parse(query));
        if (things(page).count() == 0) {
          System.out.println(name + " has nothing to drag");
          continue;
        }
        Sample sample = measure(page);
        System.out.printf(
            "%s: median %.1f ms, slowest %.1f ms, %d steps%n",
            name, sample.median(), sample.max(), sample.values().length);
        steps.put(name, sample);
        Profiler.printCpu("drag in " + name, page, () -> drag(page));
      }
    }
    Sample medians = new Sample(steps.values().stream().mapToDouble(Sample::median).toArray());
    String worst =
        Collections.max(steps.keySet(), Comparator.comparing(name -> steps.get(name).median()));
    report.atMost("Drag step, " + steps.size() + " plots", medians, " ms", TARGET_MILLIS);
    report.atMost(
        "Drag step, the slowest: `" + worst + "`", steps.get(worst), " ms", TARGET_MILLIS);
  }

  /** Every diagram, and the plots that stand beside a color solid or a tone-mapped picture. */
  private static List<String> plots() {
    List<String> diagrams = Presets.withFigure(figure -> !figure.overScene());
    return Presets.lessons().stream()
        .filter(query -> diagrams.contains(query) || query.matches("lab=(color|tone)&.*"))
        .toList();
  }

  /** The knobs, or in a diagram without any, the scrubber and the sliders. */
  private static Locator things(Subject page) {
    return page.page().locator(".handle, input[type=range]:visible");
  }

  private static Sample measure(Subject page) {
    page.run("drag.watch(probe.element.shadowRoot.querySelector('.figure > svg'))");
    drag(page);
    List<?> millis = (List<?>) page.run("drag.millis()");
    assertThat(millis).as("steps that changed %s", page.page().url()).hasSizeGreaterThan(4);
    return new Sample(millis.stream().mapToDouble(each -> ((Number) each).doubleValue()).toArray());
  }

  /** Carries the first thing twice around a circle, with a frame for each move. */
  private static void drag(Subject page) {
    things(page).first().scrollIntoViewIfNeeded();
    BoundingBox box = things(page).first().boundingBox();
    Vector2d start = new Vector2d(box.x + box.width / 2, box.y + box.height / 2);
    Mouse mouse = page.page().mouse();
    mouse.move(start.x, start.y);
    mouse.down();
    for (int move = 0; move < MOVES; move++) {
      double angle = 4 * Math.PI * move / MOVES;
      mouse.move(start.x + REACH * Math.cos(angle), start.y + REACH * Math.sin(angle));
      page.run("probe.settle()");
    }
    mouse.up();
  }
}
