package rasterscape.format;

import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;

/** Walks the chunks of a PNG: each is a length, a type, the data and a checksum. */
final class PngChunks {
  private static final int FIRST = 8;
  private static final int LENGTH_AND_TYPE = 8;
  private static final int FRAMING = 12;
  private static final int LONGEST_TABLE = 3 * 256;

  private final InputFile file;
  private final CRC32 checksum = new CRC32();
  private byte[] palette = new byte[0];
  private byte[] transparency = new byte[0];
  private int zlibHeaderLeft = 2;

  /** The offset of the present chunk, and how many bytes of it have been dealt with. */
  private int chunk = FIRST;

  private int used;

  PngChunks(InputFile file) {
    this.file = file;
  }

  static BadInputException cutShort(InputFile file) {
    return file.refusal("is cut short: it ends at byte " + file.size() + ". Get it again.");
  }

  /** Verifies all checksums and finds the tables, then goes back to the start for {@link #feed}. */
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

  /**
   * Gives the inflater the next piece of image data, or moves on by a chunk.
   *
   * @return how many bytes that passed over; 0 at the end of the file
   */
  int feed(Inflater inflater) {
    if (isAtEnd()) {
      return 0;
    }
    int piece = is("IDAT") ? Math.min(length() - used, Steps.SIZE) : 0;
    if (piece == 0) {
      moveTo(chunk + FRAMING + length());
      return FRAMING;
    }
    int skipped = Math.min(zlibHeaderLeft, piece);
    zlibHeaderLeft -= skipped;
    inflater.setInput(file.bytes(), chunk + LENGTH_AND_TYPE + used + skipped, piece - skipped);
    used += piece;
    return piece;
  }

  boolean isAtEnd() {
    return is("IEND");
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
      checksum.update(file.bytes(), chunk + 4 + used, piece);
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
    if ((int) checksum.getValue() != file.int32At(data + length())) {
      throw damage("the checksum of the chunk here is wrong.");
    }
    checksum.reset();
    int tableEnd = data + Math.min(length(), LONGEST_TABLE);
    if (is("PLTE")) {
      palette = Arrays.copyOfRange(file.bytes(), data, tableEnd);
    } else if (is("tRNS")) {
      transparency = Arrays.copyOfRange(file.bytes(), data, tableEnd);
    }
    boolean isLast = isAtEnd();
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
