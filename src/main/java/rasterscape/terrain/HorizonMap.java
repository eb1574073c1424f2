package rasterscape.terrain;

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
  private static final double STEP_GROWTH = 0.2;

  /** Where {@link #openSky} looks, in texels: pairs of x and z, each used both ways. */
  private static final int[] AROUND = {2, 0, 0, 2, 5, 5, 5, -5};

  private final Lattice lattice;
  private final HeightField heights;
  private final HeightField surroundings;
  private final int cellsX;
  private final int cellsZ;
  private final int cellsPerTexel;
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
  }

  void moveTo(int column, int row) {
    firstColumn = column;
    firstRow = row;
    azimuth = Double.NaN;
  }

  Texture texture() {
    if (texture == null) {
      Image image = new Image((cellsX - 1) / cellsPerTexel + 2, (cellsZ - 1) / cellsPerTexel + 2);
      texture = new Texture(image, Encoding.LINEAR, Texture.Wrap.CLAMP, false);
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
    // One step toward the sun, of about a cell, in world units and in cells.
    double unit = Math.min(lattice.cellWidth(), lattice.cellDepth());
    double towardX = Math.sin(azimuth) * unit / lattice.cellWidth();
    double towardZ = -Math.cos(azimuth) * unit / lattice.cellDepth();
    double row = firstRow + (double) j * cellsZ / (image.height() - 1);
    for (int i = 0; i < image.width(); i++) {
      double column = firstColumn + (double) i * cellsX / (image.width() - 1);
      double horizon =
          Math.atan(steepestRise(column, row, towardX, towardZ) / unit) / (Math.PI / 2);
      image.set(
          i,
          j,
          Encoding.LINEAR.encode(horizon),
          Encoding.LINEAR.encode(openSky(column, row, unit)),
          0,
          0xff);
    }
  }

  /** The greatest rise per step, from a point to any ground in a direction. At least 0. */
  private double steepestRise(double column, double row, double towardX, double towardZ) {
    double height = heights.between(column, row);
    double headroom = Math.max(heights.top(), surroundings.top()) - height;
    double reach =
        surroundings.equals(heights) ? Double.POSITIVE_INFINITY : EndlessTerrain.SHADOW_REACH;
    double steepest = 0;
    double steps = cellsPerTexel;
    // Stops where even the highest ground would be too far away to matter.
    while (steepest * steps < headroom && steps <= reach) {
      double x = column + steps * towardX;
      double z = row + steps * towardZ;
      if (!surroundings.covers(x, z)) {
        break;
      }
      double rise = (steps <= APRON ? heights : surroundings).between(x, z) - height;
      steepest = Math.max(steepest, rise / steps);
      steps += Math.max(cellsPerTexel, STEP_GROWTH * steps);
    }
    return steepest;
  }

  /** 1 on a plane or a ridge, and less the more the ground curves up on both sides. */
  private double openSky(double column, double row, double unit) {
    double height = heights.between(column, row);
    double hollow = 0;
    for (int k = 0; k < AROUND.length; k += 2) {
      double x = cellsPerTexel * AROUND[k];
      double z = cellsPerTexel * AROUND[k + 1];
      double mean =
          (heights.between(column + x, row + z) + heights.between(column - x, row - z)) / 2;
      hollow += Math.max(mean - height, 0) / (unit * Vector2d.length(x, z));
    }
    return 1 / (1 + 0.6 * hollow);
  }
}
