package rasterscape.cli;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import rasterscape.base.BadInputException;
import rasterscape.image.Image;

/** Pictures in files, through the JDK's ImageIO. */
public final class ImageFiles {
  private ImageFiles() {}

  /** Reads a PNG, JPEG, BMP, GIF or TIFF file, with its samples scaled to 8 bits. */
  public static Image read(Path file) {
    return decode(
        file, UserFiles.read(file), (width, height) -> new Size(width, height).isAllowed());
  }

  /** Decodes a file's bytes, if its width and height pass a test. */
  static Image decode(Path file, byte[] bytes, BiPredicate<Integer, Integer> isAllowed) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw UserFiles.refusal("read", file, "it is not a PNG, JPEG, BMP, GIF or TIFF image");
      }
      return toImage(decode(readers.next(), in, file, isAllowed));
    } catch (BadInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      // ImageIO's decoders throw all kinds of exceptions at a broken file.
      throw damaged(file);
    }
  }

  /** Refuses now, before any slow work, a file that {@link #writePng} could not write. */
  static void checkWritable(Path file) {
    if (!hasEnding(file, ".png")) {
      throw UserFiles.refusal("write", file, "the name has to end in .png");
    }
    UserFiles.checkWritable(file);
  }

  static boolean hasEnding(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** Writes a PNG file with 8 bits each of red, green, blue and alpha. */
  public static void writePng(Image image, Path file) {
    UserFiles.write(file, png(image));
  }

  static BufferedImage buffered(Image image) {
    BufferedImage picture =
        new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_4BYTE_ABGR);
    // Data elements are in the order red, green, blue, alpha, however the raster stores them.
    picture.getRaster().setDataElements(0, 0, image.width(), image.height(), image.rgba());
    return picture;
  }

  /** The bytes of a PNG file. */
  static byte[] png(Image image) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(buffered(image), "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  private static BufferedImage decode(
      ImageReader reader, ImageInputStream in, Path file, BiPredicate<Integer, Integer> isAllowed)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try {
      reader.setInput(in, true, true);
      Size size = new Size(reader.getWidth(0), reader.getHeight(0));
      if (!isAllowed.test(size.width(), size.height())) {
        throw UserFiles.refusal("read", file, "it is " + size + ", and " + Size.LIMIT);
      }
      BufferedImage picture = reader.read(0);
      // The JPEG decoder only warns of a missing end, and fills it with gray.
      if (warnings.stream().anyMatch(warning -> warning.contains("Truncated"))) {
        throw damaged(file);
      }
      return picture;
    } finally {
      reader.dispose();
    }
  }

  private static BadInputException damaged(Path file) {
    return UserFiles.refusal("read", file, "the image is damaged or cut short");
  }

  /**
   * Takes the samples as they are stored. {@code getRGB} would treat gray as linear light and
   * brighten it, 128 to 188, so it serves only for palettes and other color spaces.
   */
  private static Image toImage(BufferedImage picture) {
    ColorModel model = picture.getColorModel();
    boolean isGray = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    boolean isRgb = model.getColorSpace().getType() == ColorSpace.TYPE_RGB;
    boolean asStored = (isGray || isRgb) && !(model instanceof IndexColorModel);
    Image image = new Image(picture.getWidth(), picture.getHeight());
    float[] samples = new float[model.getNumComponents()];
    Object stored = null;
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        if (asStored) {
          stored = picture.getRaster().getDataElements(x, y, stored);
          model.getNormalizedComponents(stored, samples, 0);
          image.set(
              x,
              y,
              eightBits(samples[0]),
              eightBits(samples[isGray ? 0 : 1]),
              eightBits(samples[isGray ? 0 : 2]),
              model.hasAlpha() ? eightBits(samples[samples.length - 1]) : 255);
        } else {
          int argb = picture.getRGB(x, y);
          image.set(x, y, argb >> 16, argb >> 8, argb, argb >>> 24);
        }
      }
    }
    return image;
  }

  private static int eightBits(float fraction) {
    return Math.max(0, Math.min(Math.round(255 * fraction), 255));
  }
}
