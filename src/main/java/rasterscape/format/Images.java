package rasterscape.format;

import java.util.List;
import rasterscape.base.Decimals;
import rasterscape.base.Task;
import rasterscape.image.Image;

/** Reads PNG and JPEG images, as {@code docs/files.md} describes. */
public final class Images {
  /** The most pixels along either side. */
  public static final int MAX_SIDE = 16384;

  /** The most pixels in all. */
  public static final int MAX_PIXELS = 8192 * 8192;

  /** The largest file. A color PFM of 8192 × 4096 pixels has 403 MB. */
  public static final int MAX_BYTES = 500_000_000;

  /** The usual endings. A file's content counts for more than its name. */
  public static final List<String> ENDINGS = List.of(".png", ".jpg", ".jpeg");

  private Images() {}

  /**
   * Starts to read an image's stored values, at 8 bits. This call and every step may throw a {@link
   * BadInputException}.
   */
  public static Task<Image> read(String fileName, byte[] bytes, FileHost host) {
    InputFile file = new InputFile(fileName, bytes);
    if (Jpeg.isJpeg(file)) {
      Jpeg jpeg = new Jpeg(file);
      checkSize(file, jpeg.width(), jpeg.height());
      return host.decodeJpeg(fileName, jpeg.withoutProfile());
    }
    if (!Png.isPng(bytes)) {
      throw file.refusal(
          bytes.length == 0
              ? "is empty."
              : "is neither a PNG nor a JPEG image, nor Radiance or PFM. Save it as one.");
    }
    Png png = new Png(file);
    checkSize(file, png.width(), png.height());
    Image image = new Image(png.width(), png.height());
    double scale = 255.0 / png.maxValue();
    return png.decode(
        (index, red, green, blue, alpha) ->
            image.set(
                index,
                0,
                (int) (red * scale + 0.5),
                (int) (green * scale + 0.5),
                (int) (blue * scale + 0.5),
                (int) (alpha * scale + 0.5)),
        () -> image);
  }

  static void checkSize(InputFile file, double width, double height) {
    if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
      throw file.refusal(
          "has "
              + Decimals.print(width)
              + " × "
              + Decimals.print(height)
              + " pixels. The limit is 8192 × 8192 in all and "
              + MAX_SIDE
              + " a side: scale it down.");
    }
  }
}
