package rasterscape.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The time that the element takes to explain a pixel. */
final class TraceTime {
  private static final String EXPLAIN =
      """
      async ([x, y]) => {
        const start = performance.now();
        const trace = await probe.element.explain(x, y);
        if (!trace.triangle) throw new Error('The pixel shows no ground');
        return performance.now() - start;
      }
      """;

  private TraceTime() {}

  static void run(Bench bench, Report report) {
    Map<String, String> scenes = new LinkedHashMap<>();
    scenes.put("100 cells", Bench.plain(100));
    scenes.put("1000 cells", Bench.plain(1000));
    scenes.put("1000 cells, `lod=0`", Bench.plain(1000) + "&lod=0");
    scenes.put("`landscape`", "preset=landscape");
    scenes.forEach(
        (name, query) -> {
          try (Subject ours = bench.open(Bench.ours(query))) {
            ours.run("probe.settle()");
            Sample times =
                Sample.of(
                    21,
                    i ->
                        ((Number) ours.call(EXPLAIN, List.of(280 + 20 * i, 270 + 5 * i)))
                            .doubleValue());
            report.atMost("Trace, " + name, times, " ms", 100);
          }
        });
  }
}
