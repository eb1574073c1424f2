package rasterscape.format;

import java.util.Arrays;
import rasterscape.base.BadInputException;

/** Reads the header of a JPEG image, after ITU-T T.81, annex B. Hosts decode it. */
final class Jpeg {
  private static final int START_OF_SCAN = 0xda;
  private static final int PROFILE = 0xe2;
  private static final int COMMENT = 0xfe;

  private final InputFile file;
  private final byte[] withoutProfile;

  /** Where the frame header's marker is. */
  private int frame;

  Jpeg(InputFile file) {
    this.file = file;
    withoutProfile = Arrays.copyOf(file.bytes(), file.size());
    int at = 2;
    for (int marker; (marker = file.byteAt(at + 1)) != START_OF_SCAN; ) {
      if (file.byteAt(at) != 0xff || at + 4 > file.size()) {
        throw damage(Math.min(at, file.size()));
      } else if (marker == PROFILE) {
        withoutProfile[at + 1] = (byte) COMMENT;
      } else if (frame == 0 && isFrame(marker)) {
        frame = at;
      }
      // A marker is followed by its segment's length, and may be preceded by bytes of padding.
      at += marker == 0xff ? 1 : 2 + file.uint16At(at + 2);
    }
    if (frame == 0 || width() <= 0 || height() <= 0) {
      throw damage(frame);
    }
    if (file.byteAt(frame + 9) == 4) {
      throw file.refusal("is a JPEG image in CMYK. Save it in RGB.");
    }
  }

  static boolean isJpeg(InputFile file) {
    return file.has(0, "\377\330\377");
  }

  int width() {
    return file.uint16At(frame + 7);
  }

  int height() {
    return file.uint16At(frame + 5);
  }

  /** The file with any color profile made a comment, so that no decoder converts its colors. */
  byte[] withoutProfile() {
    return withoutProfile;
  }

  private BadInputException damage(int at) {
    return file.refusalAt("byte " + at, "the JPEG header is damaged or cut short.");
  }

  /** Markers C0 to CF begin a frame, but for three that begin tables. */
  private static boolean isFrame(int marker) {
    return marker >> 4 == 0xc && (marker == 0xc0 || marker % 4 != 0);
  }
}
