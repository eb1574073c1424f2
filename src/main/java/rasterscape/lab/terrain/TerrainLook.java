package rasterscape.lab.terrain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.camera.Camera;
import rasterscape.image.Texture;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.PipelineSettings;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.PlanarMap;
import rasterscape.scene.Scene;
import rasterscape.scene.Traced;
import rasterscape.scene.Tracing;
import rasterscape.settings.Settings;
import rasterscape.terrain.GroundTextures;
import rasterscape.terrain.Region;
import rasterscape.terrain.Terrain;
import rasterscape.terrain.TileSelector;

/** Turns the settings, all but the camera's, into materials and an environment. */
final class TerrainLook {
  /** What is behind the terrain without a sky, as 0xRRGGBB. */
  private static final int BACKDROP = 0xc9d8e6;

  /** A dark one, which no face color blends into. */
  private static final int NIGHT_BACKDROP = 0x14181f;

  private static final int EARTH = 0x7a6a58;

  /** The haze's density, per size of the terrain. */
  private static final double HAZINESS = 0.42;

  /** Parallel lines of sight that fall by less than this see the water edge-on. */
  private static final double LEAST_DESCENT = 0.001;

  /** Four to nine samples a pixel, and a sun as large as its disc in the sky. */
  private static final Traced TRACED =
      new Traced(
          new Tracing(
              true,
              1,
              0,
              new Tracing.Sampling(Tracing.Pattern.ADAPTIVE, 9, 1),
              Tracing.Lens.PINHOLE,
              0.015,
              0,
              0),
          0);

  private final Settings settings;
  private final TerrainPlan plan;
  private final Terrain terrain;
  private final @Nullable GroundTextures textures;
  private final Pipeline pipeline;
  private final Environment aboveWater;
  private final Environment underWater;
  private final TileSelector.Options tiles;
  private final Map<Region, Material> mapped = new HashMap<>();
  private final Map<Region, Material> unmapped = new HashMap<>();
  private int terrainVersion;

  /** The textures may be null unless {@link #needsTextures} says otherwise. */
  TerrainLook(
      Settings settings, TerrainPlan plan, Terrain terrain, @Nullable GroundTextures textures) {
    this.settings = settings;
    this.plan = plan;
    this.terrain = terrain;
    this.textures = textures;
    pipeline = PipelineSettings.pipeline(settings);
    aboveWater = surroundings();
    underWater = new Environment(aboveWater.lights(), aboveWater.sky(), null, aboveWater.haze());
    // Face colors belong to the full mesh, so they rule out any saving.
    boolean everyTriangle = settings.get(TerrainSettings.SURFACE) == TerrainSettings.Surface.RANDOM;
    // Rays meet hills that are out of view, as shadows and in the water.
    boolean culls = settings.get(TerrainSettings.FRUSTUM_CULL) && !isTraced(settings);
    tiles =
        new TileSelector.Options(
            everyTriangle ? 0 : settings.get(TerrainSettings.LOD),
            !everyTriangle && culls,
            settings.get(TerrainSettings.TILES),
            this::material,
            walls());
  }

  static boolean needsTextures(Settings settings) {
    return settings.get(TerrainSettings.SURFACE) == TerrainSettings.Surface.TEXTURED
        || settings.get(TerrainSettings.BUMPS)
        || settings.get(TerrainSettings.SKY)
        || settings.get(TerrainSettings.WATER);
  }

  static boolean isTraced(Settings settings) {
    return settings.get(TerrainSettings.RAY_TRACE)
        && settings.get(PipelineSettings.VIEW) == Pipeline.View.COLOR;
  }

  /** The height of the shore in world units. */
  static double shore(Settings settings) {
    return settings.get(TerrainSettings.WATER_LEVEL) * settings.get(TerrainSettings.RELIEF);
  }

  /** Whether this look is right for other settings and their terrain too. */
  boolean suits(Settings other, Terrain otherTerrain) {
    return terrain.equals(otherTerrain)
        && settings.differsOnlyIn(other, CameraSettings.SECTION.settings());
  }

  double allowedPixels() {
    return tiles.allowedPixels();
  }

