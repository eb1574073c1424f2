package rasterscape.ray;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.Tracing;
import rasterscape.shading.Fragment;
import rasterscape.shading.FragmentShader;
import rasterscape.shading.Lamps;
import rasterscape.shading.Lighting;
import rasterscape.shading.Notes;
import rasterscape.shading.ShadedVertex;

/** Follows a ray through a world, and adds up the light that it and its children bring. */
final class Integrator {
  /** A ray that can change no channel by more than this share is not sent. */
  private static final double LEAST_WEIGHT = 1e-3;

  private final World world;
  private final Tracing tracing;
  private final Environment.Lights lights;
  private final FragmentShader shader;
  private final boolean hasCube;
  private final Dice dice;
  private final Fragment fragment = new Fragment();
  private final Hit hit = new Hit();
  private final Vector3d sum = new Vector3d();

  /**
   * How a ray hangs in its tree.
   *
   * @param weight the share of its light that reaches the pixel
   * @param depth how often it has been mirrored or refracted
   * @param bounces how often it has been scattered
   * @param siblings where it is written down; null unless the pixel is being explained
   */
  private record Path(
      Vector3dc weight, int depth, int bounces, @Nullable List<TracedRay> siblings) {}

  Integrator(Scene scene, Tracing tracing, World world, Dice dice) {
    this.world = world;
    this.tracing = tracing;
    this.lights = scene.environment().lights();
    this.shader = new FragmentShader(new Pane(0, 0, scene), Notes.OFF);
    this.hasCube = scene.environment().sky().cube() != null;
    this.dice = dice;
    fragment.b = new ShadedVertex();
    fragment.c = new ShadedVertex();
  }

  /** The linear light along a ray from the eye. It is overwritten by the next call. */
  Vector3dc light(Probe ray, @Nullable List<TracedRay> record) {
    sum.zero();
    trace(TracedRay.Kind.EYE, ray, new Path(new Vector3d(1), 0, 0, record));
    return sum;
  }

  private void trace(TracedRay.Kind kind, Probe ray, Path path) {
    TracedRay noted = note(kind, ray, path.weight, path.siblings);
    if (!world.closest(
        ray.origin(), ray.direction(), ray.time(), hit.within(Double.POSITIVE_INFINITY))) {
      add(shader.sky(ray.direction(), new Vector3d()).mul(path.weight), noted);
      return;
    }
    double t = hit.t;
    Material material = world.body(hit.draw).draw.material();
    SurfacePoint point = new SurfacePoint(world.body(hit.draw), ray, hit, shader, fragment);
    if (noted != null) {
      boolean turns = material.finish().isGlass() || material.finish().mirror() > 0;
      noteHit(noted).normal.set(turns ? point.opticalNormal(ray.direction()) : point.normal);
    }
    Path here =
        new Path(path.weight, path.depth, path.bounces, noted == null ? null : noted.children);
    Finish finish = material.finish();
    boolean goesOn = path.depth < tracing.depth();
    if (!material.lit()) {
      // A lamp's marker has been counted by the shadow rays already.
      add(point.albedo.mul(path.weight).mul(path.bounces == 0 ? 1 : 0), noted);
    } else if (goesOn && finish.isGlass()) {
      addDirectLight(ray, t, point, material, new Vector3d(), here);
      passGlass(ray, t, point, finish.refractiveIndex(), here, noted);
    } else {
      double mirrored = goesOn || hasCube ? finish.mirror() : 0;
      Path matte = weighted(here, new Vector3d(1 - mirrored), 0, 0);
      addDirectLight(ray, t, point, material, point.albedo, matte);
      addIndirectLight(ray, t, point, matte, noted);
      Vector3d tint = finish.metal() ? point.albedo : new Vector3d(1);
      Path mirror = weighted(here, tint.mul(mirrored), 1, 0);
      if (goesOn) {
        reflect(ray, t, point, mirror);
      } else if (mirrored > 0) {
        Vector3d toward = new Vector3d(ray.direction()).reflect(point.normal);
        add(shader.sky(toward, new Vector3d()).mul(mirror.weight), noted);
      }
    }
  }

