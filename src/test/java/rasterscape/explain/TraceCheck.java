package rasterscape.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works through a trace's JSON as a student with a calculator would: each step from the numbers of
 * the one before. It calls none of the product's code, and no JOML.
 */
public final class TraceCheck {
  private TraceCheck() {}

  /** Checks every step of a trace of the color view, without antialiasing. */
  public static void recompute(JsonObject trace) {
    JsonObject shading = trace.getAsJsonObject("shading");
    if (!trace.get("rays").isJsonNull()) {
      RayCheck.recompute(trace);
      output(trace, shading, "linear");
      return;
    }
    if (!trace.get("triangle").isJsonNull()) {
      JsonObject triangle = trace.getAsJsonObject("triangle");
      triangle
          .getAsJsonArray("vertices")
          .forEach(vertex -> vertex(trace, vertex.getAsJsonObject()));
      weights(trace, triangle);
      fragments(trace.getAsJsonArray("fragments"), stored(trace, of(triangle, "depth")[0]));
      surface(triangle, shading);
      LightCheck.recompute(trace);
    }
    trace
        .getAsJsonArray("textures")
        .forEach(lookup -> LookupCheck.recompute(lookup.getAsJsonObject()));
    output(trace, shading, air(shading));
  }

  private static void vertex(JsonObject trace, JsonObject vertex) {
    JsonObject matrices = trace.getAsJsonObject("matrices");
    same(vertex, "world", 3, i -> transform(matrices, "model", of(vertex, "object"), i));
    same(vertex, "view", 3, i -> transform(matrices, "view", of(vertex, "world"), i));
    same(vertex, "clip", 4, i -> transform(matrices, "projection", of(vertex, "view"), i));
    same(vertex, "ndc", 3, i -> of(vertex, "clip")[i] / of(vertex, "clip")[3]);
    same(
        vertex,
        "unsnapped",
        3,
        i -> {
          double[] viewport = of(trace, "viewport");
          double share = (of(vertex, "ndc")[i] + 1) / 2;
          return i < 2 ? viewport[i] + share * viewport[i + 2] : share;
        });
    double steps = Math.pow(2, of(trace, "subpixelBits")[0]);
    same(
        vertex,
        "window",
        3,
        i ->
            i < 2
                ? Math.round(of(vertex, "unsnapped")[i] * steps) / steps
                : of(vertex, "unsnapped")[i]);
  }

  private static void weights(JsonObject trace, JsonObject triangle) {
    double[] p = {of(trace, "pixel")[0] + 0.5, of(trace, "size")[1] - of(trace, "pixel")[1] - 0.5};
    IntFunction<double[]> window = k -> of(corner(triangle, k % 3), "window");
    same(triangle, "doubleArea", 1, i -> cross(window.apply(0), window.apply(1), window.apply(2)));
    same(triangle, "edges", 3, k -> cross(window.apply(k + 1), window.apply(k + 2), p));
    same(triangle, "barycentric", 3, k -> of(triangle, "edges")[k] / of(triangle, "doubleArea")[0]);
    IntToDoubleFunction overW =
        k -> of(triangle, "barycentric")[k] / of(corner(triangle, k), "clip")[3];
    same(triangle, "perspectiveCorrect", 3, k -> overW.applyAsDouble(k) / sum(overW));
    same(triangle, "depth", 1, i -> sum(k -> of(triangle, "barycentric")[k] * window.apply(k)[2]));
  }

  /** A buffer of n bits holds the multiples of 1 / (2ⁿ - 1). */
  private static double stored(JsonObject trace, double depth) {
    if (trace.get("depthBits").isJsonNull()) {
      return depth;
    }
    double steps = Math.pow(2, of(trace, "depthBits")[0]) - 1;
    // To the 15 digits that the JSON has.
    return new BigDecimal(Math.round(depth * steps) / steps)
        .round(new MathContext(15))
        .doubleValue();
  }

  private static void fragments(JsonArray fragments, double depth) {
    List<Double> kept = new ArrayList<>();
    for (JsonElement element : fragments) {
      JsonObject fragment = element.getAsJsonObject();
      switch (fragment.get("outcome").getAsString()) {
        case "kept" -> kept.add(of(fragment, "depth")[0]);
        case "hidden" -> assertThat(of(fragment, "depth")[0]).isGreaterThanOrEqualTo(depth);
        default -> assertThat(fragment.get("drawn").getAsBoolean()).isFalse();
      }
    }
    assertThat(kept).containsExactly(depth);
  }

  private static void surface(JsonObject triangle, JsonObject shading) {
    double[] weights = of(triangle, "perspectiveCorrect");
    same(shading, "position", 3, i -> sum(k -> weights[k] * of(corner(triangle, k), "object")[i]));
    if (shading.has("interpolated-normal")) {
      sameDirection(
          shading,
          "interpolated-normal",
          i -> sum(k -> weights[k] * of(corner(triangle, k), "normal")[i]));
    }
    if (shading.has("relief-normal")) {
      double[] n = of(shading, "interpolated-normal");
      double[] t = of(shading, "tangent");
      double[] b = of(shading, "bitangent");
      double[] mapped = of(shading, "tangent-normal");
      assertThat(new double[] {dot(n, t), dot(n, b), dot(t, b)})
          .containsExactly(new double[3], within(1e-6));
      sameDirection(
          shading, "relief-normal", i -> mapped[0] * t[i] + mapped[1] * b[i] + mapped[2] * n[i]);
    }
  }

