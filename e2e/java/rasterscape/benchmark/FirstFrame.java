package rasterscape.benchmark;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** The time from the start of navigation until the first frame is finished. */
final class FirstFrame {
  private static final int ROUNDS = 3;

  /** Starts the GPU's process, as any browser in use has, but compiles no shader. */
  private static final String IDLE_PAGE =
      """
      <!doctype html><link rel=icon href=icon.svg><canvas></canvas><script>
        const canvas = document.querySelector('canvas');
        const gl = canvas.getContext('webgl2', {antialias: false});
        gl.clearColor(1, 1, 1, 1);
        gl.clear(gl.COLOR_BUFFER_BIT);
        probe.firstFrameIssued(canvas);
      </script>
      """;

  private FirstFrame() {}

  static void run(Bench bench, Report report) {
    bench.serve("idle.html", IDLE_PAGE.getBytes(StandardCharsets.UTF_8));
    String peer = new Rivals(bench, Bench.plain(100)).peer();
    List<Sample> times =
        Sample.interleaved(
            ROUNDS,
            List.of(
                round -> coldStart(bench, Bench.ours(Bench.plain(100))),
                round -> coldStart(bench, Bench.ours("preset=landscape&antialias=off")),
                round -> coldStart(bench, Bench.ours("preset=landscape&antialias=on")),
                round -> coldStart(bench, peer)));
    report.atMost("First frame, `plain` / three.js", times.get(0).over(times.get(3)), "", 1);
    report.atMost("First frame, `landscape` / three.js", times.get(1).over(times.get(3)), "", 2);
    report.note("First frame, `plain`", times.get(0), " ms");
    report.note("First frame, `landscape`", times.get(1), " ms");
    report.note("First frame, `landscape` with antialiasing", times.get(2), " ms");
    report.note("First frame, three.js", times.get(3), " ms");
    for (String query : List.of(Bench.plain(100), "preset=landscape")) {
      Profiler.printStart(query, bench, "idle.html", Bench.ours(query));
    }
  }

  /** Contexts share the GPU process and its compiled shaders, so each start gets a new browser. */
  private static double coldStart(Bench bench, String address) {
    bench.open("idle.html").close();
    double millis = bench.open(address).firstFrameMillis();
    bench.closeBrowser();
    return millis;
  }
}
