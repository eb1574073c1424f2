package rasterscape.format;

import org.joml.Vector3d;
import rasterscape.base.Scalars;
import rasterscape.base.Task;
import rasterscape.geometry.Vertices;

/**
 * Makes the normals that a file lacks.
 *
 * <p>The corners at a position fall into sets that share a normal: the mean of their faces'
 * normals, weighted by their angles, so that it does not depend on how the faces are cut up. Two
 * corners are in one set if their faces are in the same smoothing group, or are in none and meet at
 * less than the crease angle.
 */
final class SmoothNormals {
  /** Of 59°: a coarse round shape is smooth, and a six-sided prism is still sharp. */
  private static final double CREASE_COSINE = 0.515;

  /** A corner is compared with so many others at most, lest a pole take quadratic time. */
  private static final int MOST_COMPARED = 32;

  private final Polygons polygons;
  private final float[] faceNormals;

  /** For each corner, its face. */
  private final int[] faces;

  /** Lists of the corners at each position, newest first. A link is a corner plus 1, or 0. */
  private final int[] newest;

  private final int[] older;

  /** For each corner, an earlier one of its set, or itself if it is the first. */
  private final int[] parents;

  private final Vector3d normal = new Vector3d();
  private final Vector3d point = new Vector3d();
  private final Vector3d toNext = new Vector3d();
  private final Vector3d toPrevious = new Vector3d();
  private int face = -1;
  private int sets;
  private int normalCount;

  private SmoothNormals(Polygons polygons) {
    this.polygons = polygons;
    faceNormals = new float[3 * polygons.faceCount()];
    faces = new int[polygons.cornerCount()];
    newest = new int[polygons.positions.length / 3];
    older = new int[faces.length];
    parents = new int[faces.length];
  }

  /** Gives every corner a normal. Those that are made are not yet of length 1. */
  static Task<Polygons> complete(Polygons polygons) {
    if (polygons.cornersWithoutNormal == 0) {
      return Task.done(polygons);
    }
    SmoothNormals smooth = new SmoothNormals(polygons);
    return Steps.overRows(8, polygons.cornerCount(), smooth::join, () -> smooth)
        .then(0.5, SmoothNormals::sum);
  }

  private void join(int corner) {
    if (corner == polygons.starts[face + 1]) {
      face++;
      Vertices.store(polygons.faceNormal(face, normal), faceNormals, 3 * face);
    }
    faces[corner] = face;
    parents[corner] = corner;
    if (!polygons.lacksNormal(corner)) {
      return;
    }
    sets++;
    int position = polygons.index(corner, ObjCensus.POSITION);
    int link = newest[position];
    older[corner] = link;
    newest[position] = corner + 1;
    for (int compared = 0; link > 0 && compared < MOST_COMPARED; compared++) {
      if (isSmoothWith(faces[link - 1])) {
        int one = firstOfSet(corner);
        int other = firstOfSet(link - 1);
        parents[Math.max(one, other)] = Math.min(one, other);
        sets -= one == other ? 0 : 1;
      }
      link = older[link - 1];
    }
  }

  private boolean isSmoothWith(int otherFace) {
    int group = polygons.smoothingGroups[face];
    if (group == 0 || group != polygons.smoothingGroups[otherFace]) {
      return false;
    }
    return group != Polygons.NO_GROUP
        || Vertices.load(faceNormals, 3 * otherFace, point).dot(normal) > CREASE_COSINE;
  }

  private int firstOfSet(int corner) {
    int first = corner;
    while (parents[first] != first) {
      // Halving the path keeps later searches short.
      parents[first] = parents[parents[first]];
      first = parents[first];
    }
    return first;
  }

  /** Puts a normal for each set after those of the file. */
  private Task<Polygons> sum() {
    float[] given = polygons.normals;
    normalCount = given.length / 3;
    polygons.normals = new float[given.length + 3 * sets];
    System.arraycopy(given, 0, polygons.normals, 0, given.length);
    return Steps.overRows(8, faces.length, this::addToSet, () -> polygons);
  }

  private void addToSet(int corner) {
    if (!polygons.lacksNormal(corner)) {
      return;
    }
    int parent = parents[corner];
    int index = parent == corner ? normalCount++ : polygons.index(parent, ObjCensus.NORMAL);
    polygons.corners[3 * corner + ObjCensus.NORMAL] = index;
    polygons.position(corner, point);
    polygons.position(polygons.around(faces[corner], corner, 1), toNext).sub(point);
    polygons.position(polygons.around(faces[corner], corner, -1), toPrevious).sub(point);
    // An edge without length makes this a right angle, so a repeated corner still counts.
    double cosine = Polygons.unitOrZero(toNext).dot(Polygons.unitOrZero(toPrevious));
    Vertices.load(faceNormals, 3 * faces[corner], normal)
        .mul(Math.acos(Scalars.clamp(cosine, -1, 1)));
    normal.add(Vertices.load(polygons.normals, 3 * index, point));
    Vertices.store(normal, polygons.normals, 3 * index);
  }
}
