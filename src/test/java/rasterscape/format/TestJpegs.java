package rasterscape.format;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Writes JPEG files as cameras do. */
public final class TestJpegs {
  /** The stored image's quarters: top left, top right, bottom left, bottom right. */
  public static final List<Integer> QUARTERS = List.of(0xc04040, 0x40c040, 0x4040c0, 0x808080);

  private TestJpegs() {}

  /** Four colors, with an EXIF orientation and a profile that would brighten them if applied. */
  public static byte[] quarters(int width, int height, int orientation) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, QUARTERS.get(2 * (2 * y / height) + 2 * x / width));
      }
    }
    byte[] plain = TestFiles.image(image, "jpeg", orientation % 3 == 0);
    int afterJfif = 20;
    byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    return TestFiles.join(
        Arrays.copyOf(plain, afterJfif),
        segment(0xffe1, "Exif\0\0", tiff(orientation)),
        segment(0xffe2, "ICC_PROFILE\0\1\1", profile),
        Arrays.copyOfRange(plain, afterJfif, plain.length));
  }

  /** A directory of two entries, in either byte order. */
  private static byte[] tiff(int orientation) {
    boolean intel = orientation % 2 == 0;
    ByteBuffer tiff = ByteBuffer.allocate(38).put(TestFiles.bytes(intel ? "II" : "MM"));
    tiff.order(intel ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    tiff.putChar((char) 42).putInt(8).putChar((char) 2);
    tiff.putChar((char) 0x010f).putChar((char) 2).putInt(4).put(TestFiles.bytes("Cam\0"));
    tiff.putChar((char) 0x0112).putChar((char) 3).putInt(1).putChar((char) orientation);
    return tiff.array();
  }

  private static byte[] segment(int marker, String label, byte[] data) {
    return TestFiles.join(
        TestFiles.shorts(marker, 2 + label.length() + data.length), TestFiles.bytes(label), data);
  }
}
