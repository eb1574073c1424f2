package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import rasterscape.base.BadInputException;
import rasterscape.geometry.Vertices;

/** Reads OBJ text, and looks at what came of it, for tests. */
final class Meshes {
  /** A vertex as a triangle uses it, with its position back in the file's coordinates. */
  record Corner(Vector3d position, Vector3d normal, Vector2d uv, Vector3d color) {}

  static final String CUBE_POSITIONS =
      "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nv 0 0 2\nv 2 0 2\nv 2 2 2\nv 0 2 2\n";
  static final String CUBE_FACES =
      "f 4 3 2 1\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n";
  static final String TRIANGLE_POSITIONS = "v 0 0 0\nv 4 0 0\nv 0 3 0\n";

  private Meshes() {}

  static ObjFile read(String text) {
    return Obj.read("a.obj", text.getBytes(StandardCharsets.UTF_8)).finish();
  }

  static String refusal(String text) {
    BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> read(text));
    assertThat(refusal).as("the refusal").isNotNull();
    return refusal.reason();
  }

  /** Three for each triangle. */
  static List<Corner> corners(ObjFile obj) {
    Vector3d center = new Vector3d(obj.bounds().min).lerp(obj.bounds().max, 0.5);
    List<Corner> corners = new ArrayList<>();
    for (ObjFile.Part part : obj.parts()) {
      float[] data = part.mesh().vertices().data();
      float[] details = part.mesh().vertices().details();
      for (int index : part.mesh().triangles().indices()) {
        int at = index * Vertices.STRIDE;
        int detail = index * Vertices.DETAIL_STRIDE;
        Vector2d uv = new Vector2d();
        Vector3d color = new Vector3d(1);
        if (details.length > 0) {
          uv.set(details[detail + Vertices.UV], details[detail + Vertices.UV + 1]);
          Vertices.load(details, detail + Vertices.COLOR, color);
        }
        Vector3d position = Vertices.load(data, at, new Vector3d()).add(center);
        Vector3d normal = Vertices.load(data, at + Vertices.NORMAL, new Vector3d());
        corners.add(new Corner(position, normal, uv, color));
      }
    }
    return corners;
  }

  /** The sum of the triangles' areas. One that is turned over or overlaps adds to it. */
  static double area(ObjFile obj) {
    List<Corner> corners = corners(obj);
    double area = 0;
    for (int at = 0; at < corners.size(); at += 3) {
      area += areaVector(corners, at).length();
    }
    return area;
  }

  /** Toward the front of the triangle that begins at a corner. */
  static Vector3d areaVector(List<Corner> corners, int at) {
    Vector3d a = corners.get(at).position();
    Vector3d toC = new Vector3d(corners.get(at + 2).position()).sub(a);
    return new Vector3d(corners.get(at + 1).position()).sub(a).cross(toC).mul(0.5);
  }

  /** A file of one face. */
  static String polygon(List<Vector3d> outline) {
    StringBuilder text = new StringBuilder();
    outline.forEach(p -> text.append("v " + p.x + " " + p.y + " " + p.z + "\n"));
    text.append('f');
    for (int number = 1; number <= outline.size(); number++) {
      text.append(' ').append(number);
    }
    return text.append('\n').toString();
  }
}