  /** Checks water and haze, and returns the name of the light that comes out of them. */
  private static String air(JsonObject shading) {
    String before =
        Stream.of(
                "flooded",
                "with-mirror",
                "reflected",
                "unlit",
                "sky",
                "surroundings",
                "picture",
                "linear")
            .filter(shading::has)
            .findFirst()
            .orElseThrow();
    if (shading.has("flooded")) {
      double f = of(shading, "fresnel")[0];
      same(
          shading,
          "flooded",
          3,
          i ->
              (1 - f) * of(shading, "underwater")[i]
                  + f * of(shading, "mirrored")[i]
                  + of(shading, "glint")[i]);
    }
    if (!shading.has("hazed")) {
      return before;
    }
    double t = of(shading, "transmittance")[0];
    same(shading, "hazed", 3, i -> t * of(shading, before)[i] + (1 - t) * of(shading, "air")[i]);
    return "hazed";
  }

  private static void output(JsonObject trace, JsonObject shading, String arriving) {
    JsonObject light = trace.getAsJsonObject("light");
    same(light, "linear", 3, i -> of(shading, arriving)[i]);
    same(
        light,
        "linear",
        3,
        i ->
            light.getAsJsonArray("terms").asList().stream()
                .mapToDouble(term -> of(term.getAsJsonObject(), "rgb")[i])
                .sum());
    same(shading, "exposed", 3, i -> of(light, "linear")[i] * of(shading, "exposure")[0]);
    double[] shown = Arrays.stream(toned(shading)).map(x -> Math.min(x, 1)).toArray();
    if (shading.has("encoded")) {
      same(
          shading,
          "encoded",
          3,
          i ->
              shown[i] <= 0.0031308
                  ? 12.92 * shown[i]
                  : 1.055 * Math.pow(shown[i], 1 / 2.4) - 0.055);
    }
    same(
        trace,
        "rgb",
        3,
        i -> Math.round(255 * (shading.has("encoded") ? of(shading, "encoded") : shown)[i]));
  }

  /** Checks glare, the curve and the stripes, and returns the light that comes out of them. */
  private static double[] toned(JsonObject shading) {
    if (shading.has("with-glare")) {
      same(
          shading,
          "with-glare",
          3,
          i -> of(shading, "exposed")[i] - of(shading, "scattered")[i] + of(shading, "veil")[i]);
    }
    double[] x = of(shading, shading.has("with-glare") ? "with-glare" : "exposed");
    if (shading.has("geometric-mean")) {
      double mean = of(shading, "geometric-mean")[0];
      double b = of(shading, "curve-b")[0];
      if (shading.has("sigmoid-a")) {
        double a = of(shading, "sigmoid-a")[0];
        same(shading, "tone-mapped", 3, i -> 1 / (1 + Math.pow(mean / a / x[i], b)));
      } else {
        double a = of(shading, "line-a")[0];
        same(shading, "tone-mapped", 3, i -> a * Math.exp(b * Math.log(x[i] / mean)));
      }
    } else if (shading.has("tone-mapped")) {
      same(shading, "tone-mapped", 3, i -> 1 / (1 + 0.3479 / Math.pow(x[i], 1.5)));
    }
    double[] curved = shading.has("tone-mapped") ? of(shading, "tone-mapped") : x;
    if (!shading.has("marked")) {
      return curved;
    }
    double most = Arrays.stream(curved).max().orElseThrow();
    assertThat(most > 1 || most < 0.001).as("out of range").isTrue();
    assertThat(of(shading, "marked")[most > 1 ? 0 : 2]).isEqualTo(1);
    return of(shading, "marked");
  }

  static void same(JsonObject object, String key, int count, IntToDoubleFunction expected) {
    double[] actual = of(object, key);
    assertThat(actual).as(key).hasSize(count);
    for (int i = 0; i < count; i++) {
      assertThat(actual[i])
          .as(key)
          .isCloseTo(expected.applyAsDouble(i), within(1e-7 * (1 + Math.abs(actual[i]))));
    }
  }

  static void sameDirection(JsonObject object, String key, IntToDoubleFunction vector) {
    double length = Math.sqrt(sum(i -> Math.pow(vector.applyAsDouble(i), 2)));
    same(object, key, 3, i -> vector.applyAsDouble(i) / length);
  }

  static double transform(JsonObject matrices, String name, double[] point, int row) {
    double[] m = of(matrices, name);
    return sum(column -> m[4 * column + row] * point[column]) + m[12 + row];
  }

  private static double cross(double[] a, double[] b, double[] c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  }

  static double dot(double[] a, double[] b) {
    return sum(i -> a[i] * b[i]);
  }

  static double sum(IntToDoubleFunction term) {
    return IntStream.range(0, 3).mapToDouble(term).sum();
  }

  static JsonObject corner(JsonObject triangle, int k) {
    return triangle.getAsJsonArray("vertices").get(k).getAsJsonObject();
  }

  /** The numbers under a key, whether one or a list. */
  public static double[] of(JsonObject object, String key) {
    JsonElement value = Objects.requireNonNull(object.get(key), key);
    List<JsonElement> numbers =
        value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
    return numbers.stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }
}
