package rasterscape.format;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.joml.Vector3dc;

/** Writes small files for tests. PNG comes from ImageIO, or chunk by chunk where it has to. */
public final class TestFiles {
  private TestFiles() {}

  /** One byte for each character. */
  public static byte[] bytes(String latin1) {
    return latin1.getBytes(StandardCharsets.ISO_8859_1);
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  /** 16 bits each, high byte first, as in .hgt and PGM. */
  public static byte[] shorts(int... values) {
    ByteBuffer buffer = ByteBuffer.allocate(2 * values.length);
    Arrays.stream(values).forEach(value -> buffer.putShort((short) value));
    return buffer.array();
  }

  /** The values in lines of {@code width}. */
  public static String lines(int width, String separator, int... values) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      text.append(values[i]).append((i + 1) % width == 0 ? "\n" : separator);
    }
    return text.toString();
  }

  public static byte[] gray16Png(int width, boolean interlaced, int... values) {
    int height = values.length / width;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_USHORT_GRAY);
    image.getRaster().setPixels(0, 0, width, height, values);
    return image(image, "png", interlaced);
  }

  public static byte[] image(BufferedImage image, String format, boolean interlaced) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    if (options.canWriteProgressive()) {
      options.setProgressiveMode(
          interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A PNG that is not interlaced, with these chunks between its header and its end. */
  public static byte[] png(int width, int height, int depth, int colorType, byte[]... chunks) {
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    header.put((byte) depth).put((byte) colorType);
    byte[] signature = bytes("\211PNG\r\n\32\n");
    return join(signature, chunk("IHDR", header.array()), join(chunks), chunk("IEND", bytes("")));
  }

  public static byte[] chunk(String type, byte[] data) {
    CRC32 checksum = new CRC32();
    checksum.update(join(bytes(type), data));
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length).putInt(data.length);
    return chunk.put(bytes(type)).put(data).putInt((int) checksum.getValue()).array();
  }

  public static byte[] deflate(byte[] data) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A color PFM file, with the high byte first. Row 0 is the top. */
  public static byte[] pfm(int width, int height, BiFunction<Integer, Integer, Vector3dc> lightAt) {
    ByteBuffer samples = ByteBuffer.allocate(12 * width * height);
    for (int y = height - 1; y >= 0; y--) {
      for (int x = 0; x < width; x++) {
        Vector3dc light = lightAt.apply(x, y);
        samples.putFloat((float) light.x()).putFloat((float) light.y()).putFloat((float) light.z());
      }
    }
    return join(bytes("PF\n" + width + " " + height + "\n1.0\n"), samples.array());
  }
}
