package rasterscape.ray;

import java.util.ArrayList;
import java.util.List;
import rasterscape.image.Image;
import rasterscape.scene.Scene;

/** A rectangle of a traced scene, in its pixels from the top left. It is the unit of work. */
public record Tile(int left, int top, int width, int height) {
  /** Squares that cover a scene, row after row. */
  public static List<Tile> over(Scene scene, int side) {
    List<Tile> tiles = new ArrayList<>();
    for (int top = 0; top < scene.height(); top += side) {
      for (int left = 0; left < scene.width(); left += side) {
        tiles.add(
            new Tile(
                left,
                top,
                Math.min(side, scene.width() - left),
                Math.min(side, scene.height() - top)));
      }
    }
    return tiles;
  }

  /**
   * Traces its pixels.
   *
   * @param block more than 1 gives a draft, with one traced pixel for each square of that side
   * @param samples at most so many for a pixel
   */
  public Image trace(RayTracer tracer, int block, int samples) {
    Image image = new Image(width, height);
    for (int y = 0, rowAbove = 0; y < height; y++) {
      int row = tracer.tracedRow(top + middleOfBlock(y, block));
      for (int x = 0, columnBefore = 0; x < width; x++) {
        int column = tracer.tracedColumn(left + middleOfBlock(x, block));
        int rgb =
            y > 0 && row == rowAbove
                ? image.rgb(x, y - 1)
                : x > 0 && column == columnBefore
                    ? image.rgb(x - 1, y)
                    : tracer.rgb(column, row, samples);
        image.setRgb(x, y, rgb);
        columnBefore = column;
      }
      rowAbove = row;
    }
    return image;
  }

  private static int middleOfBlock(int offset, int block) {
    return offset / block * block + block / 2;
  }
}
