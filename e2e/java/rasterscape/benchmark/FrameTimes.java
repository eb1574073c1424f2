package rasterscape.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;

/** The time of a frame while the camera moves. */
final class FrameTimes {
  static final int LEGS = 6;

  /** Of 255. The highlight of three.js has a Fresnel term and a cosine that ours has not. */
  private static final int PEER_TOLERANCE = 8;

  private FrameTimes() {}

  static void small(Bench bench, Report report) throws IOException {
    againstRivals(bench, report, 100, 10, 0.9);
  }

  static void large(Bench bench, Report report) throws IOException {
    Subject ours = againstRivals(bench, report, 1000, 2, 0.2);
    Subject exact = bench.open(Bench.ours(Bench.plain(1000) + "&lod=0"));
    Route route = new Route(Bench.plain(1000));
    double[] shares = new double[LEGS];
    for (int leg = 0; leg < LEGS; leg++) {
      Route.Stop stop = route.spiral(leg, LEGS, 0).get(0);
      ImageDifference difference =
          new ImageDifference(ours.picture(stop, "lod-1"), exact.picture(stop, "lod-0"));
      shares[leg] = 100 * difference.fractionWithin(2);
    }
    report.alwaysAtLeast("1000 cells: pixels within 2/255 of `lod=0`", new Sample(shares), "%", 99);
  }

  static void scaling(Bench bench, Report report) {
    List<Subject> subjects =
        Stream.of(316, 1000, 3162).map(grid -> bench.open(Bench.ours(Bench.plain(grid)))).toList();
    List<Sample> times = race(subjects, new Route(Bench.plain(1000)), 6);
    report.atMost("Frame, 1000 cells / 316 cells", times.get(1).over(times.get(0)), "", 2);
    report.atMost("Frame, 3162 cells / 1000 cells", times.get(2).over(times.get(1)), "", 2);
  }

  static void landscape(Bench bench, Report report) {
    Subject ours = bench.open(Bench.ours("preset=landscape"));
    Route route = new Route("preset=landscape");
    Sample times = Sample.of(5, round -> ours.frameMillis(route.orbit(0.02 * round, 1, 3)));
    report.note("`landscape`: frame", times, " ms");
    Profiler.printCpu("landscape", ours, () -> ours.call("probe.time", route.orbit(0, 1, 20)));
  }

  /** Each subject's frame time on each leg of the spiral, after a turn to warm up. */
  static List<Sample> race(List<Subject> subjects, Route route, int frames) {
    subjects.forEach(subject -> subject.frameMillis(route.orbit(-0.1, 1, frames)));
    return Sample.interleaved(
        LEGS,
        subjects.stream()
            .<IntToDoubleFunction>map(
                subject -> round -> subject.frameMillis(route.spiral(round, LEGS, frames)))
            .toList());
  }

  /** Races the peer and the floor on a terrain, and returns our page. */
  private static Subject againstRivals(
      Bench bench, Report report, int grid, int frames, double limit) throws IOException {
    String query = Bench.plain(grid) + "&lod=1";
    Rivals rivals = new Rivals(bench, query);
    Route route = new Route(query);
    Subject ours = bench.open(Bench.ours(query));
    Subject peer = bench.open(rivals.peer());
    Subject floor = bench.open(rivals.floor());
    List<Sample> times = race(List.of(ours, peer, floor), route, frames);

    Image picture = ours.picture(route.start(), "ours-" + grid);
    checkAlike(
        picture,
        peer.picture(route.start(), "peer-" + grid),
        floor.picture(route.start(), "floor-" + grid));
    for (Subject subject : List.of(ours, peer)) {
      assertThat(subject.timedPixels()).as("the ground").doesNotContain(picture.rgb(0, 0));
    }

    String name = grid + " cells: ";
    report.atMost(name + "frame / three.js", times.get(0).over(times.get(1)), "", limit);
    report.note(name + "floor / three.js", times.get(2).over(times.get(1)), "");
    report.note(name + "frame", times.get(0), " ms");
    report.note(name + "three.js", times.get(1), " ms");
    report.note(name + "floor", times.get(2), " ms");
    Profiler.printCpu(query, ours, () -> ours.call("probe.time", route.orbit(0, 1, 60)));
    return ours;
  }

  /** Fails unless all three cover the same pixels, and the peer shades them as we do. */
  private static void checkAlike(Image ours, Image peer, Image floor) {
    ImageDifference difference = new ImageDifference(ours, peer);
    int ground = 0;
    int unlikeFloor = 0;
    for (int y = 0; y < ours.height(); y++) {
      for (int x = 0; x < ours.width(); x++) {
        boolean covered = ours.rgb(x, y) != ours.rgb(0, 0);
        ground += covered ? 1 : 0;
        unlikeFloor += covered == (floor.rgb(x, y) != 0) ? 0 : 1;
      }
    }
    int unlikePeer = difference.countBeyond(PEER_TOLERANCE);
    System.out.printf(
        "Of %d pixels of ground, the peer differs at %d and the floor at %d%n",
        ground, unlikePeer, unlikeFloor);
    assertThat(ground).as("pixels of ground").isGreaterThan(difference.pixelCount() / 4);
    assertThat(unlikePeer).as("pixels unlike the peer's").isLessThan(ground / 100);
    assertThat(unlikeFloor).as("pixels unlike the floor's").isLessThan(ground / 100);
  }
}
