package rasterscape.benchmark;

import java.nio.charset.StandardCharsets;
import org.joml.Vector3d;
import rasterscape.base.Decimals;

/** Writes a closed surface of any fineness as an OBJ file, with six decimals as exporters do. */
final class BumpyBall {
  private BumpyBall() {}

  /**
   * A grid of two triangles a cell.
   *
   * @param detailed whether the file has uvs and normals too
   */
  static byte[] obj(int columns, int rows, boolean detailed) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        double u = (double) column / columns;
        double v = (row + 0.5) / (rows + 1);
        Vector3d point = point(u, v);
        line(text, "v", point.x, point.y, point.z);
        if (detailed) {
          Vector3d normal =
              point(u + 1e-6, v).sub(point).cross(point(u, v + 1e-6).sub(point)).normalize();
          line(text, "vt", u, v);
          line(text, "vn", normal.x, normal.y, normal.z);
        }
      }
    }
    for (int cell = 0; cell < columns * rows; cell++) {
      int below = cell + cell / columns + 1;
      int above = below + columns + 1;
      face(text, detailed, below, below + 1, above + 1);
      face(text, detailed, below, above + 1, above);
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private static Vector3d point(double u, double v) {
    double around = 2 * Math.PI * u;
    double up = Math.PI * (v - 0.5);
    return new Vector3d(
            Math.cos(up) * Math.sin(around), Math.sin(up), Math.cos(up) * Math.cos(around))
        .mul(1 + 0.06 * Math.cos(up) * Math.sin(9 * around) * Math.sin(11 * up));
  }

  private static void line(StringBuilder text, String keyword, double... numbers) {
    text.append(keyword);
    for (double number : numbers) {
      text.append(' ').append(Decimals.fixed(number, 6));
    }
    text.append('\n');
  }

  private static void face(StringBuilder text, boolean detailed, int... corners) {
    text.append('f');
    for (int corner : corners) {
      text.append(' ').append(corner).append(detailed ? "/" + corner + "/" + corner : "");
    }
    text.append('\n');
  }
}
