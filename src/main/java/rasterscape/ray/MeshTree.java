package rasterscape.ray;

import java.util.function.IntConsumer;
import org.joml.Vector3dc;
import rasterscape.base.Task;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.RayTriangle;
import rasterscape.geometry.Vertices;

/** A mesh's triangles in a hierarchy, so that a ray need be tested against only a few of them. */
final class MeshTree {
  private static final int TRIANGLES_PER_STEP = 10_000;

  final Hierarchy hierarchy;

  private final float[] vertices;
  private final int[] indices;

  private MeshTree(Mesh mesh, Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    vertices = mesh.vertices().data();
    indices = mesh.triangles().indices();
  }

  static Task<MeshTree> of(Mesh mesh) {
    int count = mesh.triangles().count();
    float[] boxes = new float[count * Boxes.STRIDE];
    IntConsumer bound =
        step -> {
          int from = step * TRIANGLES_PER_STEP;
          for (int i = from; i < Math.min(from + TRIANGLES_PER_STEP, count); i++) {
            bound(mesh, i, boxes);
          }
        };
    return Task.loop(count / TRIANGLES_PER_STEP + 1, bound, () -> boxes)
        .then(0.05, HierarchyBuilder::new)
        .map(hierarchy -> new MeshTree(mesh, hierarchy));
  }

  private static void bound(Mesh mesh, int triangle, float[] boxes) {
    Boxes.clear(boxes, triangle);
    for (int corner = 0; corner < 3; corner++) {
      int at = mesh.triangles().indices()[3 * triangle + corner] * Vertices.STRIDE;
      for (int axis = 0; axis < 3; axis++) {
        float coordinate = mesh.vertices().data()[at + axis];
        Boxes.widen(boxes, triangle, axis, coordinate, coordinate);
      }
    }
  }

  /** Moves a hit to the nearest triangle before it or, with {@code any}, to the first one found. */
  void intersect(Vector3dc origin, Vector3dc direction, boolean any, Hit hit) {
    RayTriangle test = hit.test.aim(origin, direction);
    Walk walk = hit.triangles;
    walk.start(hierarchy, origin, direction);
    for (int triangle; (triangle = walk.next(hierarchy, hit)) >= 0; ) {
      int a = Vertices.STRIDE * indices[3 * triangle];
      int b = Vertices.STRIDE * indices[3 * triangle + 1];
      int c = Vertices.STRIDE * indices[3 * triangle + 2];
      double t = test.nearer(vertices, a, b, c, hit.t);
      if (t < hit.t) {
        hit.t = t;
        hit.triangle = triangle;
        hit.weights.set(test.weights);
        if (any) {
          return;
        }
      }
    }
  }
}
