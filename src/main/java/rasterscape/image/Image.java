package rasterscape.image;

import java.util.function.IntBinaryOperator;

/** A grid of pixels with 8 bits each of red, green, blue and alpha. Row 0 is the top. */
public final class Image {
  private final int width;
  private final int height;
  private final byte[] rgba;

  /** An image of transparent black. */
  public Image(int width, int height) {
    this.width = width;
    this.height = height;
    this.rgba = new byte[4 * width * height];
  }

  /** An opaque image with the color 0xRRGGBB that a function gives for each column and row. */
  public static Image painted(int width, int height, IntBinaryOperator rgbAt) {
    Image image = new Image(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRgb(x, y, rgbAt.applyAsInt(x, y));
      }
    }
    return image;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The pixels themselves, not a copy: four bytes each, row after row. */
  public byte[] rgba() {
    return rgba;
  }

  /** One channel of a pixel, from 0 to 255. Channel 0 is red and 3 is alpha. */
  public int channel(int x, int y, int channel) {
    return rgba[4 * (y * width + x) + channel] & 0xff;
  }

  /** A pixel's color as 0xRRGGBB. */
  public int rgb(int x, int y) {
    return channel(x, y, 0) << 16 | channel(x, y, 1) << 8 | channel(x, y, 2);
  }

  /** Makes a pixel opaque, with the color 0xRRGGBB. */
  public void setRgb(int x, int y, int rgb) {
    set(x, y, rgb >> 16, rgb >> 8, rgb, 0xff);
  }

  /** Sets a pixel's four channels, each from 0 to 255. */
  public void set(int x, int y, int red, int green, int blue, int alpha) {
    int at = 4 * (y * width + x);
    rgba[at] = (byte) red;
    rgba[at + 1] = (byte) green;
    rgba[at + 2] = (byte) blue;
    rgba[at + 3] = (byte) alpha;
  }
}
