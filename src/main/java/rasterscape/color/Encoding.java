package rasterscape.color;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** How a byte stands for a value from 0 to 1. */
public enum Encoding {
  /** In proportion: code 51 is 0.2. Right for data, and a classic mistake for colors. */
  LINEAR,
  /** Through the sRGB curve, which spends more codes on the darks. */
  SRGB;

  /** The value of a code from 0 to 255. */
  public double decode(int code) {
    return this == SRGB ? Srgb.decodeByte(code) : code * (1.0 / 255);
  }

  /** The values of a color 0xRRGGBB. */
  public Vector3d decode(int rgb, Vector3d dest) {
    return dest.set(decode(rgb >> 16 & 0xff), decode(rgb >> 8 & 0xff), decode(rgb & 0xff));
  }

  /** The nearest code from 0 to 255. */
  public int encode(double value) {
    if (this == SRGB) {
      return Srgb.encodeToByte(value);
    }
    return value >= 1 ? 255 : value > 0 ? (int) (value * 255 + 0.5) : 0;
  }

  /** The nearest gray, as a color 0xRRGGBB. */
  public int gray(double value) {
    return Rgb.gray(encode(value));
  }

  /** The nearest color 0xRRGGBB. */
  public int encode(Vector3dc color) {
    return encode(color.x()) << 16 | encode(color.y()) << 8 | encode(color.z());
  }
}
