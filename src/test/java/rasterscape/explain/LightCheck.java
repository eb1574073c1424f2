package rasterscape.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rasterscape.explain.TraceCheck.corner;
import static rasterscape.explain.TraceCheck.dot;
import static rasterscape.explain.TraceCheck.of;
import static rasterscape.explain.TraceCheck.same;
import static rasterscape.explain.TraceCheck.sameDirection;
import static rasterscape.explain.TraceCheck.sum;
import static rasterscape.explain.TraceCheck.transform;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rasterscape.base.Lists;

/** The part of {@link TraceCheck} that follows the light, by the textbooks' formulas. */
final class LightCheck {
  private final JsonObject trace;
  private final JsonObject triangle;
  private final JsonObject shading;
  private final JsonObject finish;
  private final String model;
  private final double[] albedo;
  private final double[] n;
  private final double[] v;

  private LightCheck(JsonObject trace) {
    this.trace = trace;
    triangle = trace.getAsJsonObject("triangle");
    shading = trace.getAsJsonObject("shading");
    finish = trace.getAsJsonObject("finish");
    model = finish.get("highlight").getAsString();
    albedo = of(shading, "albedo");
    n = normal();
    v = toEye();
  }

  static void recompute(JsonObject trace) {
    JsonObject shading = trace.getAsJsonObject("shading");
    if (shading.has("unlit")) {
      same(shading, "unlit", 3, i -> of(shading, "albedo")[i]);
    } else {
      new LightCheck(trace).terms();
    }
  }

  private void terms() {
    if (shading.has("n")) {
      same(shading, "n", 3, i -> n[i]);
      same(shading, "v", 3, i -> v[i]);
    } else {
      same(shading, "vertex-terms", 3, i -> sum(k -> weight(k) * termsAt(atVertex(k))[i]));
    }
    double sky = shading.has("sky-visible") ? of(shading, "sky-visible")[0] : 1;
    same(shading, "ambient", 3, i -> albedo[i] * of(shading, "ambient-light")[i] * sky);
    if (shading.has("sun")) {
      sun();
    }
    List<JsonObject> lamps =
        Lists.map(trace.getAsJsonArray("lamps").asList(), JsonElement::getAsJsonObject);
    lamps.forEach(this::lamp);
    same(
        shading,
        "reflected",
        3,
        i ->
            total(shading, i, "ambient", "diffuse", "specular")
                + lamps.stream()
                    .mapToDouble(lamp -> total(lamp, i, "lamp-diffuse", "lamp-specular"))
                    .sum());
    if (shading.has("with-mirror")) {
      mirror();
    }
  }

  private void sun() {
    double[] terms = shading.has("n") ? termsAt(shading) : of(shading, "vertex-terms");
    double[] l = of(shading.has("n") ? shading : atVertex(0), "l");
    double share = (shading.has("sun-visible") ? of(shading, "sun-visible")[0] : 1) * sunlit(l);
    double[] sun = of(shading, "sun");
    assertThat(shading.has("diffuse")).as("diffuse").isEqualTo(!is("metal"));
    if (!is("metal")) {
      same(shading, "diffuse", 3, i -> albedo[i] * sun[i] * terms[1] * share);
    }
    if (shading.has("highlight-color")) {
      same(shading, "highlight-color", 3, i -> highlightColor(l, i));
    }
    same(shading, "specular", 3, i -> highlightColor(l, i) * sun[i] * terms[2] * share);
  }

  /** Checks the sun's directions and terms at a pixel or a vertex, and gives those terms. */
  private double[] termsAt(JsonObject at) {
    double[] normal = of(at, "n");
    double up = (1 + normal[1]) / 2;
    if (!at.has("l")) {
      // The sun is dark, so its terms count for nothing.
      double[] given = of(shading, "vertex-terms");
      return new double[] {up, given[1], given[2]};
    }
    double[] l = of(at, "l");
    same(at, "r", 3, i -> mirrored(l, normal)[i]);
    sameDirection(at, "h", i -> l[i] + of(at, "v")[i]);
    same(at, "lambert", 1, i -> Math.max(dot(normal, l), 0));
    same(at, model, 1, i -> highlight(normal, l, of(at, "v")));
    return new double[] {up, of(at, "lambert")[0], of(at, model)[0]};
  }

