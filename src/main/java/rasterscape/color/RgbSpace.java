package rasterscape.color;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Three primaries, a white and a transfer function. Its matrices follow from the first two. */
public final class RgbSpace {
  /** As {@code gamma}: the piecewise curve of {@link Srgb}. */
  private static final double SRGB_CURVE = 0;

  /** It has the primaries of BT.709. */
  public static final RgbSpace SRGB = new RgbSpace(SRGB_CURVE, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06);

  public static final RgbSpace DISPLAY_P3 =
      new RgbSpace(SRGB_CURVE, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06);
  public static final RgbSpace ADOBE_RGB =
      new RgbSpace(563.0 / 256, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06);

  /** With the display's curve of BT.1886. */
  public static final RgbSpace BT_2020 = new RgbSpace(2.4, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046);

  private final double gamma;
  private final Matrix3dc xyzFromLinear;
  private final Matrix3dc linearFromXyz;

  /** The numbers are x and y of red, green and blue. The white is D65. */
  private RgbSpace(double gamma, double... xy) {
    Matrix3d primaries =
        new Matrix3d(
            new Chromaticity(xy[0], xy[1]).xyz(1),
            new Chromaticity(xy[2], xy[3]).xyz(1),
            new Chromaticity(xy[4], xy[5]).xyz(1));
    // Each primary is made so bright that the three add up to the white.
    Vector3d luminances = Chromaticity.D65.xyz(1).mul(new Matrix3d(primaries).invert());
    this.gamma = gamma;
    this.xyzFromLinear = primaries.scale(luminances.x, luminances.y, luminances.z);
    this.linearFromXyz = new Matrix3d(xyzFromLinear).invert();
  }

  public Vector3d xyzFromLinear(Vector3dc linear) {
    return new Vector3d(linear).mul(xyzFromLinear);
  }

  /** A color outside the gamut has a channel outside 0..1. */
  public Vector3d linearFromXyz(Vector3dc xyz) {
    return new Vector3d(xyz).mul(linearFromXyz);
  }

  public Vector3d encodedFromLinear(Vector3dc linear) {
    return new Vector3d(encode(linear.x()), encode(linear.y()), encode(linear.z()));
  }

  public Vector3d linearFromEncoded(Vector3dc encoded) {
    return new Vector3d(decode(encoded.x()), decode(encoded.y()), decode(encoded.z()));
  }

  /** Below 0 the curve is mirrored, so that no color is lost. */
  private double encode(double linear) {
    double size = Math.abs(linear);
    return Math.signum(linear)
        * (gamma == SRGB_CURVE ? Srgb.encode(size) : Math.pow(size, 1 / gamma));
  }

  private double decode(double encoded) {
    double size = Math.abs(encoded);
    return Math.signum(encoded) * (gamma == SRGB_CURVE ? Srgb.decode(size) : Math.pow(size, gamma));
  }
}
