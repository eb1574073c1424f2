package rasterscape.color;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;

/** A color without its luminance: the shares of X and of Y in X + Y + Z. */
public record Chromaticity(double x, double y) {
  public static final Chromaticity D65 = new Chromaticity(0.3127, 0.3290);

  /** That of the same power at every wavelength. */
  public static final Chromaticity E = new Chromaticity(1.0 / 3, 1.0 / 3);

  /** Black has none, and is given that of D65, like the grays that lead to it. */
  public static Chromaticity of(Vector3dc xyz) {
    double sum = xyz.dot(1, 1, 1);
    return sum == 0 ? D65 : new Chromaticity(xyz.x() / sum, xyz.y() / sum);
  }

  public static Chromaticity ofUv(double u, double v) {
    double divisor = 6 * u - 16 * v + 12;
    return divisor == 0 ? D65 : new Chromaticity(9 * u / divisor, 4 * v / divisor);
  }

  /** The coordinate u′ of CIE 1976. */
  public double u() {
    return 4 * x / (12 * y - 2 * x + 3);
  }

  /** The coordinate v′ of CIE 1976. */
  public double v() {
    return 9 * y / (12 * y - 2 * x + 3);
  }

  /**
   * The XYZ that has this chromaticity and a luminance. No light has y = 0, so that gives black.
   */
  public Vector3d xyz(double luminance) {
    return new Vector3d(x, y, 1 - x - y).mul(y == 0 ? 0 : luminance / y);
  }

  /** A share of the way to another. A negative share leads away from it. */
  public Chromaticity toward(Chromaticity other, double share) {
    return new Chromaticity(Scalars.mix(x, other.x, share), Scalars.mix(y, other.y, share));
  }

  public double distance(Chromaticity other) {
    return Vector2d.length(other.x - x, other.y - y);
  }
}
