package rasterscape.lab.raster;

import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Handle;
import rasterscape.lab.lesson.Board;
import rasterscape.settings.PointType;
import rasterscape.settings.Setting;

/**
 * Large pixels with their numbers, in window space: y runs up, and the pixel (x, y) is the unit
 * square with its center at (x + 0.5, y + 0.5).
 */
final class PixelGrid {
  /** Room for two lines of caption, in pixels. */
  private static final double ABOVE = 46;

  private PixelGrid() {}

  /** Draws an empty grid in an area, and gives a plot for drawing on it. */
  static Plot draw(Board board, Rect area, int columns, int rows) {
    Plot plot =
        board.diagram().plot(area.inset(4, ABOVE, 4, 26), -1.2, -1.1, columns + 0.6, rows + 0.3);
    plot.grid(0, 0, columns, rows, 1, Ink.RULE.line(1));
    plot.box(0, 0, columns, rows, Ink.EDGE.line(1));
    int every = plot.unit() < 19 ? 2 : 1;
    for (int i = 0; i < Math.max(columns, rows); i += every) {
      if (i < columns) {
        plot.text(new Vector2d(i + 0.5, -0.55), "" + i, Label.SMALL, Ink.FAINT);
      }
      if (i < rows) {
        plot.text(new Vector2d(-0.6, i + 0.5), "" + i, Label.SMALL, Ink.FAINT);
      }
    }
    return plot;
  }

  /** A new layer over a grid, on which whole coordinates are the centers of its pixels. */
  static Plot ofCenters(Plot grid) {
    Vector2d min = grid.fromPixels(grid.area().at(0, 1)).sub(0.5, 0.5);
    Vector2d max = grid.fromPixels(grid.area().at(1, 0)).sub(0.5, 0.5);
    return grid.diagram().graph(grid.area(), min.x, min.y, max.x, max.y);
  }

  static Vector2d center(Vector2dc pixel) {
    return new Vector2d(pixel).add(0.5, 0.5);
  }

  /** Puts a setting that names a pixel at the pixel that a handle is over. */
  static Handle.Move moving(Setting<Vector2dc> pixel) {
    return (now, to) -> now.with(pixel, ((PointType) pixel.type()).pixelAt(to));
  }
}
