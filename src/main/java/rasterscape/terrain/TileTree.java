package rasterscape.terrain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;

/**
 * A quadtree of tiles over a region. Every tile has {@link TilePattern#CELLS} cells a side. One of
 * level n takes every 2^n-th sample, so it covers four of level n - 1 with a quarter of their
 * triangles. The tree knows how far each tile is from the true ground.
 */
final class TileTree {
  /** One tile. Columns and rows count from the region's corner. */
  static final class Node {
    final int number;
    final int level;
    final int column;
    final int row;
    double lowest;
    double highest;

    /** The largest height error of this tile and of all below it, in world units. */
    double error;

    /** The last selection in which this tile gave way to its children. */
    int splitIn;

    @Nullable Tile tile;

    Node(int number, int level, int column, int row) {
      this.number = number;
      this.level = level;
      this.column = column;
      this.row = row;
    }

    /** The side in cells of the lattice, were the tile not cut off at the region's edge. */
    int span() {
      return TilePattern.CELLS << level;
    }
  }

  private final int cellsX;
  private final int cellsZ;
  private final List<Node> nodes = new ArrayList<>();
  private final int[] firstOfLevel = new int[Integer.SIZE];
  private int rootLevel = -1;

  TileTree(int cellsX, int cellsZ) {
    this.cellsX = cellsX;
    this.cellsZ = cellsZ;
    int span;
    do {
      span = TilePattern.CELLS << ++rootLevel;
      firstOfLevel[rootLevel] = nodes.size();
      for (int row = 0; row < cellsZ; row += span) {
        for (int column = 0; column < cellsX; column += span) {
          nodes.add(new Node(nodes.size(), rootLevel, column, row));
        }
      }
    } while (span < Math.max(cellsX, cellsZ));
  }

  Node root() {
    return nodes.get(nodes.size() - 1);
  }

  int size() {
    return nodes.size();
  }

  /** The tile of a level over a cell, or null if there is no such level or cell. */
  @Nullable Node find(int level, int column, int row) {
    if (level > rootLevel || column >= cellsX || row >= cellsZ) {
      return null;
    }
    int span = TilePattern.CELLS << level;
    int across = (cellsX + span - 1) / span;
    return nodes.get(firstOfLevel[level] + row / span * across + column / span);
  }

  /** Finds the bounds and errors for heights whose region starts at a column and row. */
  Task<TileTree> measure(HeightField heights, int firstColumn, int firstRow) {
    for (Node node : nodes) {
      node.lowest = Double.POSITIVE_INFINITY;
      node.highest = Double.NEGATIVE_INFINITY;
      node.error = 0;
      node.tile = null;
    }
    TileError errors = new TileError(heights, firstColumn, firstRow, cellsX, cellsZ);
    return Task.loop(cellsZ + 1, row -> measureRow(errors, row), () -> this).map(TileTree::gather);
  }

  /** A row of samples on the border between two tiles belongs to both. */
  private void measureRow(TileError errors, int row) {
    for (int level = 0; level <= rootLevel; level++) {
      int span = TilePattern.CELLS << level;
      for (int column = 0; column < cellsX; column += span) {
        errors.include(find(level, column, row), row);
        if (row > 0 && (row % span == 0 || row == cellsZ)) {
          errors.include(find(level, column, row - 1), row);
        }
      }
    }
  }

  /** Hands bounds and errors up the tree. Children come before their parents in the list. */
  private TileTree gather() {
    for (Node node : nodes) {
      Node parent = find(node.level + 1, node.column, node.row);
      if (parent != null) {
        parent.lowest = Math.min(parent.lowest, node.lowest);
        parent.highest = Math.max(parent.highest, node.highest);
        parent.error = Math.max(parent.error, node.error);
      }
    }
    return this;
  }
}
