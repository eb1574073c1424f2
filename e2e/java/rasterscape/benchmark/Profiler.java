package rasterscape.benchmark;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;

/** Chromium's sampling profilers. With {@code -Dbenchmark.profile}, their top lines are printed. */
final class Profiler {
  private static final boolean PRINTS = Boolean.getBoolean("benchmark.profile");
  private static final int LINES = 15;
  private static final int BYTES_A_SAMPLE = 128;
  private static final int MICROS_A_SAMPLE = 200;

  private Profiler() {}

  /** The bytes that a page allocates on its JavaScript heap during some work, kept or not. */
  static double allocatedBytes(String title, Subject subject, Runnable work) {
    subject.send(
        "HeapProfiler.startSampling",
        Map.of(
            "samplingInterval", BYTES_A_SAMPLE,
            "includeObjectsCollectedByMajorGC", true,
            "includeObjectsCollectedByMinorGC", true));
    work.run();
    JsonObject profile =
        subject.send("HeapProfiler.stopSampling", Map.of()).getAsJsonObject("profile");
    Map<String, Double> bytes = new HashMap<>();
    addAllocations(profile.getAsJsonObject("head"), "", bytes);
    if (PRINTS) {
      print("Allocations, " + title, bytes, "bytes");
    }
    return total(bytes);
  }

  /** Does some work only to print where its time goes. */
  static void printCpu(String title, Subject subject, Runnable work) {
    if (!PRINTS) {
      return;
    }
    subject.send("Profiler.enable", Map.of());
    subject.send("Profiler.setSamplingInterval", Map.of("interval", MICROS_A_SAMPLE));
    subject.send("Profiler.start", Map.of());
    work.run();
    JsonObject profile = subject.send("Profiler.stop", Map.of()).getAsJsonObject("profile");
    Map<String, Double> millis = new HashMap<>();
    double millisASample =
        (profile.get("endTime").getAsDouble() - profile.get("startTime").getAsDouble())
            / 1000
            / profile.getAsJsonArray("samples").size();
    for (JsonElement element : profile.getAsJsonArray("nodes")) {
      JsonObject node = element.getAsJsonObject();
      millis.merge(function(node), node.get("hitCount").getAsInt() * millisASample, Double::sum);
    }
    print("Main thread, " + title, millis, "ms");
  }

  /** Prints where the time to a page's first frame goes, coming from another page. */
  static void printStart(String title, Bench bench, String from, String address) {
    if (PRINTS) {
      Subject subject = bench.open(from);
      printCpu(
          "first frame of " + title,
          subject,
          () -> {
            subject.page().navigate(subject.page().url().replace(from, address));
            subject.run("probe.firstFrame");
          });
      bench.closeBrowser();
    }
  }

  private static void addAllocations(JsonObject node, String caller, Map<String, Double> bytes) {
    bytes.merge(function(node) + " < " + caller, node.get("selfSize").getAsDouble(), Double::sum);
    for (JsonElement child : node.getAsJsonArray("children")) {
      addAllocations(child.getAsJsonObject(), function(node), bytes);
    }
  }

  private static String function(JsonObject node) {
    JsonObject frame = node.getAsJsonObject("callFrame");
    String name = frame.get("functionName").getAsString();
    return name.isEmpty() ? "(line " + (frame.get("lineNumber").getAsInt() + 1) + ")" : name;
  }

  private static double total(Map<String, Double> costs) {
    return costs.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static void print(String title, Map<String, Double> costs, String unit) {
    System.out.printf("%n%s: %,.0f %s%n", title, total(costs), unit);
    costs.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(LINES)
        .forEach(cost -> System.out.printf("%,12.0f  %s%n", cost.getValue(), cost.getKey()));
  }
}
