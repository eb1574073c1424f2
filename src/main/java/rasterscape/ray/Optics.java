package rasterscape.ray;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What mirrors and glass do to a ray. Directions are unit vectors, and the normal faces the ray.
 */
public final class Optics {
  private Optics() {}

  /**
   * The cosine of the refracted ray's angle, by Snell's law. Not a number under total internal
   * reflection.
   *
   * @param ratio the refractive index before the surface over the one behind it
   */
  public static double refractedCosine(double cosine, double ratio) {
    return Math.sqrt(1 - ratio * ratio * (1 - cosine * cosine));
  }

  /** The share of unpolarized light that is reflected, by Fresnel's equations. */
  public static double fresnel(double cosine, double ratio) {
    double refracted = refractedCosine(cosine, ratio);
    if (!(refracted > 0)) {
      return 1;
    }
    double across = (ratio * cosine - refracted) / (ratio * cosine + refracted);
    double along = (cosine - ratio * refracted) / (cosine + ratio * refracted);
    return (across * across + along * along) / 2;
  }

  public static Vector3d refract(Vector3dc direction, Vector3dc normal, double ratio) {
    double cosine = -direction.dot(normal);
    return new Vector3d(direction)
        .mul(ratio)
        .fma(ratio * cosine - refractedCosine(cosine, ratio), normal);
  }

  /** A unit vector that is square to another. */
  static Vector3d across(Vector3dc axis) {
    boolean upright = Math.abs(axis.y()) > 0.99;
    return new Vector3d(axis).cross(new Vector3d(upright ? 1 : 0, upright ? 0 : 1, 0)).normalize();
  }

  /** A point of the unit disc that is square to an axis. Even u and v cover it evenly. */
  static Vector3d onDisc(Vector3dc axis, double u, double v) {
    Vector3d first = across(axis);
    Vector3d second = new Vector3d(first).cross(axis).mul(Math.sin(2 * Math.PI * v));
    return first.mul(Math.cos(2 * Math.PI * v)).add(second).mul(Math.sqrt(u));
  }

  /** A direction above a surface, as likely as Lambert's cosine: a point of the disc, lifted. */
  static Vector3d scattered(Vector3dc normal, double u, double v) {
    return onDisc(normal, u, v).fma(Math.sqrt(1 - u), normal);
  }
}
