package rasterscape.terrain;

import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;

/** The vertices of one tile. When it is no longer drawn, another tile takes them over. */
final class Tile {
  private final Vertices vertices = new Vertices(TilePattern.SIDE * TilePattern.SIDE);
  private final Vector3d position = new Vector3d();
  private final Vector3d normal = new Vector3d();
  private final Vector3d anchor = new Vector3d();
  private TileTree.@Nullable Node owner;
  private @Nullable Draw draw;
  private @Nullable Mesh wallMesh;
  private boolean wallsKnown;
  private @Nullable Draw walls;

  /** The last selection that drew this tile. */
  int usedIn;

  /** Makes these the vertices of a node, measured from an anchor, unless they already are. */
  void assign(Lattice lattice, Region region, TileTree.Node node, Vector3dc newAnchor) {
    if (equals(node.tile) && anchor.equals(newAnchor)) {
      return;
    }
    if (owner != null && equals(owner.tile)) {
      owner.tile = null;
    }
    owner = node;
    node.tile = this;
    anchor.set(newAnchor);
    draw = null;
    walls = null;
    wallsKnown = false;
    for (int j = 0; j < TilePattern.SIDE; j++) {
      int row = Math.min(region.firstRow() + node.row + (j << node.level), region.lastRow());
      for (int i = 0; i < TilePattern.SIDE; i++) {
        int column =
            Math.min(region.firstColumn() + node.column + (i << node.level), region.lastColumn());
        region.heights().position(column, row, lattice, position).sub(anchor);
        vertices.set(
            j * TilePattern.SIDE + i,
            position,
            region.heights().normal(column, row, lattice, normal));
      }
    }
    vertices.finish();
  }

  /** The draw call for this tile: the last one again if that still serves, to leave no garbage. */
  Draw draw(Triangles triangles, Material material, int firstTriangle, @Nullable Vector3dc tint) {
    if (draw == null
        || !draw.mesh().triangles().equals(triangles)
        || !draw.material().equals(material)
        || !Objects.equals(draw.tint(), tint)) {
      draw =
          new Draw(
              new Mesh(vertices, triangles),
              new Matrix4d().translation(anchor),
              material,
              firstTriangle,
              tint);
    }
    return draw;
  }

  /** The draw call for the {@link TileWalls} on some sides, if there are any. */
  @Nullable Draw walls(int cellsX, int cellsZ, int sides, Material material, int firstTriangle) {
    if (!wallsKnown) {
      wallMesh = TileWalls.of(vertices, cellsX, cellsZ, sides);
      wallsKnown = true;
    }
    if (wallMesh != null && (walls == null || !walls.material().equals(material))) {
      walls = new Draw(wallMesh, new Matrix4d().translation(anchor), material, firstTriangle, null);
    }
    return walls;
  }
}
