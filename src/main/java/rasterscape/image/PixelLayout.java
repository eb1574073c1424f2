package rasterscape.image;

/**
 * Where the bytes of an RGB image lie in memory. A stride is the distance in bytes from one column,
 * row or channel to the next.
 *
 * @param start the index of the top left pixel's red
 * @param size of the whole buffer, with its padding
 */
public record PixelLayout(int start, int strideX, int strideY, int strideC, int size) {
  /**
   * The layout of a whole image.
   *
   * @param planar whether each channel is an image of its own, or a pixel's three lie together
   * @param padding unused bytes after each line: a row, or else a column
   */
  public static PixelLayout of(
      int width, int height, boolean rowMajor, boolean planar, int padding) {
    int pixel = planar ? 1 : 3;
    int line = (rowMajor ? width : height) * pixel + padding;
    int plane = (rowMajor ? height : width) * line;
    return new PixelLayout(
        0,
        rowMajor ? pixel : line,
        rowMajor ? line : pixel,
        planar ? plane : 1,
        planar ? 3 * plane : plane);
  }

  public int index(int x, int y, int channel) {
    return start + x * strideX + y * strideY + channel * strideC;
  }

  /** A region of interest from this pixel on: the same bytes and strides, with another start. */
  public PixelLayout region(int left, int top) {
    return new PixelLayout(index(left, top, 0), strideX, strideY, strideC, size);
  }
}
