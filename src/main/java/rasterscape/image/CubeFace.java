package rasterscape.image;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A face of a cube map, with the axes that table 3.21 of OpenGL ES 3.0 gives it.
 *
 * @param layer its place among the faces
 * @param outward the direction of its center
 * @param alongU the direction in which u grows
 */
public record CubeFace(
    int layer, String name, Vector3dc outward, Vector3dc alongU, Vector3dc alongV) {
  public static final List<CubeFace> ALL =
      List.of(
          of(0, "+x", 1, 0, 0, 0, 0, -1),
          of(1, "−x", -1, 0, 0, 0, 0, 1),
          of(2, "+y", 0, 1, 0, 1, 0, 0),
          of(3, "−y", 0, -1, 0, 1, 0, 0),
          of(4, "+z", 0, 0, 1, 1, 0, 0),
          of(5, "−z", 0, 0, -1, -1, 0, 0));

  /** The face that a direction points at: that of its longest coordinate. */
  public static CubeFace toward(Vector3dc direction) {
    CubeFace best = ALL.get(0);
    for (int layer = 1; layer < ALL.size(); layer++) {
      CubeFace face = ALL.get(layer);
      best = face.outward.dot(direction) > best.outward.dot(direction) ? face : best;
    }
    return best;
  }

  /** Where a direction meets this face, from 0 to 1 each way. */
  public Vector2d uv(Vector3dc direction, Vector2d dest) {
    return dest.set(alongU.dot(direction), alongV.dot(direction))
        .mul(0.5 / outward.dot(direction))
        .add(0.5, 0.5);
  }

  /** The point at a uv, on the cube from -1 to 1. */
  public Vector3d direction(double u, double v, Vector3d dest) {
    return dest.set(outward).fma(2 * u - 1, alongU).fma(2 * v - 1, alongV);
  }

  /** The numbers are the outward direction, then the one along u. */
  private static CubeFace of(int layer, String name, double... n) {
    Vector3d outward = new Vector3d(n[0], n[1], n[2]);
    Vector3d alongU = new Vector3d(n[3], n[4], n[5]);
    return new CubeFace(layer, name, outward, alongU, new Vector3d(alongU).cross(outward));
  }
}
