package rasterscape.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Map;

/** Ten minutes over the endless terrain, in simulated time and with the GPU's drawing muted. */
final class EndlessFlight {
  private static final String ENDLESS = "preset=endless";
  private static final int MINUTES = 10;
  private static final int FRAMES_A_SECOND = 2;

  /** Memory is flat if the peak of the second half is at most this times that of the first. */
  private static final double FLAT = 1.05;

  private EndlessFlight() {}

  static void run(Bench bench, Report report) {
    try (Subject ours = bench.open(Bench.ours(ENDLESS), "ledger.js")) {
      memory(report, ours);
    }
    stalls(report, bench.open(Bench.ours(ENDLESS), "ledger.js"));
  }

  private static void memory(Report report, Subject ours) {
    Route route = new Route(ENDLESS);
    double[] heap = new double[MINUTES];
    double[] objects = new double[MINUTES];
    double[] gpu = new double[MINUTES];
    ours.run("ledger.mute(true)");
    for (int minute = 0; minute < MINUTES; minute++) {
      ours.call("probe.fly", route.ahead(60 * minute, 60 * (minute + 1), FRAMES_A_SECOND));
      ours.send("HeapProfiler.collectGarbage", Map.of());
      JsonObject usage = ours.send("Runtime.getHeapUsage", Map.of());
      heap[minute] =
          (usage.get("usedSize").getAsDouble() + usage.get("backingStorageSize").getAsDouble())
              / 1e6;
      objects[minute] = ours.number("ledger.live()");
      gpu[minute] = ours.number("ledger.bytes()") / 1e6;
      System.out.printf(
          "Minute %d: %.1f MB of heap and buffers, %.0f GL objects with %.1f MB%n",
          minute + 1, heap[minute], objects[minute], gpu[minute]);
    }
    ours.run("ledger.mute(false)");
    ours.frameMillis(route.ahead(60 * MINUTES, 60 * MINUTES + 1, 2));
    flat(report, "heap and array buffers", heap, " MB");
    flat(report, "live GL objects", objects, "");
    flat(report, "GL memory", gpu, " MB");
  }

  private static void flat(Report report, String name, double[] values, String unit) {
    double early = new Sample(Arrays.copyOfRange(values, 0, MINUTES / 2)).max();
    double late = new Sample(Arrays.copyOfRange(values, MINUTES / 2, MINUTES)).max();
    report.note("Ten minutes: " + name, new Sample(values), unit);
    report.atMost("Ten minutes: " + name + ", late / early", new Sample(late / early), "", FLAT);
  }

  /** Muted too, or else the wait for a software GPU would hide the page's own work. */
  private static void stalls(Report report, Subject ours) {
    ours.run("ledger.mute(true)");
    SteadyFlight.hold(ours, "d");
    double before = ours.number("probe.element.stats.frames");
    String flight = "probe.longestStall(() => new Promise(done => setTimeout(done, 8000)))";
    report.note("`endless` by key: longest stall", new Sample(ours.number(flight)), " ms");
    assertThat(ours.number("probe.element.stats.frames")).as("frames").isGreaterThan(before + 5);
    Profiler.printCpu("endless by key", ours, () -> ours.run(flight));
  }
}
