package rasterscape.format;

import java.util.Arrays;
import org.joml.Vector3d;
import rasterscape.base.Scalars;
import rasterscape.color.Srgb;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;

/**
 * Gathers the triangles of one part after another. OBJ has three indices for a corner and a GPU has
 * one, so each combination of position, uv and normal becomes a vertex.
 */
final class PartBuilder {
  /** A corner is compared with so many vertices at most, lest a pole take quadratic time. */
  private static final int MOST_COMPARED = 16;

  private final Polygons polygons;
  private final Vector3d center;
  private final Vector3d position = new Vector3d();
  private final Vector3d vector = new Vector3d();
  private final int[] indices = new int[3 * (Obj.PART_TRIANGLES + Obj.MAX_CORNERS)];

  /** For each vertex, the corner that it was made for. */
  private final int[] corners = new int[indices.length];

  /** Lists of the vertices at each position, newest first. A link is a vertex plus 1, or 0. */
  private final int[] newest;

  private final int[] older = new int[indices.length];
  private int indexCount;
  private int vertexCount;
  private int written;
  private boolean hasUvs;
  private boolean hasColors;
  private Vertices vertices = new Vertices(0);

  PartBuilder(Polygons polygons) {
    this.polygons = polygons;
    center = new Vector3d(polygons.bounds.min).add(polygons.bounds.max).mul(0.5);
    newest = new int[polygons.positions.length / 3];
  }

  boolean isEmpty() {
    return indexCount == 0;
  }

  /** Until then, there is room for any face. */
  boolean isFull() {
    return indexCount >= 3 * Obj.PART_TRIANGLES;
  }

  /** Adds the next corner of a triangle. */
  void add(int corner) {
    int at = polygons.index(corner, ObjCensus.POSITION);
    int link = newest[at];
    for (int compared = 0; link > 0 && !isAlike(corner, corners[link - 1]); compared++) {
      link = compared < MOST_COMPARED ? older[link - 1] : 0;
    }
    if (link == 0) {
      corners[vertexCount] = corner;
      older[vertexCount] = newest[at];
      link = ++vertexCount;
      newest[at] = link;
      hasUvs |= polygons.index(corner, ObjCensus.UV) > 0;
      hasColors |= isColored(at);
    }
    indices[indexCount++] = link - 1;
  }

  /** Writes the next vertex, once all triangles are in, and returns whether any are left. */
  boolean writeVertex() {
    if (written == 0) {
      vertices = hasUvs || hasColors ? Vertices.detailed(vertexCount) : new Vertices(vertexCount);
    }
    int corner = corners[written];
    Vertices.load(polygons.normals, 3 * polygons.index(corner, ObjCensus.NORMAL), vector);
    // A face without area has no normal, and any will do.
    if (Polygons.unitOrZero(vector).length() == 0) {
      vector.set(0, 0, 1);
    }
    vertices.set(written, polygons.position(corner, position).sub(center), vector);
    if (hasUvs) {
      int uv = 2 * polygons.index(corner, ObjCensus.UV);
      vertices.setUv(written, polygons.uvs[uv], polygons.uvs[uv + 1]);
    }
    int at = polygons.index(corner, ObjCensus.POSITION);
    if (isColored(at)) {
      vertices.setColor(
          written, vector.set(linear(4 * at), linear(4 * at + 1), linear(4 * at + 2)));
    }
    newest[at] = 0;
    return ++written < vertexCount;
  }

  /** Ends the part, once its vertices are written, and begins the next. */
  ObjFile.Part finish(String material) {
    Mesh mesh = new Mesh(vertices.finish(), new Triangles(Arrays.copyOf(indices, indexCount)));
    ObjFile.Part part = new ObjFile.Part(mesh, material, hasUvs, hasColors);
    indexCount = 0;
    vertexCount = 0;
    written = 0;
    hasUvs = false;
    hasColors = false;
    return part;
  }

  private boolean isAlike(int corner, int other) {
    return polygons.index(corner, ObjCensus.UV) == polygons.index(other, ObjCensus.UV)
        && polygons.index(corner, ObjCensus.NORMAL) == polygons.index(other, ObjCensus.NORMAL);
  }

  private boolean isColored(int number) {
    return polygons.colors.length > 0 && polygons.colors[4 * number + 3] > 0;
  }

  private double linear(int at) {
    return Srgb.decode(Scalars.clamp(polygons.colors[at] / polygons.white, 0, 1));
  }
}
