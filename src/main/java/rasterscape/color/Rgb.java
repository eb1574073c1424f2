package rasterscape.color;

import org.joml.Vector3dc;

/** What holds for any three channels, whether they are linear or encoded. */
public final class Rgb {
  private Rgb() {}

  public static double most(Vector3dc channels) {
    return Math.max(channels.x(), Math.max(channels.y(), channels.z()));
  }

  public static double least(Vector3dc channels) {
    return Math.min(channels.x(), Math.min(channels.y(), channels.z()));
  }

  /** The color 0xRRGGBB with one code in all channels. */
  public static int gray(int code) {
    return 0x010101 * code;
  }

  /** The six digits of a color 0xRRGGBB. */
  public static String hex(int rgb) {
    return Integer.toHexString(0x1000000 | rgb).substring(1);
  }
}
