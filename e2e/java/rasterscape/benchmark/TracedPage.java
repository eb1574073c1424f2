package rasterscape.benchmark;

import java.util.ArrayList;
import java.util.List;
import rasterscape.lab.Figure;
import rasterscape.lab.course.Presets;
import rasterscape.scene.Scenes;
import rasterscape.settings.Query;

/** How soon the page shows a ray-traced picture, how alive it stays, and when it is done. */
final class TracedPage {
  private static final int ROUNDS = 5;

  private TracedPage() {}

  /** A new seed in each traced preset, with workers and without. */
  static void changes(Bench bench, Report report) {
    for (boolean workers : List.of(true, false)) {
      String where = workers ? "in workers" : "without workers";
      List<Double> coarse = new ArrayList<>();
      List<Double> stalls = new ArrayList<>();
      try (Subject page = open(bench)) {
        page.run(workers ? "0" : "delete window.Worker");
        for (String query : presets()) {
          page.call("settings => probe.element.set(settings)", Query.parse(query));
          // The first round starts the workers, and lets the browser compile.
          page.call("traced.change", 0);
          for (int round = 1; round <= ROUNDS; round++) {
            List<?> millis = (List<?>) page.call("traced.change", round);
            coarse.add(((Number) millis.get(0)).doubleValue());
            stalls.add(((Number) millis.get(1)).doubleValue());
          }
          System.out.printf(
              "%s %s: coarse after %s, stalls %s%n",
              query, where, lastRounds(coarse), lastRounds(stalls));
        }
      }
      report.atMost(
          "From a change to the coarse traced picture, " + where, sample(coarse), " ms", 200);
      report.atMost(
          "Longest stall while tracing, " + where, new Sample(sample(stalls).max()), " ms", 50);
    }
  }

  /** Each preset as it opens, to its last sample. */
  static void finish(Bench bench, Report report) {
    try (Subject page = open(bench)) {
      for (String query : presets()) {
        Number seconds = (Number) page.call("traced.finish", Query.parse(query));
        String name = Query.parse(query).get("preset");
        System.out.printf("%s: %.1f s%n", name, seconds.doubleValue());
        report.note(
            "Finished picture of `ray/" + name + "`", new Sample(seconds.doubleValue()), " s");
      }
    }
  }

  private static Subject open(Bench bench) {
    Subject page = bench.open("index.html?preset=classic&grid=1", "traced.js");
    page.page().setViewportSize(1280, 720);
    return page;
  }

  private static List<String> presets() {
    return Presets.withFigure(Figure::overScene).stream()
        .filter(query -> query.startsWith("lab=ray"))
        .filter(
            query ->
                Scenes.of(query, 16, 9).layers().stream().anyMatch(p -> p.scene().traced() != null))
        .toList();
  }

  private static List<Long> lastRounds(List<Double> millis) {
    return millis.stream().skip(millis.size() - ROUNDS).map(Math::round).toList();
  }

  private static Sample sample(List<Double> values) {
    return new Sample(values.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
