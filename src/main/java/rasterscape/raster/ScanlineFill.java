package rasterscape.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Recording;
import rasterscape.base.Scalars;
import rasterscape.geometry.Outlines;

/**
 * Fills any polygon by parity: along the scanline through a row's pixel centers, each crossing of
 * the outline leads in or out. All is in window space, with pixel centers at +0.5.
 */
public final class ScanlineFill {
  /** The bounding box is known: its least x and y, then its greatest. */
  public static final String BOX = "box";

  /** An edge crosses the scanline: y, x, and the number of the corner at which the edge starts. */
  public static final String CROSS = "cross";

  /** The crossings are in order: y, and how many there are. */
  public static final String SORT = "sort";

  /** A span is filled: y, its first column, the column after its last, and its two ends. */
  public static final String SPAN = "span";

  /** No scanline is left. */
  public static final String DONE = "done";

  private final List<Vector2dc> outline;
  private final boolean countsBothEnds;
  private final Recording recording;

  /**
   * Prepares to fill an outline.
   *
   * @param countsBothEnds makes a common mistake: an edge counts for ymin ≤ y ≤ ymax, so that a
   *     corner through which the outline passes leads in and straight out again
   */
  public ScanlineFill(List<Vector2dc> outline, boolean countsBothEnds, Recording recording) {
    this.outline = outline;
    this.countsBothEnds = countsBothEnds;
    this.recording = recording;
  }

  /** Tells, row after row, which pixels of a grid are inside. */
  public boolean[] fill(int columns, int rows) {
    Vector2d min = new Vector2d(outline.get(0));
    Vector2d max = new Vector2d(min);
    for (Vector2dc corner : outline) {
      min.min(corner);
      max.max(corner);
    }
    recording.note(BOX, min.x, min.y, max.x, max.y);
    boolean[] filled = new boolean[columns * rows];
    for (int row = firstCenterFrom(min.y, rows); row < rows && row + 0.5 <= max.y; row++) {
      double y = row + 0.5;
      List<Double> xs = crossings(y);
      for (int i = 0; i < xs.size(); i += 2) {
        // Only the mistake leaves a crossing without a partner. The fill then stays on.
        double end = i + 1 < xs.size() ? xs.get(i + 1) : max.x;
        int first = firstCenterFrom(xs.get(i), columns);
        int after = firstCenterFrom(end, columns);
        Arrays.fill(filled, row * columns + first, row * columns + after, true);
        recording.note(SPAN, y, first, after, xs.get(i), end);
      }
    }
    recording.note(DONE);
    return filled;
  }

  /** Where the edges cross a scanline, from left to right. */
  private List<Double> crossings(double y) {
    List<Double> xs = new ArrayList<>();
    for (int i = 0; i < outline.size(); i++) {
      Vector2dc from = outline.get(i);
      Vector2dc to = Outlines.corner(outline, i + 1);
      // From the lower end, so that two polygons find the very same x on an edge that they share.
      Vector2dc low = from.y() < to.y() ? from : to;
      Vector2dc high = from.y() < to.y() ? to : from;
      if (low.y() <= y && (y < high.y() || (countsBothEnds && y == high.y() && low.y() < y))) {
        double x = low.x() + (y - low.y()) * (high.x() - low.x()) / (high.y() - low.y());
        xs.add(x);
        recording.note(CROSS, y, x, i);
      }
    }
    Collections.sort(xs);
    recording.note(SORT, y, xs.size());
    return xs;
  }

  /** The first of so many pixels whose center is at a coordinate or beyond it. */
  private static int firstCenterFrom(double coordinate, int count) {
    return (int) Scalars.clamp(Math.ceil(coordinate - 0.5), 0, count);
  }
}
