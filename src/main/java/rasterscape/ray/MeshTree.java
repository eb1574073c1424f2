package rasterscape.ray;

import java.util.function.IntConsumer;
import org.joml.Vector3dc;
import rasterscape.base.Task;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.RayTriangle;
import rasterscape.geometry.Vertices;

/** A mesh's triangles in a hierarchy, so that a ray need be tested against only a few of them. */
final class MeshTree {
  /** Triangles that are read in one step of a task. */
  private static final int PER_STEP = 10_000;

  /** Numbers for a triangle: x, y and z of each corner. */
  private static final int STRIDE = 9;

  final Hierarchy hierarchy;

  /** In the order of the leaves: to gather them from the mesh, a ray would wait for memory. */
  private final float[] corners;

  private MeshTree(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    corners = new float[hierarchy.items.length * STRIDE];
  }

  static Task<MeshTree> of(Mesh mesh) {
    float[] boxes = new float[mesh.triangles().count() * Boxes.STRIDE];
    return forEachTriangle(mesh, triangle -> bound(mesh, triangle, boxes), boxes)
        .then(0.03, HierarchyBuilder::new)
        .map(MeshTree::new)
        .then(0.97, tree -> forEachTriangle(mesh, place -> tree.copy(mesh, place), tree));
  }

  private static <T> Task<T> forEachTriangle(Mesh mesh, IntConsumer work, T result) {
    int count = mesh.triangles().count();
    IntConsumer step =
        n -> {
          for (int i = n * PER_STEP; i < Math.min((n + 1) * PER_STEP, count); i++) {
            work.accept(i);
          }
        };
    return Task.loop(count / PER_STEP + 1, step, () -> result);
  }

  /** One of a triangle's nine numbers. */
  private static float coordinate(Mesh mesh, int triangle, int k) {
    int vertex = mesh.triangles().indices()[3 * triangle + k / 3];
    return mesh.vertices().data()[vertex * Vertices.STRIDE + k % 3];
  }

  private static void bound(Mesh mesh, int triangle, float[] boxes) {
    Boxes.clear(boxes, triangle);
    for (int k = 0; k < STRIDE; k++) {
      float coordinate = coordinate(mesh, triangle, k);
      Boxes.widen(boxes, triangle, k % 3, coordinate, coordinate);
    }
  }

  private void copy(Mesh mesh, int place) {
    for (int k = 0; k < STRIDE; k++) {
      corners[place * STRIDE + k] = coordinate(mesh, hierarchy.items[place], k);
    }
  }

  /** Moves a hit to the nearest triangle before it or, with {@code any}, to the first one found. */
  void intersect(Vector3dc origin, Vector3dc direction, boolean any, Hit hit) {
    RayTriangle test = hit.test.aim(origin, direction);
    Walk walk = hit.triangles;
    walk.start(hierarchy, origin, direction);
    for (int place; (place = walk.next(hierarchy, hit)) >= 0; ) {
      int at = place * STRIDE;
      double t = test.nearer(corners, at, at + 3, at + 6, hit.t);
      if (t < hit.t) {
        hit.t = t;
        hit.triangle = hierarchy.items[place];
        hit.weights.set(test.weights);
        if (any) {
          return;
        }
      }
    }
  }
}
