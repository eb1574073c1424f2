package rasterscape.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import rasterscape.lab.Studio;
import rasterscape.lab.course.Course;
import rasterscape.raster.ParallelRasterizer;
import rasterscape.raster.Viewport;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

/** The software rasterizer on all cores against the browser's GPU, on the same frames. */
@State(Scope.Benchmark)
public class JvmRasterizer {
  private static final String QUERY = Bench.plain(100);
  private static final int ROUNDS = 3;

  private final Studio studio = Course.labs().get(0).openStudio();
  private final List<Settings> frames =
      IntStream.range(0, FrameTimes.LEGS)
          .mapToObj(leg -> new Route(QUERY).spiral(leg, FrameTimes.LEGS, 0).get(0).settings())
          .map(camera -> QUERY + "&eye=" + camera.get("eye") + "&target=" + camera.get("target"))
          .map(Scenes::settings)
          .toList();

  /** One frame from each leg of the spiral. As in the page, making the scene is part of it. */
  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  @OperationsPerInvocation(FrameTimes.LEGS)
  @Fork(1)
  @Warmup(iterations = 3, time = 1)
  @Measurement(iterations = 2, time = 1)
  public void spiral(Blackhole images) {
    for (Settings settings : frames) {
      Scene scene = studio.scene(settings, Bench.WIDTH, Bench.HEIGHT);
      images.consume(ParallelRasterizer.render(scene, Viewport.USUAL_SUBPIXEL_BITS));
    }
  }

  static void run(Bench bench, Report report) {
    Subject page = bench.open(Bench.ours(QUERY));
    gpuMillis(page);
    List<Sample> times =
        Sample.interleaved(ROUNDS, List.of(round -> jvmMillis(), round -> gpuMillis(page)));
    report.atMost("JVM rasterizer / browser's GPU", times.get(0).over(times.get(1)), "", 1);
    report.note("JVM rasterizer: frame", times.get(0), " ms");
  }

  private static double gpuMillis(Subject page) {
    Route route = new Route(QUERY);
    return IntStream.range(0, FrameTimes.LEGS)
        .mapToDouble(leg -> page.frameMillis(route.spiral(leg, FrameTimes.LEGS, 6)))
        .average()
        .orElseThrow();
  }

  private static double jvmMillis() {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(JvmRasterizer.class.getName())
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    try {
      return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
