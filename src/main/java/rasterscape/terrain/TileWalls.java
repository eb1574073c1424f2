package rasterscape.terrain;

import java.util.Arrays;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;

/**
 * The sides of a tile at the edge of a bounded terrain, down to y = 0, so that the terrain stands
 * like a block and does not float like a sheet. They hang from the tile's own border vertices.
 */
final class TileWalls {
  private static final int[] SIDES = {
    TilePattern.SOUTH, TilePattern.EAST, TilePattern.NORTH, TilePattern.WEST
  };

  private TileWalls() {}

  /** The walls on some sides of a tile with so many cells, or null if none has any height. */
  static @Nullable Mesh of(Vertices tile, int cellsX, int cellsZ, int sides) {
    Vertices vertices = new Vertices(2 * SIDES.length * TilePattern.SIDE);
    int[] indices = new int[6 * SIDES.length * TilePattern.CELLS];
    int count = 0;
    int top = 0;
    // Counter-clockwise as seen from above, starting at the southwest corner.
    int at = cellsZ * TilePattern.SIDE;
    Vector3d outward = new Vector3d(0, 0, 1);
    Vector3d position = new Vector3d();
    for (int side : SIDES) {
      int cells = outward.x == 0 ? cellsX : cellsZ;
      int step = (int) (outward.z - outward.x * TilePattern.SIDE);
      double previousHeight = 0;
      for (int k = 0; k <= cells; k++, top += 2) {
        double height = Vertices.load(tile.data(), (at + k * step) * Vertices.STRIDE, position).y;
        vertices.set(top, position, outward);
        vertices.set(top + 1, position.setComponent(1, 0), outward);
        if (k > 0 && (sides & side) != 0) {
          count =
              previousHeight > 0
                  ? TilePattern.add(indices, count, top - 2, top - 1, top + 1)
                  : count;
          count = height > 0 ? TilePattern.add(indices, count, top - 2, top + 1, top) : count;
        }
        previousHeight = height;
      }
      at += cells * step;
      outward.set(outward.z, 0, -outward.x);
    }
    return count == 0
        ? null
        : new Mesh(vertices.finish(), new Triangles(Arrays.copyOf(indices, count)));
  }
}
