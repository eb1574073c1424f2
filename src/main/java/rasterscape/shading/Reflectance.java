package rasterscape.shading;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.scene.Material;

/** What a highlight does with all the light that falls on a surface whose normal is +y. */
public final class Reflectance {
  public static final Vector3dc NORMAL = new Vector3d(0, 1, 0);

  /** The integral takes so many steps away from the normal, and half as many around it. */
  private static final int STEPS = 48;

  private final Material material;
  private final Vector3d color = new Vector3d();

  public Reflectance(Material material) {
    this.material = material;
  }

  /** The highlight toward an eye, under a light of strength 1. A metal counts as white. */
  public double toward(Vector3dc toLight, Vector3dc toEye) {
    return Lighting.highlightColor(material, color.set(1), toLight, toEye, color).x
        * Brdf.highlight(
            material.finish().highlight(), NORMAL, toLight, toEye, material.shininess());
  }

  /**
   * The share of a light in the xy plane that leaves in the highlight: ∫ BRDF · cos θ dω. It is
   * summed over H, in steps that are as fine as the lobe is narrow.
   */
  public double energy(Vector3dc toLight) {
    double roughness = Brdf.roughness(material.shininess());
    double step = Math.PI / 2 / STEPS;
    Vector3d halfway = new Vector3d();
    Vector3d toEye = new Vector3d();
    double sum = 0;
    for (double t = step / 2; t < Math.PI / 2; t += step) {
      double slope = roughness * Math.tan(t);
      double cos = 1 / Math.sqrt(1 + slope * slope);
      double sin = slope * cos;
      double tiltPerStep = step * (roughness + slope * slope / roughness) * cos * cos;
      for (double around = 2 * step; around < Math.PI; around += 4 * step) {
        halfway.set(sin * Math.cos(around), cos, sin * Math.sin(around));
        toLight.reflect(halfway, toEye).negate();
        if (toEye.y > 0) {
          // V sweeps 4 V·H times the solid angle of H. The half with z < 0 mirrors this one.
          double solidAngle = 4 * toEye.dot(halfway) * sin * tiltPerStep * 4 * step * 2;
          sum += toward(toLight, toEye) * toEye.y * solidAngle;
        }
      }
    }
    return sum / (Math.PI * toLight.y());
  }
}
