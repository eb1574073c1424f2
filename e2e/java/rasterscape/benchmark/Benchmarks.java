package rasterscape.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks and prints their figures. The method is in docs/performance.md. */
public final class Benchmarks {
  /** One benchmark: it opens pages on the bench, checks what they draw and reports figures. */
  private interface Trial {
    void run(Bench bench, Report report) throws Exception;
  }

  private Benchmarks() {}

  /** Every benchmark, by the name that {@code -Dbenchmark} takes. A new one is a line here. */
  private static Map<String, Trial> all() {
    Map<String, Trial> all = new LinkedHashMap<>();
    all.put("small", FrameTimes::small);
    all.put("large", FrameTimes::large);
    all.put("scaling", FrameTimes::scaling);
    all.put("landscape", FrameTimes::landscape);
    all.put("first-frame", FirstFrame::run);
    all.put("garbage", SteadyFlight::run);
    all.put("jvm", JvmRasterizer::run);
    all.put("endless", EndlessFlight::run);
    all.put("heightmap", LargeHeightmap::run);
    all.put("model", ModelLoading::againstPeer);
    all.put("model-scaling", ModelLoading::scaling);
    all.put("rays", RaySpeed::againstPeer);
    all.put("threads", RaySpeed::threads);
    all.put("trace", TraceTime::run);
    all.put("drag", DragSteps::run);
    all.put("ray-page", TracedPage::changes);
    all.put("ray-finish", TracedPage::finish);
    all.put("glare", GlareCost::run);
    all.put("size", ScriptSize::run);
    return all;
  }

  /** Exits with 1 if a benchmark could not measure. A missed target is only reported. */
  public static void main(String[] args) throws IOException {
    // Maven passes this on even when it is not set, which would hide the environment's choice.
    System.getProperties().remove("rasterscape.browser", "");
    Map<String, Trial> all = all();
    String wanted = System.getProperty("benchmark", "all");
    List<String> names =
        wanted.equals("all") ? List.copyOf(all.keySet()) : List.of(wanted.split(","));
    if (!all.keySet().containsAll(names)) {
      System.err.println("-Dbenchmark=" + wanted + ": the benchmarks are " + all.keySet());
      System.exit(2);
    }
    Report report = new Report();
    boolean failed = false;
    for (String name : names) {
      long start = System.nanoTime();
      try (Bench bench = new Bench()) {
        all.get(name).run(bench, report);
      } catch (Exception | AssertionError failure) {
        failure.printStackTrace();
        report.failed(name);
        failed = true;
      }
      System.out.printf("%s took %.0f s%n", name, (System.nanoTime() - start) / 1e9);
    }
    String table = report.markdown();
    Files.writeString(Bench.OUTPUT.resolve("results.md"), table);
    System.out.print("\n" + table);
    System.exit(failed ? 1 : 0);
  }
}
