package rasterscape.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Collects vertices and triangles whose number is not known beforehand. */
public final class MeshBuilder {
  private record Vertex(
      Vector3dc position, Vector3dc normal, double u, double v, Vector3dc tangent) {}

  private final List<Vertex> collected = new ArrayList<>();
  private final List<Integer> indices = new ArrayList<>();

  /**
   * The unit normal of the side from which a, b and c run counter-clockwise; +y if there is none.
   */
  public static Vector3d faceNormal(Vector3dc a, Vector3dc b, Vector3dc c) {
    Vector3d normal = new Vector3d(b).sub(a).cross(new Vector3d(c).sub(a));
    return normal.length() > 0 ? normal.normalize() : normal.set(0, 1, 0);
  }

  /** Adds a vertex that no texture will be laid on, and gives its number. */
  public int vertex(Vector3dc position, Vector3dc normal) {
    return vertex(position, normal, 0, 0, levelTangent(normal));
  }

  /** Adds a vertex. The tangent points the way that u grows, and v grows along N × T. */
  public int vertex(Vector3dc position, Vector3dc normal, double u, double v, Vector3dc tangent) {
    collected.add(new Vertex(position, normal, u, v, tangent));
    return collected.size() - 1;
  }

  public void triangle(int a, int b, int c) {
    indices.addAll(List.of(a, b, c));
  }

  /**
   * Joins the vertices added last, row after row of {@code columns + 1}, with two triangles a cell.
   */
  public MeshBuilder grid(int columns, int rows) {
    int first = collected.size() - (columns + 1) * (rows + 1);
    for (int cell = 0; cell < columns * rows; cell++) {
      int low = first + cell + cell / columns;
      int high = low + columns + 1;
      triangle(low, low + 1, high + 1);
      triangle(low, high + 1, high);
    }
    return this;
  }

  /**
   * Adds a flat, convex face with vertices of its own. It runs counter-clockwise from the front. An
   * upright texture just covers it.
   */
  public MeshBuilder face(List<? extends Vector3dc> corners) {
    Vector3dc normal = faceNormal(corners.get(0), corners.get(1), corners.get(2));
    Vector3dc tangent = levelTangent(normal);
    Vector3dc upward = new Vector3d(normal).cross(tangent);
    int first = collected.size();
    for (Vector3dc corner : corners) {
      vertex(
          corner, normal, share(corner, corners, tangent), share(corner, corners, upward), tangent);
    }
    for (int i = 2; i < corners.size(); i++) {
      triangle(first, first + i - 1, first + i);
    }
    return this;
  }

  public Mesh build() {
    Vertices vertices = Vertices.detailed(collected.size());
    for (int i = 0; i < collected.size(); i++) {
      Vertex vertex = collected.get(i);
      vertices.set(i, vertex.position, vertex.normal);
      vertices.setUv(i, vertex.u, vertex.v);
      vertices.setTangent(i, vertex.tangent, 1);
    }
    int[] numbers = new int[indices.size()];
    Arrays.setAll(numbers, indices::get);
    return new Mesh(vertices.finish(), new Triangles(numbers));
  }

  /** The direction to the right, for someone upright who faces the surface. */
  private static Vector3d levelTangent(Vector3dc normal) {
    Vector3d right = new Vector3d(normal.z(), 0, -normal.x());
    return right.length() > 0 ? right.normalize() : right.set(1, 0, 0);
  }

  /** Where a corner lies along a direction: 0 for the first of all the corners, 1 for the last. */
  private static double share(Vector3dc corner, List<? extends Vector3dc> all, Vector3dc along) {
    double least = corner.dot(along);
    double most = least;
    for (Vector3dc other : all) {
      least = Math.min(least, other.dot(along));
      most = Math.max(most, other.dot(along));
    }
    return most > least ? (corner.dot(along) - least) / (most - least) : 0;
  }
}
