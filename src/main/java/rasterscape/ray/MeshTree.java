package rasterscape.ray;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.RayTriangle;
import rasterscape.geometry.Vertices;

/** A mesh's triangles in a hierarchy, so that a ray need be tested against only a few of them. */
final class MeshTree {
  /** Makes up for the rounding of a box test, which must never miss. */
  private static final double GENEROUS = 1 + 1e-14;

  private final float[] vertices;
  private final int[] indices;
  private final Hierarchy tree;

  MeshTree(Mesh mesh) {
    vertices = mesh.vertices().data();
    indices = mesh.triangles().indices();
    float[] boxes = new float[mesh.triangles().count() * Hierarchy.BOX];
    for (int i = 0; i < indices.length; i++) {
      if (i % 3 == 0) {
        Hierarchy.empty(boxes, i / 3);
      }
      for (int axis = 0, at = i / 3 * Hierarchy.BOX; axis < 3; axis++, at++) {
        float coordinate = vertices[indices[i] * Vertices.STRIDE + axis];
        boxes[at] = Math.min(boxes[at], coordinate);
        boxes[at + 3] = Math.max(boxes[at + 3], coordinate);
      }
    }
    tree = new Hierarchy(boxes);
  }

  /** Moves a hit to the nearest triangle before it or, with {@code any}, to the first one found. */
  void intersect(Vector3dc origin, Vector3dc direction, boolean any, Hit hit) {
    Vector3d inverse = new Vector3d(1 / direction.x(), 1 / direction.y(), 1 / direction.z());
    if (indices.length == 0 || entry(0, origin, inverse) >= hit.t) {
      return;
    }
    RayTriangle test = hit.test.aim(origin, direction);
    int[] waiting = hit.waiting;
    waiting[0] = 0;
    for (int count = 1; count > 0; ) {
      int node = waiting[--count];
      int first = tree.nodes[2 * node];
      int size = tree.nodes[2 * node + 1];
      if (size == 0) {
        double left = entry(first, origin, inverse);
        double right = entry(first + 1, origin, inverse);
        int nearer = left <= right ? 0 : 1;
        // The nearer child goes on top: a hit in it may rule out all that is in the other.
        if (Math.max(left, right) < hit.t) {
          waiting[count++] = first + 1 - nearer;
        }
        if (Math.min(left, right) < hit.t) {
          waiting[count++] = first + nearer;
        }
      }
      for (int i = first; i < first + size; i++) {
        int at = 3 * tree.items[i];
        int stride = Vertices.STRIDE;
        double t =
            test.nearer(
                vertices,
                stride * indices[at],
                stride * indices[at + 1],
                stride * indices[at + 2],
                hit.t);
        if (t < hit.t) {
          hit.t = t;
          hit.triangle = tree.items[i];
          hit.weights.set(test.weights);
          count = any ? 0 : count;
        }
      }
    }
  }

  /** Where a ray enters a node's box, or infinity if it passes by. */
  private double entry(int node, Vector3dc origin, Vector3dc inverse) {
    double enters = 0;
    double leaves = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      int near = inverse.get(axis) < 0 ? 3 : 0;
      int at = node * Hierarchy.BOX + axis;
      double toNear = (tree.boxes[at + near] - origin.get(axis)) * inverse.get(axis);
      double toFar = (tree.boxes[at + 3 - near] - origin.get(axis)) * inverse.get(axis);
      // A ray within a side of the box gives not a number, which these comparisons pass over.
      enters = toNear > enters ? toNear : enters;
      leaves = toFar < leaves ? toFar : leaves;
    }
    return enters <= leaves * GENEROUS ? enters / GENEROUS : Double.POSITIVE_INFINITY;
  }
}
