package rasterscape.image;

import rasterscape.base.Task;
import rasterscape.color.Encoding;

/** Shrinks an image to the next mipmap level with a box filter, in linear light. */
final class Mipmap {
  private Mipmap() {}

  static Task<Image> halve(Image source, Image dest, Encoding encoding) {
    return Task.loop(dest.height(), y -> halveRow(source, dest, y, encoding), () -> dest);
  }

  private static void halveRow(Image source, Image dest, int y, Encoding encoding) {
    int columns = tapCount(source.width());
    int rows = tapCount(source.height());
    for (int x = 0; x < dest.width(); x++) {
      double red = 0;
      double green = 0;
      double blue = 0;
      double alpha = 0;
      for (int j = 0; j < rows; j++) {
        double rowWeight = weight(source.height(), y, j);
        for (int i = 0; i < columns; i++) {
          double weight = rowWeight * weight(source.width(), x, i);
          red += weight * encoding.decode(source.channel(2 * x + i, 2 * y + j, 0));
          green += weight * encoding.decode(source.channel(2 * x + i, 2 * y + j, 1));
          blue += weight * encoding.decode(source.channel(2 * x + i, 2 * y + j, 2));
          alpha += weight * source.channel(2 * x + i, 2 * y + j, 3);
        }
      }
      dest.set(
          x,
          y,
          encoding.encode(red),
          encoding.encode(green),
          encoding.encode(blue),
          (int) (alpha + 0.5));
    }
  }

  /**
   * Along a side of odd size, a new texel is a little wider than two old ones and touches three.
   */
  private static int tapCount(int size) {
    return size == 1 ? 1 : 2 + size % 2;
  }

  /** The share of new texel {@code index} that the old texel {@code 2 * index + tap} covers. */
  private static double weight(int size, int index, int tap) {
    if (size == 1 || size % 2 == 0) {
      return size == 1 ? 1 : 0.5;
    }
    int half = size / 2;
    return (double) (tap == 0 ? half - index : tap == 1 ? half : index + 1) / size;
  }
}
