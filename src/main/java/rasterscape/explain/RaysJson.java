package rasterscape.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;
import rasterscape.geometry.Vertices;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Viewport;
import rasterscape.ray.PixelRays;
import rasterscape.ray.TracedRay;
import rasterscape.scene.Draw;
import rasterscape.scene.Motion;

/** What a ray-traced pixel has in its JSON. docs/explain.md lists the keys. */
final class RaysJson {
  private RaysJson() {}

  static void addTo(Map<String, @Nullable Object> json, PixelTrace trace, PixelRays rays) {
    List<Object> terms = new ArrayList<>();
    List<Object> list = new ArrayList<>();
    for (PixelRays.Entry entry : rays.listed) {
      terms.add(term("ray-" + entry.number(), entry.ray().contribution, rays));
      list.add(ray(rays, entry));
    }
    if (rays.listedSamples < rays.samples) {
      terms.add(term("other-samples", rays.rest, rays));
    }
    json.put("light", TraceJson.object("terms", terms, "linear", Lists.of(rays.mean)));
    json.put("rays", list);
    json.put(
        "sampling",
        TraceJson.object(
            "count",
            rays.samples,
            "listed",
            rays.listedSamples,
            "rest",
            Lists.of(rays.rest),
            "sum",
            Lists.of(rays.sum)));
    TracedRay first = rays.listed.get(0).ray();
    if (first.draw >= 0) {
      addFirstHit(json, trace, first, rays.scene.draws().get(first.draw));
    }
  }

  private static Object term(String name, Vector3dc light, PixelRays rays) {
    return TraceJson.object("name", name, "rgb", Lists.of(new Vector3d(light).div(rays.samples)));
  }

  private static Object ray(PixelRays rays, PixelRays.Entry entry) {
    TracedRay ray = entry.ray();
    Object hit =
        !ray.hits()
            ? null
            : TraceJson.object(
                "what",
                rays.target(ray),
                "draw",
                ray.water ? null : ray.draw,
                "triangle",
                ray.triangle < 0 ? null : ray.triangle,
                "position",
                Lists.of(ray.end(ray.length)),
                "distance",
                ray.length,
                "normal",
                ray.isBlocked() ? null : Lists.of(ray.normal),
                "indexRatio",
                ray.indexRatio > 0 ? ray.indexRatio : null);
    return TraceJson.object(
        "number", entry.number(),
        "sample", entry.sample(),
        "parent", entry.parent() == 0 ? null : entry.parent(),
        "kind", entry.kind(),
        "origin", Lists.of(ray.origin),
        "direction", Lists.of(ray.direction),
        "time", ray.time,
        "hit", hit,
        "blocked", ray.isBlocked(),
        "totalInternalReflection", ray.totallyReflected,
        "weight", Lists.of(ray.weight),
        "contribution", Lists.of(ray.contribution));
  }

  /** The rasterizer's keys tell of what the first ray from the eye hits. */
  private static void addFirstHit(
      Map<String, @Nullable Object> json, PixelTrace trace, TracedRay ray, Draw draw) {
    Motion motion = draw.motion();
    Matrix4dc model =
        motion == null
            ? draw.worldFromObject()
            : motion.at(ray.time, draw.worldFromObject(), new Matrix4d());
    json.put("matrices", TraceJson.matrices(model, trace));
    Vector4d clip = toClip(trace, ray.end(ray.length));
    Object number = ray.triangle < 0 ? null : ray.triangle;
    double depth = (clip.z / clip.w + 1) / 2;
    json.put(
        "fragments",
        List.of(TraceJson.object("triangle", number, "depth", depth, "outcome", "kept")));
    if (number == null) {
      return;
    }
    List<Object> vertices = new ArrayList<>();
    Vector3d onScreen = new Vector3d();
    for (int k = 0; k < 3; k++) {
      int vertex = draw.mesh().triangles().indices()[3 * (ray.triangle - draw.firstTriangle()) + k];
      Vector3d object =
          Vertices.load(draw.mesh().vertices().data(), vertex * Vertices.STRIDE, new Vector3d());
      Vector3d world = new Vector3d(object).mulPosition(model);
      Vector4d corner = toClip(trace, world);
      Vector3d ndc = Viewport.divide(corner, new Vector3d());
      onScreen.setComponent(k, ray.triangleWeights.get(k) * corner.w / clip.w);
      vertices.add(
          TraceJson.object(
              "object", Lists.of(object),
              "world", Lists.of(world),
              "view", Lists.of(new Vector3d(world).mulPosition(trace.view())),
              "clip", Lists.of(corner),
              "ndc", Lists.of(ndc),
              "window", Lists.of(trace.viewport().toWindow(ndc, new Vector3d()))));
    }
    json.put(
        "triangle",
        TraceJson.object(
            "number",
            number,
            "vertices",
            vertices,
            "barycentric",
            Lists.of(onScreen),
            "perspectiveCorrect",
            Lists.of(ray.triangleWeights)));
  }

  private static Vector4d toClip(PixelTrace trace, Vector3dc world) {
    Vector4d point = new Vector4d(world.x(), world.y(), world.z(), 1);
    return trace.projection().transform(trace.view().transform(point));
  }
}
