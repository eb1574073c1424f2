package rasterscape.page.inspector;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.teavm.jso.dom.xml.Element;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.page.dom.Svg;
import rasterscape.raster.PixelTrace;

/** Draws a traced triangle over the picture or a part of it. In pixels from the top left. */
final class Outline {
  private static final double RING_RADIUS = 13;
  private static final double LETTER_SIZE = 16;

  private Outline() {}

  /**
   * Marks the pixel and its triangle in the whole picture. The ring finds even the tiniest.
   *
   * @param unit how many of the picture's pixels make one CSS pixel
   */
  static void mark(Element svg, PixelTrace trace, double unit) {
    Svg.reset(svg, 0, 0, trace.width(), trace.height());
    addEdges(svg, trace);
    Vector2d center = center(trace);
    double radius = RING_RADIUS * unit;
    StringBuilder ticks = new StringBuilder();
    for (int side = -1; side <= 1; side += 2) {
      String length = Decimals.fixed(side * radius * 0.7, 1);
      ticks.append("M" + Svg.point(center.x + side * radius, center.y) + "h" + length);
      ticks.append("M" + Svg.point(center.x, center.y + side * radius) + "v" + length);
    }
    for (String layer : List.of("halo", "sight")) {
      Svg.circle(svg, layer, center, radius);
      Svg.path(svg, layer, ticks.toString());
    }
    addLetters(svg, trace, LETTER_SIZE * unit, 2.5 * radius);
  }

  /** The edges of what clipping left of the triangle, if there is one. */
  static void addEdges(Element svg, PixelTrace trace) {
    PixelTrace.Triangle triangle = trace.triangle();
    if (triangle != null) {
      List<Vector2d> corners = Lists.map(triangle.outline(), corner -> fromTop(trace, corner));
      Svg.polygon(svg, "halo", corners);
      Svg.polygon(svg, "edges", corners);
    }
  }

  /** Names the vertices, unless all three are within {@code least} of the pixel. */
  static void addLetters(Element svg, PixelTrace trace, double size, double least) {
    PixelTrace.Triangle triangle = trace.triangle();
    if (triangle == null) {
      return;
    }
    List<Vector2d> corners = corners(trace, triangle);
    double reach = 0;
    for (Vector2d corner : corners) {
      reach = Math.max(reach, corner.distance(center(trace)));
    }
    for (int k = 0; k < 3 && reach > least; k++) {
      if (triangle.vertices().get(k).clip().w() > 0) {
        addLetter(svg, corners, k, size);
      }
    }
  }

  /** Names one corner of a triangle, just outside it. */
  static void addLetter(Element svg, List<Vector2d> corners, int k, double size) {
    Vector2d corner = corners.get(k);
    Vector2d outward = new Vector2d();
    for (int other = 1; other < 3; other++) {
      outward.add(new Vector2d(corner).sub(corners.get((k + other) % 3)).normalize());
    }
    Vector2d place = outward.normalize().mul(0.8 * size).add(corner);
    if (Double.isFinite(place.x + place.y)) {
      Svg.label(svg, Formulas.classOf(k), "ABC".substring(k, k + 1), place, size);
    }
  }

  static List<Vector2d> corners(PixelTrace trace, PixelTrace.Triangle triangle) {
    return Lists.map(triangle.vertices(), vertex -> fromTop(trace, vertex.window()));
  }

  static Vector2d center(PixelTrace trace) {
    return new Vector2d(trace.x() + 0.5, trace.y() + 0.5);
  }

  private static Vector2d fromTop(PixelTrace trace, Vector3dc window) {
    return new Vector2d(window.x(), trace.height() - window.y());
  }
}
