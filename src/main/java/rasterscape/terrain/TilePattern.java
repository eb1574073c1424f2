package rasterscape.terrain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Triangles;

/**
 * The triangles of a tile: two for each cell. All tiles of the same size and borders share them.
 */
final class TilePattern {
  /** Cells along the side of a whole tile. */
  static final int CELLS = 32;

  /** Vertices along the side of every tile. One that is cut off leaves some unused. */
  static final int SIDE = CELLS + 1;

  /** Triangles in a whole tile. */
  static final int TRIANGLES = 2 * CELLS * CELLS;

  // A bit for each border of a tile.
  static final int WEST = 1;
  static final int EAST = 2;
  static final int NORTH = 4;
  static final int SOUTH = 8;

  private final @Nullable Triangles[] made = new Triangles[SIDE * SIDE * 16];

  /** The triangles for so many cells, with coarser neighbors at these borders. */
  Triangles get(int cellsX, int cellsZ, int borders) {
    int key = (cellsZ * SIDE + cellsX) * 16 + borders;
    Triangles triangles = made[key];
    if (triangles == null) {
      triangles = make(cellsX, cellsZ, borders);
      made[key] = triangles;
    }
    return triangles;
  }

  private static Triangles make(int cellsX, int cellsZ, int borders) {
    int[] indices = new int[6 * cellsX * cellsZ];
    int count = 0;
    for (int j = 0; j < cellsZ; j++) {
      for (int i = 0; i < cellsX; i++) {
        int northWest = vertex(i, j, cellsX, cellsZ, borders);
        int northEast = vertex(i + 1, j, cellsX, cellsZ, borders);
        int southWest = vertex(i, j + 1, cellsX, cellsZ, borders);
        int southEast = vertex(i + 1, j + 1, cellsX, cellsZ, borders);
        // The diagonals alternate, so that a coarse triangle is exactly four fine ones.
        if ((i + j) % 2 == 0) {
          count = add(indices, count, northWest, southWest, southEast);
          count = add(indices, count, northWest, southEast, northEast);
        } else {
          count = add(indices, count, northWest, southWest, northEast);
          count = add(indices, count, northEast, southWest, southEast);
        }
      }
    }
    return new Triangles(Arrays.copyOf(indices, count));
  }

  /**
   * A coarser neighbor has only every other vertex of the shared border. Using the vertices between
   * would open cracks, so each is replaced by the one before it.
   */
  private static int vertex(int i, int j, int cellsX, int cellsZ, int borders) {
    boolean skipAlongZ = (borders & (i == 0 ? WEST : i == CELLS ? EAST : 0)) != 0 && j < cellsZ;
    boolean skipAlongX = (borders & (j == 0 ? NORTH : j == CELLS ? SOUTH : 0)) != 0 && i < cellsX;
    return (skipAlongZ ? j & ~1 : j) * SIDE + (skipAlongX ? i & ~1 : i);
  }

  /** Adds a triangle, unless a replaced vertex has left it with only two. */
  static int add(int[] indices, int count, int a, int b, int c) {
    if (a == b || b == c || c == a) {
      return count;
    }
    indices[count] = a;
    indices[count + 1] = b;
    indices[count + 2] = c;
    return count + 3;
  }
}
