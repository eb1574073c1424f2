package rasterscape.image;

import org.joml.Vector4d;
import org.joml.Vector4dc;

/**
 * Porter and Duff's operator "over". A color is (r, g, b, α), and α is its opacity: 1 hides what
 * lies behind, and 0 hides nothing.
 */
public final class Alpha {
  private Alpha() {}

  public static Vector4d premultiply(Vector4dc straight) {
    return scaled(straight, straight.w());
  }

  /** What is wholly transparent has no color, and comes out black. */
  public static Vector4d unpremultiply(Vector4dc premultiplied) {
    return scaled(premultiplied, premultiplied.w() > 0 ? 1 / premultiplied.w() : 0);
  }

  /** For premultiplied colors: front + (1 − α of front) · back, in all four channels alike. */
  public static Vector4d over(Vector4dc front, Vector4dc back) {
    return new Vector4d(back).mul(1 - front.w()).add(front);
  }

  /** For straight colors, which have to be weighted first, and divided by the new α afterward. */
  public static Vector4d overStraight(Vector4dc front, Vector4dc back) {
    return unpremultiply(over(premultiply(front), premultiply(back)));
  }

  private static Vector4d scaled(Vector4dc color, double by) {
    return new Vector4d(color.x() * by, color.y() * by, color.z() * by, color.w());
  }
}
