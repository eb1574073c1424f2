package rasterscape.ray;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.scene.Environment;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Tracing;
import rasterscape.shading.Lamps;
import rasterscape.shading.Lighting;

/** The light that comes to a point straight from the sun and the lamps, as shadow rays find it. */
final class DirectLight {
  private final Environment.Lights lights;
  private final Lamp sun;
  private final Tracing tracing;
  private final World world;
  private final Dice dice;
  private final Hit hit = new Hit();

  DirectLight(Environment.Lights lights, Tracing tracing, World world, Dice dice) {
    this.lights = lights;
    this.sun =
        new Lamp(lights.toSun(), true, lights.sun(), new Vector3d(), Math.sin(tracing.sunRadius()));
    this.tracing = tracing;
    this.world = world;
    this.dice = dice;
  }

  /** Sends a shadow ray to each light that the surface faces. */
  void add(
      Probe ray, double t, SurfacePoint point, Material material, Vector3dc albedo, RayPath path) {
    Vector3d toEye = new Vector3d(ray.direction()).negate();
    for (int i = -1; i < lights.lamps().size(); i++) {
      Lamp lamp = i < 0 ? sun : lights.lamps().get(i);
      Vector3d toLight = spotOn(lamp, point.position);
      double distance = lamp.directional() ? Double.POSITIVE_INFINITY : toLight.length();
      Lighting.unit(toLight);
      if (lamp.color().length() == 0 || point.normal.dot(toLight) <= 0 || path.isNegligible()) {
        continue;
      }
      Vector3d light = Lighting.reflectedShare(material, albedo, point.normal, toLight, toEye);
      light.mul(lamp.color()).mul(path.weight());
      light.mul(lamp.directional() ? 1 : Lamps.attenuation(lamp.falloff(), distance));
      sendShadowRay(ray.next(t, point.startOfShadowRay(), toLight), distance, light, path);
    }
  }

  /** Adds some light, unless something lies within a distance along the ray. */
  void sendShadowRay(Probe ray, double distance, Vector3dc light, RayPath path) {
    TracedRay noted = path.note(TracedRay.Kind.SHADOW, ray);
    hit.within(distance);
    if (!tracing.shadows() || !world.blocks(ray.origin(), ray.direction(), ray.time(), hit)) {
      path.add(light, noted);
      if (noted != null) {
        noted.length = distance;
      }
    } else if (noted != null) {
      noted.ended(hit, world);
    }
  }

  /** The unit vector from a point to a random spot of the sun. */
  Vector3d towardSun(Vector3dc from) {
    return spotOn(sun, from).normalize();
  }

  /** From a point to a random spot of a lamp, which is a ball. */
  private Vector3d spotOn(Lamp lamp, Vector3dc from) {
    Vector3d toCenter = new Vector3d(lamp.place()).fma(lamp.directional() ? 0 : -1, from);
    if (lamp.radius() == 0 || toCenter.length() == 0) {
      return toCenter;
    }
    Vector3d axis = new Vector3d(toCenter).normalize();
    // The lines that touch a ball pass its center farther out than its radius.
    double sine = Math.min(lamp.radius() / toCenter.length(), 0.99);
    return toCenter.fma(
        toCenter.length() * sine / Math.sqrt(1 - sine * sine),
        Optics.onDisc(axis, dice.next(), dice.next()));
  }
}
