package rasterscape.lab.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.lab.lesson.Board;
import rasterscape.raster.Coverage;
import rasterscape.raster.Interpolator;
import rasterscape.raster.PixelArea;
import rasterscape.raster.SamplePattern;
import rasterscape.raster.Span;

/**
 * A triangle in the window with a value at each corner.
 *
 * @param corners with 1/w in w; if that is the same for all, nothing is corrected
 */
record PaintedTriangle(List<Vector4dc> corners, VertexAttribute attribute, List<Vector3dc> values) {
  /** The weighted sum of the values. */
  Vector3d blend(Vector3dc weights) {
    return new Vector3d()
        .fma(weights.x(), values.get(0))
        .fma(weights.y(), values.get(1))
        .fma(weights.z(), values.get(2));
  }

  /** Draws its pixels, in a window so many pixels wide and no higher. */
  void paint(Plot plot, int size) {
    // A checker needs smaller pixels. It can afford them, as a run of one color is one shape.
    int fine = attribute == VertexAttribute.UV ? 3 : 1;
    List<Vector4dc> scaled =
        Lists.map(corners, v -> new Vector4d(fine * v.x(), fine * v.y(), v.z(), v.w()));
    Interpolator interpolator = TriangleParts.interpolator(scaled);
    Vector3d weights = new Vector3d();
    List<Run> runs = new ArrayList<>();
    Coverage.Visitor shade =
        (x, y, mask) -> {
          int rgb =
              attribute.rgb(blend(interpolator.perspectiveCorrect(x + 0.5, y + 0.5, weights)));
          Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
          if (last != null && last.y == y && last.rgb == rgb) {
            runs.set(runs.size() - 1, new Run(last.left, x + 1, y, rgb));
          } else {
            runs.add(new Run(x, x + 1, y, rgb));
          }
        };
    new Coverage(new PixelArea(0, 0, fine * size, fine * size), SamplePattern.CENTER)
        .scan(scaled.get(0), scaled.get(1), scaled.get(2), shade);
    double side = 1.0 / fine;
    for (Run run : runs) {
      Ink ink = Ink.of(run.rgb);
      // The outline closes the seams that smoothing leaves between neighbors.
      Pen pen = new Pen(ink, 0.7, false, ink);
      plot.box(side * run.left, side * run.y, side * run.right, side * (run.y + 1), pen);
    }
  }

  /** Draws the scanline through a point, and writes out the blend of its ends. */
  void showSpan(Board board, Plot plot, Vector2dc p) {
    Span span = Span.at(p.y(), corners, values);
    if (span == null) {
      return;
    }
    plot.endlessLine(p, new Vector2d(p).add(1, 0), Ink.EDGE.dashed());
    plot.line(span.left().x(), p.y(), span.right().x(), p.y(), Ink.PAPER.line(6));
    plot.line(span.left().x(), p.y(), span.right().x(), p.y(), Ink.ORANGE.line(2.5));
    drawEnd(plot, span.left(), p.y(), "L", Ink.TEAL);
    drawEnd(plot, span.right(), p.y(), "R", Ink.PURPLE);
    double weight = span.weight(p.x());
    board
        .formula(Decimals.brief(1 - weight) + " L + " + Decimals.brief(weight) + " R")
        .column("L", Ink.TEAL, attribute.numbers(span.left().value()))
        .column("R", Ink.PURPLE, attribute.numbers(span.right().value()))
        .text("→")
        .column("by scanline", Ink.ORANGE, attribute.numbers(span.value(p.x())));
  }

  private static void drawEnd(Plot plot, Span.End end, double y, String name, Ink ink) {
    Vector2d at = new Vector2d(end.x(), y);
    plot.circle(at, 6, new Pen(Ink.PAPER, 1.5, false, ink));
    double side = name.equals("L") ? -14 : 14;
    plot.text(at.add(side / plot.unit(), 12 / plot.unit()), name, Label.USUAL, ink);
  }

  private record Run(int left, int right, int y, int rgb) {}
}
