package rasterscape.shading;

import static rasterscape.base.Scalars.mix;
import static rasterscape.base.Scalars.smoothstep;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import rasterscape.base.Scalars;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.TextureFilter;
import rasterscape.scene.PlanarMap;

/** The twin of {@code maps.glsl}: textures that say what the mesh is too coarse to. */
public final class Maps {
  /** Half the angle over which the sun sinks behind a ridge, as a share of a right angle. */
  private static final double PENUMBRA = 0.03;

  private final Notes notes;
  private final Sampler sampler;
  private final TextureFilter filter;
  private final TexCoord placed = new TexCoord();
  private final TexCoord turned = new TexCoord();

  Maps(TextureFilter filter, Notes notes) {
    this.notes = notes;
    this.sampler = notes.sampler();
    this.filter = filter;
  }

  /** The code for a value from -1 to 1. Zero is exactly 128, so flat ground is exactly flat. */
  public static int packSigned(double value) {
    return (int) (128.5 + 127 * Scalars.clamp(value, -1, 1));
  }

  /** Undoes {@link #packSigned}, for a channel as a texture lookup gives it. */
  static double unpackSigned(double channel) {
    return (channel * 255 - 128) / 127;
  }

  /** The texture coordinates of a map at an object-space (x, z). */
  static TexCoord place(PlanarMap map, TexCoord plan, TexCoord dest) {
    return dest.place(plan, map.scaleU(), map.scaleV(), map.shiftU(), map.shiftV());
  }

  /** The unit normal of the full terrain, however few triangles stand for it here. */
  Vector3d mappedNormal(PlanarMap map, TexCoord plan, Vector3d dest) {
    Vector4dc texel =
        sampler.texture(map.texture(), TextureFilter.TRILINEAR, place(map, plan, placed));
    return dest.set(unpackSigned(texel.x()), unpackSigned(texel.y()), unpackSigned(texel.z()))
        .normalize();
  }

  /** Tilts a unit normal by small slopes at two scales, more so on steep ground. */
  Vector3d bumpedNormal(PlanarMap map, TexCoord plan, Vector3d normal) {
    double strength = mix(0.25, 0.9, smoothstep(0.08, 0.3, 1 - normal.y));
    place(map, plan, placed);
    tilt(map, 13, 4, strength, normal);
    tilt(map, 37, -51, 0.7 * strength, normal);
    return normal.normalize();
  }

  private void tilt(PlanarMap map, int a, int b, double strength, Vector3d normal) {
    Vector4dc texel = sampler.texture(map.texture(), filter, turned.turn(placed, a, b));
    tiltBySlope(unpackSigned(texel.x()), unpackSigned(texel.y()), a, b, strength, normal);
  }

  /** Leans a normal away from a slope that was read from a texture turned by (a, b). */
  static void tiltBySlope(
      double alongU, double alongV, int a, int b, double strength, Vector3d normal) {
    double scale = strength / Math.sqrt(a * a + b * b);
    normal.sub(scale * (a * alongU + b * alongV), 0, scale * (a * alongV - b * alongU));
  }

  /**
   * The shares of the sun (x) and of the sky (y) that the terrain around leaves visible.
   *
   * @param sunElevation as a share of a right angle, like the horizon in the map's red channel
   */
  Vector2d visibleLight(PlanarMap map, TexCoord plan, double sunElevation, Vector2d dest) {
    Vector4dc texel =
        sampler.texture(map.texture(), TextureFilter.BILINEAR, place(map, plan, placed));
    notes.add(Quantity.HORIZON, 90 * texel.x());
    double sun = smoothstep(-PENUMBRA, PENUMBRA, sunElevation - texel.x());
    return dest.set(
        notes.add(Quantity.SUN_VISIBLE, sun), notes.add(Quantity.SKY_VISIBLE, texel.y()));
  }

  /** The elevation of a unit direction, as a share of a right angle. */
  public static double elevation(Vector3dc direction) {
    return Math.asin(Scalars.clamp(direction.y(), -1, 1)) / (Math.PI / 2);
  }
}
