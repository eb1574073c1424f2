package rasterscape.lab.raster;

import java.util.List;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.base.Recording;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.lesson.Board;
import rasterscape.raster.DepthWalk;
import rasterscape.raster.PixelArea;

/** The picture of {@link DepthBufferLesson}: a color buffer beside a depth buffer. */
final class DepthBuffers {
  private static final int COLUMNS = 16;
  private static final int ROWS = 14;
  static final PixelArea AREA = new PixelArea(0, 0, COLUMNS, ROWS);

  final Plot color;
  private final Plot depth;

  /** For each pixel, row by row, the last write to it so far. */
  private final Recording.@Nullable Moment[] written = new Recording.Moment[COLUMNS * ROWS];

  DepthBuffers(Board board, boolean tested) {
    color = grid(board, board.area().slice(0, 0.5), "Color");
    depth =
        grid(
            board,
            board.area().slice(0.5, 1),
            tested ? "Depth, in hundredths" : "Depth, never read");
  }

  /** Shows the buffers after these moments, and frames the pixel of the last. */
  void fill(List<Recording.Moment> past) {
    for (Recording.Moment moment : past) {
      if (moment.is(DepthWalk.WRITE)) {
        written[moment.integer(2) * COLUMNS + moment.integer(1)] = moment;
      }
    }
    for (Recording.Moment write : written) {
      if (write != null) {
        drawPixel(write.integer(0), write.integer(1), write.integer(2), write.value(3));
      }
    }
    Recording.Moment now = past.get(past.size() - 1);
    if (!now.is(DepthWalk.CLEAR) && !now.is(DepthWalk.PLANE)) {
      color.cell(now.integer(1), now.integer(2), Ink.ORANGE.line(3));
      depth.cell(now.integer(1), now.integer(2), Ink.ORANGE.line(3));
    }
  }

  /** Counts the pixels in which a finished walk is wrong, and marks those already painted so. */
  int markWrong(DepthWalk walk, DepthWalk right) {
    int wrong = 0;
    for (int i = 0; i < written.length; i++) {
      int x = i % COLUMNS;
      int y = i / COLUMNS;
      if (walk.triangleAt(x, y) != right.triangleAt(x, y)) {
        wrong++;
        Recording.Moment write = written[i];
        if (write != null && write.integer(0) == walk.triangleAt(x, y)) {
          color.text(new Vector2d(x + 0.5, y + 0.5), "×", color.unit() * 0.8, Ink.TEXT);
        }
      }
    }
    return wrong;
  }

  private void drawPixel(int triangle, int x, int y, double z) {
    color.cell(x, y, Ink.XYZ.get(triangle).faded(0.55).fill());
    // Stronger is nearer, and the paper is depth 1.
    depth.cell(x, y, Ink.TEXT.faded(0.75 * (1 - z)).fill());
    if (depth.unit() > 17) {
      depth.text(new Vector2d(x + 0.5, y + 0.5), Decimals.fixed(100 * z, 0), Label.SMALL, Ink.TEXT);
    }
  }

  private static Plot grid(Board board, Rect area, String title) {
    Plot plot = PixelGrid.draw(board, area, COLUMNS, ROWS);
    Vector2d above = plot.toPixels(new Vector2d(COLUMNS, ROWS)).sub(0, 10);
    board.diagram().write(title, above, 1, Label.SMALL, Ink.FAINT);
    return plot;
  }
}
