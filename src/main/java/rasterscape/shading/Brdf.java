package rasterscape.shading;

import org.joml.Vector3dc;
import rasterscape.base.Scalars;
import rasterscape.scene.Finish;

/**
 * The twin of {@code brdf.glsl}: the share of a light that a surface sends toward the eye. Each
 * model gives π · BRDF · cos θ, so that white paper facing the light has 1. Directions are unit
 * vectors that point away from the surface.
 */
public final class Brdf {
  private Brdf() {}

  /** The diffuse term: the share of a light that falls on a surface. */
  public static double lambert(Vector3dc normal, Vector3dc toLight) {
    return Math.max(normal.dot(toLight), 0);
  }

  /** Phong's highlight, (R·V)ⁿ. A surface that faces away from the light has none. */
  public static double phong(
      Vector3dc normal, Vector3dc toLight, Vector3dc toEye, double shininess) {
    double alignment = 2 * normal.dot(toLight) * normal.dot(toEye) - toLight.dot(toEye);
    return normal.dot(toLight) > 0 && alignment > 0 ? Scalars.pow(alignment, shininess) : 0;
  }

  /** Blinn's highlight, (N·H)ⁿ. A surface that faces away from the light has none. */
  public static double blinn(
      Vector3dc normal, Vector3dc toLight, Vector3dc toEye, double shininess) {
    double alignment = alongHalfway(normal, toLight, toEye);
    return normal.dot(toLight) > 0 && alignment > 0 ? Scalars.pow(alignment, shininess) : 0;
  }

  /** The highlight of GGX micro-facets with Smith's shadowing, before Fresnel's factor. */
  public static double ggx(Vector3dc normal, Vector3dc toLight, Vector3dc toEye, double roughness) {
    double squared = roughness * roughness;
    double alignment = Math.max(alongHalfway(normal, toLight, toEye), 0);
    double lit = lambert(normal, toLight);
    double unhidden = smith(lit, squared) * smith(lambert(normal, toEye), squared);
    return facets(alignment, squared) * unhidden * lit;
  }

  /** π times GGX's D: how much facet area faces a direction, at this cosine to the normal. */
  public static double facets(double cosine, double roughnessSquared) {
    double spread = cosine * cosine * (roughnessSquared - 1) + 1;
    return roughnessSquared / (spread * spread);
  }

  /** The share of facets that others do not hide from a direction, over twice its cosine. */
  public static double smith(double cosine, double roughnessSquared) {
    return 1 / (cosine + Math.sqrt(roughnessSquared + (1 - roughnessSquared) * cosine * cosine));
  }

  /** The GGX roughness whose peak is as sharp as Blinn's (Walter and others, 2007). */
  public static double roughness(double shininess) {
    return Math.sqrt(2 / (shininess + 2));
  }

  /** Undoes {@link #roughness}. */
  public static double shininess(double roughness) {
    return 2 / (roughness * roughness) - 2;
  }

  /** Schlick's approximation of Fresnel's law: the share that is reflected, not let in. */
  public static double schlick(double headOn, double cosine) {
    double grazing = 1 - Scalars.clamp(cosine, 0, 1);
    double squared = grazing * grazing;
    return headOn + (1 - headOn) * squared * squared * grazing;
  }

  /** The highlight of any of the models. */
  public static double highlight(
      Finish.Highlight model,
      Vector3dc normal,
      Vector3dc toLight,
      Vector3dc toEye,
      double shininess) {
    return switch (model) {
      case PHONG -> phong(normal, toLight, toEye, shininess);
      case BLINN -> blinn(normal, toLight, toEye, shininess);
      case GGX -> ggx(normal, toLight, toEye, roughness(shininess));
    };
  }

  /** The dot product with H, which lies halfway between L and V; 0 if those are opposite. */
  public static double alongHalfway(Vector3dc direction, Vector3dc toLight, Vector3dc toEye) {
    double x = toLight.x() + toEye.x();
    double y = toLight.y() + toEye.y();
    double z = toLight.z() + toEye.z();
    double length = Math.sqrt(x * x + y * y + z * z);
    return length > 0 ? direction.dot(x, y, z) / length : 0;
  }
}