  private void lamp(JsonObject lamp) {
    boolean point = lamp.has("lamp-distance");
    double[] toLamp = vector(i -> of(lamp, "lamp-place")[i] - (point ? position("world")[i] : 0));
    double r = Math.sqrt(dot(toLamp, toLamp));
    if (point) {
      same(lamp, "lamp-distance", 1, i -> r);
    }
    double divisor = point ? dot(of(lamp, "lamp-falloff"), new double[] {1, r, r * r}) : 1;
    double[] l = unit(toLamp);
    double[] light = vector(i -> of(lamp, "lamp-color")[i] / divisor);
    same(lamp, "lamp-l", 3, i -> l[i]);
    same(lamp, "lamp-light", 3, i -> light[i]);
    same(lamp, "lamp-lambert", 1, i -> Math.max(dot(n, l), 0));
    same(lamp, "lamp-highlight", 1, i -> highlight(n, l, v));
    assertThat(lamp.has("lamp-diffuse")).as("lamp-diffuse").isEqualTo(!is("metal"));
    if (!is("metal")) {
      same(lamp, "lamp-diffuse", 3, i -> albedo[i] * light[i] * Math.max(dot(n, l), 0));
    }
    same(lamp, "lamp-specular", 3, i -> highlightColor(l, i) * light[i] * highlight(n, l, v));
  }

  private double highlight(double[] normal, double[] l, double[] toEye) {
    if (dot(normal, l) <= 0) {
      return 0;
    }
    double exponent = of(shading.has("shininess") ? shading : atVertex(0), "shininess")[0];
    double cosine = Math.max(dot(normal, unit(vector(i -> l[i] + toEye[i]))), 0);
    return switch (model) {
      case "phong" -> Math.pow(Math.max(dot(mirrored(l, normal), toEye), 0), exponent);
      case "blinn" -> Math.pow(cosine, exponent);
      default ->
          ggx(
              Math.max(cosine, 1e-12),
              dot(normal, l),
              Math.max(dot(normal, toEye), 1e-12),
              2 / (exponent + 2));
    };
  }

  /** In the form with tangents, which the shaders do not use. */
  private static double ggx(double cosH, double cosL, double cosV, double alpha2) {
    DoubleUnaryOperator tan2 = cosine -> 1 / (cosine * cosine) - 1;
    DoubleUnaryOperator g = cosine -> 2 / (1 + Math.sqrt(1 + alpha2 * tan2.applyAsDouble(cosine)));
    double d =
        alpha2 / (Math.PI * Math.pow(cosH, 4) * Math.pow(alpha2 + tan2.applyAsDouble(cosH), 2));
    return Math.PI * d * g.applyAsDouble(cosL) * g.applyAsDouble(cosV) / (4 * cosV);
  }

  private double highlightColor(double[] l, int channel) {
    double headOn = of(shading, "specular-strength")[0] * (is("metal") ? albedo[channel] : 1);
    double grazing = 1 - dot(v, unit(vector(i -> l[i] + v[i])));
    return model.equals("ggx") ? headOn + (1 - headOn) * Math.pow(grazing, 5) : headOn;
  }

