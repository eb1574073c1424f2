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
  private boolean parallel;

  void aim(Camera camera, int width, int height) {
    Matrix4d viewFromWorld = camera.viewFromWorld();
    Matrix4d clip = camera.clipFromView((double) width / height);
    frustum.set(clip.mul(viewFromWorld, new Matrix4d()));
    parallel = camera.isParallel();
    eye.set(camera.eye());
    // View-space z is minus the depth, so its largest value in a box marks the nearest corner.
    viewFromWorld.getRow(2, nearer);

    // A point that is raised by e moves e·up in clip space, and so e·(up.xy - ndc.xy·up.w) / w in
    // NDC. That is most in a corner.
    Vector4d up =
        clip.transform(
            new Vector4d(viewFromWorld.m10(), viewFromWorld.m11(), viewFromWorld.m12(), 0));
    pixelsAtUnitDepth =
        Vector2d.length(
                width * (Math.abs(up.x) + Math.abs(up.w)),
                height * (Math.abs(up.y) + Math.abs(up.w)))
            / 2;
    if (parallel) {
      // From straight above no height moves a point, but it still decides where the shore is.
      pixelsAtUnitDepth = Math.max(pixelsAtUnitDepth, 1 / camera.pixelSize(eye, height));
    }
    leastCosine =
        1
            / Vector3d.length(
                (1 + Math.abs(clip.m20())) / clip.m00(),
                (1 + Math.abs(clip.m21())) / clip.m11(),
                1);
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
    double leastW = parallel ? 1 : Math.max(-box.maxOf(nearer), box.distance(eye) * leastCosine);
    return node.error == 0 ? 0 : node.error * pixelsAtUnitDepth / leastW;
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
