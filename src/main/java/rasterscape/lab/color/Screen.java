package rasterscape.lab.color;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.color.Encoding;
import rasterscape.color.RgbSpace;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Points;
import rasterscape.lab.lesson.Board;

/** Shows colors on a screen that is taken to be sRGB, and marks those that it cannot show. */
public final class Screen {
  /** Stands for the colors that sRGB lacks. */
  public static final int LACKING = 0xb4b8be;

  private Screen() {}

  /** Whether a pixel of an image is on the stripes that mark such colors. */
  public static boolean isOnStripe(int x, int y) {
    return (x + y) % 8 < 2;
  }

  /** The nearest color 0xRRGGBB of the same hue and luminance. */
  public static int rgb(Vector3dc linear) {
    return Encoding.SRGB.encode(RgbSpace.SRGB.desaturated(linear));
  }

  /** Fills a box with an XYZ, and names it below. What is not sRGB is hatched, and says so. */
  public static void swatch(Board board, Rect area, Vector3dc xyz, String name, Ink ink) {
    Rect box = area.inset(0, 0, 0, name.isEmpty() ? 0 : 20);
    Vector3d linear = RgbSpace.SRGB.linearFromXyz(xyz);
    Plot plot = board.diagram().overlay(box);
    plot.box(box, Ink.of(rgb(linear)).fill());
    if (!RgbSpace.inGamut(linear)) {
      hatch(plot, box);
      plot.text(box.at(0.5, 0.5), box.width() < 62 ? "!" : "not sRGB", Label.SMALL, Ink.TEXT);
    }
    if (!name.isEmpty()) {
      board.diagram().write(name, area.at(0.5, 1).sub(0, 9), 0.5, 13, ink);
    }
  }

  /** Diagonal lines along the foot of a box, which leave the rest of it to be judged. */
  static void hatch(Plot plot, Rect box) {
    double height = Math.min(box.height(), 12);
    List<List<Vector2dc>> lines = new ArrayList<>();
    for (double x = box.left(); x + height <= box.right() + 1; x += 7) {
      lines.add(Points.flat(x, box.bottom(), x + height, box.bottom() - height));
    }
    plot.polygons(lines, Ink.PAPER.line(1.5));
  }
}