  Scene scene(TileSelector selector, Camera camera, int width, int height) {
    List<Draw> draws = selector.select(camera, width, height, tiles);
    Traced traced = isTraced(settings) ? TRACED : null;
    return new Scene(
        width, height, camera, draws, environment(camera), pipeline, List.of(), traced);
  }

  /** Water is only drawn from above. */
  private Environment environment(Camera camera) {
    Environment.Water water = aboveWater.water();
    boolean above =
        water == null
            || (camera.isParallel()
                ? camera.toViewer().y > LEAST_DESCENT
                : camera.eye().y() > water.level());
    return above ? aboveWater : underWater;
  }

  private Material material(Region region, boolean fullDetail) {
    if (terrainVersion != terrain.version()) {
      terrainVersion = terrain.version();
      mapped.clear();
      unmapped.clear();
    }
    // A tile with every vertex has every normal too. The map is still better where it filters them,
    // and under the landscape's large shader it is cheaper than compiling a second one.
    boolean needsMap = !fullDetail || region.filtersNormals() || textures != null;
    Map<Region, Material> made = needsMap ? mapped : unmapped;
    Material material = made.get(region);
    if (material == null) {
      material =
          new Material(
              paint(),
              settings.get(TerrainSettings.SPECULAR),
              settings.get(TerrainSettings.SHININESS),
              needsMap ? region.normalMap(terrain.anchor()) : null,
              settings.get(TerrainSettings.BUMPS) ? repeating(textures().slopes()) : null,
              settings.get(TerrainSettings.SHADOWS) ? region.horizonMap(terrain.anchor()) : null);
      made.put(region, material);
    }
    return material;
  }

  /** Only the landscape's look has them: the other surfaces show the mesh as it is. */
  private @Nullable Material walls() {
    boolean wanted =
        !plan.isEndless()
            && settings.get(TerrainSettings.SURFACE) == TerrainSettings.Surface.TEXTURED;
    return wanted ? Material.plain(new Paint.Solid(decode(EARTH)), 0, 1) : null;
  }

  private Paint paint() {
    return switch (settings.get(TerrainSettings.SURFACE)) {
      case SOLID -> new Paint.Solid(decode(settings.get(TerrainSettings.COLOR)));
      case RANDOM -> new Paint.RandomFaces(settings.integer(TerrainSettings.SEED));
      case TEXTURED ->
          new Paint.Ground(
              textures().grass(),
              textures().rock(),
              repeating(textures().noise()),
              shore(settings),
              // Nearly flat ground gets no snow on its tiny peaks.
              Math.max(plan.summit(), shore(settings) + 0.01 * plan.size()));
    };
  }

  private Environment surroundings() {
    Vector3d toSun =
        Daylight.direction(
            settings.get(TerrainSettings.SUN_AZIMUTH), settings.get(TerrainSettings.SUN_ELEVATION));
    double sun = settings.get(TerrainSettings.SUN);
    double ambient = settings.get(TerrainSettings.AMBIENT);
    Environment.Water water =
        settings.get(TerrainSettings.WATER)
            ? new Environment.Water(shore(settings), repeating(textures().slopes()))
            : null;
    Environment.Haze haze =
        settings.get(TerrainSettings.HAZE)
            ? new Environment.Haze(
                HAZINESS / plan.size(), Math.max(plan.relief(), 0.1 * plan.size()), plan.horizon())
            : null;
    if (settings.get(TerrainSettings.SKY)) {
      return new Environment(
          Daylight.lights(toSun, sun, ambient),
          Daylight.sky(toSun, textures().noise()),
          water,
          haze);
    }
    boolean faces = settings.get(TerrainSettings.SURFACE) == TerrainSettings.Surface.RANDOM;
    return new Environment(
        new Environment.Lights(
            toSun, new Vector3d(sun), new Vector3d(ambient), new Vector3d(ambient)),
        Environment.Sky.backdrop(decode(faces ? NIGHT_BACKDROP : BACKDROP)),
        water,
        haze);
  }

  private Vector3dc decode(int rgb) {
    return pipeline.output().decode(rgb, new Vector3d());
  }

  private PlanarMap repeating(Texture texture) {
    return PlanarMap.repeating(texture, plan.texturePeriod());
  }

  private GroundTextures textures() {
    return Objects.requireNonNull(textures);
  }
}
