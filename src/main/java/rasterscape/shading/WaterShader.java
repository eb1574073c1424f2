package rasterscape.shading;

import static rasterscape.base.Scalars.smoothstep;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import rasterscape.base.Scalars;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Environment;
import rasterscape.scene.Scene;

/** The twin of {@code water.glsl}: a rippled plane that mirrors the sky and tints what is below. */
final class WaterShader {
  /** The share of light that water reflects head-on, from its refractive index of 1.33. */
  static final double HEAD_ON_REFLECTANCE = 0.02;

  private static final Vector3dc DEEP_ALBEDO = new Vector3d(0.004, 0.03, 0.058);
  private static final Vector3dc SHALLOW_TINT = new Vector3d(0.2, 0.72, 0.75);

  private final Environment.Water water;
  private final Environment.Lights lights;
  private final SkyShader sky;

  private final Notes notes;
  private final Sampler sampler;
  private final double eyeAboveWater;
  private final Vector2d eyeInRipples;
  private final Sight.Mapping surface = this::ripplePlace;
  private final TexCoord placed = new TexCoord();
  private final TexCoord turned = new TexCoord();
  private final Vector3d normal = new Vector3d();
  private final Vector3d direction = new Vector3d();
  private final Vector3d color = new Vector3d();

  WaterShader(Scene scene, Environment.Water water, SkyShader sky, Notes notes) {
    this.water = water;
    this.lights = scene.environment().lights();
    this.sky = sky;

    this.notes = notes;
    this.sampler = notes.sampler();
    this.eyeAboveWater = scene.camera().eye().y() - water.level();
    this.eyeInRipples = water.ripplesAt(scene.camera().eye());
  }

  double level() {
    return water.level();
  }

  /** How far a ray runs to the surface. Level and rising ones get a great distance. */
  double distanceToWater(Vector3dc start, Vector3dc ray) {
    return (eyeAboveWater + start.y()) / Math.max(-ray.y(), 0.0001);
  }

  /**
   * Turns the light from the sea bed into the light from the surface above it.
   *
   * @param depth from 0 at the shore to 1 where the bed can no longer be seen
   * @param sunVisible the share of the sun that reaches this place
   */
  Vector3d flooded(Sight ray, double depth, double sunVisible, Vector3d light) {
    notes.add(Quantity.WATER_DEPTH, depth);
    double sun = Scalars.mix(sunVisible, 1, smoothstep(0.6, 1, depth));
    notes.add(Quantity.UNDERWATER, underwater(depth, sun, light));

    rippleNormal(ray);
    notes.add(Quantity.MIRRORED, sky.clearSky(ray.direction.reflect(normal, direction), color));
    light.lerp(color, notes.add(Quantity.FRESNEL, mirroredShare(ray.direction, normal, depth)));
    light.add(notes.add(Quantity.GLINT, glint(ray.direction, normal, depth, sun)));
    return notes.add(Quantity.FLOODED, light);
  }

  /** Turns the light from the sea bed into the light just below the surface. */
  Vector3d underwater(double depth, double sun, Vector3d light) {
    double shallow = (1 - depth) * (1 - depth);
    light.lerp(light.mul(SHALLOW_TINT, color), smoothstep(0, 0.12, depth));
    lights.ambientAbove().fma(sun * Math.max(lights.toSun().y(), 0), lights.sun(), color);
    return light.lerp(color.mul(DEEP_ALBEDO), 1 - shallow * shallow);
  }

  static double mirroredShare(Vector3dc ray, Vector3dc normal, double depth) {
    return wetness(depth) * Brdf.schlick(HEAD_ON_REFLECTANCE, -ray.dot(normal));
  }

  Vector3dc glint(Vector3dc ray, Vector3dc ripple, double depth, double sun) {
    double highlight = Brdf.blinn(ripple, lights.toSun(), ray.negate(direction), 300);
    return lights.sun().mul(0.6 * wetness(depth) * sun * highlight, color);
  }

  /** Reflections fade out at the shore, which would otherwise be a hard line. */
  private static double wetness(double depth) {
    return smoothstep(0, 0.04, depth);
  }

  Vector3dc rippleNormal(Sight ray) {
    ray.project(surface, placed);
    normal.set(0, 1, 0);
    addRipples(23, 8);
    addRipples(79, -61);
    return normal.normalize();
  }

  private void addRipples(int a, int b) {
    Vector4dc texel =
        sampler.texture(
            water.ripples().texture(), TextureFilter.TRILINEAR, turned.turn(placed, a, b));
    Maps.tiltBySlope(
        Maps.unpackSigned(texel.z()), Maps.unpackSigned(texel.w()), a, b, 0.07, normal);
  }

  private Vector2d ripplePlace(Vector3dc start, Vector3dc ray, Vector2d dest) {
    double distance = distanceToWater(start, ray);
    return dest.set(start.x() + distance * ray.x(), start.z() + distance * ray.z())
        .mul(water.ripples().scaleU())
        .add(eyeInRipples);
  }
}
