package rasterscape.lab.terrain;

import org.jspecify.annotations.Nullable;
import rasterscape.base.Memo;
import rasterscape.base.Task;
import rasterscape.format.Heightmap;
import rasterscape.settings.Settings;
import rasterscape.terrain.BoundedTerrain;
import rasterscape.terrain.EndlessTerrain;
import rasterscape.terrain.HeightField;
import rasterscape.terrain.Landform;
import rasterscape.terrain.Lattice;
import rasterscape.terrain.Terrain;

/**
 * All that a terrain's heights depend on. While it stays equal, the terrain is kept.
 *
 * @param width along x, in world units
 */
record TerrainPlan(Source source, double width, double relief) {
  /** Where the samples come from: the heightmap if there is one, or else a landform. */
  record Source(@Nullable Heightmap heightmap, Landform.Shape shape, int grid, int seed) {
    Task<HeightField> samples() {
      return heightmap == null
          ? landform().sample()
          : Task.done(
              HeightField.of(
                  heightmap.samples(),
                  heightmap.width(),
                  (float) heightmap.min(),
                  (float) heightmap.max()));
    }

    Landform landform() {
      return new Landform(shape, grid, seed);
    }
  }

  static TerrainPlan of(Settings settings) {
    Heightmap heightmap = settings.get(TerrainSettings.HEIGHTMAP).content();
    Source source =
        heightmap != null
            ? new Source(heightmap, Landform.Shape.RANDOM, 0, 0)
            : new Source(
                null,
                settings.get(TerrainSettings.SHAPE),
                settings.integer(TerrainSettings.GRID),
                settings.integer(TerrainSettings.SEED));
    return new TerrainPlan(
        source, settings.get(TerrainSettings.EXTENT), settings.get(TerrainSettings.RELIEF));
  }

  boolean isEndless() {
    return source.shape() == Landform.Shape.ENDLESS;
  }

  /** Along z, in world units. */
  double depth() {
    Heightmap heightmap = source.heightmap();
    return heightmap == null ? width : HeightmapFit.depth(heightmap, width);
  }

  /** The length that haze and textures are scaled to. */
  double size() {
    return Math.max(width, depth());
  }

  /**
   * The height of the summit that the ground's layers are scaled to. Where much of the ground is
   * high, it is above the real one, or snow would cover half the map.
   */
  double summit() {
    Heightmap heightmap = source.heightmap();
    boolean peaked = source.shape() == Landform.Shape.MOUNTAINS || isEndless();
    double meanShare = heightmap != null ? HeightmapFit.meanShare(heightmap) : peaked ? 0 : 0.5;
    return relief * Math.max(1, 0.7 + 2.2 * meanShare);
  }

  /** The distance after which all the ground's textures repeat together. */
  double texturePeriod() {
    return 2 * size();
  }

  /** How far from the eye there is ground to see, in world units. */
  double horizon() {
    return isEndless() ? EndlessTerrain.VIEW_CELLS * width / source.grid() : 1000 * size();
  }

  /** Builds the terrain. Samples come through a memo, so a new width or relief reuses them. */
  Task<Terrain> build(Memo<Source, Task<HeightField>> samples) {
    if (isEndless()) {
      double cell = width / source.grid();
      Lattice lattice = Lattice.centered(source.grid(), source.grid(), cell, cell);
      return Task.done(new EndlessTerrain(source.landform(), lattice, relief, texturePeriod()));
    }
    return samples
        .get(source)
        .map(
            field ->
                new BoundedTerrain(
                    field.withRelief(relief),
                    width / (field.columns() - 1),
                    depth() / (field.rows() - 1)));
  }
}
