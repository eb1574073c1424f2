package rasterscape.raster;

import java.util.ArrayDeque;
import rasterscape.base.Recording;

/**
 * Fills all the pixels that can be reached from a seed without stepping on an outline. Where the
 * textbook calls itself for each neighbor, this keeps a queue, so no region overflows the stack.
 *
 * <p>Every moment of a recording is one visit. It has the pixel's column and row, then how many
 * visits wait in the queue. Those are the moments that follow it.
 */
public final class FloodFill {
  /** The pixel was empty. Now it is filled, and its neighbors wait. */
  public static final String FILL = "fill";

  /** The pixel had been filled before. */
  public static final String REPEAT = "repeat";

  /** The pixel belongs to the outline. */
  public static final String OUTLINE = "outline";

  /** The way to each neighbor, across and up: first those at a side, then those at a corner. */
  private static final int[] WAYS = {1, 0, 0, 1, -1, 0, 0, -1, 1, 1, -1, 1, -1, -1, 1, -1};

  private final int columns;
  private final int rows;
  private final boolean[] outline;

  /** A grid that has no outline yet. */
  public FloodFill(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    this.outline = new boolean[columns * rows];
  }

  public void addToOutline(int column, int row) {
    outline[row * columns + column] = true;
  }

  /**
   * Tells, row after row, which pixels a seed fills.
   *
   * @param neighbors 4 or 8
   */
  public boolean[] fill(int seedColumn, int seedRow, int neighbors, Recording recording) {
    boolean[] filled = new boolean[outline.length];
    ArrayDeque<Integer> queue = new ArrayDeque<>();
    queue.add(seedRow * columns + seedColumn);
    while (!queue.isEmpty()) {
      int pixel = queue.remove();
      int column = pixel % columns;
      int row = pixel / columns;
      if (outline[pixel]) {
        recording.note(OUTLINE, column, row, queue.size());
      } else if (filled[pixel]) {
        recording.note(REPEAT, column, row, queue.size());
      } else {
        filled[pixel] = true;
        for (int i = 0; i < neighbors; i++) {
          int x = column + WAYS[2 * i];
          int y = row + WAYS[2 * i + 1];
          if (x >= 0 && x < columns && y >= 0 && y < rows) {
            queue.add(y * columns + x);
          }
        }
        recording.note(FILL, column, row, queue.size());
      }
    }
    return filled;
  }

  /** Whether a fill has reached the rim of the grid, and so is not held in by the outline. */
  public boolean reachesRim(boolean[] filled) {
    for (int pixel = 0; pixel < filled.length; pixel++) {
      int column = pixel % columns;
      int row = pixel / columns;
      if (filled[pixel] && (column == 0 || column == columns - 1 || row == 0 || row == rows - 1)) {
        return true;
      }
    }
    return false;
  }
}
