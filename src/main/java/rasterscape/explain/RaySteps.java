package rasterscape.explain;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import rasterscape.base.Lists;
import rasterscape.ray.PixelRays;
import rasterscape.ray.TracedRay;

/** The steps of a ray-traced pixel, up to its linear light. */
final class RaySteps {
  private RaySteps() {}

  static Step tree(PixelRays rays) {
    List<Step.Item> items = new ArrayList<>();
    for (PixelRays.Entry entry : rays.listed) {
      TracedRay ray = entry.ray();
      List<List<String>> rows = new ArrayList<>();
      rows.add(row("origin", ray.origin));
      rows.add(row("direction", ray.direction));
      if (ray.hits()) {
        rows.add(row("hit", ray.end(ray.length)));
        if (!ray.isBlocked()) {
          rows.add(row("normal", ray.normal));
        }
      }
      rows.add(row("weight", ray.weight));
      rows.add(row("adds", ray.contribution));
      List<String> head = List.of("", "x, red", "y, green", "z, blue");
      items.add(new Step.Table(story(rays, entry), head, rows, List.of(), true));
    }
    return new Step(
        "Rays",
        "This pixel is ray traced. Each hit may send rays on. The weight is the share of a ray's"
            + " light that reaches the pixel. Shadow rays add their light unless they are blocked."
            + " The others add the sky, or what their hit shows without further rays.",
        items);
  }

  static Step sum(PixelRays rays) {
    List<List<String>> rows = new ArrayList<>();
    for (PixelRays.Entry entry : rays.listed) {
      rows.add(row(entry.number() + " " + entry.kind(), entry.ray().contribution));
    }
    if (rays.listedSamples < rays.samples) {
      rows.add(row("other samples", rays.rest));
    }
    return new Step(
        "Sum",
        rays.samples == 1
            ? "The pixel has one sample, so its light is the sum over one tree."
            : "Each of the pixel's "
                + rays.samples
                + " samples has a tree of its own. Listed here: "
                + rays.listedSamples
                + ".",
        List.of(
            new Step.Table(
                "What each ray adds",
                List.of("Ray", "red", "green", "blue"),
                rows,
                List.of(),
                false),
            new Step.Value("Sum", "", Step.Kind.NUMBERS, Lists.of(rays.sum)),
            new Step.Value("Mean", "sum / " + rays.samples, Step.Kind.LIGHT, Lists.of(rays.mean))));
  }

  private static String story(PixelRays rays, PixelRays.Entry entry) {
    TracedRay ray = entry.ray();
    return entry.number()
        + ": "
        + entry.kind()
        + (entry.parent() == 0 ? " ray of sample " + entry.sample() : " from " + entry.parent())
        + (ray.isBlocked() ? ", blocked by " : ray.hits() ? ", hits " : ", reaches the ")
        + rays.target(ray)
        + (ray.triangle < 0 ? "" : " " + ray.triangle)
        + (Double.isFinite(ray.length) ? " at t = " + Figures.of(ray.length) : "")
        + (ray.indexRatio > 0 ? ", where n₁/n₂ = " + Figures.of(ray.indexRatio) : "")
        + (ray.totallyReflected ? ": total internal reflection" : "");
  }

  private static List<String> row(String name, Vector3dc v) {
    return List.of(name, Figures.of(v.x()), Figures.of(v.y()), Figures.of(v.z()));
  }
}
