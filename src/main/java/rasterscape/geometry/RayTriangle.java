package rasterscape.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Tests triangles against one ray, so that it never slips between two that share an edge (Woop,
 * Benthin and Wald, Watertight Ray/Triangle Intersection, 2013).
 *
 * <p>Space is sheared until the ray runs along an axis. What is left are a rasterizer's edge
 * functions, and two neighbors work out the very same number for the edge between them.
 */
public final class RayTriangle {
  /** The weights of the three vertices at the last hit. */
  public final Vector3d weights = new Vector3d();

  // The axes, renamed so that the ray runs most steeply along z.
  private int x;
  private int y;
  private int z;
  private double originX;
  private double originY;
  private double originZ;
  private double shearX;
  private double shearY;
  private double scaleZ;

  /** Takes the ray that the following tests are about. The direction may have any length. */
  public RayTriangle aim(Vector3dc origin, Vector3dc direction) {
    double alongX = Math.abs(direction.x());
    double alongY = Math.abs(direction.y());
    double alongZ = Math.abs(direction.z());
    z = alongZ >= alongX && alongZ >= alongY ? 2 : alongY >= alongX ? 1 : 0;
    x = (z + 1) % 3;
    y = (z + 2) % 3;
    originX = origin.get(x);
    originY = origin.get(y);
    originZ = origin.get(z);
    scaleZ = 1 / direction.get(z);
    shearX = direction.get(x) * scaleZ;
    shearY = direction.get(y) * scaleZ;
    return this;
  }

  /**
   * Where the ray meets either side of a triangle, in lengths of its direction. Without a hit
   * between 0 and {@code farthest}, it gives that back.
   *
   * @param a where the first vertex's position begins in the buffer
   */
  public double nearer(float[] buffer, int a, int b, int c, double farthest) {
    double az = buffer[a + z] - originZ;
    double bz = buffer[b + z] - originZ;
    double cz = buffer[c + z] - originZ;
    double ax = buffer[a + x] - originX - shearX * az;
    double ay = buffer[a + y] - originY - shearY * az;
    double bx = buffer[b + x] - originX - shearX * bz;
    double by = buffer[b + y] - originY - shearY * bz;
    double cx = buffer[c + x] - originX - shearX * cz;
    double cy = buffer[c + y] - originY - shearY * cz;
    double oppositeA = bx * cy - by * cx;
    double oppositeB = cx * ay - cy * ax;
    double oppositeC = ax * by - ay * bx;
    if ((oppositeA < 0 || oppositeB < 0 || oppositeC < 0)
        && (oppositeA > 0 || oppositeB > 0 || oppositeC > 0)) {
      return farthest;
    }
    double sum = oppositeA + oppositeB + oppositeC;
    double t = (oppositeA * az + oppositeB * bz + oppositeC * cz) * scaleZ / sum;
    if (t > 0 && t < farthest) {
      weights.set(oppositeA / sum, oppositeB / sum, oppositeC / sum);
      return t;
    }
    return farthest;
  }
}
