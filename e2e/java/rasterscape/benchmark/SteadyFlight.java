package rasterscape.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleSupplier;
import rasterscape.scene.Scenes;

/**
 * What a frame of steady flight leaves behind. The GPU's drawing is muted, so that a software GPU
 * allows the hundreds of frames that the JavaScript compiler needs to settle.
 */
final class SteadyFlight {
  private static final int FRAMES_A_SECOND = 60;
  private static final int WARM_UP_SECONDS = 3;
  private static final String FRAMES = "probe.element.stats.frames";

  private SteadyFlight() {}

  static void run(Bench bench, Report report) {
    String plain = Bench.plain(1000);
    for (String query : List.of(plain, "preset=landscape", "preset=endless")) {
      String name = "`" + Scenes.settings(query).preset().name() + "`";
      try (Subject ours = bench.open(Bench.ours(query), "ledger.js")) {
        scripted(report, name + " by `draw`", ours, new Route(query));
        byKey(report, name + " by key", ours, new Route(query));
      }
    }
    Subject peer = bench.open(new Rivals(bench, plain).peer(), "ledger.js");
    scripted(report, "three.js", peer, new Route(plain));
  }

  private static void scripted(Report report, String name, Subject subject, Route route) {
    assertThat(subject.number("ledger.created()")).as("GL objects at the start").isPositive();
    subject.run("ledger.mute(true)");
    List<Route.Stop> warmUp = route.ahead(0, WARM_UP_SECONDS, FRAMES_A_SECOND);
    for (int i = 0; i < 4; i++) {
      subject.call("probe.fly", warmUp);
    }
    List<Route.Stop> stops = route.ahead(WARM_UP_SECONDS, WARM_UP_SECONDS + 2, FRAMES_A_SECOND);
    subject.call("stops => { probe.stops = stops; }", stops);
    Runnable flight = () -> subject.run("probe.fly(probe.stops)");
    measure(report, name, subject, flight, stops::size);
    Profiler.printCpu(name + ", " + stops.size() + " frames", subject, flight);
    subject.run("ledger.mute(false)");
    subject.frameMillis(route.orbit(0, 1, 1));
  }

  /** Flies sideways, since the presets look down and the way ahead leads into the ground. */
  private static void byKey(Report report, String name, Subject ours, Route route) {
    ours.run("ledger.mute(true)");
    ours.call("probe.fly", List.of(route.start()));
    hold(ours, "d");
    ours.page().waitForTimeout(1500);
    double[] frames = new double[1];
    Runnable flight =
        () -> {
          double before = ours.number(FRAMES);
          ours.page().waitForTimeout(1500);
          frames[0] = ours.number(FRAMES) - before;
        };
    measure(report, name, ours, flight, () -> frames[0]);
    assertThat(frames[0]).as("frames while the key was held").isGreaterThan(5);
  }

  /** Gives the picture the keyboard, and presses a key for good. */
  static void hold(Subject ours, String key) {
    ours.page().mouse().click(Bench.WIDTH / 2.0, Bench.HEIGHT / 2.0);
    ours.page().keyboard().down(key);
  }

  private static void measure(
      Report report, String name, Subject subject, Runnable flight, DoubleSupplier frames) {
    double before = subject.number("ledger.created()");
    double bytes = Profiler.allocatedBytes(name, subject, flight);
    double created = subject.number("ledger.created()") - before;
    report.atMost(name + ": GL objects created", new Sample(created), "", 0);
    report.note(name + ": garbage a frame", new Sample(bytes / frames.getAsDouble()), " B");
  }
}
