package rasterscape.geometry;

import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The steps that lay a solid, which stands along y from -1 to 1, between two points.
 *
 * @param turnX the angle about x that brings the line between the points into the xy plane, in
 *     radians
 * @param turnZ the angle about z that then brings it onto the y axis
 */
public record Placement(Vector3dc center, double turnX, double turnZ, double halfLength) {
  /** For y = -1 at {@code from} and y = 1 at {@code to}. */
  public static Placement between(Vector3dc from, Vector3dc to) {
    Vector3d axis = new Vector3d(to).sub(from);
    return new Placement(
        new Vector3d(from).lerp(to, 0.5),
        Math.atan2(0 - axis.z, axis.y),
        Math.atan2(axis.x, Vector2d.length(axis.y, axis.z)),
        axis.length() / 2);
  }

  /** M = T · R1⁻¹ · R2⁻¹ · S, for a solid whose radius of 1 is to become {@code radius}. */
  public Matrix4d worldFromObject(double radius) {
    return new Matrix4d()
        .translation(center)
        .rotateX(-turnX)
        .rotateZ(-turnZ)
        .scale(radius, halfLength, radius);
  }
}
