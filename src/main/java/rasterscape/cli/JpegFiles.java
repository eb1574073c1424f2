package rasterscape.cli;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import rasterscape.image.Image;

/** Decodes a JPEG image as browsers do: upright, which ImageIO alone does not see to. */
final class JpegFiles {
  private static final int EXIF = 0xe1;

  private static final int START_OF_SCAN = 0xda;

  private static final int ORIENTATION_TAG = 0x0112;

  private JpegFiles() {}

  static Image decode(String fileName, byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    int orientation = 0;
    for (int at = 2; at + 4 <= bytes.length && (bytes[at + 1] & 0xff) != START_OF_SCAN; ) {
      int marker = bytes[at + 1] & 0xff;
      int end = marker == 0xff ? at + 1 : Math.min(at + 2 + file.getChar(at + 2), bytes.length);
      if (marker == EXIF && orientation == 0) {
        orientation = orientation(file.slice(at, end - at));
      }
      at = end;
    }
    return upright(ImageFiles.decode(Path.of(fileName), bytes, (w, h) -> true), orientation);
  }

  /** The orientation in an EXIF segment, which holds a TIFF directory, or 0 if it has none. */
  private static int orientation(ByteBuffer segment) {
    try {
      if (segment.getInt(4) != 0x45786966) { // "Exif"
        return 0;
      }
      ByteBuffer tiff = segment.slice(10, segment.limit() - 10);
      tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = tiff.getInt(4);
      for (int entry = 0; entry < tiff.getChar(directory); entry++) {
        int at = directory + 2 + 12 * entry;
        if (tiff.getChar(at) == ORIENTATION_TAG) {
          return tiff.getChar(at + 8);
        }
      }
      return 0;
    } catch (IndexOutOfBoundsException damaged) {
      return 0; // Browsers show such an image as it is stored.
    }
  }

  /** Orientations 2 to 8 are the mirrorings and quarter turns of a rectangle. */
  private static Image upright(Image stored, int orientation) {
    if (orientation < 2 || orientation > 8) {
      return stored;
    }
    boolean transposed = orientation >= 5;
    boolean fromRight = List.of(2, 3, 7, 8).contains(orientation);
    boolean fromBottom = List.of(3, 4, 6, 7).contains(orientation);
    int width = stored.width();
    int height = stored.height();
    Image image = transposed ? new Image(height, width) : new Image(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int rgb = stored.rgb(fromRight ? width - 1 - x : x, fromBottom ? height - 1 - y : y);
        image.setRgb(transposed ? y : x, transposed ? x : y, rgb);
      }
    }
    return image;
  }
}
