package rasterscape.lab.terrain;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.base.Memo;
import rasterscape.base.Task;
import rasterscape.camera.Camera;
import rasterscape.color.Encoding;
import rasterscape.format.Heightmap;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.PipelineSettings;
import rasterscape.lab.Readout;
import rasterscape.lab.Studio;
import rasterscape.scene.Scene;
import rasterscape.settings.Settings;
import rasterscape.terrain.GroundTextures;
import rasterscape.terrain.HeightField;
import rasterscape.terrain.Landform;
import rasterscape.terrain.Terrain;
import rasterscape.terrain.TileSelector;

/**
 * Makes the terrain lab's scenes, and keeps the terrain, its textures and its tiles between them.
 */
final class TerrainStudio implements Studio {
  private final Memo<TerrainPlan.Source, Task<HeightField>> samples =
      new Memo<>(TerrainPlan.Source::samples);
  private final Memo<TerrainPlan, Task<Terrain>> terrains = new Memo<>(plan -> plan.build(samples));
  private final Memo<Encoding, Task<GroundTextures>> textures = new Memo<>(GroundTextures::paint);
  private final Memo<Terrain, TileSelector> selectors = new Memo<>(TileSelector::new);
  private @Nullable TerrainLook look;
  private int triangles;
  private int tiles;
  private double allowedPixels;

  @Override
  public Task<?> prepare(Settings settings) {
    Task<Terrain> terrain = terrains.get(TerrainPlan.of(settings));
    Task<?> painting = TerrainLook.needsTextures(settings) ? textures(settings) : Task.NOTHING;
    Vector3dc eye = CameraSettings.projected(settings).eye();
    if (terrain.isDone() && painting.isDone()) {
      return terrain.result().prepare(eye, shadowAzimuth(settings));
    }
    return painting
        .then(painting.isDone() ? 0 : 0.2, ready -> terrain)
        .then(0.3, built -> built.prepare(eye, shadowAzimuth(settings)));
  }

  @Override
  public Scene scene(Settings settings, int width, int height) {
    prepare(settings).finish();
    TerrainPlan plan = TerrainPlan.of(settings);
    Terrain terrain = terrains.get(plan).result();
    if (look == null || !look.suits(settings, terrain)) {
      look =
          new TerrainLook(
              settings,
              plan,
              terrain,
              TerrainLook.needsTextures(settings) ? textures(settings).result() : null);
    }
    Scene scene = look.scene(selectors.get(terrain), camera(settings, plan), width, height);
    triangles = scene.triangleCount();
    tiles = scene.draws().size();
    allowedPixels = selectors.get(terrain).allowedPixels();
    return scene;
  }

  /**
   * A parallel view is as large at the eye as at the target, so its near plane would slice through
   * the ground. It is moved back by as much as the terrain can reach behind the eye.
   */
  private static Camera camera(Settings settings, TerrainPlan plan) {
    Camera camera = CameraSettings.projected(settings);
    if (!camera.isParallel()) {
      return camera;
    }
    double nearest =
        plan.isEndless()
            ? -plan.horizon()
            : camera.depthOf(new Vector3d()) - Math.sqrt(0.5) * plan.size() - plan.relief();
    return camera.withPlanes(camera.near() + Math.min(nearest, 0), camera.usableFar());
  }

  @Override
  public Scene sketch(Settings settings) {
    TerrainPlan plan =
        new TerrainPlan(new TerrainPlan.Source(null, Landform.Shape.MOUNTAINS, 2, 0), 1, 0);
    Terrain terrain = plan.build(new Memo<>(TerrainPlan.Source::samples)).finish();
    Camera camera =
        new Camera(
            new Vector3d(0, 1, 1),
            new Vector3d(),
            new Vector3d(0, 1, 0),
            90,
            0.1,
            9,
            CameraSettings.projected(settings).projection());
    terrain.prepare(camera.eye(), shadowAzimuth(settings)).finish();
    GroundTextures blank =
        TerrainLook.needsTextures(settings)
            ? GroundTextures.blank(PipelineSettings.encoding(settings))
            : null;
    TerrainLook rough =
        new TerrainLook(settings.with(TerrainSettings.RELIEF, 0.0), plan, terrain, blank);
    return rough.scene(new TileSelector(terrain), camera, 8, 8);
  }

