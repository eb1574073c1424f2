package rasterscape.shading;

import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.image.Texture;
import rasterscape.scene.Environment;
import rasterscape.scene.Scene;

/**
 * The sky, the haze and the sea along any ray, for a ray tracer. They are those of {@link
 * Outdoors}, in parts, since here further rays find what the sea mirrors and what lies under it.
 */
public final class OpenAir {
  /**
   * How the sea turns the light around a point of its surface into the light along a ray.
   *
   * @param mirrored the share of the light from the mirror direction
   * @param passed the share of the light from the bed
   * @param glow what the water itself scatters back of the ambient light
   * @param sunlit what the sun adds to that, with its glint, unless it is hidden
   */
  public record Sea(double mirrored, Vector3dc passed, Vector3dc glow, Vector3dc sunlit) {}

  /** The share of the ripples' tilt that is kept. All of it would shatter the mirrored hills. */
  private static final double RIPPLES = 0.15;

  private final Environment environment;
  private final Vector3dc eye;
  private final Beam ray = new Beam();
  private final Texturing texturing = new Texturing(Notes.OFF);
  private final SkyShader sky;
  private final @Nullable WaterShader water;

  public OpenAir(Scene scene) {
    environment = scene.environment();
    eye = scene.camera().eye();
    sky = new SkyShader(scene, Notes.OFF);
    Environment.Water sea = environment.water();
    water = sea == null ? null : new WaterShader(scene, sea, sky, Notes.OFF);
  }

  /**
   * Takes the ray that the following questions are about.
   *
   * @param width of its pixel at the origin, which grows by {@code spread} with each unit
   */
  public OpenAir along(Vector3dc origin, Vector3dc direction, double width, double spread) {
    ray.start.set(origin).sub(eye);
    ray.direction.set(direction);
    ray.width = width;
    ray.spread = spread;
    return this;
  }

  /** The light along it if it meets nothing. */
  public Vector3d sky() {
    Texture cube = environment.sky().cube();
    if (cube != null) {
      return texturing.cubeColor(cube, ray.direction, new Vector3d());
    }
    return environment.isBackdrop()
        ? new Vector3d(environment.sky().horizon())
        : sky.fullSky(ray, new Vector3d());
  }

  /** The light of the air, which the haze fades things into. */
  public Vector3d air() {
    return sky.clearSky(ray.direction, new Vector3d());
  }

  /**
   * The share of light that gets through the haze from so far along the ray.
   *
   * @param fromEye whether there is no air behind the eye, where a parallel view's rays begin
   */
  public double clearShare(double distance, boolean fromEye) {
    Environment.Haze haze = environment.haze();
    double range = distance + (fromEye ? ray.start.dot(ray.direction) : 0);
    double height = eye.y() + ray.start.y + distance * ray.direction.y;
    return haze == null ? 1 : SkyShader.clearShare(haze, ray.direction, range, height);
  }

  /** How far it runs to the sea: without end if there is none, or if it does not fall. */
  public double distanceToSea() {
    return water == null || ray.direction.y >= 0
        ? Double.POSITIVE_INFINITY
        : water.distanceToWater(ray.start, ray.direction);
  }

  /** The sea's unit normal where the ray meets it. */
  public Vector3d seaNormal() {
    return new Vector3d(0, 1, 0)
        .lerp(Objects.requireNonNull(water).rippleNormal(ray), RIPPLES)
        .normalize();
  }

  /** The sea where the ray meets it with that normal, over a bed at a height. */
  public Sea sea(Vector3dc normal, double bed) {
    WaterShader shader = Objects.requireNonNull(water);
    double depth = bed > 0 ? Math.max(1 - bed / shader.level(), 0) : 1;
    double mirrored = WaterShader.mirroredShare(ray.direction, normal, depth);
    // What comes up is linear in the bed's light and in the sun's, so three cases tell all.
    Vector3d glow = shader.underwater(depth, 0, new Vector3d());
    Vector3d passed = shader.underwater(depth, 0, new Vector3d(1)).sub(glow);
    Vector3d sunlit = shader.underwater(depth, 1, new Vector3d()).sub(glow);
    return new Sea(
        mirrored,
        passed.mul(1 - mirrored),
        glow.mul(1 - mirrored),
        sunlit.mul(1 - mirrored).add(shader.glint(ray.direction, normal, depth, 1)));
  }
}
