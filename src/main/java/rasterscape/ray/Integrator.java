package rasterscape.ray;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.Tracing;
import rasterscape.shading.Fragment;
import rasterscape.shading.FragmentShader;
import rasterscape.shading.Metering;
import rasterscape.shading.Notes;
import rasterscape.shading.OpenAir;
import rasterscape.shading.ShadedVertex;

/** Follows a ray through a world, and adds up the light that it and its children bring. */
final class Integrator {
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
  private final DirectLight direct;
  private final Fragment fragment = new Fragment();
  private final Hit hit = new Hit();
  private final Vector3d sum = new Vector3d();

  Integrator(Scene scene, Tracing tracing, World world, Dice dice) {
    this.world = world;
    this.tracing = tracing;
    this.lights = scene.environment().lights();
    this.shader = new FragmentShader(new Pane(0, 0, scene), Metering.NONE, Notes.OFF);
    this.air = new OpenAir(scene);
    this.hasCube = scene.environment().sky().cube() != null;
    this.dice = dice;
    this.direct = new DirectLight(lights, tracing, world, dice);
    fragment.b = new ShadedVertex();
    fragment.c = new ShadedVertex();
  }

  /** The linear light along a ray from the eye. It is overwritten by the next call. */
  Vector3dc light(Probe ray, @Nullable List<TracedRay> record) {
    sum.zero();
    trace(TracedRay.Kind.EYE, ray, new RayPath(new Vector3d(1), 0, 0, sum, record));
    return sum;
  }

  private void trace(TracedRay.Kind kind, Probe ray, RayPath path) {
    TracedRay noted = path.note(kind, ray);
    world.closest(ray.origin(), ray.direction(), ray.time(), hit.within(Double.POSITIVE_INFINITY));
    air.along(ray.origin(), ray.direction(), ray.width(), ray.spread());
    boolean inAir = kind != TracedRay.Kind.REFRACTED;
    double toSea = inAir ? air.distanceToSea() : Double.POSITIVE_INFINITY;
    double reach = Math.min(hit.t, toSea);
    if (reach == Double.POSITIVE_INFINITY) {
      path.add(air.sky().mul(path.weight()), noted);
      return;
    }
    double clear = inAir ? air.clearShare(reach, kind == TracedRay.Kind.EYE) : 1;
    if (clear < 1) {
      path.add(air.air().mul(1 - clear).mul(path.weight()), noted);
    }
    RayPath here = path.ofChildren(clear, noted);
    if (toSea * JUST_BEHIND < hit.t) {
      meetSea(ray, toSea, here, noted);
    } else {
      meetSurface(ray, here, noted);
    }
  }

  /** Sends rays from the sea to the sun, to what it mirrors, and to its bed. */
  private void meetSea(Probe ray, double t, RayPath path, @Nullable TracedRay noted) {
    Vector3dc point = ray.at(t);
    Vector3dc normal = air.seaNormal();
    if (noted != null) {
      noted.water = true;
      noted.indexRatio = 1 / WATER_INDEX;
      noted.length = t;
      noted.normal.set(normal);
    }
    // How deep the bed lies decides how much of it shows.
    Probe down = ray.next(t, point, Optics.refract(ray.direction(), normal, 1 / WATER_INDEX));
    boolean hasBed =
        world.closest(point, down.direction(), ray.time(), hit.within(Double.POSITIVE_INFINITY));
    OpenAir.Sea sea = air.sea(normal, hasBed ? down.at(hit.t).y : 0);
    path.add(new Vector3d(sea.glow()).mul(path.weight()), noted);
    direct.sendShadowRay(
        ray.next(t, point, direct.towardSun(point)),
        Double.POSITIVE_INFINITY,
        new Vector3d(sea.sunlit()).mul(path.weight()),
        path);
    Vector3d up = new Vector3d(ray.direction()).reflect(normal);
    // What one ripple sends downward, the next sends up again.
    up.y = Math.abs(up.y);
    RayPath mirrored = path.weighted(new Vector3d(sea.mirrored()), 1, 0);
    follow(TracedRay.Kind.REFLECTED, ray.next(t, point, up), mirrored);
    follow(TracedRay.Kind.REFRACTED, down, path.weighted(sea.passed(), 1, 0));
  }

