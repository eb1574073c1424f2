package rasterscape.format;

import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;

/** A user's file: its bytes, and the name that every refusal of it starts with. */
final class InputFile {
  private final String name;
  private final byte[] bytes;

  /** Keeps only the last part of a path or URL as the name. */
  InputFile(String location, byte[] bytes) {
    int query = location.indexOf('?');
    String path = query > 0 ? location.substring(0, query) : location;
    String last = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    this.name = last.isEmpty() ? "The file" : last;
    this.bytes = bytes;
  }

  byte[] bytes() {
    return bytes;
  }

  int size() {
    return bytes.length;
  }

  String lowerCaseName() {
    return Text.lowerCase(name);
  }

  /** The byte at a position, from 0 to 255, or -1 past the end. */
  int byteAt(int at) {
    return at < bytes.length ? bytes[at] & 0xff : -1;
  }

  /** An unsigned 16-bit number, high byte first. */
  int uint16At(int at) {
    return byteAt(at) << 8 | byteAt(at + 1);
  }

  /** A signed 32-bit number, high byte first. */
  int int32At(int at) {
    return uint16At(at) << 16 | uint16At(at + 2);
  }

  /** Whether the bytes at a position are these, written one to a character. */
  boolean has(int at, String signature) {
    for (int i = 0; i < signature.length(); i++) {
      if (byteAt(at + i) != signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Refuses a size in bytes that is past a limit. */
  void checkSize(double size, int limit) {
    if (size > limit) {
      String megabytes = Decimals.print(Math.ceil(size / 1e6));
      throw refusal("has " + megabytes + " MB, and the limit is " + limit / 1_000_000 + " MB.");
    }
  }

  /** Refuses a file that has fewer bytes than its header promises. */
  void checkWhole(int needed) {
    if (size() < needed) {
      throw refusal("is cut short: it has " + size() + " of " + needed + " bytes.");
    }
  }

  /** A refusal of the file as a whole; {@code predicate} goes on from its name: "is empty." */
  BadInputException refusal(String predicate) {
    return new BadInputException(name + " " + predicate);
  }

  /** A refusal of one place in the file, such as "line 3" or "byte 120". */
  BadInputException refusalAt(String place, String cause) {
    return new BadInputException(name + ", " + place + ": " + cause);
  }
}
