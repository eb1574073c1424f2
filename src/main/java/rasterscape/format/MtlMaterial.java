package rasterscape.format;

import org.joml.Vector3d;
import rasterscape.base.Scalars;

/** One material of an MTL file. Only this package writes to it. Colors are linear, as written. */
public final class MtlMaterial {
  /** Kd. It is a light gray if the file gives none, or white under a texture. */
  public final Vector3d diffuse = new Vector3d(0.8);

  /** Ks. */
  public final Vector3d specular = new Vector3d();

  /** Ns, the exponent of the highlight. It may be 0. */
  public double shininess = 32;

  /** Ni, the index of refraction. */
  public double refractiveIndex = 1;

  /** From 0 to 1: d, or else 1 − Tr. */
  public double opacity = 1;

  /** The number after illum: 2 has highlights, 3 mirrors, and 7 is glass. */
  public int illumination = 2;

  /** The image that map_Kd names, with {@code /} between folders, or empty. */
  public String texture = "";

  /** The options -s and -o of map_Kd: the image is read at uv · scale + offset. Ignore z. */
  public final Vector3d textureScale = new Vector3d(1);

  public final Vector3d textureOffset = new Vector3d();

  /** The option -clamp of map_Kd: whether the image does not repeat. */
  public boolean isTextureClamped;

  MtlMaterial() {}

  /** The mean of Ks, from 0 to 1. */
  double reflectance() {
    return Scalars.clamp((specular.x + specular.y + specular.z) / 3, 0, 1);
  }
}