  private void meetSurface(Probe ray, RayPath path, @Nullable TracedRay noted) {
    double t = hit.t;
    Material material = world.body(hit.draw).draw.material();
    SurfacePoint point = new SurfacePoint(world.body(hit.draw), ray, hit, shader, fragment);
    if (noted != null) {
      boolean turns = material.finish().isGlass() || material.finish().mirror() > 0;
      noted
          .ended(hit, world)
          .normal
          .set(turns ? point.opticalNormal(ray.direction()) : point.normal);
    }
    Finish finish = material.finish();
    boolean goesOn = path.depth() < tracing.depth();
    if (!material.lit()) {
      // A lamp's marker has been counted by the shadow rays already.
      path.add(point.albedo.mul(path.weight()).mul(path.bounces() == 0 ? 1 : 0), noted);
    } else if (goesOn && finish.isGlass()) {
      direct.add(ray, t, point, material, new Vector3d(), path);
      passGlass(ray, t, point, finish.refractiveIndex(), path, noted);
    } else {
      double mirrored = goesOn || hasCube ? finish.mirror() : 0;
      RayPath matte = path.weighted(new Vector3d(1 - mirrored), 0, 0);
      direct.add(ray, t, point, material, point.albedo, matte);
      addIndirectLight(ray, t, point, material, matte, noted);
      Vector3d tint = finish.metal() ? point.albedo : new Vector3d(1);
      RayPath mirror = path.weighted(tint.mul(mirrored), 1, 0);
      if (goesOn) {
        reflect(ray, t, point, mirror);
      } else if (mirrored > 0) {
        Vector3d toward = new Vector3d(ray.direction()).reflect(point.normal);
        path.add(air.along(point.position, toward, 0, 0).sky().mul(mirror.weight()), noted);
      }
    }
  }

  /** The light from other surfaces and the sky: a guess, or one ray in a random direction. */
  private void addIndirectLight(
      Probe ray,
      double t,
      SurfacePoint point,
      Material material,
      RayPath path,
      @Nullable TracedRay noted) {
    if (tracing.bounces() == 0) {
      Vector3d ambient = lights.ambient(0.5 + 0.5 * point.normal.y, new Vector3d());
      ambient.mul(shader.openSky(material, fragment));
      path.add(ambient.mul(point.albedo).mul(path.weight()), noted);
    } else if (path.bounces() < tracing.bounces()) {
      // Directions are as likely as Lambert's cosine, so each one counts by the albedo alone.
      Vector3d toward = Optics.scattered(point.normal, dice.next(), dice.next());

      send(
          TracedRay.Kind.BOUNCE,
          ray,
          t,
          point,
          point.foldedOutward(toward),
          path.weighted(point.albedo, 0, 1));
    }
  }

  /** Splits a ray between reflection and refraction. Glass tints what goes into it. */
  private void passGlass(
      Probe ray,
      double t,
      SurfacePoint point,
      double index,
      RayPath path,
      @Nullable TracedRay noted) {
    Vector3dc normal = point.opticalNormal(ray.direction());
    double ratio = point.entering ? 1 / index : index;
    double mirrored = Optics.fresnel(-ray.direction().dot(normal), ratio);
    if (noted != null) {
      noted.indexRatio = ratio;
      noted.totallyReflected = mirrored >= 1;
    }
    reflect(ray, t, point, path.weighted(new Vector3d(mirrored), 1, 0));
    if (mirrored < 1) {
      Vector3d passed = (point.entering ? point.albedo : new Vector3d(1)).mul(1 - mirrored);
      Vector3d toward = Optics.refract(ray.direction(), normal, ratio);
      send(TracedRay.Kind.REFRACTED, ray, t, point, toward, path.weighted(passed, 1, 0));
    }
  }

  private void reflect(Probe ray, double t, SurfacePoint point, RayPath path) {
    if (!path.isNegligible()) {
      Vector3d toward = new Vector3d(ray.direction()).reflect(point.opticalNormal(ray.direction()));
      send(TracedRay.Kind.REFLECTED, ray, t, point, toward, path);
    }
  }

  private void send(
      TracedRay.Kind kind,
      Probe ray,
      double t,
      SurfacePoint point,
      Vector3dc toward,
      RayPath path) {
    follow(kind, ray.next(t, point.startToward(toward), toward), path);
  }

  private void follow(TracedRay.Kind kind, Probe ray, RayPath path) {
    if (!path.isNegligible()) {
      trace(kind, ray, path);
    }
  }
}
