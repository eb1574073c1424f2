package rasterscape.terrain;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.camera.Camera;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;

/**
 * Level of detail: picks the coarsest tiles that are within an error on the screen.
 *
 * <p>Neighbors never differ by more than one level, and the finer one matches the coarser one's
 * border, so there are no cracks.
 */
public final class TileSelector {
  /**
   * How to pick and dress tiles.
   *
   * @param allowedPixels the height error on the screen; 0 asks for every triangle
   * @param cull whether tiles outside the view are left out
   * @param showTiles whether each tile is tinted by its level
   * @param walls the material of the sides of a bounded terrain, if it is to have any
   */
  public record Options(
      double allowedPixels,
      boolean cull,
      boolean showTiles,
      Materials materials,
      @Nullable Material walls) {}

  /** Gives each tile its material. */
  public interface Materials {
    /** For a tile of this region, which has every sample as a vertex if {@code fullDetail}. */
    Material of(Region region, boolean fullDetail);
  }

  /** The most that a frame may have: all those of 2048 × 2048 cells. */
  public static final int MOST_TRIANGLES = 2 * 2048 * 2048;

  /** The way to the neighbor on each side, in the order of the bits in {@link TilePattern}. */
  private static final int[] SIDE_X = {-1, 1, 0, 0};

  private static final int[] SIDE_Z = {0, 0, -1, 1};

  private final Terrain terrain;
  private final ScreenError view = new ScreenError();
  private final TilePattern patterns = new TilePattern();
  private final TilePool pool = new TilePool();
  private final List<Draw> draws = new ArrayList<>();
  private final List<Draw> walls = new ArrayList<>();
  private final Vector3d eye = new Vector3d();
  private int selection;
  private int splits;
  private double allowedPixels;

  public TileSelector(Terrain terrain) {
    this.terrain = terrain;
  }

  /** The draws for a prepared terrain, nearest first. They are valid until the next call. */
  public List<Draw> select(Camera camera, int width, int height, Options options) {
    view.aim(camera, width, height);
    eye.set(camera.eye());
    draws.clear();
    walls.clear();
    List<Region> regions = terrain.regions();
    allowedPixels = options.allowedPixels();
    while (!refineAll(regions, options)) {
      allowedPixels = Math.max(1, 2 * allowedPixels);
    }
    for (int i = 0; i < regions.size(); i++) {
      collect(regions.get(i), regions.get(i).tree().root(), options);
    }
    // Last, since they need another shader.
    draws.addAll(walls);
    return draws;
  }

  /** The error that the last selection allowed: more than was asked for, if that took too many. */
  public double allowedPixels() {
    return allowedPixels;
  }

  /** How many tiles have memory of their own. */
  int tilesHeld() {
    return pool.size();
  }

  /** Starts a selection, and returns whether it stays within {@link #MOST_TRIANGLES}. */
  private boolean refineAll(List<Region> regions, Options options) {
    selection++;
    splits = 0;
    for (int i = 0; i < regions.size(); i++) {
      refine(regions.get(i), regions.get(i).tree().root(), options);
    }
    // Each split makes four tiles of one.
    return regions.size() + 3 * splits <= MOST_TRIANGLES / TilePattern.TRIANGLES;
  }

  /** Splits every visible tile that is too far off. */
  private void refine(Region region, TileTree.@Nullable Node node, Options options) {
    if (node == null || node.level == 0 || isCulled(region, node, options)) {
      return;
    }
    if (allowedPixels == 0 || view.pixels(terrain.lattice(), region, node) > allowedPixels) {
      split(node.level, region.firstColumn() + node.column, region.firstRow() + node.row);
      for (int quarter = 0; quarter < 4; quarter++) {
        refine(region, child(region, node, quarter), options);
      }
    }
  }

