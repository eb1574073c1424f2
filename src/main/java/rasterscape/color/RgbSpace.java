package rasterscape.color;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;

/** Three primaries, a white and a transfer function. Its matrices follow from the first two. */
public final class RgbSpace {
  /** As {@code gamma}: the piecewise curve of {@link Srgb}. */
  private static final double SRGB_CURVE = 0;

  /** It has the primaries of BT.709. */
  public static final RgbSpace SRGB =
      new RgbSpace(Chromaticity.D65, SRGB_CURVE, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06);

  public static final RgbSpace DISPLAY_P3 =
      new RgbSpace(Chromaticity.D65, SRGB_CURVE, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06);
  public static final RgbSpace ADOBE_RGB =
      new RgbSpace(Chromaticity.D65, 563.0 / 256, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06);

  /** With the display's curve of BT.1886. */
  public static final RgbSpace BT_2020 =
      new RgbSpace(Chromaticity.D65, 2.4, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046);

  /** The lamps of the 1931 experiments. It has no curve. */
  public static final RgbSpace CIE_RGB =
      new RgbSpace(Chromaticity.E, 1, 0.734666, 0.265334, 0.273755, 0.717414, 0.166579, 0.008854);

  /** So little outside 0..1 is rounding. It is less than half a code of sRGB. */
  private static final double SLACK = 1.5e-4;

  private final double gamma;
  private final Matrix3dc xyzFromLinear;
  private final Matrix3dc linearFromXyz;

  /** The numbers are x and y of red, green and blue. */
  private RgbSpace(Chromaticity white, double gamma, double... xy) {
    Matrix3d primaries =
        new Matrix3d(
            new Chromaticity(xy[0], xy[1]).xyz(1),
            new Chromaticity(xy[2], xy[3]).xyz(1),
            new Chromaticity(xy[4], xy[5]).xyz(1));
    // Each primary is made so bright that the three add up to the white.
    Vector3d luminances = white.xyz(1).mul(new Matrix3d(primaries).invert());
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

  public Vector3d xyzFromEncoded(Vector3dc encoded) {
    return linearFromEncoded(encoded).mul(xyzFromLinear);
  }

  public Vector3d encodedFromXyz(Vector3dc xyz) {
    return encodedFromLinear(linearFromXyz(xyz));
  }

  public Matrix3dc toXyz() {
    return xyzFromLinear;
  }

  public Matrix3dc fromXyz() {
    return linearFromXyz;
  }

  /** Red, green and blue. */
  public List<Chromaticity> primaries() {
    return Lists.map(
        List.of(0, 1, 2),
        primary -> Chromaticity.of(xyzFromLinear(new Vector3d().setComponent(primary, 1))));
  }

  /** Whether a display can make a color of its own space. */
  public static boolean inGamut(Vector3dc linear) {
    return Rgb.least(linear) > -SLACK && Rgb.most(linear) < 1 + 30 * SLACK;
  }

  /** Into the gamut, channel by channel. That changes hue and luminance. */
  public static Vector3d clipped(Vector3dc linear) {
    return new Vector3d(
        Scalars.clamp(linear.x(), 0, 1),
        Scalars.clamp(linear.y(), 0, 1),
        Scalars.clamp(linear.z(), 0, 1));
  }

  /** Into the gamut, along the line to the gray of the same luminance. */
  public Vector3d desaturated(Vector3dc linear) {
    double gray = Scalars.clamp(xyzFromLinear(linear).y, 0, 1);
    double least = Rgb.least(linear);
    double most = Rgb.most(linear);
    double kept =
        Math.min(least < 0 ? gray / (gray - least) : 1, most > 1 ? (1 - gray) / (most - gray) : 1);
    return new Vector3d(gray).lerp(linear, kept);
  }

  /** The color of a chromaticity that is as bright as can be: its largest channel is 1. */
  public Vector3d brightest(Chromaticity color) {
    Vector3d linear = linearFromXyz(new Vector3d(color.x(), color.y(), 1 - color.x() - color.y()));
    return linear.div(Rgb.most(linear));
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
