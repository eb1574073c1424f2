package rasterscape.cli;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.joml.Vector3d;
import rasterscape.image.LightImage;

/** Writes linear light as a Radiance .hdr or a PFM file. */
final class LightFiles {
  /** Radiance packs only scanlines of these lengths into runs. */
  private static final int SHORTEST_PACKED = 8;

  private static final int LONGEST_PACKED = 0x7fff;

  /** A shorter run saves nothing. */
  private static final int SHORTEST_RUN = 4;

  private static final double BRIGHTEST_RGBE = Math.scalb(255.0, 255 - 136);

  private LightFiles() {}

  /** Whether a file's ending, in any letter case, is one that {@link #write} knows. */
  static boolean suits(Path file) {
    return endsWith(file, ".hdr") || endsWith(file, ".pfm");
  }

  /** Writes the format that the ending names. */
  static void write(Path file, LightImage image) {
    if (!suits(file)) {
      throw UserFiles.refusal("write", file, "linear light needs the ending .hdr or .pfm");
    }
    UserFiles.write(file, endsWith(file, ".hdr") ? radiance(image) : pfm(image));
  }

  private static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static byte[] pfm(LightImage image) {
    byte[] header = ascii("PF\n" + image.width() + " " + image.height() + "\n-1.0\n");
    ByteBuffer bytes = ByteBuffer.allocate(header.length + 4 * image.rgb().length).put(header);
    FloatBuffer samples = bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    int rowLength = 3 * image.width();
    for (int y = image.height() - 1; y >= 0; y--) {
      samples.put(image.rgb(), y * rowLength, rowLength);
    }
    return bytes.array();
  }

  private static byte[] radiance(LightImage image) {
    int width = image.width();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(ascii("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n"));
    out.writeBytes(ascii("-Y " + image.height() + " +X " + width + "\n"));
    byte[] line = new byte[4 * width];
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < width; x++) {
        putRgbe(image.get(x, y, new Vector3d()), line, 4 * x);
      }
      if (width < SHORTEST_PACKED || width > LONGEST_PACKED) {
        out.writeBytes(line);
      } else {
        out.writeBytes(new byte[] {2, 2, (byte) (width >> 8), (byte) width});
        for (int channel = 0; channel < 4; channel++) {
          pack(channelOf(line, channel), out);
        }
      }
    }
    return out.toByteArray();
  }

  /** The nearest m · 2^(e − 136). The format has no NaN and nothing negative: they become 0. */
  private static void putRgbe(Vector3d light, byte[] line, int at) {
    for (int channel = 0; channel < 3; channel++) {
      double sample = light.get(channel);
      light.setComponent(channel, sample > 0 ? Math.min(sample, BRIGHTEST_RGBE) : 0);
    }
    // The largest mantissa has to round to 128..255, and 255.5 would round to 256.
    int exponent = Math.getExponent(light.get(light.maxComponent()) * 256 / 255.5) + 129;
    for (int channel = 0; channel < 3; channel++) {
      double mantissa = exponent > 0 ? Math.scalb(light.get(channel), 136 - exponent) : 0;
      line[at + channel] = (byte) Math.round(mantissa);
    }
    line[at + 3] = (byte) Math.max(0, exponent);
  }

  private static byte[] channelOf(byte[] line, int channel) {
    byte[] values = new byte[line.length / 4];
    for (int x = 0; x < values.length; x++) {
      values[x] = line[4 * x + channel];
    }
    return values;
  }

  /** Runs of up to 127 equal bytes, and between them stretches of up to 128 bytes as they are. */
  private static void pack(byte[] values, ByteArrayOutputStream out) {
    for (int at = 0; at < values.length; ) {
      int count = runAt(values, at);
      if (count >= SHORTEST_RUN) {
        out.write(128 + count);
        out.write(values[at]);
      } else {
        while (count < 128
            && at + count < values.length
            && runAt(values, at + count) < SHORTEST_RUN) {
          count++;
        }
        out.write(count);
        out.write(values, at, count);
      }
      at += count;
    }
  }

  private static int runAt(byte[] values, int at) {
    int count = 1;
    while (count < 127 && at + count < values.length && values[at + count] == values[at]) {
      count++;
    }
    return count;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
