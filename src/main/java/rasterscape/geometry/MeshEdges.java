package rasterscape.geometry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the faces at each edge of a mesh. A closed surface has two everywhere, the rim of an open
 * one has one, and an edge with more is not manifold.
 */
public final class MeshEdges {
  private MeshEdges() {}

  /**
   * The number of faces for each edge, which is given by its two vertex numbers, the smaller first.
   * Vertices at one place but with different numbers are not joined.
   */
  public static Map<List<Integer>, Integer> countFaces(Triangles triangles) {
    Map<List<Integer>, Integer> faces = new LinkedHashMap<>();
    int[] indices = triangles.indices();
    for (int i = 0; i < indices.length; i++) {
      int from = indices[i];
      int to = indices[i % 3 == 2 ? i - 2 : i + 1];
      List<Integer> edge = List.of(Math.min(from, to), Math.max(from, to));
      faces.put(edge, faces.getOrDefault(edge, 0) + 1);
    }
    return faces;
  }
}
