package rasterscape.format;

/** Turns the packed samples of a PNG's rows into red, green, blue and alpha. */
final class PngPixels {
  private final InputFile file;
  private final Png.PixelSink sink;
  private final int depth;
  private final int channels;
  private final int opaque;
  private final boolean hasPalette;
  private final byte[] palette;
  private final byte[] transparency;

  /** How far green is from red, and blue from green, in samples: 0 in a gray image. */
  private final int colorStride;

  PngPixels(Png png, PngChunks chunks, Png.PixelSink sink) {
    this.sink = sink;
    file = png.file();
    depth = png.bitDepth();
    channels = png.channels();
    opaque = png.maxValue();
    hasPalette = png.colorType() == Png.PALETTE;
    palette = chunks.palette();
    transparency = chunks.transparency();
    colorStride = channels >= 3 ? 1 : 0;
  }

  /** Passes on {@code count} pixels from {@code row[start]}, with indices {@code stride} apart. */
  void unpack(byte[] row, int start, int count, int firstIndex, int stride) {
    for (int i = 0; i < count; i++) {
      int index = firstIndex + i * stride;
      int first = i * channels;
      int red = sample(row, start, first);
      if (hasPalette) {
        lookUp(index, red);
        continue;
      }
      int green = colorStride == 0 ? red : sample(row, start, first + 1);
      int blue = colorStride == 0 ? red : sample(row, start, first + 2);
      boolean hasAlpha = channels == 2 || channels == 4;
      int alpha = hasAlpha ? sample(row, start, first + channels - 1) : keyed(red, green, blue);
      sink.accept(index, red, green, blue, alpha);
    }
  }

  private int sample(byte[] row, int start, int number) {
    if (depth == 16) {
      return uint16(row, start + 2 * number);
    }
    // Samples of fewer than 8 bits fill a byte from its high end.
    int bit = number * depth;
    return (row[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
  }

  private void lookUp(int index, int entry) {
    int at = 3 * entry;
    if (at + 3 > palette.length) {
      throw file.refusal("uses color " + entry + " of a palette of " + palette.length / 3 + ".");
    }
    int alpha = entry < transparency.length ? transparency[entry] & 0xff : opaque;
    sink.accept(index, palette[at] & 0xff, palette[at + 1] & 0xff, palette[at + 2] & 0xff, alpha);
  }

  /** The alpha in an image without that channel, where one color may be declared transparent. */
  private int keyed(int red, int green, int blue) {
    boolean isKey =
        transparency.length == 2 * channels
            && red == uint16(transparency, 0)
            && green == uint16(transparency, 2 * colorStride)
            && blue == uint16(transparency, 4 * colorStride);
    return isKey ? 0 : opaque;
  }

  private static int uint16(byte[] bytes, int at) {
    return (bytes[at] & 0xff) << 8 | (bytes[at + 1] & 0xff);
  }
}
