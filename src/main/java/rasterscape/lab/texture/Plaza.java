package rasterscape.lab.texture;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.image.CubeMaps;
import rasterscape.image.Texture;
import rasterscape.terrain.Noise;

/** The built-in surroundings: a tiled plaza among hills, with a tower of its own color each way. */
final class Plaza {
  static final Vector3dc TO_SUN = new Vector3d(-0.55, 0.55, 0.62).normalize();

  /** Toward -z, +x, +z and -x. */
  private static final int[] TOWERS = {0xd94a38, 0xf2b632, 0x2fa37c, 0x7a52c7};

  /** Edges are blurred over this angle, about a texel, in radians. */
  private static final double SOFT = 0.005;

  private static final Vector3dc ZENITH = new Vector3d(0.07, 0.22, 0.62);
  private static final Vector3dc HAZE = new Vector3d(0.72, 0.8, 0.88);
  private static final Vector3dc WHITE = new Vector3d(1, 0.97, 0.9);
  private static final Vector3dc HILL = new Vector3d(0.06, 0.14, 0.12);
  private static final Vector3dc PALE_TILE = new Vector3d(0.72, 0.62, 0.47);
  private static final Vector3dc DARK_TILE = new Vector3d(0.2, 0.11, 0.08);

  private final Noise noise = new Noise(3);
  private final Vector2d place = new Vector2d();
  private final Vector3d light = new Vector3d();
  private final Vector3d paint = new Vector3d();

  static Texture cube(int side) {
    return CubeMaps.of("Plaza", side, new Plaza()::lightFrom);
  }

  private Vector3dc lightFrom(Vector3dc direction) {
    if (direction.y() < 0) {
      paintGround(direction);
    } else {
      paintSky(direction);
    }
    if (direction.y() > -0.15 && direction.y() < 0.5) {
      paintTower(direction);
    }
    return light;
  }

  private void paintGround(Vector3dc direction) {
    double range = -1 / direction.y();
    double waves = Math.sin(2.2 * range * direction.x()) * Math.sin(2.2 * range * direction.z());
    double blur = 3 * SOFT * range * range;
    DARK_TILE.lerp(PALE_TILE, Scalars.smoothstep(-blur, blur, waves), light);
    light.lerp(HAZE, 0.6 * (1 - Math.exp(-0.02 * range)));
  }

  private void paintSky(Vector3dc direction) {
    HAZE.lerp(ZENITH, Math.sqrt(direction.y()), light);
    place.set(direction.x(), direction.z()).mul(1 / (direction.y() + 0.25));
    light.lerp(WHITE, 0.85 * Scalars.smoothstep(0.15, 0.7, rough(0, 1.3)));
    light.fma(0.006 / (0.002 + direction.distanceSquared(TO_SUN)), WHITE);
    place.set(direction.x(), direction.z());
    for (int range = 1; range <= 2 && direction.y() < 0.3; range++) {
      double ridge = (0.13 + 0.1 * rough(range, 3.5)) / range;
      HILL.lerp(HAZE, 0.75 - 0.33 * range, paint);
      light.lerp(paint, Scalars.smoothstep(-SOFT, SOFT, ridge - direction.y()));
    }
  }

  /** A round tower with a pointed roof. */
  private void paintTower(Vector3dc direction) {
    double quarters = Math.atan2(direction.x(), -direction.z()) / (Math.PI / 2) + 4.5;
    double aside = (Scalars.fract(quarters) - 0.5) * Math.PI / 2;
    double y = direction.y();
    double radius = y < 0.28 ? 0.075 : 0.55 * (0.46 - y);
    double foot = y + 0.1 - 3 * aside * aside;
    double cover = Scalars.smoothstep(-SOFT, SOFT, Math.min(radius - Math.abs(aside), foot));
    Encoding.SRGB.decode(TOWERS[(int) quarters % 4], paint);
    light.lerp(paint.mul((y < 0.28 ? 0.8 : 0.4) - 3.5 * aside), cover);
  }

  private double rough(int layer, double frequency) {
    return noise.at(layer, place, frequency).value
        + 0.4 * noise.at(layer, place, 3.1 * frequency).value;
  }
}
