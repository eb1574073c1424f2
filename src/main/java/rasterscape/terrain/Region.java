package rasterscape.terrain;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.RevocableTask;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.scene.PlanarMap;
import rasterscape.shading.Maps;

/**
 * A rectangle of terrain with all that is worked out from its heights: the tree of its tiles, its
 * normals and its horizons. A bounded terrain is one region. An endless one moves a few along.
 */
public final class Region {
  private final Lattice lattice;
  private final HeightField heights;
  private final int cellsX;
  private final int cellsZ;
  private final int number;
  private final TileTree tree;
  private final Texture normals;
  private final HorizonMap horizons;
  private int firstColumn;
  private int firstRow;
  private RevocableTask survey = new RevocableTask(Task.NOTHING);

  /**
   * A region that is yet to be {@linkplain #moveTo placed}.
   *
   * @param surroundings the heights that can cast shadows on it, which may be coarser
   * @param number tells its triangles from those of other regions
   */
  Region(
      Lattice lattice,
      HeightField heights,
      HeightField surroundings,
      int cellsX,
      int cellsZ,
      int number) {
    this.lattice = lattice;
    this.heights = heights;
    this.cellsX = cellsX;
    this.cellsZ = cellsZ;
    this.number = number;
    this.tree = new TileTree(cellsX, cellsZ);
    // Up to this size, a cell is seldom smaller than a pixel, and mipmaps would only cost time.
    boolean mipmapped = Math.max(cellsX, cellsZ) > 256;
    this.normals =
        new Texture(
            "Normal map",
            new Image(cellsX + 1, cellsZ + 1),
            Encoding.LINEAR,
            Texture.Wrap.CLAMP,
            mipmapped);
    this.horizons = new HorizonMap(lattice, heights, surroundings, cellsX, cellsZ);
  }

  /** Starts over at another place, once {@code newHeights} has put the heights there. */
  void moveTo(int column, int row, Task<?> newHeights) {
    firstColumn = column;
    firstRow = row;
    horizons.moveTo(column, row);
    // Whoever still holds the work for the old place must not carry on with it.
    survey.revoke();
    survey =
        new RevocableTask(
            newHeights
                .then(newHeights.isDone() ? 0 : 0.7, ready -> tree.measure(heights, column, row))
                .then(0.6, ready -> Task.loop(cellsZ + 1, this::paintNormals, () -> normals))
                .then(0.8, Texture::refresh));
  }

  /** What is left to do before it can be drawn, with shadows from this azimuth or, if NaN, none. */
  Task<?> prepare(double sunAzimuth) {
    if (Double.isNaN(sunAzimuth)) {
      return survey;
    }
    return survey.isDone()
        ? horizons.bake(sunAzimuth)
        : survey.then(0.7, ready -> prepare(sunAzimuth));
  }

  private void paintNormals(int j) {
    Vector3d normal = new Vector3d();
    for (int i = 0; i <= cellsX; i++) {
      heights.normal(firstColumn + i, firstRow + j, lattice, normal);
      normals
          .level(0)
          .set(
              i,
              j,
              Maps.packSigned(normal.x),
              Maps.packSigned(normal.y),
              Maps.packSigned(normal.z),
              0xff);
    }
  }

  /** The normal at every sample, for an object space with its origin at {@code anchor}. */
  public PlanarMap normalMap(Vector3dc anchor) {
    return stretch(normals, anchor);
  }

  /** Whether the normal map has mipmaps. */
  public boolean filtersNormals() {
    return normals.levelCount() > 1;
  }

  /** The horizons, for an object space with its origin at {@code anchor}. */
  public PlanarMap horizonMap(Vector3dc anchor) {
    return stretch(horizons.texture(), anchor);
  }

  /** Lays a texture on so that the centers of its outer texels fall on the region's edges. */
  private PlanarMap stretch(Texture texture, Vector3dc anchor) {
    double width = texture.level(0).width();
    double height = texture.level(0).height();
    double scaleU = (width - 1) / width / (cellsX * lattice.cellWidth());
    double scaleV = (height - 1) / height / (cellsZ * lattice.cellDepth());
    return new PlanarMap(
        texture,
        scaleU,
        scaleV,
        0.5 / width - scaleU * (lattice.x(firstColumn) - anchor.x()),
        0.5 / height - scaleV * (lattice.z(firstRow) - anchor.z()));
  }

  boolean hasCell(int column, int row) {
    return column >= firstColumn && row >= firstRow && column < lastColumn() && row < lastRow();
  }

  boolean isAtEdge(TileTree.Node node) {
    return node.column == 0
        || node.row == 0
        || node.column + node.span() >= cellsX
        || node.row + node.span() >= cellsZ;
  }

  HeightField heights() {
    return heights;
  }

  TileTree tree() {
    return tree;
  }

  int number() {
    return number;
  }

  int firstColumn() {
    return firstColumn;
  }

  int firstRow() {
    return firstRow;
  }

  int lastColumn() {
    return firstColumn + cellsX;
  }

  int lastRow() {
    return firstRow + cellsZ;
  }
}