  /** The share of the filter's square that lies on texels which are no nearer to the sun. */
  private double sunlit(double[] l) {
    if (trace.get("shadowMap").isJsonNull()) {
      return 1;
    }
    JsonObject map = trace.getAsJsonObject("shadowMap");
    same(shading, "shadow-place", 3, i -> transform(map, "fromWorld", position("world"), i));
    double slope = Math.min(Math.tan(Math.acos(Math.min(Math.max(dot(n, l), 0.001), 1))), 10);
    same(
        shading,
        "shadow-bias",
        1,
        i -> (of(map, "bias")[0] + of(map, "slopeBias")[0] * slope) / of(map, "depthRange")[0]);
    double[] place = of(shading, "shadow-place");
    double depth = Math.min(place[2] - of(shading, "shadow-bias")[0], 1);
    double width = Math.max(of(map, "filterWidth")[0], 0.001);
    double[] areas = new double[2];
    for (JsonElement element : map.getAsJsonArray("texels")) {
      double[] texel = vector(i -> element.getAsJsonArray().get(i).getAsDouble());
      double area = 1;
      for (int axis = 0; axis < 2; axis++) {
        double away = Math.abs(texel[axis] + 0.5 - place[axis]);
        area *= Math.min(Math.min(1, width), (1 + width) / 2 - away) / width;
      }
      areas[depth <= texel[2] ? 1 : 0] += area;
      if (texel[0] == Math.floor(place[0]) && texel[1] == Math.floor(place[1])) {
        same(shading, "shadow-depth", 1, i -> texel[2]);
      }
    }
    assertThat(areas[0] + areas[1]).as("the filter's area").isCloseTo(1, within(1e-7));
    same(shading, "sunlit-share", 1, i -> areas[1]);
    return of(shading, "sunlit-share")[0];
  }

  private void mirror() {
    JsonArray lookups = trace.getAsJsonArray("textures");
    JsonObject cube = lookups.get(lookups.size() - 1).getAsJsonObject();
    double m = of(shading, "mirror")[0];
    same(shading, "mirror-ray", 3, i -> mirrored(v, n)[i]);
    same(cube, "uv", 3, i -> mirrored(v, n)[i]);
    same(shading, "mirror-light", 3, i -> of(cube, "rgba")[i] * (is("metal") ? albedo[i] : 1));
    same(
        shading,
        "with-mirror",
        3,
        i -> (1 - m) * of(shading, "reflected")[i] + m * of(shading, "mirror-light")[i]);
  }

  private double[] normal() {
    String last =
        Stream.of("relief-normal", "bumped-normal", "mapped-normal", "interpolated-normal")
            .filter(shading::has)
            .findFirst()
            .orElseThrow();
    boolean turned =
        is("twoSided") && !triangle.get("facesFront").getAsBoolean() && shading.has("n");
    double[] normal = vector(i -> (turned ? -1 : 1) * of(shading, last)[i]);
    assertThat(shading.has("back-normal")).as("back-normal").isEqualTo(turned);
    if (turned) {
      same(shading, "back-normal", 3, i -> normal[i]);
    }
    return normal;
  }

  private double[] toEye() {
    // The eye is the origin of view space, and the view matrix's columns turn back to the world.
    double[] view = of(trace.getAsJsonObject("matrices"), "view");
    // In a parallel view, V is the direction along which x and y in clip space stay the same.
    double[] p = of(trace.getAsJsonObject("matrices"), "projection");
    double[] inView =
        p[11] == 0
            ? new double[] {-p[8] / p[0], -p[9] / p[5], 1}
            : vector(i -> -position("view")[i]);
    return unit(vector(i -> sum(row -> view[4 * i + row] * inView[row])));
  }

  private double[] position(String space) {
    return vector(i -> sum(k -> weight(k) * of(corner(triangle, k), space)[i]));
  }

  private double weight(int k) {
    return of(triangle, "perspectiveCorrect")[k];
  }

  private JsonObject atVertex(int k) {
    return corner(triangle, k).getAsJsonObject("shading");
  }

  private boolean is(String flag) {
    return finish.get(flag).getAsBoolean();
  }

  private static double total(JsonObject values, int channel, String... keys) {
    return Stream.of(keys).filter(values::has).mapToDouble(key -> of(values, key)[channel]).sum();
  }

  private static double[] mirrored(double[] direction, double[] normal) {
    return vector(i -> 2 * dot(normal, direction) * normal[i] - direction[i]);
  }

  private static double[] unit(double[] vector) {
    return vector(i -> vector[i] / Math.sqrt(dot(vector, vector)));
  }

  private static double[] vector(IntToDoubleFunction coordinate) {
    return IntStream.range(0, 3).mapToDouble(coordinate).toArray();
  }
}
