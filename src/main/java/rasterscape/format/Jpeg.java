package rasterscape.format;

/** Reads the size of a JPEG image from its header, after ITU-T T.81, annex B. Hosts decode it. */
final class Jpeg {
  private final InputFile file;

  /** Where the frame header's marker is. */
  private int frame = 2;

  Jpeg(InputFile file) {
    this.file = file;
    while (!isFrame(file.byteAt(frame + 1))) {
      if (file.byteAt(frame) != 0xff || frame + 4 > file.size()) {
        throw file.refusalAt("byte " + frame, "the JPEG header is damaged or cut short.");
      }
      // A marker is followed by its segment's length, and may be preceded by bytes of padding.
      frame += file.byteAt(frame + 1) == 0xff ? 1 : 2 + file.uint16At(frame + 2);
    }
    int channels = file.byteAt(frame + 9);
    if (channels == 4) {
      throw file.refusal("is a JPEG image in CMYK. Save it in RGB.");
    }
    if (channels < 1 || width() == 0 || height() == 0) {
      throw file.refusalAt("byte " + frame, "the JPEG header is damaged or cut short.");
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

  /** Markers C0 to CF begin a frame, but for three that begin tables. */
  private static boolean isFrame(int marker) {
    return marker >> 4 == 0xc && (marker == 0xc0 || marker % 4 != 0);
  }
}
