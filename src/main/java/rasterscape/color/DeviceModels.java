package rasterscape.color;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Scalars;

/**
 * Other coordinates for the cube of encoded RGB. They know nothing of light. A hue is in degrees,
 * and that of a gray is 0.
 */
public final class DeviceModels {
  /** Column by column. Its Y is luma, a mix of codes, and not luminance. */
  private static final Matrix3dc YIQ_FROM_ENCODED =
      new Matrix3d(
          0.299, 0.595716, 0.211456, 0.587, -0.274453, -0.522591, 0.114, -0.321263, 0.311135);

  private static final Matrix3dc ENCODED_FROM_YIQ = new Matrix3d(YIQ_FROM_ENCODED).invert();

  private DeviceModels() {}

  /** Its value is the largest channel. */
  public static Vector3d hsv(Vector3dc encoded) {
    double most = Rgb.most(encoded);
    return new Vector3d(hexagonHue(encoded), share(most - Rgb.least(encoded), most), most);
  }

  public static Vector3d encodedFromHsv(Vector3dc hsv) {
    return onHexagon(hsv.x(), hsv.z(), hsv.z() * hsv.y());
  }

  /** Its lightness lies halfway between the least channel and the largest. */
  public static Vector3d hsl(Vector3dc encoded) {
    double sum = Rgb.most(encoded) + Rgb.least(encoded);
    return new Vector3d(
        hexagonHue(encoded),
        share(Rgb.most(encoded) - Rgb.least(encoded), 1 - Math.abs(sum - 1)),
        sum / 2);
  }

  public static Vector3d encodedFromHsl(Vector3dc hsl) {
    double range = hsl.y() * (1 - Math.abs(2 * hsl.z() - 1));
    return onHexagon(hsl.x(), hsl.z() + range / 2, range);
  }

  /** Its intensity is the mean, and its hue the true angle around the gray axis. */
  public static Vector3d hsi(Vector3dc encoded) {
    double mean = encoded.dot(1, 1, 1) / 3;
    // The same as the textbooks' arccos, taken from 360° where B > G.
    double turns =
        Math.atan2(Math.sqrt(3) * (encoded.y() - encoded.z()), encoded.dot(2, -1, -1))
            / (2 * Math.PI);
    return Rgb.most(encoded) == Rgb.least(encoded)
        ? new Vector3d(0, 0, mean)
        : new Vector3d(360 * Scalars.fract(turns), share(mean - Rgb.least(encoded), mean), mean);
  }

  public static Vector3d encodedFromHsi(Vector3dc hsi) {
    double hue = Math.toRadians(hsi.x());
    double third = 2 * Math.PI / 3;
    Vector3d outward = new Vector3d(Math.cos(hue), Math.cos(hue - third), Math.cos(hue + third));
    return outward.mul(-hsi.y() / Rgb.least(outward)).add(1, 1, 1).mul(hsi.z());
  }

  /** The naive way, with all the black that there is room for. No printer does just this. */
  public static Vector4d cmyk(Vector3dc encoded) {
    double most = Rgb.most(encoded);
    return new Vector4d(
        share(most - encoded.x(), most),
        share(most - encoded.y(), most),
        share(most - encoded.z(), most),
        1 - most);
  }

  public static Vector3d encodedFromCmyk(Vector4dc cmyk) {
    return new Vector3d(1).sub(cmyk.x(), cmyk.y(), cmyk.z()).mul(1 - cmyk.w());
  }

  public static Vector3d yiq(Vector3dc encoded) {
    return new Vector3d(encoded).mul(YIQ_FROM_ENCODED);
  }

  public static Vector3d encodedFromYiq(Vector3dc yiq) {
    return new Vector3d(yiq).mul(ENCODED_FROM_YIQ);
  }

  /** How far around the cube's six colored edges a color lies, from red over yellow. */
  private static double hexagonHue(Vector3dc encoded) {
    int top = encoded.x() == Rgb.most(encoded) ? 0 : encoded.y() == Rgb.most(encoded) ? 1 : 2;
    double aside = encoded.get((top + 1) % 3) - encoded.get((top + 2) % 3);
    return 360
        * Scalars.fract((2 * top + share(aside, Rgb.most(encoded) - Rgb.least(encoded))) / 6);
  }

  /** The color of a hue whose channels lie within a range below the largest. */
  private static Vector3d onHexagon(double hue, double most, double range) {
    Vector3d encoded = new Vector3d();
    for (int channel = 0; channel < 3; channel++) {
      double sixthsAway = Math.abs(6 * Scalars.fract(hue / 360 - channel / 3.0 + 0.5) - 3);
      encoded.setComponent(channel, most - range * Scalars.clamp(sixthsAway - 1, 0, 1));
    }
    return encoded;
  }

  private static double share(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
