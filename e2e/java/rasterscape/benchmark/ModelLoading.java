package rasterscape.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rasterscape.camera.Camera;
import rasterscape.image.Image;
import rasterscape.scene.Scenes;

/** The time from handing a page an OBJ file until its first frame is finished, and the memory. */
final class ModelLoading {
  private static final String QUERY = "lab=shading&preset=model&antialias=off&fov=42";
  private static final int ROUNDS = 3;
  private static final int MILLIS_BETWEEN_READINGS = 40;

  private static final String PEER_PAGE =
      """
      <!doctype html><title>Peer</title><link rel=icon href=icon.svg>
      <script src=model-peer.js defer></script>
      <body style="margin: 0"><canvas width=%d height=%d style="display: block"></canvas>
      <script type=application/json id=view>%s</script>
      """;

  private static final String FETCH =
      "async name => { probe.file = new File([await (await fetch(name)).blob()], name); }";

  /** It does not wait, so that memory can be read meanwhile. */
  private static final String START =
      """
      () => {
        const start = performance.now();
        probe.loading = probe.longestStall(() => probe.element.load([probe.file])).then(stall => {
          probe.finish();
          return [performance.now() - start, stall, probe.element.stats.triangles];
        }).finally(() => { probe.isLoaded = true; });
      }
      """;

  /** One load. Its memory is the peak above what the page held before. */
  private record Load(double millis, double stall, double megabytes) {}

  private ModelLoading() {}

  static void againstPeer(Bench bench, Report report) throws IOException {
    String peer = servePeer(bench);
    bench.serve("ball.obj", BumpyBall.obj(50, 50, true));
    assertThat(coverage(bench, peer, "model-peer"))
        .as("pixels that the peer covers")
        .isCloseTo(coverage(bench, Bench.ours(QUERY), "model"), withinPercentage(1));
    for (boolean detailed : List.of(true, false)) {
      bench.serve("ball.obj", BumpyBall.obj(500, 500, detailed));
      List<Load> ours = new ArrayList<>();
      List<Sample> times =
          Sample.interleaved(
              ROUNDS,
              List.of(
                  timed(ours, () -> load(bench, Bench.ours(QUERY), "ball.obj", 500_000, false)),
                  round -> load(bench, peer, "ball.obj", 500_000, false).millis()));
      String name = detailed ? "OBJ with uvs and normals: " : "OBJ with positions only: ";
      report.atMost(name + "first frame / three.js", times.get(0).over(times.get(1)), "", 1);
      report.note(name + "first frame", times.get(0), " ms");
      report.note(name + "three.js", times.get(1), " ms");
      report.note(name + "longest stall", sample(ours, Load::stall), " ms");
    }
  }

  static void scaling(Bench bench, Report report) {
    bench.serve("small.obj", BumpyBall.obj(400, 250, true));
    bench.serve("large.obj", BumpyBall.obj(1250, 800, true));
    List<Load> small = new ArrayList<>();
    List<Load> large = new ArrayList<>();
    List<Sample> times =
        Sample.interleaved(
            ROUNDS,
            List.of(
                timed(small, () -> load(bench, Bench.ours(QUERY), "small.obj", 200_000, true)),
                timed(large, () -> load(bench, Bench.ours(QUERY), "large.obj", 2_000_000, true))));
    Sample memory = sample(large, Load::megabytes);
    String name = "OBJ, 2,000,000 / 200,000 triangles: ";
    report.atMost(name + "first frame", times.get(1).over(times.get(0)), "", 12);
    report.atMost(name + "peak memory", memory.over(sample(small, Load::megabytes)), "", 12);
    report.note("OBJ, 2,000,000 triangles: first frame", times.get(1), " ms");
    report.note("OBJ, 2,000,000 triangles: peak memory", memory, " MB");
  }

  /** Each load has a new page, so its code is as cold as a visitor's. */
  private static Load load(
      Bench bench, String address, String file, int triangles, boolean watchMemory) {
    try (Subject page = bench.open(address)) {
      page.call(FETCH, file);
      page.send("HeapProfiler.collectGarbage", Map.of());
      double before = megabytes(page);
      double peak = before;
      page.run(START);
      while (watchMemory && page.run("probe.isLoaded") == null) {
        page.page().waitForTimeout(MILLIS_BETWEEN_READINGS);
        peak = Math.max(peak, megabytes(page));
      }
      double[] result =
          ((List<?>) page.run("probe.loading"))
              .stream().mapToDouble(number -> ((Number) number).doubleValue()).toArray();
      assertThat(result[2]).as("triangles drawn by %s", address).isGreaterThanOrEqualTo(triangles);
      return new Load(result[0], result[1], peak - before);
    }
  }

  /** How many pixels the ball covers in a page's picture. */
  private static long coverage(Bench bench, String address, String name) throws IOException {
    try (Subject page = bench.open(address)) {
      page.call(FETCH, "ball.obj");
      page.run("probe.element.load([probe.file])");
      double[] none = {};
      Image image = page.picture(new Route.Stop(Map.of(), none, none, none), name);
      return IntStream.range(0, Bench.WIDTH * Bench.HEIGHT)
          .filter(i -> image.rgb(i % Bench.WIDTH, i / Bench.WIDTH) != image.rgb(0, 0))
          .count();
    }
  }

  private static double megabytes(Subject page) {
    JsonObject usage = page.send("Runtime.getHeapUsage", Map.of());
    return (usage.get("usedSize").getAsDouble() + usage.get("backingStorageSize").getAsDouble())
        / 1e6;
  }

  /** A contestant that keeps its loads. */
  private static IntToDoubleFunction timed(List<Load> loads, Supplier<Load> load) {
    return round -> {
      loads.add(load.get());
      return loads.get(round).millis();
    };
  }

  private static Sample sample(List<Load> loads, ToDoubleFunction<Load> figure) {
    return new Sample(loads.stream().mapToDouble(figure).toArray());
  }

  private static String servePeer(Bench bench) {
    Camera camera = Scenes.of(QUERY, Bench.WIDTH, Bench.HEIGHT).camera();
    Map<String, Object> view =
        Map.of(
            "eye", Route.array(camera.eye()),
            "target", Route.array(camera.target()),
            "fov", camera.fovDegrees(),
            "near", camera.near(),
            "far", camera.far());
    String page = PEER_PAGE.formatted(Bench.WIDTH, Bench.HEIGHT, new Gson().toJson(view));
    bench.serve("model-peer.html", page.getBytes(StandardCharsets.UTF_8));
    return "model-peer.html";
  }
}
