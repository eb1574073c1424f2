package rasterscape.format;

/**
 * A cursor that decodes a text file as it moves, so that no large string is ever built.
 *
 * <p>It reads UTF-8, and UTF-16 in either byte order, with or without a byte-order mark. Bytes that
 * are not UTF-8 count as Latin-1: in our formats a code page can only affect titles and comments.
 * LF, CR and CRLF all come out as {@code '\n'}.
 */
final class Text {
  static final int END = -1;

  private static final int SNIFFED_LENGTH = 512;
  private static final int BYTE_ORDER_MARK = 0xfeff;
  private static final int DOS_END_OF_FILE = 0x1a;

  private final InputFile file;
  private final byte[] bytes;
  private final int unitSize;
  private final int lowByte;
  private final int end;
  private int position;
  private int nextPosition;
  private int current;
  private int line;

  Text(InputFile file) {
    this(file, isUtf16(file, 0) || isUtf16(file, 1) ? 2 : 1);
  }

  private Text(InputFile file, int unitSize) {
    this.file = file;
    this.unitSize = unitSize;
    bytes = file.bytes();
    lowByte = unitSize == 2 && isUtf16(file, 0) ? 1 : 0;
    int size = bytes.length - bytes.length % unitSize;
    end = size > 0 && rawUnitAt(size - unitSize) == DOS_END_OF_FILE ? size - unitSize : size;
    moveTo(0, 1);
    while (current == BYTE_ORDER_MARK && position < SNIFFED_LENGTH) {
      advance();
    }
  }

  /** A cursor for the text header of a binary file, whose zero bytes are no sign of UTF-16. */
  static Text ofBytes(InputFile file) {
    return new Text(file, 1);
  }

  /** Lowers A to Z only, which needs neither a locale nor Unicode's tables. */
  static String lowerCase(CharSequence text) {
    StringBuilder lower = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      lower.append(c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c);
    }
    return lower.toString();
  }

  /** The first few hundred characters of a file in lower case, for telling what it is. */
  static String opening(InputFile file) {
    StringBuilder opening = new StringBuilder();
    Text text = new Text(file);
    for (; text.peek() != END && opening.length() < SNIFFED_LENGTH; text.advance()) {
      opening.append((char) text.peek());
    }
    return lowerCase(opening);
  }

  InputFile file() {
    return file;
  }

  /** The character under the cursor, or {@link #END}. */
  int peek() {
    return current;
  }

  /** The line of the cursor, from 1. */
  int line() {
    return line;
  }

  /** The cursor's offset in bytes. */
  int position() {
    return position;
  }

  double progress() {
    return (double) position / Math.max(1, end);
  }

  /** Jumps to an offset in bytes, which is known to be on a certain line. */
  void moveTo(int offset, int lineThere) {
    nextPosition = offset - offset % unitSize;
    current = END;
    line = lineThere;
    advance();
  }

  void advance() {
    if (current == '\n') {
      line++;
    }
    position = nextPosition;
    current = unitAt(position);
    if (current != END) {
      nextPosition += unitSize;
    }
    if (current == '\r') {
      current = '\n';
      nextPosition += unitAt(nextPosition) == '\n' ? unitSize : 0;
    } else if (current >= 0xc2 && current < 0xf0 && unitSize == 1) {
      decodeUtf8(current < 0xe0 ? 1 : 2);
    }
  }

  /** Joins the lead byte under the cursor with those that follow, if they do continue it. */
  private void decodeUtf8(int following) {
    int code = current & (0x3f >> following);
    for (int i = 0; i < following; i++) {
      int unit = unitAt(nextPosition + i);
      if ((unit & 0xc0) != 0x80) {
        return;
      }
      code = code << 6 | (unit & 0x3f);
    }
    current = code;
    nextPosition += following;
  }

  /** The bytes in a code unit: 1, or 2 in UTF-16. */
  int unitSize() {
    return unitSize;
  }

  /** The code unit at an offset in bytes, not decoded, or {@link #END}. */
  int unitAt(int at) {
    return at < end ? rawUnitAt(at) : END;
  }

  private int rawUnitAt(int at) {
    int low = bytes[at + lowByte] & 0xff;
    return unitSize == 1 ? low : (bytes[at + 1 - lowByte] & 0xff) << 8 | low;
  }

  /** Without a mark, UTF-16 shows in that digits and Latin letters have a high byte of zero. */
  private static boolean isUtf16(InputFile file, int highByte) {
    int pairs = Math.min(file.size(), SNIFFED_LENGTH) / 2;
    int latin = 0;
    for (int at = 0; at < 2 * pairs; at += 2) {
      latin += file.byteAt(at + highByte) == 0 && file.byteAt(at + 1 - highByte) != 0 ? 1 : 0;
    }
    return file.has(0, highByte == 0 ? "\376\377" : "\377\376") || 2 * latin > pairs;
  }
}
