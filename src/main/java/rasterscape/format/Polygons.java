package rasterscape.format;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.joml.Vector3d;
import rasterscape.base.Task;
import rasterscape.geometry.Box;

/**
 * The faces of an OBJ file, as it gives them. Positions, uvs and normals are numbered from 1, as in
 * the file, and number 0 stands for none. Faces and their corners count from 0.
 */
final class Polygons {
  /** The smoothing group of faces that the file gives none. Group 0 is flat. */
  static final int NO_GROUP = -1;

  final double[] positions;
  final float[] uvs;

  /** Of length 1, or 0 where the file's was of no use. */
  float[] normals;

  /** Empty, or four numbers for each position: sRGB as written, and 1 if it has a color. */
  float[] colors = new float[0];

  /** How white is written: 1 or 255. */
  double white = 1;

  /** For each corner, the numbers of its position, uv and normal. */
  final int[] corners;

  /** Each face's first corner, and at the end the number of corners. */
  final int[] starts;

  final int[] smoothingGroups;

  /** By name, the first and the last face of each material that has any. */
  final Map<String, int[]> materials = new LinkedHashMap<>();

  /** For each face, the next one of its material, or 0. */
  final int[] nextFaces;

  /** Around the positions that faces use, once {@link #measure} is done. */
  final Box bounds = new Box();

  /** How many corners have no normal, likewise. */
  int cornersWithoutNormal;

  private final Vector3d origin = new Vector3d();
  private final Vector3d spoke = new Vector3d();
  private final Vector3d nextSpoke = new Vector3d();

  Polygons(ObjCensus census) {
    int faces = census.counts[ObjCensus.FACE];
    positions = new double[3 * (census.counts[ObjCensus.POSITION] + 1)];
    uvs = new float[2 * (census.counts[ObjCensus.UV] + 1)];
    normals = new float[3 * (census.counts[ObjCensus.NORMAL] + 1)];
    corners = new int[3 * (census.triangles + 2 * faces)];
    starts = new int[faces + 1];
    smoothingGroups = new int[faces];
    nextFaces = new int[faces];
  }

  int faceCount() {
    return nextFaces.length;
  }

  int cornerCount() {
    return corners.length / 3;
  }

  /** The number of a corner's position, uv or normal; the kinds are those of {@link ObjCensus}. */
  int index(int corner, int kind) {
    return corners[3 * corner + kind];
  }

  Vector3d position(int corner, Vector3d dest) {
    int at = 3 * index(corner, ObjCensus.POSITION);
    return dest.set(positions[at], positions[at + 1], positions[at + 2]);
  }

  boolean lacksNormal(int corner) {
    int at = 3 * index(corner, ObjCensus.NORMAL);
    return normals[at] == 0 && normals[at + 1] == 0 && normals[at + 2] == 0;
  }

  /** The corner so many places on from another, around their face. */
  int around(int face, int corner, int places) {
    int count = starts[face + 1] - starts[face];
    return starts[face] + (corner - starts[face] + places + count) % count;
  }

  /**
   * The sum of the cross products over a fan, which is right for concave faces too. Length 1 or 0.
   */
  Vector3d faceNormal(int face, Vector3d dest) {
    dest.set(0);
    position(starts[face], origin);
    for (int corner = starts[face] + 2; corner < starts[face + 1]; corner++) {
      position(corner, nextSpoke).sub(origin);
      dest.add(position(corner - 1, spoke).sub(origin).cross(nextSpoke));
    }
    return unitOrZero(dest);
  }

  Task<Polygons> measure() {
    bounds.clear();
    IntConsumer visit =
        corner -> {
          position(corner, origin);
          bounds.include(origin.x, origin.y, origin.z);
          cornersWithoutNormal += lacksNormal(corner) ? 1 : 0;
        };
    return Steps.overRows(2, cornerCount(), visit, () -> this);
  }

  /** Scales a vector to length 1, or to 0 if it has no direction. */
  static Vector3d unitOrZero(Vector3d vector) {
    double length = vector.length();
    return length > 0 ? vector.mul(1 / length) : vector.set(0);
  }
}
