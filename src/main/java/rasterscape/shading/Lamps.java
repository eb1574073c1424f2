package rasterscape.shading;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Scene;

/** The twin of {@code lamps.glsl}: what the lights beside the sun add. */
public final class Lamps {
  private final List<Lamp> lamps;
  private final Vector3dc eye;
  private final Notes notes;
  private final Vector3d toLight = new Vector3d();
  private final Vector3d arriving = new Vector3d();
  private final Vector3d term = new Vector3d();

  Lamps(Scene scene, Notes notes) {
    this.lamps = scene.environment().lights().lamps();
    this.eye = scene.camera().eye();
    this.notes = notes;
  }

  /** The share of a point lamp's light that is left at a distance. */
  public static double attenuation(Vector3dc falloff, double distance) {
    return 1 / Math.max(falloff.dot(1, distance, distance * distance), 1e-6);
  }

  /** Adds every lamp's diffuse and specular light, for a point at an offset from the eye. */
  void addLamps(
      Material material,
      Vector3dc albedo,
      Vector3dc offset,
      Vector3dc normal,
      Vector3dc toEye,
      Vector3d light) {
    for (int i = 0; i < lamps.size(); i++) {
      Lamp lamp = lamps.get(i);
      notes.add(Quantity.LAMP, i + 1);
      toLight.set(notes.add(Quantity.LAMP_PLACE, lamp.place()));
      arriving.set(notes.add(Quantity.LAMP_COLOR, lamp.color()));
      if (!lamp.directional()) {
        double distance = toLight.sub(eye).sub(offset).length();
        notes.add(Quantity.LAMP_FALLOFF, lamp.falloff());
        arriving.mul(attenuation(lamp.falloff(), notes.add(Quantity.LAMP_DISTANCE, distance)));
      }
      notes.add(Quantity.LAMP_L, Lighting.unit(toLight));
      notes.add(Quantity.LAMP_LIGHT, arriving);
      double lit = notes.add(Quantity.LAMP_LAMBERT, Brdf.lambert(normal, toLight));
      if (!material.finish().metal()) {
        arriving.mul(lit, term);
        light.add(notes.add(Quantity.LAMP_DIFFUSE, term.mul(albedo)));
      }
      double highlight =
          Brdf.highlight(
              material.finish().highlight(), normal, toLight, toEye, material.shininess());
      Lighting.highlightColor(material, albedo, toLight, toEye, term)
          .mul(notes.add(Quantity.LAMP_HIGHLIGHT, highlight));
      light.add(notes.add(Quantity.LAMP_SPECULAR, term.mul(arriving)));
    }
  }
}
