package rasterscape.ray;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.image.Image;
import rasterscape.image.LightImage;
import rasterscape.raster.ParallelRasterizer;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.Traced;
import rasterscape.scene.Tracing;
import rasterscape.shading.Metering;

/** Traces pictures on several threads. For the JVM: a page has workers instead. */
public final class ParallelTracer {
  private static final int TILE = 32;

  private ParallelTracer() {}

  /** The finished picture on all cores: its traced panes, and the rest from the rasterizer. */
  public static Image render(Scene picture, int subpixelBits) {
    return render(picture, subpixelBits, Runtime.getRuntime().availableProcessors(), share -> {});
  }

  /** The same on so many threads. Any of them may tell how much is done, from 0 to 1. */
  public static Image render(
      Scene picture, int subpixelBits, int threads, Consumer<Double> progress) {
    Image frame =
        isWhollyTraced(picture)
            ? new Image(picture.width(), picture.height())
            : ParallelRasterizer.render(untraced(picture), subpixelBits);
    traceTiles(
        picture,
        threads,
        progress,
        (tracer, tile, pane) ->
            paste(tile, tile.trace(tracer, 1, Tracing.MOST_SAMPLES), pane, frame));
    return frame;
  }

  /** The same picture as linear light, before any output stage. */
  public static LightImage light(
      Scene picture, int subpixelBits, int threads, Consumer<Double> progress) {
    LightImage frame =
        isWhollyTraced(picture)
            ? new LightImage(picture.width(), picture.height())
            : ParallelRasterizer.light(untraced(picture), subpixelBits);
    traceTiles(
        picture.keepingLight(),
        threads,
        progress,
        (tracer, tile, pane) -> traceLight(tracer, tile, pane, frame));
    return frame;
  }

  private interface TileWork {
    void on(RayTracer tracer, Tile tile, Pane pane);
  }

  private static void traceTiles(
      Scene picture, int threads, Consumer<Double> progress, TileWork each) {
    MeshTrees trees = new MeshTrees();
    int total = picture.layers().stream().mapToInt(pane -> tiles(pane.scene()).size()).sum();
    AtomicInteger done = new AtomicInteger();
    for (Pane pane : picture.layers()) {
      Scene scene = pane.scene();
      Traced traced = scene.traced();
      List<Tile> tiles = tiles(scene);
      if (traced == null || tiles.isEmpty()) {
        continue;
      }
      World world = World.of(scene.draws(), trees).finish();
      Metering metering = RayTracer.meter(scene).finish();
      AtomicInteger taken = new AtomicInteger();
      Runnable work =
          () -> {
            RayTracer tracer = new RayTracer(scene, traced.tracing(), world, metering);
            for (int i; (i = taken.getAndIncrement()) < tiles.size(); ) {
              each.on(tracer, tiles.get(i), pane);
              progress.accept((double) done.incrementAndGet() / total);
            }
          };
      runOnThreads(work, threads);
    }
  }

  /** The picture without the panes that are wholly traced. */
  private static Scene untraced(Scene picture) {
    List<Pane> panes =
        picture.panes().stream().filter(pane -> !isWhollyTraced(pane.scene())).toList();
    return picture.withPanes(panes);
  }

  private static boolean isWhollyTraced(Scene scene) {
    return scene.firstTracedColumn() == 0
        && scene.panes().stream().allMatch(pane -> isWhollyTraced(pane.scene()));
  }

  /** Those that hold traced pixels. */
  private static List<Tile> tiles(Scene scene) {
    return Tile.over(scene, TILE).stream()
        .filter(tile -> tile.left() + tile.width() > scene.firstTracedColumn())
        .toList();
  }

  private static void paste(Tile tile, Image pixels, Pane pane, Image frame) {
    for (int y = 0; y < tile.height(); y++) {
      for (int x = Math.max(pane.scene().firstTracedColumn() - tile.left(), 0);
          x < tile.width();
          x++) {
        frame.setRgb(pane.left() + tile.left() + x, pane.top() + tile.top() + y, pixels.rgb(x, y));
      }
    }
  }

  private static void traceLight(RayTracer tracer, Tile tile, Pane pane, LightImage frame) {
    int first = Math.max(pane.scene().firstTracedColumn(), tile.left());
    // Some pictures have large pixels, and those are traced once.
    Map<List<Integer>, Vector3dc> traced = new HashMap<>();
    for (int y = tile.top(); y < tile.top() + tile.height(); y++) {
      for (int x = first; x < tile.left() + tile.width(); x++) {
        Vector3dc light =
            traced.computeIfAbsent(
                List.of(tracer.tracedColumn(x), tracer.tracedRow(y)),
                at -> new Vector3d(tracer.light(at.get(0), at.get(1), Tracing.MOST_SAMPLES, null)));
        frame.set(pane.left() + x, pane.top() + y, light);
      }
    }
  }

  private static void runOnThreads(Runnable work, int threads) {
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      running.add(CompletableFuture.runAsync(work, task -> new Thread(task).start()));
    }
    running.forEach(CompletableFuture::join);
  }
}
