package rasterscape.shading;

import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;

/** The twin of {@code lighting.glsl}: ambient light and one sun, in linear light. */
public final class Lighting {
  private final Environment.Lights lights;
  private final Notes notes;
  private final Notes ofSun;
  private final Vector3d term = new Vector3d();

  public Lighting(Environment.Lights lights, Notes notes) {
    this.lights = lights;
    this.notes = notes;
    // Where only lamps shine, a trace has nothing to say of the sun.
    this.ofSun = lights.lamps().isEmpty() || lights.sun().length() > 0 ? notes : Notes.OFF;
  }

  /** Normalizes in place. A zero vector, such as a flattened shape can have for a normal, stays. */
  public static Vector3d unit(Vector3d vector) {
    return vector.dot(vector) > 0 ? vector.normalize() : vector;
  }

  /** V at an offset from the eye. A parallel view has one V, {@code toViewer}, for all points. */
  static Vector3d towardEye(Vector3dc offset, @Nullable Vector3dc toViewer, Vector3d dest) {
    return toViewer == null ? offset.normalize(-1, dest) : dest.set(toViewer);
  }

  /** The color that a highlight of strength 1 gives to white light. */
  static Vector3d highlightColor(
      Material material, Vector3dc albedo, Vector3dc toLight, Vector3dc toEye, Vector3d dest) {
    (material.finish().metal() ? dest.set(albedo) : dest.set(1)).mul(material.specular());
    if (material.finish().highlight() == Finish.Highlight.GGX) {
      // The facets that mirror the light into the eye all face along H.
      double cosine = Brdf.alongHalfway(toEye, toLight, toEye);
      dest.set(
          Brdf.schlick(dest.x, cosine), Brdf.schlick(dest.y, cosine), Brdf.schlick(dest.z, cosine));
    }
    return dest;
  }

  /**
   * All that lighting takes from the directions, which are unit vectors in world space: how much
   * the surface faces up (x), Lambert's term (y) and the highlight (z).
   */
  public Vector3d lightTerms(Vector3dc normal, Vector3dc toEye, Material material, Vector3d dest) {
    Vector3dc toSun = lights.toSun();
    if (notes.isOn()) {
      notes.add(Quantity.N, normal);
      ofSun.add(Quantity.L, toSun);
      notes.add(Quantity.V, toEye);
      ofSun.add(Quantity.R, toSun.reflect(normal, term).negate());
      ofSun.add(Quantity.H, unit(toSun.add(toEye, term)));
    }
    Finish.Highlight model = material.finish().highlight();
    double shininess = notes.add(Quantity.SHININESS, material.shininess());
    return dest.set(
        0.5 + 0.5 * normal.y(),
        ofSun.add(Quantity.LAMBERT, Brdf.lambert(normal, toSun)),
        ofSun.add(Quantity.of(model), Brdf.highlight(model, normal, toSun, toEye, shininess)));
  }

  /**
   * The light that leaves a surface: ambient, diffuse and specular.
   *
   * @param visible the shares of the sun (x) and of the ambient light (y) that reach it
   */
  public Vector3d reflectedLight(
      Material material,
      Vector3dc albedo,
      Vector3dc toEye,
      Vector3dc terms,
      Vector2dc visible,
      Vector3d dest) {
    Finish finish = material.finish();
    notes.add(finish, lights.shadow());
    Vector3dc sun = ofSun.add(Quantity.SUN, lights.sun());
    notes.add(Quantity.AMBIENT_LIGHT, lights.ambient(terms.x(), dest));
    notes.add(Quantity.SPECULAR_STRENGTH, material.specular());
    notes.add(Quantity.AMBIENT, dest.mul(albedo).mul(visible.y()));
    if (!finish.metal()) {
      dest.add(ofSun.add(Quantity.DIFFUSE, sun.mul(terms.y() * visible.x(), term).mul(albedo)));
    }
    highlightColor(material, albedo, lights.toSun(), toEye, term);
    if (finish.metal() || finish.highlight() == Finish.Highlight.GGX) {
      ofSun.add(Quantity.HIGHLIGHT_COLOR, term);
    }
    return dest.add(ofSun.add(Quantity.SPECULAR, term.mul(terms.z() * visible.x()).mul(sun)));
  }

  /** The diffuse and specular light that leaves a surface under one white light of strength 1. */
  public static Vector3d reflectedShare(
      Material material, Vector3dc albedo, Vector3dc normal, Vector3dc toLight, Vector3dc toEye) {
    Finish finish = material.finish();
    return highlightColor(material, albedo, toLight, toEye, new Vector3d())
        .mul(Brdf.highlight(finish.highlight(), normal, toLight, toEye, material.shininess()))
        .fma(finish.metal() ? 0 : Brdf.lambert(normal, toLight), albedo);
  }
}
