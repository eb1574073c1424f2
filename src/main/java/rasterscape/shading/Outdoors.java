package rasterscape.shading;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.image.Texture;
import rasterscape.scene.Environment;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;

/** The twin of {@code outdoors.glsl}: what water and air do to light on its way to the eye. */
final class Outdoors {
  private final Environment.@Nullable Haze haze;
  private final double eyeHeight;
  private final Notes notes;
  private final PixelRay ray;
  private final SkyShader sky;
  private final Texturing texturing;
  private final @Nullable Texture cube;
  private final @Nullable WaterShader water;

  Outdoors(Pane pane, Notes notes) {
    Scene scene = pane.scene();
    this.notes = notes;
    Environment.Water sea = scene.environment().water();
    haze = scene.environment().haze();
    eyeHeight = scene.camera().eye().y();
    ray = new PixelRay(pane);
    texturing = new Texturing(notes);
    cube = scene.environment().sky().cube();
    sky = new SkyShader(scene, notes);
    water = sea == null ? null : new WaterShader(scene, sea, sky, notes);
  }

  /** Changes the light that leaves a surface, at an offset from the eye, into what arrives. */
  Vector3d seenFromEye(int x, int y, Vector3dc offset, double sunVisible, Vector3d light) {
    if (water == null && haze == null) {
      return light;
    }
    ray.lineOfSight(x, y);
    double distance =
        ray.parallel ? ray.direction.dot(offset) - ray.direction.dot(ray.start) : offset.length();
    double height = Math.max(eyeHeight + offset.y(), 0);
    if (water != null && height < water.level()) {
      water.flooded(ray, 1 - height / water.level(), sunVisible, light);
      distance = water.distanceToWater(ray.start, ray.direction);
      height = water.level();
    }
    return haze == null ? light : sky.hazed(haze, ray.direction, distance, height, light);
  }

  /** The light at a pixel that no triangle covers: the open sea, or the sky. */
  Vector3d background(int x, int y, Vector3d dest) {
    notes.add(Quantity.RAY, ray.lineOfSight(x, y).direction);
    if (water == null || ray.direction.y >= 0) {
      return cube == null
          ? notes.add(Quantity.SKY, sky.fullSky(ray, dest))
          : notes.add(Quantity.SURROUNDINGS, texturing.cubeColor(cube, ray.direction, dest));
    }
    water.flooded(ray, 1, 1, dest.zero());
    double distance = water.distanceToWater(ray.start, ray.direction);
    return haze == null ? dest : sky.hazed(haze, ray.direction, distance, water.level(), dest);
  }
}