  /** Splits the tile over a cell, and whatever else it takes for its neighbors to keep up. */
  private void split(int level, int column, int row) {
    TileTree.Node node = find(terrain.regionAt(column, row), level, column, row);
    if (node != null && node.splitIn != selection) {
      node.splitIn = selection;
      splits++;
      split(level + 1, column, row);
      int span = node.span();
      for (int side = 0; side < 4; side++) {
        split(
            level + 1, (column & -span) + SIDE_X[side] * span, (row & -span) + SIDE_Z[side] * span);
      }
    }
  }

  /** Adds the visible tiles that were not split. Near ones go first, and hide work behind them. */
  private void collect(Region region, TileTree.@Nullable Node node, Options options) {
    if (node == null || isCulled(region, node, options)) {
      return;
    }
    if (node.splitIn != selection) {
      add(region, node, options);
      return;
    }
    Lattice lattice = terrain.lattice();
    int half = node.span() / 2;
    int nearest =
        (eye.x > lattice.x(region.firstColumn() + node.column + half) ? 1 : 0)
            | (eye.z > lattice.z(region.firstRow() + node.row + half) ? 2 : 0);
    for (int i = 0; i < 4; i++) {
      collect(region, child(region, node, nearest ^ i), options);
    }
  }

  private void add(Region region, TileTree.Node node, Options options) {
    Tile tile = node.tile != null ? node.tile : pool.take(selection);
    tile.usedIn = selection;
    tile.assign(terrain.lattice(), region, node, terrain.anchor());

    int column = region.firstColumn() + node.column;
    int row = region.firstRow() + node.row;
    int coarser = 0;
    int open = 0;
    for (int side = 0; side < 4; side++) {
      int otherColumn = column + SIDE_X[side] * node.span();
      int otherRow = row + SIDE_Z[side] * node.span();
      coarser |= isCoarser(node, otherColumn, otherRow, options) ? 1 << side : 0;
      open |= terrain.regionAt(otherColumn, otherRow) == null ? 1 << side : 0;
    }
    int cellsX = ((Math.min(node.span(), region.lastColumn() - column) - 1) >> node.level) + 1;
    int cellsZ = ((Math.min(node.span(), region.lastRow() - row) - 1) >> node.level) + 1;
    int tiles = region.tree().size();
    int number = region.number() * tiles + node.number;
    Vector3dc tint =
        options.showTiles()
            ? LevelColors.of(node.level, ((column ^ row) & node.span()) != 0)
            : null;
    draws.add(
        tile.draw(
            patterns.get(cellsX, cellsZ, coarser),
            options.materials().of(region, node.level == 0),
            number * TilePattern.TRIANGLES,
            tint));

    if (options.walls() != null && open != 0) {
      Draw wall =
          tile.walls(
              cellsX, cellsZ, open, options.walls(), (tiles + number) * TilePattern.TRIANGLES);
      if (wall != null) {
        walls.add(wall);
      }
    }
  }

  /** Whether a tile of the next level up from {@code node} is drawn over a cell. */
  private boolean isCoarser(TileTree.Node node, int column, int row, Options options) {
    Region region = terrain.regionAt(column, row);
    TileTree.Node other = find(region, node.level + 1, column, row);
    return region != null
        && other != null
        && other.splitIn != selection
        && !isCulled(region, other, options);
  }

  private boolean isCulled(Region region, TileTree.Node node, Options options) {
    return options.cull()
        && view.isOutOfView(terrain.lattice(), region, node, options.walls() != null);
  }

  /** Bit 0 of {@code quarter} picks the east half, and bit 1 the south half. */
  private static TileTree.@Nullable Node child(Region region, TileTree.Node node, int quarter) {
    int half = node.span() / 2;
    return region
        .tree()
        .find(node.level - 1, node.column + (quarter & 1) * half, node.row + (quarter >> 1) * half);
  }

  private static TileTree.@Nullable Node find(
      @Nullable Region region, int level, int column, int row) {
    return region == null
        ? null
        : region.tree().find(level, column - region.firstColumn(), row - region.firstRow());
  }
}
