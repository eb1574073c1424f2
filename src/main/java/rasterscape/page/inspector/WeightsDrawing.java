package rasterscape.page.inspector;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;
import rasterscape.base.Decimals;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Svg;
import rasterscape.raster.PixelTrace;

/** The triangle, cut at the pixel's center into the three areas that weigh its vertices. */
final class WeightsDrawing {
  private static final double WIDTH = 300;
  private static final double HEIGHT = 180;
  private static final double MARGIN = 22;
  private static final double LETTER_SIZE = 15;

  /** A triangle that would fill less than this share of one direction is stretched to it. */
  private static final double THINNEST = 0.55;

  /** A smaller area has no room for its letter. */
  private static final double LEAST_LETTERED = 0.07;

  private WeightsDrawing() {}

  static void add(HTMLElement parent, PixelTrace trace, PixelTrace.Triangle triangle) {
    List<Vector2d> points = Outline.corners(trace, triangle);
    Vector2d center = Outline.center(trace);
    points.add(center);
    boolean stretched = fit(points);
    if (!Double.isFinite(center.x + center.y)) {
      return; // A vertex beside the eye has no place in the window.
    }
    HTMLElement figure = Dom.add(parent, "figure", "");
    Element svg = Svg.add(figure, "svg", "weights");
    Svg.reset(svg, 0, 0, WIDTH, HEIGHT);
    svg.setAttribute("role", "img");
    svg.setAttribute("aria-label", "Triangle ABC, cut at p into the areas α, β and γ");
    for (int k = 0; k < 3; k++) {
      List<Vector2d> area = List.of(center, points.get((k + 1) % 3), points.get((k + 2) % 3));
      Svg.polygon(svg, "area " + Formulas.classOf(k), area);
    }
    Svg.polygon(svg, "", List.of(points.get(0), points.get(1), points.get(2)));
    HTMLElement caption = Dom.add(figure, "figcaption", "");
    for (int k = 0; k < 3; k++) {
      String name = "αβγ".substring(k, k + 1);
      double weight = triangle.barycentric().get(k);
      if (weight > LEAST_LETTERED) {
        Vector2d middle =
            new Vector2d(center).add(points.get((k + 1) % 3)).add(points.get((k + 2) % 3));
        Svg.label(svg, Formulas.classOf(k), name, middle.mul(1.0 / 3), LETTER_SIZE);
      }
      Svg.circle(svg, "dot " + Formulas.classOf(k), points.get(k), 4);
      Outline.addLetter(svg, points, k, LETTER_SIZE + 2);
      Formulas.add(caption, "span", "", name + " = " + Decimals.fixed(100 * weight, 1) + "%");
    }
    Svg.circle(svg, "dot", center, 3.5);
    Svg.label(svg, "", "p", labelPlace(points, triangle.barycentric()), LETTER_SIZE);
    if (stretched) {
      Dom.add(figure, "p", "note", "Drawn stretched, which keeps the shares of the area.");
    }
  }

  /** The center's name goes into the largest area, where there is most room. */
  private static Vector2d labelPlace(List<Vector2d> points, Vector3dc weights) {
    int largest = 0;
    for (int k = 1; k < 3; k++) {
      largest = weights.get(k) > weights.get(largest) ? k : largest;
    }
    Vector2d center = points.get(3);
    Vector2d toEdge =
        new Vector2d(points.get((largest + 1) % 3)).add(points.get((largest + 2) % 3));
    return toEdge.mul(0.5).sub(center).normalize().mul(0.8 * LETTER_SIZE).add(center);
  }

  /** Moves points into the drawing's box, and tells whether that changed their proportions. */
  private static boolean fit(List<Vector2d> points) {
    Vector2d low = new Vector2d(points.get(0));
    Vector2d high = new Vector2d(low);
    for (Vector2d point : points) {
      low.min(point);
      high.max(point);
    }
    double fillX = (WIDTH - 2 * MARGIN) / (high.x - low.x);
    double fillY = (HEIGHT - 2 * MARGIN) / (high.y - low.y);
    double scale = Math.min(fillX, fillY);
    double scaleX = Math.max(scale, THINNEST * fillX * HEIGHT / WIDTH);
    double scaleY = Math.max(scale, THINNEST * fillY);
    for (Vector2d point : points) {
      point.set(
          WIDTH / 2 + (point.x - (low.x + high.x) / 2) * scaleX,
          HEIGHT / 2 + (point.y - (low.y + high.y) / 2) * scaleY);
    }
    return scaleX != scaleY;
  }
}
