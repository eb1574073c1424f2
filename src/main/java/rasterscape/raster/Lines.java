package rasterscape.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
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

  /** The slope has been added to y. */
  public static final String ADD = "add";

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
    recording.note(START, 0, 0, y);
    recording.note(PLOT, 0, 0, y);
    for (int x = 1; x <= dx(); x++) {
      y += slope;
      int rounded = (int) (y + 0.5);
      recording.note(ADD, x, rounded, y);
      recording.note(PLOT, x, rounded, y);
    }
  }

  /**
   * Its variable d is dx times the height of the line above the midpoint of the two pixels that may
   * come next. A line right through that point goes straight.
   */
  public void midpoint() {
    double d = dy() - dx() / 2.0;
    int y = 0;
    recording.note(START, 0, y, d);
    recording.note(PLOT, 0, y, d);
    for (int x = 1; x <= dx(); x++) {
      if (d > 0) {
        y++;
        d += dy() - dx();
        recording.note(DIAGONAL, x, y, d);
      } else {
        d += dy();
        recording.note(STRAIGHT, x, y, d);
      }
      recording.note(PLOT, x, y, d);
    }
  }

  /**
   * The midpoint method in integers. Only the sign of d matters, so its start value and both its
   * steps can be doubled, and the half is gone.
   */
  public void bresenham() {
    int d = 2 * dy() - dx();
    int y = 0;
    recording.note(START, 0, y, d);
    recording.note(PLOT, 0, y, d);
    for (int x = 1; x <= dx(); x++) {
      if (d > 0) {
        y++;
        d += 2 * (dy() - dx());
        recording.note(DIAGONAL, x, y, d);
      } else {
        d += 2 * dy();
        recording.note(STRAIGHT, x, y, d);
      }
      recording.note(PLOT, x, y, d);
    }
  }

  /** A place in the grid, from x and y counted along the line's octant from its first pixel. */
  public Vector2d place(double x, double y) {
    return new Vector2d(
        fromColumn + (columns < 0 ? -1 : 1) * (isSteep() ? y : x),
        fromRow + (rows < 0 ? -1 : 1) * (isSteep() ? x : y));
  }

  /** The pixels that have been plotted, as columns and rows of the grid. */
  public List<Vector2dc> pixels() {
    List<Vector2dc> pixels = new ArrayList<>();
    for (Recording.Moment moment : recording.moments()) {
      if (moment.is(PLOT)) {
        pixels.add(place(moment.value(0), moment.value(1)));
      }
    }
    return pixels;
  }
}
