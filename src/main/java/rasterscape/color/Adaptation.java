package rasterscape.color;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** How eyes discount a light: von Kries's gain for each of three channels, here Bradford's. */
public final class Adaptation {
  /** Lam 1985, column by column. The channels are like the cones, but narrower. */
  private static final Matrix3dc CHANNELS_FROM_XYZ =
      new Matrix3d(0.8951, -0.7502, 0.0389, 0.2664, 1.7135, -0.0685, -0.1614, 0.0367, 1.0296);

  private Adaptation() {}

  /** The factor for each channel that takes one white's XYZ to another's. */
  public static Vector3d gains(Vector3dc fromWhite, Vector3dc toWhite) {
    return new Vector3d(toWhite)
        .mul(CHANNELS_FROM_XYZ)
        .div(new Vector3d(fromWhite).mul(CHANNELS_FROM_XYZ));
  }

  /** Takes an XYZ under one white to the XYZ that looks the same under another. */
  public static Matrix3d between(Vector3dc fromWhite, Vector3dc toWhite) {
    Vector3d gains = gains(fromWhite, toWhite);
    return new Matrix3d(CHANNELS_FROM_XYZ)
        .invert()
        .scale(gains.x, gains.y, gains.z)
        .mul(CHANNELS_FROM_XYZ);
  }
}
