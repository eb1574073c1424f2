package rasterscape.lab.terrain;

import static rasterscape.base.Scalars.smoothstep;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.image.Texture;
import rasterscape.scene.Environment;

/**
 * The colors of sun and sky at a time of day, in linear light. They are plausible, not measured.
 */
final class Daylight {
  /** How much red, green and blue light one thickness of air scatters away: blue most. */
  private static final Vector3dc EXTINCTION = new Vector3d(0.02, 0.075, 0.18);

  private static final Vector3dc NOON_ZENITH = new Vector3d(0.07, 0.2, 0.56);
  private static final Vector3dc DUSK_ZENITH = new Vector3d(0.05, 0.085, 0.2);
  private static final Vector3dc NOON_HORIZON = new Vector3d(0.56, 0.72, 0.95);
  private static final Vector3dc DUSK_HORIZON = new Vector3d(0.56, 0.36, 0.3);
  private static final Vector3dc NOON_AMBIENT = new Vector3d(0.62, 0.85, 1.3);
  private static final Vector3dc DUSK_AMBIENT = new Vector3d(0.5, 0.5, 0.75);

  /** The share of light that the ground sends back up. */
  private static final Vector3dc GROUND_BOUNCE = new Vector3d(0.1, 0.1, 0.07);

  private Daylight() {}

  /** The unit vector toward a compass bearing and an elevation, both in degrees. */
  static Vector3d direction(double azimuth, double elevation) {
    double level = Math.cos(Math.toRadians(elevation));
    return new Vector3d(
        level * Math.sin(Math.toRadians(azimuth)),
        Math.sin(Math.toRadians(elevation)),
        -level * Math.cos(Math.toRadians(azimuth)));
  }

  static Environment.Lights lights(Vector3dc toSun, double sun, double ambient) {
    Vector3d sunlight = sunColor(toSun).mul(sun);
    Vector3d above = DUSK_AMBIENT.lerp(NOON_AMBIENT, day(toSun), new Vector3d()).mul(ambient);
    Vector3d below = above.fma(toSun.y(), sunlight, new Vector3d()).mul(GROUND_BOUNCE);
    return new Environment.Lights(toSun, sunlight, above, below);
  }

  static Environment.Sky sky(Vector3dc toSun, Texture clouds) {
    return new Environment.Sky(
        DUSK_ZENITH.lerp(NOON_ZENITH, day(toSun), new Vector3d()),
        DUSK_HORIZON.lerp(NOON_HORIZON, day(toSun), new Vector3d()),
        sunColor(toSun).mul(1.6),
        clouds);
  }

  /** What is left of white after the air. A low sun shines through more of it, and turns red. */
  private static Vector3d sunColor(Vector3dc toSun) {
    double thicknesses = 1.08 / (toSun.y() + 0.08);
    return new Vector3d(
        Math.exp(-thicknesses * EXTINCTION.x()),
        Math.exp(-thicknesses * EXTINCTION.y()),
        Math.exp(-thicknesses * EXTINCTION.z()));
  }

  /** 0 at sunset, and 1 once the sun is well up. */
  private static double day(Vector3dc toSun) {
    return smoothstep(-0.05, 0.36, toSun.y());
  }
}
