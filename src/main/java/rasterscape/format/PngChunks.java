package rasterscape.format;

import java.util.Arrays;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;

/** Walks the chunks of a PNG: each is a length, a type, the data and a checksum. */
final class PngChunks {
  private static final int FIRST = 8;
  private static final int LENGTH_AND_TYPE = 8;
  private static final int FRAMING = 12;
  private static final int LONGEST_TABLE = 3 * 256;

  private final InputFile file;

  private byte[] palette = new byte[0];
  private byte[] transparency = new byte[0];
  private int checksum;

  /** Where the next byte of image data is, and where those of its chunk end. */
  private int next;

  private int end;

  /** The offset of the present chunk, and how many bytes of it have been dealt with. */
  private int chunk = FIRST;

  private int used;

  PngChunks(InputFile file) {
    this.file = file;
  }

  static BadInputException cutShort(InputFile file) {
    return file.refusal("is cut short: it ends at byte " + file.size() + ". Get it again.");
  }

  /**
   * Verifies all checksums and finds the tables, then goes back to the start for {@link #nextByte}.
   */
  Task<PngChunks> check() {
    return Steps.repeat(this::checkSome, () -> (chunk + used) / (double) file.size(), () -> this);
  }

  /** Three bytes for each color; empty if there is no palette. */
  byte[] palette() {
    return palette;
  }

  /** An alpha for each color of the palette, or else the one transparent color; may be empty. */
  byte[] transparency() {
    return transparency;
  }

  /** The next byte of image data, from 0 to 255, or -1 after the last. */
  int nextByte() {
    while (next == end) {
      if (is("IEND")) {
        return -1;
      }
      chunk += FRAMING + length();
      next = chunk + LENGTH_AND_TYPE;
      end = is("IDAT") ? next + length() : next;
    }
    return file.byteAt(next++);
  }

  /** How far the image data has been read, as an offset in the file. */
  int position() {
    return next;
  }

  /** A refusal of the present chunk. */
  BadInputException damage(String cause) {
    return file.refusalAt("byte " + chunk, cause + " The file is damaged: get it again.");
  }

  private boolean checkSome() {
    // A checksum costs much less for each byte than decoding does.
    for (int work = 0; work < 4 * Steps.SIZE; ) {
      if (file.size() - chunk < FRAMING
          || length() < 0
          || length() > file.size() - chunk - FRAMING) {
        throw cutShort(file);
      }
      int covered = 4 + length();
      int piece = Math.min(covered - used, Steps.SIZE);
      checksum = Crc32.update(checksum, file.bytes(), chunk + 4 + used, piece);
      used += piece;
      work += piece + FRAMING;
      if (used == covered && !endChunk()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether another chunk follows. */
  private boolean endChunk() {
    int data = chunk + LENGTH_AND_TYPE;
    if (checksum != file.int32At(data + length())) {
      throw damage("the checksum of the chunk here is wrong.");
    }
    checksum = 0;
    int tableEnd = data + Math.min(length(), LONGEST_TABLE);
    if (is("PLTE")) {
      palette = Arrays.copyOfRange(file.bytes(), data, tableEnd);
    } else if (is("tRNS")) {
      transparency = Arrays.copyOfRange(file.bytes(), data, tableEnd);
    }
    boolean isLast = is("IEND");
    moveTo(isLast ? FIRST : chunk + FRAMING + length());
    return !isLast;
  }

  private void moveTo(int offset) {
    chunk = offset;
    used = 0;
  }

  private int length() {
    return file.int32At(chunk);
  }

  private boolean is(String type) {
    return file.has(chunk + 4, type);
  }
}
