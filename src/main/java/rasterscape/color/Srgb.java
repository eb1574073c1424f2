package rasterscape.color;

/** The sRGB transfer function (IEC 61966-2-1), between linear light and encoded values in 0..1. */
public final class Srgb {
  /** So fine that no bucket holds more than one step from a code to the next. */
  private static final int BUCKETS = 4096;

  private static final double[] LINEAR_OF_CODE = new double[256];
  private static final double[] LIMIT_OF_CODE = new double[256];
  private static final int[] FIRST_CODE_IN_BUCKET = new int[BUCKETS];

  static {
    for (int code = 0; code < 256; code++) {
      LINEAR_OF_CODE[code] = decode(code / 255.0);
      LIMIT_OF_CODE[code] = decode((code + 0.5) / 255);
    }
    int code = 0;
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      code += (double) bucket / BUCKETS >= LIMIT_OF_CODE[code] ? 1 : 0;
      FIRST_CODE_IN_BUCKET[bucket] = code;
    }
  }

  private Srgb() {}

  public static double encode(double linear) {
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
  }

  public static double decode(double encoded) {
    return encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
  }

  /** {@link #encode}, clamped and rounded to a code from 0 to 255, without the cost of a power. */
  public static int encodeToByte(double linear) {
    if (linear > 0 && linear < 1) {
      int code = FIRST_CODE_IN_BUCKET[(int) (linear * BUCKETS)];
      return linear >= LIMIT_OF_CODE[code] ? code + 1 : code;
    }
    return linear >= 1 ? 255 : 0;
  }

  /** {@link #decode} for a code from 0 to 255. */
  public static double decodeByte(int code) {
    return LINEAR_OF_CODE[code];
  }
}
