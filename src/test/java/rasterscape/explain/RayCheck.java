package rasterscape.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rasterscape.explain.TraceCheck.of;
import static rasterscape.explain.TraceCheck.same;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;

/** The part of {@link TraceCheck} for a ray-traced pixel. It uses the JSON's numbers alone. */
final class RayCheck {
  private RayCheck() {}

  static void recompute(JsonObject trace) {
    List<JsonObject> rays = rays(trace);
    JsonObject sampling = trace.getAsJsonObject("sampling");
    for (JsonObject ray : rays) {
      assertThat(dot(of(ray, "direction"), of(ray, "direction"))).isCloseTo(1, within(1e-9));
      if (ray.get("hit") instanceof JsonObject hit) {
        double t = of(hit, "distance")[0];
        same(hit, "position", 3, i -> of(ray, "origin")[i] + t * of(ray, "direction")[i]);
      }
      if (ray.get("parent").isJsonNull()) {
        same(ray, "weight", 3, i -> 1);
      } else {
        child(ray, rays.get(ray.get("parent").getAsInt() - 1));
      }
    }
    assertThat(rays.stream().filter(ray -> is(ray, "eye")))
        .hasSize((int) of(sampling, "listed")[0]);
    same(
        sampling,
        "sum",
        3,
        i ->
            of(sampling, "rest")[i]
                + rays.stream().mapToDouble(ray -> of(ray, "contribution")[i]).sum());
    same(
        trace.getAsJsonObject("light"),
        "linear",
        3,
        i -> of(sampling, "sum")[i] / of(sampling, "count")[0]);
    if (trace.get("triangle") instanceof JsonObject triangle) {
      triangle(trace, triangle, rays.get(0).getAsJsonObject("hit"));
    }
  }

  static List<JsonObject> rays(JsonObject trace) {
    return trace.getAsJsonArray("rays").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static void child(JsonObject ray, JsonObject parent) {
    JsonObject hit = parent.getAsJsonObject("hit");
    double[] d = of(parent, "direction");
    double[] n = of(hit, "normal");
    if (is(ray, "shadow")) {
      assertThat(ray.get("blocked").getAsBoolean()).isEqualTo(ray.get("hit").isJsonObject());
      if (ray.get("blocked").getAsBoolean()) {
        same(ray, "contribution", 3, i -> 0);
      }
      return;
    }
    assertThat(of(ray, "origin")).containsExactly(of(hit, "position"), within(1e-3));
    boolean water = hit.get("what").getAsString().equals("water");
    if (is(ray, "reflected")) {
      // What a ripple mirrors downward is sent up.
      double[] mirrored = new double[3];
      Arrays.setAll(mirrored, i -> d[i] - 2 * dot(d, n) * n[i]);
      same(ray, "direction", 3, i -> water && i == 1 ? Math.abs(mirrored[i]) : mirrored[i]);
    }
    if (hit.get("indexRatio").isJsonNull()) {
      assertThat(is(ray, "refracted")).isFalse();
      return;
    }
    double ratio = of(hit, "indexRatio")[0];
    double incident = Math.acos(Math.min(1, -dot(d, n)));
    boolean trapped = ratio * Math.sin(incident) > 1;
    double bent = Math.asin(ratio * Math.sin(incident));
    assertThat(parent.get("totalInternalReflection").getAsBoolean()).isEqualTo(trapped);
    if (is(ray, "refracted")) {
      // Snell: the part along the surface is scaled by the ratio, and the rest goes through.
      same(ray, "direction", 3, i -> ratio * (d[i] - dot(d, n) * n[i]) - Math.cos(bent) * n[i]);
    } else if (incident > 1e-3 && !water) {
      // Fresnel's sine and tangent laws. The sea has the rasterizer's approximation, and haze.
      double s = Math.sin(incident - bent) / Math.sin(incident + bent);
      double p = Math.tan(incident - bent) / Math.tan(incident + bent);
      same(ray, "weight", 3, i -> of(parent, "weight")[i] * (trapped ? 1 : (s * s + p * p) / 2));
    }
  }

  /** The weights give the hit: one kind in the world, and the other on the screen. */
  private static void triangle(JsonObject trace, JsonObject triangle, JsonObject hit) {
    JsonObject matrices = trace.getAsJsonObject("matrices");
    double[] position = new double[3];
    double[] ndc = new double[3];
    for (int k = 0; k < 3; k++) {
      JsonObject vertex = triangle.getAsJsonArray("vertices").get(k).getAsJsonObject();
      same(
          vertex,
          "world",
          3,
          i -> TraceCheck.transform(matrices, "model", of(vertex, "object"), i));
      for (int i = 0; i < 3; i++) {
        position[i] += of(triangle, "perspectiveCorrect")[k] * of(vertex, "world")[i];
        ndc[i] += of(triangle, "barycentric")[k] * of(vertex, "ndc")[i];
      }
    }
    same(hit, "position", 3, i -> position[i]);
    double[] viewport = of(trace, "viewport");
    assertThat(viewport[0] + (ndc[0] + 1) / 2 * viewport[2])
        .isCloseTo(of(trace, "pixel")[0] + 0.5, within(0.501));
    same(
        trace.getAsJsonArray("fragments").get(0).getAsJsonObject(),
        "depth",
        1,
        i -> (ndc[2] + 1) / 2);
  }

  private static boolean is(JsonObject ray, String kind) {
    return ray.get("kind").getAsString().equals(kind);
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
