package rasterscape.lab.color;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.color.Chromaticity;
import rasterscape.color.Encoding;
import rasterscape.color.Locus;
import rasterscape.color.Rgb;
import rasterscape.color.RgbSpace;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Points;
import rasterscape.image.Image;
import rasterscape.lab.lesson.Board;

/**
 * The chromaticity diagram. Only the sRGB triangle has true colors: the rest is pale and striped.
 */
record Horseshoe(Plot plot, Coordinates coordinates) {
  /** Those of 1931, or the more even ones of 1976. */
  enum Coordinates {
    XY,
    UV
  }

  /** For lines on the diagram's colors, which are light in both themes. */
  static final Ink ON_COLORS = Ink.of(Ink.TEXT.onLight());

  private static final int SIDE = 280;
  private static final Memo<Coordinates, Image> COLORS = new Memo<>(Horseshoe::paint);

  /** Draws the largest that fits in an area. */
  static Horseshoe draw(Board board, Rect area, Coordinates coordinates) {
    Rect room = Axes.inside(area);
    double side = Math.min(room.width(), room.height());
    double reach = reach(coordinates);
    Plot plot =
        board.diagram().graph(Rect.around(room.at(0.5, 0.5), side, side), 0, 0, reach, reach);
    Horseshoe diagram = new Horseshoe(plot, coordinates);
    plot.backdrop(COLORS.get(coordinates), true);
    List<Vector2dc> locus = diagram.places(Locus.outline());
    plot.widened(2)
        .polygons(List.of(locus, Points.flat(-1, -1, 2, -1, 2, 2, -1, 2)), Ink.PAPER.fill());
    diagram = new Horseshoe(plot.widened(0), coordinates);
    Axes.frame(
        diagram.plot,
        coordinates == Coordinates.XY ? "x" : "u′",
        coordinates == Coordinates.XY ? "y" : "v′");
    diagram.plot.polygon(locus, Ink.TEXT.line(1.5));
    if (side > 200) {
      for (int nm : new int[] {470, 490, 500, 520, 560, 580, 600, 700}) {
        diagram.tick(nm);
      }
    }
    return diagram;
  }

  Vector2dc place(Chromaticity color) {
    return coordinates == Coordinates.XY
        ? new Vector2d(color.x(), color.y())
        : new Vector2d(color.u(), color.v());
  }

  List<Vector2dc> places(List<Chromaticity> colors) {
    return Lists.map(colors, this::place);
  }

  Chromaticity at(Vector2dc place) {
    return at(coordinates, place.x(), place.y());
  }

  /** A dot that shows on any color. */
  void mark(Chromaticity color, String name, Ink ink) {
    plot.circle(place(color), 6, Ink.PAPER.fill());
    plot.dot(place(color), ink);
    plot.label(place(color), name, ink);
  }

  private void tick(int nm) {
    Vector2dc at = place(Locus.at(nm));
    Vector2d outward = new Vector2d(at).sub(place(Chromaticity.E)).normalize().mul(1 / plot.unit());
    plot.circle(at, 2.5, Ink.TEXT.fill());
    // On the left, the axis leaves no room outside.
    outward.mul(at.x() * plot.unit() < 30 ? -20 : 18);
    plot.text(outward.add(at), "" + nm, Label.SMALL, Ink.FAINT);
  }

  private static double reach(Coordinates coordinates) {
    return coordinates == Coordinates.XY ? 0.9 : 0.68;
  }

  private static Chromaticity at(Coordinates coordinates, double x, double y) {
    return coordinates == Coordinates.XY ? new Chromaticity(x, y) : Chromaticity.ofUv(x, y);
  }

  private static Image paint(Coordinates coordinates) {
    double unit = reach(coordinates) / SIDE;
    return Image.painted(
        SIDE,
        SIDE,
        (x, y) -> {
          Vector3d linear =
              RgbSpace.SRGB.brightest(at(coordinates, (x + 0.5) * unit, (SIDE - y - 0.5) * unit));
          double gray = Rgb.least(linear) >= 0 ? 0 : (x + y) % 7 < 2 ? 0.8 : 0.45;
          return Encoding.SRGB.encode(RgbSpace.clipped(linear).lerp(new Vector3d(0.75), gray));
        });
  }
}
