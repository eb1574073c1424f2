package rasterscape.explain;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.raster.LightPass;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Tracer;
import rasterscape.raster.Viewport;
import rasterscape.ray.MeshTrees;
import rasterscape.ray.PixelRays;
import rasterscape.ray.World;
import rasterscape.ray.Worlds;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.Traced;
import rasterscape.shading.Metering;
import rasterscape.shading.Notes;

/**
 * How a pixel got its color, whether it was rasterized or ray traced.
 *
 * @param trace of a ray-traced pixel, it has only the place, the camera and the output stage
 * @param rays null for a rasterized pixel
 */
public record Account(PixelTrace trace, @Nullable PixelRays rays) {
  /** Accounts for the pixel at a column and a row from the top left, however long that takes. */
  public static Account of(Scene picture, int subpixelBits, int x, int y) {
    Worlds atOnce = draws -> World.of(draws, new MeshTrees()).finish();
    return Objects.requireNonNull(of(picture, subpixelBits, x, y, atOnce));
  }

  /** The slow work that {@link #of} would otherwise do at once. Its result is kept for that. */
  public static Task<Metering> prepare(Scene picture, int subpixelBits, int x, int y) {
    Pane pane = picture.paneAt(x, y);
    return LightPass.meter(
        pane.scene(), isTraced(pane, x, y) ? Viewport.USUAL_SUBPIXEL_BITS : subpixelBits);
  }

  /** Accounts for a pixel, or gives null if it needs a world that is not ready. */
  public static @Nullable Account of(Scene picture, int subpixelBits, int x, int y, Worlds worlds) {
    Pane pane = picture.paneAt(x, y);
    Scene scene = pane.scene();
    Traced traced = scene.traced();
    if (traced == null || !isTraced(pane, x, y)) {
      return new Account(Tracer.trace(picture, subpixelBits, x, y), null);
    }
    World world = worlds.of(scene.draws());
    if (world == null) {
      return null;
    }
    PixelRays rays = new PixelRays(scene, traced.tracing(), world, x - pane.left(), y - pane.top());
    Notes notes = new Notes();
    int rgb = rays.rgb(notes);
    PixelTrace trace =
        new PixelTrace(
            x,
            y,
            picture.width(),
            picture.height(),
            rgb,
            Viewport.of(pane, picture.height(), subpixelBits),
            scene.pipeline(),
            scene.camera().viewFromWorld(),
            scene.clipFromView(),
            null,
            List.of(),
            List.of(rgb),
            notes);
    return new Account(trace, rays);
  }

  private static boolean isTraced(Pane pane, int x, int y) {
    Scene scene = pane.scene();
    return scene.traced() != null
        && pane.contains(x, y)
        && x - pane.left() >= scene.firstTracedColumn();
  }

  /** The worked solution. See {@link Explanation#of} for the GPU's color. */
  public List<Step> steps(@Nullable Integer gpuRgb) {
    return rays == null
        ? Explanation.of(trace, gpuRgb)
        : List.of(RaySteps.tree(rays), RaySteps.sum(rays), OutputStep.of(trace, null, true));
  }

  /** Maps and lists, for {@link rasterscape.base.Json}. */
  public Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = TraceJson.of(trace);
    if (rays != null) {
      RaysJson.addTo(json, trace, rays);
    }
    return json;
  }
}
