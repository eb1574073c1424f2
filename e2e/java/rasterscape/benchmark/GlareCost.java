package rasterscape.benchmark;

import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import rasterscape.format.TestFiles;

/** What glare costs on the GPU, against the picture's pixel count and against its radius. */
final class GlareCost {
  private static final int ROUNDS = 7;
  private static final int FRAMES = 1;

  /** Each frame has another exposure, and ends with a pixel that is read back. */
  private static final String TIME =
      """
      async ([settings, frames]) => {
        const draw = i => { probe.element.draw({...settings, exposure: i / 8}); probe.finish(); };
        draw(0);
        const start = performance.now();
        for (let i = 1; i <= frames; i++) draw(i);
        const millis = (performance.now() - start) / frames;
        await probe.settle();
        return millis;
      }
      """;

  private GlareCost() {}

  static void run(Bench bench, Report report) {
    Subject small = open(bench, 1024);
    Subject large = open(bench, 2048);
    List<Sample> times =
        Sample.interleaved(
            ROUNDS,
            List.of(
                round -> cost(small, 6),
                round -> cost(large, 6),
                round -> cost(large, 1),
                round -> cost(large, 20)));
    report.note("Glare, 1024×512", times.get(0), " ms");
    report.note("Glare, 2048×1024", times.get(1), " ms");
    report.atMost("Glare, 4 times the pixels", times.get(1).over(times.get(0)), "", 4);
    report.atMost("Glare, 20 times the radius", times.get(3).over(times.get(2)), "", 1.25);
  }

  private static Subject open(Bench bench, int width) {
    String name = width + ".pfm";
    bench.serve(name, TestFiles.pfm(width, width / 2, (x, y) -> new Vector3d(1 + (x ^ y) % 9)));
    return bench.open(Bench.ours("lab=tone&preset=glare&image=" + name));
  }

  /** The time of a frame with glare, less that of one without. */
  private static double cost(Subject page, double radius) {
    return millis(page, Map.of("glare", "clipped", "radius", radius))
        - millis(page, Map.of("glare", "off"));
  }

  private static double millis(Subject page, Map<String, Object> settings) {
    return ((Number) page.call(TIME, List.of(settings, FRAMES))).doubleValue();
  }
}
