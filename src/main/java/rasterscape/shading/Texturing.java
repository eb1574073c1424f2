package rasterscape.shading;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Finish;
import rasterscape.scene.Paint;
import rasterscape.scene.Relief;
import rasterscape.scene.TextureMap;

/** The twin of {@code texturing.glsl}: textures that are read at a uv, a point or a direction. */
public final class Texturing {
  private final Notes notes;
  private final Sampler sampler;
  private final TexCoord placed = new TexCoord();
  private final Vector3d at = new Vector3d();
  private final Vector3d tangent = new Vector3d();
  private final Vector3d bitangent = new Vector3d();

  Texturing(Notes notes) {
    this.notes = notes;
    this.sampler = notes.sampler();
  }

  Vector3d mappedColor(TextureMap map, TexCoord uv, Vector3d dest) {
    if (map.anisotropy() > 1) {
      notes.add(Quantity.ANISOTROPY, map.anisotropy());
    }
    return Sampler.rgb(lookUp(map, map.filter(), uv), dest);
  }

  /** The color at an object-space position, of a volume that fills the cube from -1 to 1. */
  Vector3d volumeColor(Paint.Volume volume, Vector3dc position, Vector3d dest) {
    position.mul(0.5, at).add(0.5, 0.5, 0.5);
    return Sampler.rgb(sampler.texture(volume.texture(), volume.filter(), at), dest);
  }

  /** The light that comes from a direction. */
  Vector3d cubeColor(Texture cube, Vector3dc direction, Vector3d dest) {
    return Sampler.rgb(sampler.texture(cube, TextureFilter.BILINEAR, direction), dest);
  }

  /** Blends the surroundings, as the surface mirrors them, into the light that leaves it. */
  void mirrored(
      Texture cube,
      Finish finish,
      Vector3dc albedo,
      Vector3dc normal,
      Vector3dc toEye,
      Vector3d light) {
    notes.add(Quantity.MIRROR_RAY, toEye.reflect(normal, at).negate());
    cubeColor(cube, at, at);
    notes.add(Quantity.MIRROR_LIGHT, finish.metal() ? at.mul(albedo) : at);
    notes.add(Quantity.WITH_MIRROR, light.lerp(at, notes.add(Quantity.MIRROR, finish.mirror())));
  }

  /** Turns a unit normal into the relief's, by way of the frame of T, B and N. */
  Vector3d reliefNormal(Relief relief, Fragment f, TexCoord uv, Vector3d normal) {
    f.interpolate(f.a.tangent, f.b.tangent, f.c.tangent, tangent);
    // Interpolation leaves the tangent no longer square to the normal.
    notes.add(Quantity.TANGENT, Lighting.unit(tangent.fma(-tangent.dot(normal), normal)));
    notes.add(Quantity.BITANGENT, normal.cross(tangent, bitangent).mul(f.a.handedness));
    Vector4dc texel = lookUp(relief.map(), relief.map().filter(), uv);
    notes.add(Quantity.TANGENT_NORMAL, tangentNormal(texel, relief.strength(), at));
    normal.mul(at.z).fma(at.x, tangent).fma(at.y, bitangent);
    return notes.add(Quantity.RELIEF_NORMAL, Lighting.unit(normal));
  }

  /** The normal in a relief's texel, with its slopes scaled. It is not of unit length. */
  public static Vector3d tangentNormal(Vector4dc texel, double strength, Vector3d dest) {
    return dest.set(
        Maps.unpackSigned(texel.x()) * strength,
        Maps.unpackSigned(texel.y()) * strength,
        Maps.unpackSigned(texel.z()));
  }

  /** How far the relief lifts a vertex. It has no neighbors, and so no mipmap level but 0. */
  double displacement(Relief relief, TexCoord uv) {
    return relief.displacement() * (lookUp(relief.map(), TextureFilter.BILINEAR, uv).w() - 0.5);
  }

  private Vector4dc lookUp(TextureMap map, TextureFilter filter, TexCoord uv) {
    Vector4dc place = map.place();
    placed.place(uv, place.x(), place.y(), place.z(), place.w());
    return sampler.texture(map.texture(), filter, map.wrap(), placed);
  }
}
