package rasterscape.lab.picture;

import org.joml.Vector3d;
import rasterscape.base.Scalars;
import rasterscape.base.Task;
import rasterscape.image.LightImage;
import rasterscape.image.Shrinker;
import rasterscape.lab.Lab;
import rasterscape.lab.Studio;
import rasterscape.lab.terrain.TerrainLab;
import rasterscape.ray.MeshTrees;
import rasterscape.ray.RayTracer;
import rasterscape.ray.World;
import rasterscape.scene.Scene;
import rasterscape.scene.Tracing;
import rasterscape.settings.Query;
import rasterscape.settings.Schema;
import rasterscape.settings.Settings;

/** Scenes made into images, in short steps. */
public final class Renders {
  /** Few enough pixels for a step of rays to stay short. */
  private static final int RUN = 120;

  /** A pixel that differs from a neighbor by more than this share gets all its samples. */
  private static final double CONTRAST = 0.12;

  private Renders() {}

  /** The terrain lab's picture for a query. */
  public static Task<Scene> terrain(String query, int width, int height) {
    Lab lab = new TerrainLab();
    Schema schema = lab.schema();
    Settings[] settings = {Settings.of(schema, schema.presets().get(0))};
    Query.parse(query)
        .forEach((name, text) -> settings[0] = settings[0].withText(schema.setting(name), text));
    Settings fitted = lab.fit(settings[0]);
    Studio studio = lab.openStudio();
    return studio.prepare(fitted).map(ready -> studio.scene(fitted, width, height));
  }

  /** Traces a scene with one ray a pixel, and then with all its samples where there are edges. */
  public static Task<LightImage> traced(Scene scene, Tracing tracing) {
    LightImage draft = new LightImage(scene.width(), scene.height());
    LightImage image = new LightImage(scene.width(), scene.height());
    return World.of(scene.draws(), new MeshTrees())
        .then(
            0,
            world -> {
              RayTracer tracer = new RayTracer(scene, tracing, world);
              Shrinker.Source refined =
                  (x, y, dest) ->
                      isEdge(draft, x, y)
                          ? tracer.light(x, y, Tracing.MOST_SAMPLES, null)
                          : draft.get(x, y, dest);
              return fill(draft, (x, y, dest) -> tracer.light(x, y, 1, null))
                  .then(0.6, drafted -> fill(image, refined));
            });
  }

  private static Task<LightImage> fill(LightImage image, Shrinker.Source source) {
    int pixels = image.width() * image.height();
    Vector3d light = new Vector3d();
    return Task.loop(
        (pixels - 1) / RUN + 1,
        run -> {
          for (int i = run * RUN; i < Math.min(pixels, (run + 1) * RUN); i++) {
            int x = i % image.width();
            int y = i / image.width();
            image.set(x, y, source.lightAt(x, y, light));
          }
        },
        () -> image);
  }

  private static boolean isEdge(LightImage image, int x, int y) {
    Vector3d here = image.get(x, y, new Vector3d());
    Vector3d there = new Vector3d();
    for (int around = 1; around < 9; around += 2) {
      int column = Scalars.clamp(x + around % 3 - 1, 0, image.width() - 1);
      int row = Scalars.clamp(y + around / 3 - 1, 0, image.height() - 1);
      if (image.get(column, row, there).distance(here) > CONTRAST * here.length()) {
        return true;
      }
    }
    return false;
  }
}
