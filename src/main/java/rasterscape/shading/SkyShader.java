package rasterscape.shading;

import static rasterscape.base.Scalars.mix;
import static rasterscape.base.Scalars.smoothstep;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Environment;
import rasterscape.scene.Scene;

/** The twin of {@code sky.glsl}: sky, sun, clouds and haze. Directions are unit, in world space. */
final class SkyShader {
  private static final Sight.Mapping CLOUD_LAYER =
      (start, direction, dest) -> cloudLayer(direction, dest);

  private final Environment.Sky sky;
  private final Environment.Lights lights;
  private final double sunDisc;
  private final Notes notes;
  private final Sampler sampler;
  private final TexCoord layer = new TexCoord();
  private final TexCoord turned = new TexCoord();
  private final Vector3d color = new Vector3d();

  SkyShader(Scene scene, Notes notes) {
    Environment environment = scene.environment();
    this.sunDisc = scene.pipeline().tone().sunDisc();
    this.sky = environment.sky();
    this.lights = environment.lights();
    this.notes = notes;
    this.sampler = notes.sampler();
  }

  /** The light of the air alone: paler toward the horizon, and brighter toward the sun. */
  Vector3d clearSky(Vector3dc direction, Vector3d dest) {
    double lowness = 0.09 / (0.09 + Math.max(direction.y(), 0)) * (1 - Math.max(direction.y(), 0));
    double halo = 0.06 / (1.06 - direction.dot(lights.toSun()));
    return sky.zenith()
        .lerp(sky.horizon(), lowness, dest)
        .fma(halo * mix(0.35, 1, lowness), sky.glow());
  }

  /** The sky with the sun's disc and the clouds. */
  Vector3d fullSky(Sight ray, Vector3d dest) {
    Texture clouds = sky.clouds();
    notes.add(Quantity.CLEAR_SKY, clearSky(ray.direction, dest));
    if (clouds == null) {
      return dest;
    }
    double fromSun = ray.direction.distance(lights.toSun());
    double disc = sunDisc * (1 - smoothstep(0.01, 0.02, fromSun));
    double aureole = 0.0004 / (0.0004 + fromSun * fromSun);
    dest.fma(disc + aureole, lights.sun());

    ray.project(CLOUD_LAYER, layer);
    double density = 0.75 * sampler.texture(clouds, TextureFilter.TRILINEAR, layer).x();
    density +=
        0.25 * sampler.texture(clouds, TextureFilter.TRILINEAR, turned.turn(layer, 4, 3)).y();
    double cover = smoothstep(0.52, 0.72, density) * smoothstep(0.03, 0.2, ray.direction.y);
    // Thick clouds let less sun through to their undersides.
    double sunlit = mix(0.42, 0.16, smoothstep(0.6, 0.85, density));
    return dest.lerp(
        sky.horizon().mul(0.7, color).fma(sunlit, lights.sun()),
        notes.add(Quantity.CLOUD_COVER, cover));
  }

  /** Where a ray meets a layer of cloud that curves down to the horizon. */
  private static Vector2d cloudLayer(Vector3dc direction, Vector2d dest) {
    return dest.set(direction.x(), direction.z()).mul(0.16 / (Math.max(direction.y(), 0) + 0.14));
  }

  /** The mean of exp(-h) along a line between two heights. */
  private static double meanDensity(double from, double to) {
    // The small addition keeps a level line from dividing zero by zero.
    double climb = Math.abs(to - from) + 0.01;
    return Math.exp(-Math.min(from, to)) * (1 - Math.exp(-climb)) / climb;
  }

  /** Fades the light from a point, {@code range} away and at height y, into that of the air. */
  Vector3d hazed(
      Environment.Haze haze, Vector3dc direction, double range, double y, Vector3d light) {
    double clear = clearShare(haze, direction, range, y);
    notes.add(Quantity.DISTANCE, Math.max(range, 0));
    notes.add(Quantity.TRANSMITTANCE, clear);
    light.lerp(notes.add(Quantity.AIR, clearSky(direction, color)), 1 - clear);
    return notes.add(Quantity.HAZED, light);
  }

  /** The share of that point's light that gets through. */
  static double clearShare(Environment.Haze haze, Vector3dc direction, double range, double y) {
    // A parallel view may reach behind the eye, where it has no air.
    double distance = Math.max(range, 0);
    double density =
        haze.density()
            * meanDensity(
                Math.max(y, 0) / haze.thickness(),
                Math.max(y - distance * direction.y(), 0) / haze.thickness());
    double overGround = distance * Vector2d.length(direction.x(), direction.z());
    return Math.exp(-density * distance) * (1 - smoothstep(0.6, 1, overGround / haze.horizon()));
  }
}
