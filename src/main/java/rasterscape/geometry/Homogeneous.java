package rasterscape.geometry;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Lists;

/** The plane in homogeneous coordinates: (x, y, w) stands for the point (x / w, y / w). */
public final class Homogeneous {
  /** A polygon is cut where w has fallen to this share of its largest size. */
  private static final double LEAST_W = 1e-9;

  private Homogeneous() {}

  public static Matrix3d translation(double x, double y) {
    return affine(1, 0, x, 0, 1, y);
  }

  /** Counter-clockwise about the origin. */
  public static Matrix3d rotation(double radians) {
    return affine(
        Math.cos(radians), -Math.sin(radians), 0, Math.sin(radians), Math.cos(radians), 0);
  }

  public static Matrix3d scaling(double x, double y) {
    return affine(x, 0, 0, 0, y, 0);
  }

  /** Adds so many times y to x. */
  public static Matrix3d shear(double amount) {
    return affine(1, amount, 0, 0, 1, 0);
  }

  /** M · (x, y, 1), before the division by w. */
  public static Vector3d times(Matrix3dc m, Vector2dc point) {
    return new Vector3d(point.x(), point.y(), 1).mul(m);
  }

  /** The point that a triple stands for. It is not finite if w is 0. */
  public static Vector2d divide(Vector3dc triple) {
    return new Vector2d(triple.x() / triple.z(), triple.y() / triple.z());
  }

  /** Where a matrix takes a point. */
  public static Vector2d apply(Matrix3dc m, Vector2dc point) {
    return divide(times(m, point));
  }

  /**
   * Where a matrix takes the part of a polygon whose w has a sign, 1 or -1. An edge on which w
   * passes through 0 runs out to infinity and comes back from the other side, so it has to be cut
   * before the division.
   */
  public static List<Vector2dc> image(Matrix3dc m, List<Vector2dc> polygon, int sign) {
    List<Vector3d> triples = Lists.map(polygon, corner -> times(m, corner).mul(sign));
    double least = 0;
    for (Vector3d triple : triples) {
      least = Math.max(least, LEAST_W * Math.abs(triple.z));
    }
    List<Vector2dc> image = new ArrayList<>();
    for (int i = 0; i < triples.size(); i++) {
      Vector3d from = triples.get(i);
      Vector3d to = triples.get((i + 1) % triples.size());
      if (from.z > least) {
        image.add(divide(from));
      }
      if ((from.z > least) != (to.z > least)) {
        image.add(divide(new Vector3d(from).lerp(to, (least - from.z) / (to.z - from.z))));
      }
    }
    return image;
  }

  /** From the top two rows. JOML takes the elements column by column. */
  private static Matrix3d affine(double a, double b, double x, double c, double d, double y) {
    return new Matrix3d(a, c, 0, b, d, 0, x, y, 1);
  }
}
