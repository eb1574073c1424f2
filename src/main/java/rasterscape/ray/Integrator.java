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
import rasterscape.shading.OpenAir;
import rasterscape.shading.ShadedVertex;

/** Follows a ray through a world, and adds up the light that it and its children bring. */
final class Integrator {
  /** A ray that can change no channel by more than this share is not sent. */
  private static final double LEAST_WEIGHT = 1e-3;

  private static final double WATER_INDEX = 1.33;

  /** Ground that is not this many times as far along a ray as the sea is dry. */
  private static final double JUST_BEHIND = 1 + 1e-9;

  private final World world;
  private final Tracing tracing;
  private final Environment.Lights lights;
  private final FragmentShader shader;
  private final OpenAir air;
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
    this.air = new OpenAir(scene);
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
    world.closest(ray.origin(), ray.direction(), ray.time(), hit.within(Double.POSITIVE_INFINITY));
    air.along(ray.origin(), ray.direction(), ray.width(), ray.spread());
    boolean inAir = kind != TracedRay.Kind.REFRACTED;
    double toSea = inAir ? air.distanceToSea() : Double.POSITIVE_INFINITY;
    double reach = Math.min(hit.t, toSea);
    if (reach == Double.POSITIVE_INFINITY) {
      add(air.sky().mul(path.weight), noted);
      return;
    }
    double clear = inAir ? air.clearShare(reach, kind == TracedRay.Kind.EYE) : 1;
    if (clear < 1) {
      add(air.air().mul(1 - clear).mul(path.weight), noted);
    }
    Path here =
        new Path(
            new Vector3d(path.weight).mul(clear),
            path.depth,
            path.bounces,
            noted == null ? null : noted.children);
    if (toSea * JUST_BEHIND < hit.t) {
      meetSea(ray, toSea, here, noted);
    } else {
      meetSurface(ray, here, noted);
    }
  }

  /** Sends rays from the sea to the sun, to what it mirrors, and to its bed. */
  private void meetSea(Probe ray, double t, Path path, @Nullable TracedRay noted) {
    Vector3dc point = ray.at(t);
    Vector3dc normal = air.seaNormal();
    if (noted != null) {
      noted.water = true;
      noted.length = t;
      noted.normal.set(normal);
    }
    // How deep the bed lies decides how much of it shows.
    Probe down = ray.next(t, point, Optics.refract(ray.direction(), normal, 1 / WATER_INDEX));
    boolean hasBed =
        world.closest(point, down.direction(), ray.time(), hit.within(Double.POSITIVE_INFINITY));
    OpenAir.Sea sea = air.sea(normal, hasBed ? down.at(hit.t).y : 0);
    add(new Vector3d(sea.glow()).mul(path.weight), noted);
    sendShadowRay(
        ray.next(t, point, spotOn(sun(), point).normalize()),
        Double.POSITIVE_INFINITY,
        new Vector3d(sea.sunlit()).mul(path.weight),
        path);
    Vector3d up = new Vector3d(ray.direction()).reflect(normal);
    // What one ripple sends downward, the next sends up again.
    up.y = Math.abs(up.y);
    Path mirrored = weighted(path, new Vector3d(sea.mirrored()), 1, 0);
    follow(TracedRay.Kind.REFLECTED, ray.next(t, point, up), mirrored);
    follow(TracedRay.Kind.REFRACTED, down, weighted(path, sea.passed(), 1, 0));
  }

  private void meetSurface(Probe ray, Path path, @Nullable TracedRay noted) {
    double t = hit.t;
    Material material = world.body(hit.draw).draw.material();
    SurfacePoint point = new SurfacePoint(world.body(hit.draw), ray, hit, shader, fragment);
    if (noted != null) {
      boolean turns = material.finish().isGlass() || material.finish().mirror() > 0;
      noteHit(noted).normal.set(turns ? point.opticalNormal(ray.direction()) : point.normal);
    }
    Finish finish = material.finish();
    boolean goesOn = path.depth < tracing.depth();
    if (!material.lit()) {
      // A lamp's marker has been counted by the shadow rays already.
      add(point.albedo.mul(path.weight).mul(path.bounces == 0 ? 1 : 0), noted);
    } else if (goesOn && finish.isGlass()) {
      addDirectLight(ray, t, point, material, new Vector3d(), path);
      passGlass(ray, t, point, finish.refractiveIndex(), path, noted);
    } else {
      double mirrored = goesOn || hasCube ? finish.mirror() : 0;
      Path matte = weighted(path, new Vector3d(1 - mirrored), 0, 0);
      addDirectLight(ray, t, point, material, point.albedo, matte);
      addIndirectLight(ray, t, point, material, matte, noted);
      Vector3d tint = finish.metal() ? point.albedo : new Vector3d(1);
      Path mirror = weighted(path, tint.mul(mirrored), 1, 0);
      if (goesOn) {
        reflect(ray, t, point, mirror);
      } else if (mirrored > 0) {
        Vector3d toward = new Vector3d(ray.direction()).reflect(point.normal);
        add(air.along(point.position, toward, 0, 0).sky().mul(mirror.weight), noted);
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
      sendShadowRay(ray.next(t, point.startOfShadowRay(), toLight), distance, light, path);
    }
  }

  /** Adds some light, unless something lies within a distance along the ray. */
  private void sendShadowRay(Probe ray, double distance, Vector3dc light, Path path) {
    TracedRay noted = note(TracedRay.Kind.SHADOW, ray, path.weight, path.siblings);
    hit.within(distance);
    if (!tracing.shadows() || !world.blocks(ray.origin(), ray.direction(), ray.time(), hit)) {
      add(light, noted);
      if (noted != null) {
        noted.length = distance;
      }
    } else if (noted != null) {
      noteHit(noted);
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
      Probe ray,
      double t,
      SurfacePoint point,
      Material material,
      Path path,
      @Nullable TracedRay noted) {
    if (tracing.bounces() == 0) {
      Vector3d ambient = lights.ambient(0.5 + 0.5 * point.normal.y, new Vector3d());
      ambient.mul(shader.openSky(material, fragment));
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
    follow(kind, ray.next(t, point.startToward(toward), toward), path);
  }

  private void follow(TracedRay.Kind kind, Probe ray, Path path) {
    if (!isNegligible(path)) {
      trace(kind, ray, path);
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
