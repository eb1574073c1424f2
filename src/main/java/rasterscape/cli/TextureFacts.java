package rasterscape.cli;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import rasterscape.base.BadInputException;
import rasterscape.color.Rgb;
import rasterscape.format.Png;

/** The size, range and mean color of a PNG or JPEG image, in its raw values. */
final class TextureFacts implements Png.PixelSink {
  private static final int LARGEST_SIDE = 8192;

  private final int width;
  private final int height;
  private final double[] sums = new double[4];
  private int min = Integer.MAX_VALUE;
  private int max;

  private TextureFacts(String name, int width, int height) {
    if (Math.max(width, height) > LARGEST_SIDE) {
      throw new BadInputException(
          name + " has " + width + " × " + height + " pixels. The limit is 8192 a side.");
    }
    this.width = width;
    this.height = height;
  }

  static boolean isJpeg(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == -1 && bytes[1] == (byte) 0xd8 && bytes[2] == -1;
  }

  static Map<String, Object> of(String name, byte[] bytes) {
    if (isJpeg(bytes)) {
      return ofJpeg(name, bytes);
    }
    if (!Png.isPng(bytes)) {
      throw new BadInputException(name + " is neither a PNG nor a JPEG image.");
    }
    Png png = new Png(name, bytes);
    TextureFacts texture = new TextureFacts(name, png.width(), png.height());
    Map<String, Object> facts = png.decode(texture, texture::facts).finish();
    facts.putAll(png.header());
    return facts;
  }

  private static Map<String, Object> ofJpeg(String name, byte[] bytes) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    // The reader only warns of a file that is cut short, and paints the rest gray.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      TextureFacts texture = new TextureFacts(name, reader.getWidth(0), reader.getHeight(0));
      texture.acceptAll(reader.read(0));
      if (warnings.stream().anyMatch(warning -> warning.contains("Truncated"))) {
        throw new BadInputException(name + " is cut short: it ends at byte " + bytes.length + ".");
      }
      return texture.facts();
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(name + " is a JPEG image that cannot be read: " + e.getMessage());
    } finally {
      reader.dispose();
    }
  }

  private void acceptAll(BufferedImage image) {
    // getRGB takes gray for linear light, and would brighten it.
    boolean isGray = image.getRaster().getNumBands() == 1;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int rgb = isGray ? Rgb.gray(image.getRaster().getSample(x, y, 0)) : image.getRGB(x, y);
        accept(y * width + x, (rgb >> 16) & 0xff, (rgb >> 8) & 0xff, rgb & 0xff, 0xff);
      }
    }
  }

  @Override
  public void accept(int index, int red, int green, int blue, int alpha) {
    min = Math.min(min, Math.min(red, Math.min(green, blue)));
    max = Math.max(max, Math.max(red, Math.max(green, blue)));
    sums[0] += red;
    sums[1] += green;
    sums[2] += blue;
    sums[3] += alpha;
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("width", width);
    facts.put("height", height);
    facts.put("min", min);
    facts.put("max", max);
    facts.put("mean_rgba", Arrays.stream(sums).mapToObj(sum -> sum / (width * height)).toList());
    return facts;
  }
}
