package rasterscape.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import rasterscape.base.Scalars;

/** A box along the axes. It is mutable, so that code that runs every frame can reuse one. */
public final class Box {
  public final Vector3d min = new Vector3d();
  public final Vector3d max = new Vector3d();

  /** Makes the box empty, ready to grow around points. */
  public void clear() {
    min.set(Double.POSITIVE_INFINITY);
    max.set(Double.NEGATIVE_INFINITY);
  }

  public void include(double x, double y, double z) {
    min.set(Math.min(min.x, x), Math.min(min.y, y), Math.min(min.z, z));
    max.set(Math.max(max.x, x), Math.max(max.y, y), Math.max(max.z, z));
  }

  /** The distance to the nearest point of the box; 0 from inside. */
  public double distance(Vector3dc point) {
    return point.distance(
        Scalars.clamp(point.x(), min.x, max.x),
        Scalars.clamp(point.y(), min.y, max.y),
        Scalars.clamp(point.z(), min.z, max.z));
  }

  /** The largest value of ax + by + cz + d in the box. */
  public double maxOf(Vector4dc plane) {
    return plane.x() * (plane.x() > 0 ? max.x : min.x)
        + plane.y() * (plane.y() > 0 ? max.y : min.y)
        + plane.z() * (plane.z() > 0 ? max.z : min.z)
        + plane.w();
  }
}
