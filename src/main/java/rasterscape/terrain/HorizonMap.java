package rasterscape.terrain;

import java.util.Arrays;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Texture;

/**
 * Shadows by horizon mapping (Nelson Max, 1988). Red holds how high the horizon stands toward the
 * sun, as a share of a right angle: a point is in shadow when the sun is lower. Green holds how
 * much of the sky is open, which darkens gullies.
 */
final class HorizonMap {
  /** How far the fine heights have to reach past a region's edge, in cells. */
  static final int APRON = 8;

  /** A larger region gets fewer texels than samples, so that moving the sun stays quick. */
  private static final int MOST_CELLS = 640;

  /** Each step toward the sun is this much of the way so far. */
  private static final double STEP_GROWTH = 0.25;

  /** Where {@link #findHollows} looks, in texels: pairs of x and z, each used both ways. */
  private static final int[] AROUND = {2, 0, 0, 2, 5, 5, 5, -5};

  private final Lattice lattice;
  private final HeightField heights;
  private final HeightField surroundings;
  private final int cellsX;
  private final int cellsZ;
  private final int cellsPerTexel;
  // One number for each texel of the row that is being baked.
  private final double[] here;
  private final double[] there;
  private final double[] opposite;
  private final double[] steepest;
  private final double[] hollows;

  private @Nullable Texture texture;
  private int firstColumn;
  private int firstRow;
  private double azimuth = Double.NaN;
  private Task<?> baking = Task.NOTHING;

  HorizonMap(
      Lattice lattice, HeightField heights, HeightField surroundings, int cellsX, int cellsZ) {
    this.lattice = lattice;
    this.heights = heights;
    this.surroundings = surroundings;
    this.cellsX = cellsX;
    this.cellsZ = cellsZ;
    this.cellsPerTexel = (Math.max(cellsX, cellsZ) - 1) / MOST_CELLS + 1;
    int width = (cellsX - 1) / cellsPerTexel + 2;
    here = new double[width];
    there = new double[width];
    opposite = new double[width];
    steepest = new double[width];
    hollows = new double[width];
  }

  void moveTo(int column, int row) {
    firstColumn = column;
    firstRow = row;
    azimuth = Double.NaN;
  }

  Texture texture() {
    if (texture == null) {
      Image image = new Image(here.length, (cellsZ - 1) / cellsPerTexel + 2);
      texture = new Texture("Horizon map", image, Encoding.LINEAR, Texture.Wrap.CLAMP, false);
    }
    return texture;
  }

  /** What is left to do for a sun at this azimuth: in radians, from north (-z) toward east (+x). */
  Task<?> bake(double sunAzimuth) {
    if (sunAzimuth != azimuth) {
      azimuth = sunAzimuth;
      baking =
          Task.loop(texture().level(0).height(), this::bakeRow, this::texture)
              .then(1, Texture::refresh);
    }
    return baking;
  }

  private void bakeRow(int j) {
    Image image = texture().level(0);
    double row = firstRow + (double) j * cellsZ / (image.height() - 1);
    sample(heights, row, 0, 0, here);
    findSteepestRises(row);
    findHollows(row);
    for (int i = 0; i < image.width(); i++) {
      double horizon = Math.atan(steepest[i]) / (Math.PI / 2);
      image.set(
          i,
          j,
          Encoding.LINEAR.encode(horizon),
          Encoding.LINEAR.encode(1 / (1 + 0.6 * hollows[i])),
          0,
          0xff);
    }
  }

  /** Marches a whole row toward the sun at once, and keeps the steepest slope up to any ground. */
  private void findSteepestRises(double row) {
    Arrays.fill(steepest, 0);
    // One step is as long as a cell's shorter side.
    double unit = Math.min(lattice.cellWidth(), lattice.cellDepth());
    double towardX = Math.sin(azimuth) * unit / lattice.cellWidth();
    double towardZ = -Math.cos(azimuth) * unit / lattice.cellDepth();
    double reach =
        surroundings.equals(heights) ? Math.max(cellsX, cellsZ) : EndlessTerrain.SHADOW_REACH;
    for (double steps = cellsPerTexel;
        steps <= reach;
        steps += Math.max(cellsPerTexel, STEP_GROWTH * steps)) {
      sample(steps <= APRON ? heights : surroundings, row, steps * towardX, steps * towardZ, there);
      double perRun = 1 / (steps * unit);
      for (int i = 0; i < here.length; i++) {
        double slope = (there[i] - here[i]) * perRun;
        steepest[i] = slope > steepest[i] ? slope : steepest[i];
      }
    }
  }

  /** Adds up how the ground curves up on both sides of each point: not at all on a ridge. */
  private void findHollows(double row) {
    Arrays.fill(hollows, 0);
    for (int k = 0; k < AROUND.length; k += 2) {
      double x = cellsPerTexel * AROUND[k];
      double z = cellsPerTexel * AROUND[k + 1];
      sample(heights, row, x, z, there);
      sample(heights, row, -x, -z, opposite);
      double perRun = 1 / Vector2d.length(x * lattice.cellWidth(), z * lattice.cellDepth());
      for (int i = 0; i < here.length; i++) {
        double rise = (there[i] + opposite[i]) / 2 - here[i];
        hollows[i] += rise > 0 ? rise * perRun : 0;
      }
    }
  }

  /** The heights at an offset, in cells, from each texel of a row. NaN is off the terrain. */
  private void sample(
      HeightField field, double row, double offsetX, double offsetZ, double[] dest) {
    field.alongRow(firstColumn + offsetX, cellsX, row + offsetZ, dest);
  }
}
