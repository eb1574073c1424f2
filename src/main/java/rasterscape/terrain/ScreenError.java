package rasterscape.terrain;

import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import rasterscape.camera.Camera;
import rasterscape.geometry.Box;
import rasterscape.geometry.Frustum;

/** Judges tiles from one camera: whether they are in view, and how wrong they could look. */
final class ScreenError {
  private final Frustum frustum = new Frustum();
  private final Box box = new Box();
  private final Vector3d eye = new Vector3d();
  private final Vector4d nearer = new Vector4d();
  private double pixelsAtUnitDepth;
  private double leastCosine;

  void aim(Camera camera, int width, int height) {
    Matrix4d viewFromWorld = camera.viewFromWorld();
    frustum.set(camera.clipFromView((double) width / height).mul(viewFromWorld));
    eye.set(camera.eye());
    // View-space z is minus the depth, so its largest value in a box marks the nearest corner.
    viewFromWorld.getRow(2, nearer);

    // A point at (x, y, -1) in view space that is raised by e moves e·f·(up.xy + up.z·(x, y))
    // pixels, where up is the world's y axis in view space. That is most in a corner.
    double focalLength = camera.focalLengthInPixels(height);
    double cornerX = width / 2.0 / focalLength;
    double cornerY = height / 2.0 / focalLength;
    double upZ = Math.abs(viewFromWorld.m12());
    pixelsAtUnitDepth =
        focalLength
            * Vector2d.length(
                Math.abs(viewFromWorld.m10()) + upZ * cornerX,
                Math.abs(viewFromWorld.m11()) + upZ * cornerY);
    leastCosine = 1 / Vector3d.length(cornerX, cornerY, 1);
  }

  boolean isOutOfView(Lattice lattice, Region region, TileTree.Node node, boolean withWalls) {
    bounds(lattice, region, node);
    if (withWalls && region.isAtEdge(node)) {
      box.min.y = 0;
    }
    return frustum.excludes(box);
  }

  /** The most pixels by which any visible point of a tile is off. */
  double pixels(Lattice lattice, Region region, TileTree.Node node) {
    bounds(lattice, region, node);
    double leastDepth = Math.max(-box.maxOf(nearer), box.distance(eye) * leastCosine);
    return node.error == 0 ? 0 : node.error * pixelsAtUnitDepth / leastDepth;
  }

  private void bounds(Lattice lattice, Region region, TileTree.Node node) {
    int column = region.firstColumn() + node.column;
    int row = region.firstRow() + node.row;
    box.min.set(lattice.x(column), node.lowest, lattice.z(row));
    box.max.set(
        lattice.x(Math.min(column + node.span(), region.lastColumn())),
        node.highest,
        lattice.z(Math.min(row + node.span(), region.lastRow())));
  }
}
