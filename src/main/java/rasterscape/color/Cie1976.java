package rasterscape.color;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;

/**
 * Lab and Luv, in which equal distances look about equally large. Their white is D65 with Y = 1.
 */
public final class Cie1976 {
  /** Below this result, the cube root gives way to a straight line. */
  private static final double KNEE = 6.0 / 29;

  private static final Vector3dc WHITE = Chromaticity.D65.xyz(1);

  /** A chroma this small is rounding, and has no hue. */
  private static final double GRAY = 1e-9;

  private Cie1976() {}

  public static Vector3d labFromXyz(Vector3dc xyz) {
    double y = compress(xyz.y());
    return new Vector3d(
        116 * y - 16,
        500 * (compress(xyz.x() / WHITE.x()) - y),
        200 * (y - compress(xyz.z() / WHITE.z())));
  }

  public static Vector3d xyzFromLab(Vector3dc lab) {
    double y = (lab.x() + 16) / 116;
    return new Vector3d(expand(y + lab.y() / 500), expand(y), expand(y - lab.z() / 200)).mul(WHITE);
  }

  public static Vector3d luvFromXyz(Vector3dc xyz) {
    double lightness = 116 * compress(xyz.y()) - 16;
    Chromaticity color = Chromaticity.of(xyz);
    return new Vector3d(
            1, 13 * (color.u() - Chromaticity.D65.u()), 13 * (color.v() - Chromaticity.D65.v()))
        .mul(lightness);
  }

  public static Vector3d xyzFromLuv(Vector3dc luv) {
    double perChroma = luv.x() == 0 ? 0 : 1 / (13 * luv.x());
    return Chromaticity.ofUv(
            Chromaticity.D65.u() + luv.y() * perChroma, Chromaticity.D65.v() + luv.z() * perChroma)
        .xyz(expand((luv.x() + 16) / 116));
  }

  /** Lightness, chroma and hue in degrees, of a Lab or a Luv. A gray gets the hue 0. */
  public static Vector3d polar(Vector3dc color) {
    double chroma = Vector2d.length(color.y(), color.z());
    double turns = Math.atan2(color.z(), color.y()) / (2 * Math.PI);
    return chroma < GRAY
        ? new Vector3d(color.x(), 0, 0)
        : new Vector3d(color.x(), chroma, 360 * Scalars.fract(turns));
  }

  /** Undoes {@link #polar}. */
  public static Vector3d cartesian(Vector3dc polar) {
    double hue = Math.toRadians(polar.z());
    return new Vector3d(polar.x(), polar.y() * Math.cos(hue), polar.y() * Math.sin(hue));
  }

  /** ΔE*ab of two XYZs. About 2 can just be seen. */
  public static double difference(Vector3dc xyz, Vector3dc other) {
    return labFromXyz(xyz).distance(labFromXyz(other));
  }

  private static double compress(double share) {
    return share > KNEE * KNEE * KNEE
        ? Math.pow(share, 1.0 / 3)
        : share / (3 * KNEE * KNEE) + 4.0 / 29;
  }

  private static double expand(double root) {
    return root > KNEE ? root * root * root : 3 * KNEE * KNEE * (root - 4.0 / 29);
  }
}
