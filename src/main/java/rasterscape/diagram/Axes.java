package rasterscape.diagram;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import rasterscape.base.Decimals;

/** Grids and numbered axes for plots. */
public final class Axes {
  /** The room that {@link #frame} needs left of a graph, in pixels. */
  public static final double LEFT_MARGIN = 48;

  /** The room that {@link #frame} needs above and below a graph, in pixels. */
  public static final double MARGIN = 40;

  private Axes() {}

  /** Squared paper all over a plot, with numbered x and y axes through the origin. */
  public static void squaredPaper(Plot plot) {
    Vector2d min = plot.fromPixels(plot.area().at(0, 1));
    Vector2d max = plot.fromPixels(plot.area().at(1, 0));
    double step = roundStep(32 / plot.unit());
    plot.grid(min.x, min.y, max.x, max.y, step, Ink.RULE.line(1));
    plot.line(min.x, 0, max.x, 0, Ink.EDGE.line(1.5));
    plot.line(0, min.y, 0, max.y, Ink.EDGE.line(1.5));
    double gap = 11 / plot.unit();
    for (double x : multiples(step, min.x + gap, max.x - 2.5 * gap)) {
      number(plot, x, x, -gap);
    }
    for (double y : multiples(step, min.y + gap, max.y - 2.5 * gap)) {
      number(plot, y, -1.2 * gap, y);
    }
    plot.text(new Vector2d(max.x - gap, -gap), "x", Label.USUAL, Ink.FAINT);
    plot.text(new Vector2d(-gap, max.y - gap), "y", Label.USUAL, Ink.FAINT);
  }

  /** A new graph of these ranges, with its {@link #frame}, both within an area. */
  public static Plot graph(
      Diagram diagram,
      Rect area,
      double minX,
      double minY,
      double maxX,
      double maxY,
      String titleOfX,
      String titleOfY) {
    Plot graph = diagram.graph(inside(area), minX, minY, maxX, maxY);
    frame(graph, titleOfX, titleOfY);
    return graph;
  }

  /** What is left of an area for a graph with a {@link #frame}. */
  public static Rect inside(Rect area) {
    return area.inset(LEFT_MARGIN - 6, 28, 14, 38);
  }

  /** A grid over a graph, with numbers and titles in the margins around it. */
  public static void frame(Plot graph, String titleOfX, String titleOfY) {
    Rect area = graph.area();
    Diagram diagram = graph.diagram();
    Vector2d min = graph.fromPixels(area.at(0, 1));
    Vector2d max = graph.fromPixels(area.at(1, 0));
    for (double x : multiples(roundStep((max.x - min.x) * 50 / area.width()), min.x, max.x)) {
      graph.line(x, min.y, x, max.y, Ink.RULE.line(1));
      Vector2d at = graph.toPixels(new Vector2d(x, min.y)).add(0, 11);
      diagram.write(Decimals.brief(x), at, 0.5, Label.SMALL, Ink.FAINT);
    }
    for (double y : multiples(roundStep((max.y - min.y) * 28 / area.height()), min.y, max.y)) {
      graph.line(min.x, y, max.x, y, Ink.RULE.line(1));
      Vector2d at = graph.toPixels(new Vector2d(min.x, y)).sub(6, 0);
      diagram.write(Decimals.brief(y), at, 1, Label.SMALL, Ink.FAINT);
    }
    graph.box(min.x, min.y, max.x, max.y, Ink.EDGE.line(2));
    diagram.write(titleOfX, area.at(0.5, 1).add(0, 28), 0.5, 13, Ink.TEXT);
    diagram.write(titleOfY, area.at(0, 0).sub(0, 14), 0, 13, Ink.TEXT);
  }

  /** The multiples of a step in a range. An end that only rounding keeps out counts as inside. */
  static List<Double> multiples(double step, double min, double max) {
    List<Double> multiples = new ArrayList<>();
    double first = Math.ceil(min / step - 1e-6);
    for (int i = 0; i <= max / step + 1e-6 - first && i < 1000; i++) {
      multiples.add((first + i) * step);
    }
    return multiples;
  }

  /** The first of 1, 2, 5, 10, 20 and so on, times any power of ten, that is not below a length. */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  private static void number(Plot plot, double value, double x, double y) {
    if (value != 0) {
      plot.text(new Vector2d(x, y), Decimals.brief(value), Label.SMALL, Ink.FAINT);
    }
  }
}
