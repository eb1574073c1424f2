package rasterscape.raster;

import org.joml.Vector2d;
import rasterscape.base.Recording;

/**
 * Three ways to pick the pixels of a line between two pixel centers. Each takes one pixel for every
 * step along the line's longer direction, which is called x here, so all octants share one loop.
 *
 * <p>Every moment of a recording has x and y of the present pixel, counted from the first as in
 * {@link #place}, then the method's variable.
 */
public final class Lines {
  /** The variables have their first values. */
  public static final String START = "start";

  /** The present pixel belongs to the line. */
  public static final String PLOT = "plot";

  /** The next pixel is straight ahead. */
  public static final String STRAIGHT = "straight";

  /** The next pixel is ahead and to the side. */
  public static final String DIAGONAL = "diagonal";

  private final int fromColumn;
  private final int fromRow;
  private final int columns;
  private final int rows;
  private final Recording recording;

  public Lines(int fromColumn, int fromRow, int toColumn, int toRow, Recording recording) {
    this.fromColumn = fromColumn;
    this.fromRow = fromRow;
    this.columns = toColumn - fromColumn;
    this.rows = toRow - fromRow;
    this.recording = recording;
  }

  /** Whether x runs up or down, and not across. */
  private boolean isSteep() {
    return Math.abs(rows) > Math.abs(columns);
  }

  /** The length along the longer direction. */
  public int dx() {
    return Math.max(Math.abs(columns), Math.abs(rows));
  }

  /** The length along the shorter direction. */
  public int dy() {
    return Math.min(Math.abs(columns), Math.abs(rows));
  }

  /** The digital differential analyzer: adds the slope to y, and rounds. Its variable is y. */
  public void dda() {
    double slope = (double) dy() / Math.max(dx(), 1);
    double y = 0;
    note(START, 0, 0, y);
    for (int x = 0; x <= dx(); x++) {
      note(PLOT, x, rounded(y), y);
      if (x < dx()) {
        y += slope;
        note(rounded(y) > rounded(y - slope) ? DIAGONAL : STRAIGHT, x + 1, rounded(y), y);
      }
    }
  }

  /** Its variable d is positive if the line passes beyond the midpoint of the two next pixels. */
  public void midpoint() {
    decide(dy() - dx() / 2.0, dy(), dy() - dx());
  }

  /** The midpoint method with the start value and both steps doubled, so that all is whole. */
  public void bresenham() {
    decide(2 * dy() - dx(), 2 * dy(), 2 * (dy() - dx()));
  }

  /** A place in the grid, from x and y counted along the line's octant from its first pixel. */
  public Vector2d place(double x, double y) {
    return new Vector2d(
        fromColumn + (columns < 0 ? -1 : 1) * (isSteep() ? y : x),
        fromRow + (rows < 0 ? -1 : 1) * (isSteep() ? x : y));
  }

  private void decide(double start, double straight, double diagonal) {
    double d = start;
    int y = 0;
    note(START, 0, y, d);
    for (int x = 0; x < dx(); x++) {
      note(PLOT, x, y, d);
      if (d > 0) {
        y++;
        d += diagonal;
        note(DIAGONAL, x + 1, y, d);
      } else {
        d += straight;
        note(STRAIGHT, x + 1, y, d);
      }
    }
    note(PLOT, dx(), y, d);
  }

  private static int rounded(double y) {
    return (int) (y + 0.5);
  }

  private void note(String event, int x, int y, double variable) {
    recording.note(event, x, y, variable);
  }
}