  @Override
  public Task<?> prepareAhead(Settings settings) {
    Task<Terrain> terrain = terrains.get(TerrainPlan.of(settings));
    return terrain.isDone() ? terrain.result().prepareAhead(shadowAzimuth(settings)) : Task.NOTHING;
  }

  @Override
  public boolean isAnimated(Settings settings) {
    return settings.get(CameraSettings.TOUR) && !TerrainLook.isTraced(settings);
  }

  @Override
  public Settings advance(Settings settings, double seconds) {
    return new Tour(settings, TerrainPlan.of(settings), (x, z) -> floor(settings, x, z))
        .fly(settings, seconds);
  }

  @Override
  public double lowestEye(Settings settings, double x, double z) {
    return settings.get(TerrainSettings.KEEP_ABOVE)
        ? floor(settings, x, z)
        : Double.NEGATIVE_INFINITY;
  }

  /** Far enough above the ground and the water that the near plane cuts neither. */
  private double floor(Settings settings, double x, double z) {
    TerrainPlan plan = TerrainPlan.of(settings);
    Task<Terrain> terrain = terrains.get(plan);
    double clearance = Math.max(0.006 * plan.size(), 3 * settings.get(CameraSettings.NEAR));
    double highest = settings.get(TerrainSettings.WATER) ? TerrainLook.shore(settings) : 0;
    if (terrain.isDone()) {
      // The ground a little to each side counts too, for the sake of cliffs.
      for (int corner = 0; corner < 5; corner++) {
        double reach = corner < 4 ? clearance / 2 : 0;
        highest =
            Math.max(
                highest,
                terrain
                    .result()
                    .heightAt(
                        x + (corner % 2 == 0 ? reach : -reach), z + (corner < 2 ? reach : -reach)));
      }
    }
    return highest + clearance;
  }

  @Override
  public List<String> hints(Settings settings) {
    List<String> hints = CameraSettings.projected(settings).hints();
    if (look != null && allowedPixels > look.allowedPixels()) {
      hints.add(
          "This view would take more than the "
              + Decimals.grouped(TileSelector.MOST_TRIANGLES)
              + " triangles that a frame may have, so the ground may be off by "
              + Decimals.print(allowedPixels)
              + " px. Use fewer cells to see every triangle.");
    }
    if (settings.get(TerrainSettings.RAY_TRACE) && !TerrainLook.isTraced(settings)) {
      hints.add("Only the color view is ray traced.");
    }
    return hints;
  }

  @Override
  public List<Readout> readouts(Settings settings) {
    List<Readout> readouts = new ArrayList<>();
    Heightmap heightmap = settings.get(TerrainSettings.HEIGHTMAP).content();
    if (heightmap != null) {
      readouts.add(new Readout.Text("Heightmap", heightmap.summary()));
    }
    readouts.add(
        new Readout.Text(
            "Triangles",
            Decimals.grouped(triangles) + " in " + tiles + (tiles == 1 ? " tile" : " tiles")));
    readouts.addAll(CameraSettings.readouts(CameraSettings.projected(settings)));
    return readouts;
  }

  private Task<GroundTextures> textures(Settings settings) {
    return textures.get(PipelineSettings.encoding(settings));
  }

  private static double shadowAzimuth(Settings settings) {
    return settings.get(TerrainSettings.SHADOWS)
        ? Math.toRadians(settings.get(TerrainSettings.SUN_AZIMUTH))
        : Double.NaN;
  }
}
