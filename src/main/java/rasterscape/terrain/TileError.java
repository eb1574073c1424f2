package rasterscape.terrain;

import org.jspecify.annotations.Nullable;
import rasterscape.base.Scalars;

/**
 * Measures how far a tile's triangles are from the samples that they skip.
 *
 * <p>A {@link TilePattern} is made of blocks of 2×2 cells, each a fan of eight triangles around its
 * center. Every triangle joins the center, the middle of a side and a corner.
 */
final class TileError {
  private final HeightField heights;
  private final int firstColumn;
  private final int firstRow;
  private final int cellsX;
  private final int cellsZ;

  TileError(HeightField heights, int firstColumn, int firstRow, int cellsX, int cellsZ) {
    this.heights = heights;
    this.firstColumn = firstColumn;
    this.firstRow = firstRow;
    this.cellsX = cellsX;
    this.cellsZ = cellsZ;
  }

  /** Widens a tile's bounds, at level 0, or else its error, to take in one row of its samples. */
  void include(TileTree.@Nullable Node node, int row) {
    if (node == null) {
      return;
    }
    int end = Math.min(node.column + node.span(), cellsX);
    if (node.level == 0) {
      for (int column = node.column; column <= end; column++) {
        node.lowest = Math.min(node.lowest, height(column, row));
        node.highest = Math.max(node.highest, height(column, row));
      }
      return;
    }
    int stride = 1 << node.level;
    int lastRow = Math.min(node.row + node.span(), cellsZ);
    int north = Math.min(row, lastRow - 1) & -stride;
    for (int west = node.column; west < end; west += stride) {
      includeCell(node, west, north, row);
    }
  }

  /** Takes in the samples of one row within one of the tile's cells. */
  private void includeCell(TileTree.Node node, int west, int north, int row) {
    int stride = 1 << node.level;
    int east = Math.min(west + stride, cellsX);
    int south = Math.min(north + stride, cellsZ);
    // The block's center is the cell's corner with odd numbers. The opposite one is the block's.
    int centerX = (west & stride) != 0 ? west : east;
    int centerZ = (north & stride) != 0 ? north : south;
    int cornerX = west + east - centerX;
    int cornerZ = north + south - centerZ;
    double center = height(centerX, centerZ);
    double corner = height(cornerX, cornerZ);
    double besideX = height(cornerX, centerZ);
    double besideZ = height(centerX, cornerZ);
    // Where the tile meets a coarser one, the middle of a side gives way to a straight edge.
    double dropX = cornerX % node.span() == 0 ? sag(cornerX, centerZ, 0, stride) : 0;
    double dropZ = cornerZ % node.span() == 0 ? sag(centerX, cornerZ, stride, 0) : 0;

    double t = (double) (row - centerZ) / (cornerZ - centerZ);
    double worst = node.error;
    for (int column = west; column <= east; column++) {
      double s = (double) (column - centerX) / (cornerX - centerX);
      double outward = Math.max(s, t);
      double ofMiddle = Math.abs(s - t);
      double surface =
          center * (1 - outward)
              + (s > t ? besideX : besideZ) * ofMiddle
              + corner * (outward - ofMiddle);
      double miss = surface - height(column, row);
      worst =
          Math.max(
              worst, Math.max(Math.abs(miss), Math.abs(miss + ofMiddle * (s > t ? dropX : dropZ))));
    }
    node.error = worst;
  }

  /** How far the line between a vertex's two neighbors along an edge passes above the vertex. */
  private double sag(int column, int row, int stepX, int stepZ) {
    int nextX = Math.min(column + stepX, cellsX);
    int nextZ = Math.min(row + stepZ, cellsZ);
    double before = stepX + stepZ;
    double after = nextX - column + nextZ - row;
    if (after == 0) {
      return 0; // The last vertex of an edge is never dropped.
    }
    return Scalars.mix(
            height(column - stepX, row - stepZ), height(nextX, nextZ), before / (before + after))
        - height(column, row);
  }

  private double height(int column, int row) {
    return heights.at(firstColumn + column, firstRow + row);
  }
}
