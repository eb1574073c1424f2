package rasterscape.format;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import rasterscape.base.Task;

/**
 * A PNG image of any depth and color type, following the W3C's PNG specification.
 *
 * <p>A browser's own decoder would round 16 bits to 8, and may apply color profiles and premultiply
 * alpha. This one hands over the stored values.
 */
public final class Png {
  static final int PALETTE = 3;

  private static final String SIGNATURE = "\211PNG\r\n\32\n";
  private static final int HEADER_END = 33;
  private static final int LARGEST_SIDE = 1 << 15;

  /** For each color type, the samples in a pixel, or 0 if there is no such type. */
  private static final int[] CHANNELS = {1, 0, 3, 1, 2, 0, 4};

  private final InputFile file;

  /** Takes each pixel once, in no set order, with channels from 0 to {@link #maxValue}. */
  @FunctionalInterface
  public interface PixelSink {
    /** The index counts row after row from the top left. Gray has equal red, green and blue. */
    void accept(int index, int red, int green, int blue, int alpha);
  }

  /** Reads and checks the header only. */
  public Png(String fileName, byte[] bytes) {
    this(new InputFile(fileName, bytes));
  }

  Png(InputFile file) {
    this.file = file;
    if (!file.has(0, SIGNATURE)) {
      throw file.refusal("is not a PNG image.");
    }
    if (file.size() < HEADER_END) {
      throw PngChunks.cutShort(file);
    }
    if (!file.has(SIGNATURE.length(), "\0\0\0\rIHDR") || width() <= 0 || height() <= 0) {
      throw file.refusalAt("byte 8", "the PNG header is damaged.");
    }
    if (!hasValidDepth() || file.uint16At(26) != 0 || file.byteAt(28) > 1) {
      throw file.refusalAt("byte 24", "PNG has no such bit depth, color type or method.");
    }
  }

  /** Whether a file starts as every PNG does. */
  public static boolean isPng(byte[] bytes) {
    return new InputFile("", bytes).has(0, SIGNATURE);
  }

  public int width() {
    return file.int32At(16);
  }

  public int height() {
    return file.int32At(20);
  }

  /** The bits in a stored sample or palette index: 1, 2, 4, 8 or 16. */
  public int bitDepth() {
    return file.byteAt(24);
  }

  /** 0 is gray, 2 is RGB, 3 has a palette, 4 is gray with alpha and 6 is RGB with alpha. */
  public int colorType() {
    return file.byteAt(25);
  }

  public boolean isInterlaced() {
    return file.byteAt(28) == 1;
  }

  public boolean isGray() {
    return (colorType() & 2) == 0;
  }

  /** The value of a channel at full strength. */
  public int maxValue() {
    return colorType() == PALETTE ? 255 : (1 << bitDepth()) - 1;
  }

  /** The header's fields, named as the specification spells them. */
  public Map<String, Double> header() {
    Map<String, Double> header = new LinkedHashMap<>();
    header.put("bit_depth", (double) bitDepth());
    header.put("colour_type", (double) colorType());
    header.put("interlaced", isInterlaced() ? 1.0 : 0.0);
    return header;
  }

  /** Checks every chunk, passes every pixel to the sink, and then asks for the result. */
  public <T> Task<T> decode(PixelSink sink, Supplier<T> result) {
    if (Math.max(width(), height()) > LARGEST_SIDE) {
      throw file.refusal("has more than " + LARGEST_SIDE + " pixels a side. Scale it down.");
    }
    return new PngChunks(file)
        .check()
        .then(
            0.1,
            chunks -> new PngRows(this, chunks, new PngPixels(this, chunks, sink)).read(result));
  }

  InputFile file() {
    return file;
  }

  int channels() {
    return colorType() < CHANNELS.length ? CHANNELS[colorType()] : 0;
  }

  private boolean hasValidDepth() {
    int depth = bitDepth();
    boolean isPacked = depth == 1 || depth == 2 || depth == 4;
    return channels() > 0
        && (depth == 8 || (depth == 16 && colorType() != PALETTE) || (isPacked && channels() == 1));
  }
}
