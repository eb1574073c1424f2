package rasterscape.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import rasterscape.image.Image;
import rasterscape.ray.ParallelTracer;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;

/** The speed of ray tracing: against three-mesh-bvh, with more triangles, and on more threads. */
final class RaySpeed {
  private static final int ROUNDS = 9;
  private static final String PAGE =
      "<!doctype html><title>Rays</title><link rel=icon href=icon.svg>"
          + "<script src=ray-entry.js></script><script src=ray-peer.js></script>";

  private RaySpeed() {}

  static void againstPeer(Bench bench, Report report) throws IOException {
    bench.serve("ray-entry.js", RayScript.compile());
    bench.serve("rays.html", PAGE.getBytes(StandardCharsets.UTF_8));
    Page page = bench.openBare("rays.html");
    for (String rays : List.of("camera", "scattered")) {
      Map<?, ?> check = (Map<?, ?>) page.evaluate("rays => race.prepare(rays)", rays);
      System.out.println(rays + " rays: " + check);
      assertThat(((Number) check.get("disagreements")).intValue()).isZero();
      assertThat(((Number) check.get("hitShare")).doubleValue()).isBetween(0.3, 0.95);
      assertThat(((Number) check.get("largeHitShare")).doubleValue())
          .isCloseTo(((Number) check.get("hitShare")).doubleValue(), within(0.005));
      List<Sample> speeds =
          Sample.interleaved(
              ROUNDS, List.of(speed(page, "ours"), speed(page, "peer"), speed(page, "large")));
      String name = "Rays, " + rays + ": ";
      report.atLeast(name + "speed / three-mesh-bvh", speeds.get(0).over(speeds.get(1)), "", 1);
      report.note(name + "speed", speeds.get(0), " million/s");
      report.note(name + "three-mesh-bvh", speeds.get(1), " million/s");
      report.atMost(
          name + "time, 1,000,000 / 100,000 triangles", speeds.get(0).over(speeds.get(2)), "", 2);
    }
  }

  private static IntToDoubleFunction speed(Page page, String contestant) {
    return round -> ((Number) page.evaluate("name => race.speed(name)", contestant)).doubleValue();
  }

  static void threads(Bench bench, Report report) {
    Scene scene = Scenes.of("lab=ray&preset=soft-shadows", 640, 360);
    Image expected = render(scene, 1);
    render(scene, 2);
    List<Sample> times =
        Sample.interleaved(
            ROUNDS,
            List.of(round -> millis(scene, 1, expected), round -> millis(scene, 2, expected)));
    report.atLeast(
        "JVM tracer: speed, two threads / one", times.get(0).over(times.get(1)), "", 1.7);
    report.note("JVM tracer: one thread", times.get(0), " ms");
  }

  private static double millis(Scene scene, int threads, Image expected) {
    long start = System.nanoTime();
    Image image = render(scene, threads);
    double millis = (System.nanoTime() - start) / 1e6;
    assertThat(Arrays.equals(image.rgba(), expected.rgba())).as("the same picture").isTrue();
    return millis;
  }

  private static Image render(Scene scene, int threads) {
    return ParallelTracer.render(scene, 8, threads, share -> {});
  }
}
