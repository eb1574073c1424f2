package rasterscape.shading;

import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;
import rasterscape.scene.Environment;

/** The twin of {@code lighting.glsl}: Blinn-Phong under one sun, in linear light. */
public final class Lighting {
  private final Environment.Lights lights;
  private final Vector3d halfway = new Vector3d();

  public Lighting(Environment.Lights lights) {
    this.lights = lights;
  }

  /** The share of a light that falls on a surface. */
  public static double lambert(Vector3dc normal, Vector3dc toLight) {
    return Math.max(normal.dot(toLight), 0);
  }

  /** The highlight, from 0 to 1. A surface that faces away from the light has none. */
  public double blinn(Vector3dc normal, Vector3dc toLight, Vector3dc toEye, double shininess) {
    if (normal.dot(toLight) <= 0) {
      return 0;
    }
    double alignment = normal.dot(toLight.add(toEye, halfway).normalize());
    return alignment > 0 ? Scalars.pow(alignment, shininess) : 0;
  }

  /**
   * All that lighting takes from the directions, which are unit vectors in world space: how much
   * the surface faces up (x), Lambert's term (y) and Blinn's (z).
   */
  public Vector3d lightTerms(Vector3dc normal, Vector3dc toEye, double shininess, Vector3d dest) {
    return dest.set(
        0.5 + 0.5 * normal.y(),
        lambert(normal, lights.toSun()),
        blinn(normal, lights.toSun(), toEye, shininess));
  }

  /**
   * The light that leaves a surface: ambient, diffuse and specular.
   *
   * @param visible the shares of the sun (x) and of the ambient light (y) that reach it
   */
  public Vector3d reflectedLight(
      Vector3dc albedo, double specular, Vector3dc terms, Vector2dc visible, Vector3d dest) {
    lights.ambientBelow().lerp(lights.ambientAbove(), terms.x(), dest).mul(visible.y());
    dest.fma(terms.y() * visible.x(), lights.sun()).mul(albedo);
    return dest.fma(specular * terms.z() * visible.x(), lights.sun());
  }
}
