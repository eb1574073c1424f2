package rasterscape.format;

import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import rasterscape.base.Task;

/** Inflates a PNG's image data row by row, undoes each row's filter and finds its place. */
final class PngRows {
  /** The pixels of one pass: where they start and how far apart they are. */
  private record Pass(int left, int top, int across, int down) {}

  private static final List<Pass> WHOLE = List.of(new Pass(0, 0, 1, 1));
  private static final List<Pass> ADAM7 =
      List.of(
          new Pass(0, 0, 8, 8),
          new Pass(4, 0, 8, 8),
          new Pass(0, 4, 4, 8),
          new Pass(2, 0, 4, 4),
          new Pass(0, 2, 2, 4),
          new Pass(1, 0, 2, 2),
          new Pass(0, 1, 1, 2));

  /** What it takes to start a block of compressed data, in bytes of output. */
  private static final int BLOCK_WORK = 1000;

  private final Png png;
  private final PngChunks chunks;
  private final PngPixels pixels;
  private final Iterator<Pass> passes;

  private final Inflate inflate;

  /** The bytes in a pixel, rounded up: how far a filter looks to the left. */
  private final int pixelSize;

  private Pass pass = WHOLE.get(0);
  private int columns;
  private int y;
  private int pixelsDone;

  /** Each row has {@link #pixelSize} zeros before it, so that the first pixel has a neighbor. */
  private byte[] row = new byte[0];

  private byte[] above = new byte[0];
  private int filled;

  PngRows(Png png, PngChunks chunks, PngPixels pixels) {
    this.png = png;
    this.chunks = chunks;
    this.pixels = pixels;
    passes = (png.isInterlaced() ? ADAM7 : WHOLE).iterator();
    pixelSize = (png.channels() * png.bitDepth() + 7) / 8;
    inflate =
        new Inflate(
            chunks::nextByte, () -> chunks.damage("the image data is broken or incomplete."));
    // Without zlib's two bytes of header, and its checksum: the chunks have their own.
    chunks.nextByte();
    chunks.nextByte();
    startPass();
  }

  <T> Task<T> read(Supplier<T> result) {
    int total = png.width() * png.height();
    return Steps.repeat(() -> readSome(total), () -> (double) pixelsDone / total, result);
  }

  private boolean readSome(int total) {
    for (int work = 0; work < Steps.SIZE; ) {
      work += inflate();
      if (filled == row.length) {
        unfilter();
        pixels.unpack(row, pixelSize, columns, y * png.width() + pass.left(), pass.across());
        pixelsDone += columns;
        work += columns;
        if (pixelsDone == total) {

          return false;
        }
        nextRow();
      }
    }
    return true;
  }

  /** Adds to the present row, and returns a measure of the work done. */
  private int inflate() {
    int before = filled + chunks.position();
    filled = inflate.read(row, filled);
    return filled + chunks.position() - before + (filled < row.length ? BLOCK_WORK : 0);
  }

  private void nextRow() {
    byte[] spare = above;
    above = row;
    row = spare;
    filled = pixelSize - 1;
    y += pass.down();
    if (y >= png.height()) {
      startPass();
    }
  }

  /** A small image has passes with no pixels, which take up no data. */
  private void startPass() {
    do {
      pass = passes.next();
    } while (pass.left() >= png.width() || pass.top() >= png.height());
    columns = (png.width() - pass.left() + pass.across() - 1) / pass.across();
    y = pass.top();
    row = new byte[pixelSize + (columns * png.channels() * png.bitDepth() + 7) / 8];
    above = new byte[row.length];
    filled = pixelSize - 1;
  }

  /**
   * Each byte is stored as its difference from a prediction; the byte before the row says which.
   */
  private void unfilter() {
    int filter = row[pixelSize - 1] & 0xff;
    row[pixelSize - 1] = 0;
    if (filter > 4) {
      throw chunks.damage("row " + y + " has the unknown filter " + filter + ".");
    }
    for (int at = pixelSize; filter != 0 && at < row.length; at++) {
      int left = row[at - pixelSize] & 0xff;
      int up = above[at] & 0xff;
      int prediction =
          switch (filter) {
            case 1 -> left;
            case 2 -> up;
            case 3 -> (left + up) >> 1;
            default -> paeth(left, up, above[at - pixelSize] & 0xff);
          };
      row[at] = (byte) (row[at] + prediction);
    }
  }

  /** Whichever of three neighbors is nearest to the plane through all of them. */
  private static int paeth(int left, int up, int corner) {
    int toLeft = Math.abs(up - corner);
    int toUp = Math.abs(left - corner);
    int toCorner = Math.abs(left + up - 2 * corner);
    if (toLeft <= toUp && toLeft <= toCorner) {
      return left;
    }
    return toUp <= toCorner ? up : corner;
  }
}
