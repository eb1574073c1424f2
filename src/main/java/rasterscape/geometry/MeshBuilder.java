package rasterscape.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Collects vertices and triangles whose number is not known beforehand. */
public final class MeshBuilder {
  private final List<Vector3dc> positions = new ArrayList<>();
  private final List<Vector3dc> normals = new ArrayList<>();
  private final List<Integer> indices = new ArrayList<>();

  /**
   * The unit normal of the side from which a, b and c run counter-clockwise; +y if there is none.
   */
  public static Vector3d faceNormal(Vector3dc a, Vector3dc b, Vector3dc c) {
    Vector3d normal = new Vector3d(b).sub(a).cross(new Vector3d(c).sub(a));
    return normal.length() > 0 ? normal.normalize() : normal.set(0, 1, 0);
  }

  /** Adds a vertex, and gives its number. */
  public int vertex(Vector3dc position, Vector3dc normal) {
    positions.add(position);
    normals.add(normal);
    return positions.size() - 1;
  }

  public void triangle(int a, int b, int c) {
    indices.addAll(List.of(a, b, c));
  }

  /**
   * Adds a flat, convex face with vertices of its own. It runs counter-clockwise from the front.
   */
  public MeshBuilder face(List<? extends Vector3dc> corners) {
    Vector3dc normal = faceNormal(corners.get(0), corners.get(1), corners.get(2));
    int first = positions.size();
    corners.forEach(corner -> vertex(corner, normal));
    for (int i = 2; i < corners.size(); i++) {
      triangle(first, first + i - 1, first + i);
    }
    return this;
  }

  public Mesh build() {
    Vertices vertices = new Vertices(positions.size());
    for (int i = 0; i < positions.size(); i++) {
      vertices.set(i, positions.get(i), normals.get(i));
    }
    int[] numbers = new int[indices.size()];
    Arrays.setAll(numbers, indices::get);
    return new Mesh(vertices.finish(), new Triangles(numbers));
  }
}