  /** Sends a shadow ray to each light that the surface faces. */
  private void addDirectLight(
      Probe ray, double t, SurfacePoint point, Material material, Vector3dc albedo, Path path) {
    Vector3d toEye = new Vector3d(ray.direction()).negate();
    for (int i = -1; i < lights.lamps().size(); i++) {
      Lamp lamp = i < 0 ? sun() : lights.lamps().get(i);
      Vector3d toLight = spotOn(lamp, point.position);
      double distance = lamp.directional() ? Double.POSITIVE_INFINITY : toLight.length();
      Lighting.unit(toLight);
      if (lamp.color().length() == 0 || point.normal.dot(toLight) <= 0 || isNegligible(path)) {
        continue;
      }
      Vector3d light = Lighting.reflectedShare(material, albedo, point.normal, toLight, toEye);
      light.mul(lamp.color()).mul(path.weight);
      light.mul(lamp.directional() ? 1 : Lamps.attenuation(lamp.falloff(), distance));
      Probe shadow = ray.next(t, point.startOfShadowRay(), toLight);
      TracedRay noted = note(TracedRay.Kind.SHADOW, shadow, path.weight, path.siblings);
      hit.within(distance);
      if (!tracing.shadows() || !world.blocks(shadow.origin(), toLight, ray.time(), hit)) {
        add(light, noted);
        if (noted != null) {
          noted.length = distance;
        }
      } else if (noted != null) {
        noteHit(noted);
      }
    }
  }

  private Lamp sun() {
    return new Lamp(
        lights.toSun(), true, lights.sun(), new Vector3d(), Math.sin(tracing.sunRadius()));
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

  /** The light from other surfaces and the sky: a guess, or one ray in a random direction. */
  private void addIndirectLight(
      Probe ray, double t, SurfacePoint point, Path path, @Nullable TracedRay noted) {
    if (tracing.bounces() == 0) {
      Vector3d ambient = lights.ambient(0.5 + 0.5 * point.normal.y, new Vector3d());
      add(ambient.mul(point.albedo).mul(path.weight), noted);
    } else if (path.bounces < tracing.bounces()) {
      // Directions are as likely as Lambert's cosine, so each one counts by the albedo alone.
      Vector3d toward = Optics.scattered(point.normal, dice.next(), dice.next());

      send(
          TracedRay.Kind.BOUNCE,
          ray,
          t,
          point,
          point.foldedOutward(toward),
          weighted(path, point.albedo, 0, 1));
    }
  }

  /** Splits a ray between reflection and refraction. Glass tints what goes into it. */
  private void passGlass(
      Probe ray, double t, SurfacePoint point, double index, Path path, @Nullable TracedRay noted) {
    Vector3dc normal = point.opticalNormal(ray.direction());
    double ratio = point.entering ? 1 / index : index;
    double mirrored = Optics.fresnel(-ray.direction().dot(normal), ratio);
    if (noted != null) {
      noted.indexRatio = ratio;
      noted.totallyReflected = mirrored >= 1;
    }
    reflect(ray, t, point, weighted(path, new Vector3d(mirrored), 1, 0));
    if (mirrored < 1) {
      Vector3d passed = (point.entering ? point.albedo : new Vector3d(1)).mul(1 - mirrored);
      Vector3d toward = Optics.refract(ray.direction(), normal, ratio);
      send(TracedRay.Kind.REFRACTED, ray, t, point, toward, weighted(path, passed, 1, 0));
    }
  }

  private void reflect(Probe ray, double t, SurfacePoint point, Path path) {
    if (!isNegligible(path)) {
      Vector3d toward = new Vector3d(ray.direction()).reflect(point.opticalNormal(ray.direction()));
      send(TracedRay.Kind.REFLECTED, ray, t, point, toward, path);
    }
  }

  private void send(
      TracedRay.Kind kind, Probe ray, double t, SurfacePoint point, Vector3dc toward, Path path) {
    if (!isNegligible(path)) {
      trace(kind, ray.next(t, point.startToward(toward), toward), path);
    }
  }

  private static Path weighted(Path path, Vector3dc share, int deeper, int bounces) {
    return new Path(
        new Vector3d(share).mul(path.weight),
        path.depth + deeper,
        path.bounces + bounces,
        path.siblings);
  }

  private static boolean isNegligible(Path path) {
    return !(path.weight.dot(1, 1, 1) >= LEAST_WEIGHT);
  }

  private void add(Vector3dc light, @Nullable TracedRay noted) {
    sum.add(light);
    if (noted != null) {
      noted.contribution.add(light);
    }
  }

  private static @Nullable TracedRay note(
      TracedRay.Kind kind, Probe ray, Vector3dc weight, @Nullable List<TracedRay> siblings) {
    if (siblings == null) {
      return null;
    }
    TracedRay noted = new TracedRay(kind, ray, weight);
    siblings.add(noted);
    return noted;
  }

  private TracedRay noteHit(TracedRay noted) {
    noted.length = hit.t;
    noted.draw = hit.draw;
    noted.triangleWeights.set(hit.weights);
    noted.triangle =
        hit.triangle < 0 ? -1 : world.body(hit.draw).draw.firstTriangle() + hit.triangle;
    return noted;
  }
}
