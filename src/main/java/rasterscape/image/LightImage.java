package rasterscape.image;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.color.Encoding;

/** A grid of pixels of linear light, of any strength, in sRGB's primaries. Row 0 is the top. */
public final class LightImage {
  private final int width;
  private final int height;
  private final float[] rgb;

  /** A black image. */
  public LightImage(int width, int height) {
    this.width = width;
    this.height = height;
    this.rgb = new float[3 * width * height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The pixels themselves, not a copy: three numbers each, row after row. */
  public float[] rgb() {
    return rgb;
  }

  public Vector3d get(int x, int y, Vector3d dest) {
    int at = 3 * (y * width + x);
    return dest.set(rgb[at], rgb[at + 1], rgb[at + 2]);
  }

  public void set(int x, int y, Vector3dc light) {
    int at = 3 * (y * width + x);
    rgb[at] = (float) light.x();
    rgb[at + 1] = (float) light.y();
    rgb[at + 2] = (float) light.z();
  }

  /** As sRGB codes, with all above 1 clipped. */
  public Image encoded() {
    Vector3d light = new Vector3d();
    return Image.painted(width, height, (x, y) -> Encoding.SRGB.encode(get(x, y, light)));
  }
}
