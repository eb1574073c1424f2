package rasterscape.shading;

import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Scalars;
import rasterscape.scene.Environment;

/** The twin of {@code lighting.glsl}: Blinn-Phong under one sun, in linear light. */
public final class Lighting {
  private final Environment.Lights lights;
  private final Notes notes;
  private final Vector3d halfway = new Vector3d();
  private final Vector3d term = new Vector3d();

  public Lighting(Environment.Lights lights, Notes notes) {
    this.lights = lights;
    this.notes = notes;
  }

  /** Normalizes in place. A zero vector, such as a flattened shape can have for a normal, stays. */
  static Vector3d unit(Vector3d vector) {
    return vector.dot(vector) > 0 ? vector.normalize() : vector;
  }

  /** V at an offset from the eye. A parallel view has one V, {@code toViewer}, for all points. */
  static Vector3d towardEye(Vector3dc offset, @Nullable Vector3dc toViewer, Vector3d dest) {
    return toViewer == null ? offset.normalize(-1, dest) : dest.set(toViewer);
  }

  /** The share of a light that falls on a surface. */
  public static double lambert(Vector3dc normal, Vector3dc toLight) {
    return Math.max(normal.dot(toLight), 0);
  }

  /** The highlight, from 0 to 1. A surface that faces away from the light has none. */
  public double blinn(Vector3dc normal, Vector3dc toLight, Vector3dc toEye, double shininess) {
    toLight.add(toEye, halfway);
    double alignment = normal.dot(halfway) / halfway.length();
    if (notes.isOn()) {
      notes.add(Quantity.H, unit(halfway));
    }
    return normal.dot(toLight) > 0 && alignment > 0 ? Scalars.pow(alignment, shininess) : 0;
  }

  /**
   * All that lighting takes from the directions, which are unit vectors in world space: how much
   * the surface faces up (x), Lambert's term (y) and Blinn's (z).
   */
  public Vector3d lightTerms(Vector3dc normal, Vector3dc toEye, double shininess, Vector3d dest) {
    Vector3dc toSun = lights.toSun();
    if (notes.isOn()) {
      notes.add(Quantity.N, normal);
      notes.add(Quantity.L, toSun);
      notes.add(Quantity.V, toEye);
      notes.add(Quantity.R, toSun.reflect(normal, term).negate());
    }
    double highlight = blinn(normal, toSun, toEye, shininess);
    notes.add(Quantity.SHININESS, shininess);
    return dest.set(
        0.5 + 0.5 * normal.y(),
        notes.add(Quantity.LAMBERT, lambert(normal, toSun)),
        notes.add(Quantity.BLINN, highlight));
  }

  /**
   * The light that leaves a surface: ambient, diffuse and specular.
   *
   * @param visible the shares of the sun (x) and of the ambient light (y) that reach it
   */
  public Vector3d reflectedLight(
      Vector3dc albedo, double specular, Vector3dc terms, Vector2dc visible, Vector3d dest) {
    Vector3dc sun = notes.add(Quantity.SUN, lights.sun());
    notes.add(
        Quantity.AMBIENT_LIGHT, lights.ambientBelow().lerp(lights.ambientAbove(), terms.x(), dest));
    notes.add(Quantity.SPECULAR_STRENGTH, specular);
    notes.add(Quantity.AMBIENT, dest.mul(albedo).mul(visible.y()));
    dest.add(notes.add(Quantity.DIFFUSE, sun.mul(terms.y() * visible.x(), term).mul(albedo)));
    dest.add(notes.add(Quantity.SPECULAR, sun.mul(specular * terms.z() * visible.x(), term)));
    return notes.add(Quantity.REFLECTED, dest);
  }
}
