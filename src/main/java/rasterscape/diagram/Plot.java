package rasterscape.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Scalars;
import rasterscape.image.Image;

/**
 * Draws on one layer of a diagram. Positions are in the plot's own units. Widths, radii and letters
 * are in pixels, so they look the same at any scale.
 */
public final class Plot {
  private static final double HEAD_LENGTH = 11;

  /** Longer than any diagram's diagonal, in pixels. */
  private static final double FAR = 4000;

  private final Diagram diagram;
  private final Layer layer;
  private final Vector2dc origin;
  private final Vector2dc unit;

  Plot(Diagram diagram, Layer layer, Vector2dc origin, Vector2dc unit) {
    this.diagram = diagram;
    this.layer = layer;
    this.origin = origin;
    this.unit = unit;
  }

  public Diagram diagram() {
    return diagram;
  }

  public Rect area() {
    return layer.area();
  }

  /** A new top layer with the same units, which reaches so many pixels farther: room for a knob. */
  public Plot widened(double pixels) {
    return new Plot(diagram, diagram.layer(area().inset(-pixels)), origin, unit);
  }

  /** The length in pixels of one unit along x. */
  public double unit() {
    return unit.x();
  }

  public Vector2d toPixels(Vector2dc point) {
    return new Vector2d(point.x() * unit.x() + origin.x(), point.y() * unit.y() + origin.y());
  }

  public Vector2d fromPixels(Vector2dc pixel) {
    return new Vector2d((pixel.x() - origin.x()) / unit.x(), (pixel.y() - origin.y()) / unit.y());
  }

  public void line(Vector2dc from, Vector2dc to, Pen pen) {
    add(new PathText().add("M", toPixels(from)).add("L", toPixels(to)), pen);
  }

  public void line(double fromX, double fromY, double toX, double toY, Pen pen) {
    line(new Vector2d(fromX, fromY), new Vector2d(toX, toY), pen);
  }

  /** The whole line through two points. Points that coincide have none. */
  public void endlessLine(Vector2dc a, Vector2dc b, Pen pen) {
    Vector2d start = toPixels(a);
    Vector2d along = toPixels(b).sub(start).normalize();
    Vector2d nearest = start.fma(area().at(0.5, 0.5).sub(start).dot(along), along);
    Vector2d end = new Vector2d(nearest).fma(FAR / 2, along);
    add(new PathText().add("M", end).add("L", nearest.fma(-FAR / 2, along)), pen);
  }

  public void polyline(List<? extends Vector2dc> points, Pen pen) {
    add(through(points, new PathText()), pen);
  }

  /** The graph of a function, in so many straight pieces. */
  public void curve(double fromX, double toX, int pieces, DoubleUnaryOperator function, Pen pen) {
    List<Vector2dc> points = new ArrayList<>();
    for (int i = 0; i <= pieces; i++) {
      double x = Scalars.mix(fromX, toX, (double) i / pieces);
      points.add(new Vector2d(x, function.applyAsDouble(x)));
    }
    polyline(points, pen);
  }

  /** Stretches an image over the whole area, as an {@link Inset}. */
  public void backdrop(Image image, boolean smooth) {
    diagram.insets().add(new Inset(image, area(), smooth));
  }

  public void polygon(List<? extends Vector2dc> corners, Pen pen) {
    polygons(List.of(corners), pen);
  }

  /** Many polygons as one shape, which is far cheaper to show than a shape for each. */
  public void polygons(List<? extends List<? extends Vector2dc>> outlines, Pen pen) {
    PathText path = new PathText();
    for (List<? extends Vector2dc> corners : outlines) {
      through(corners, path).close();
    }
    add(path, pen);
  }

  public void box(double minX, double minY, double maxX, double maxY, Pen pen) {
    polygon(
        List.of(
            new Vector2d(minX, minY),
            new Vector2d(maxX, minY),
            new Vector2d(maxX, maxY),
            new Vector2d(minX, maxY)),
        pen);
  }

  /** A box whose numbers are in the plot's units. */
  public void box(Rect box, Pen pen) {
    box(box.left(), box.top(), box.right(), box.bottom(), pen);
  }

  /** The unit square from (x, y) to (x + 1, y + 1): a pixel, with its center at +0.5. */
  public void cell(int x, int y, Pen pen) {
    box(x, y, x + 1, y + 1, pen);
  }

  public void circle(Vector2dc center, double radiusPixels, Pen pen) {
    Vector2d at = toPixels(center);
    Vector2d left = new Vector2d(at).sub(radiusPixels, 0);
    Vector2d radii = new Vector2d(radiusPixels, radiusPixels);
    PathText path = new PathText().add("M", left);
    path.add("A", radii).add(" 0 1 0 ", at.add(radiusPixels, 0));
    add(path.add("A", radii).add(" 0 1 0 ", left).close(), pen);
  }

  /** Marks a point. Names keep off it. */
  public void dot(Vector2dc point, Ink ink) {
    circle(point, 4.5, ink.fill());
    diagram.keepClear(Rect.around(toPixels(point), 10, 10));
  }

  public void arrow(Vector2dc from, Vector2dc to, Ink ink) {
    Vector2d tip = toPixels(to);
    Vector2d back = toPixels(from).sub(tip);
    back.mul(Math.min(1, HEAD_LENGTH / back.length()));
    Vector2d base = new Vector2d(tip).add(back);
    add(new PathText().add("M", toPixels(from)).add("L", base), ink.line(2.5));
    PathText head = new PathText().add("M", tip);
    head.add("L", new Vector2d(-back.y, back.x).mul(0.45).add(base));
    add(head.add("L", new Vector2d(back.y, -back.x).mul(0.45).add(base)).close(), ink.fill());
  }

  /** Names a point that is in sight, on whichever side of it has room. */
  public void label(Vector2dc point, String text, Ink ink) {
    if (area().contains(toPixels(point))) {
      diagram.name(toPixels(point), text, ink, area());
    }
  }

  /** Centers text on a point that is in sight. */
  public void text(Vector2dc point, String text, double size, Ink ink) {
    if (area().contains(toPixels(point))) {
      diagram.write(text, toPixels(point), 0.5, size, ink);
    }
  }

  /** Lines at every multiple of {@code step} within these ranges. */
  public void grid(double minX, double minY, double maxX, double maxY, double step, Pen pen) {
    PathText path = new PathText();
    for (double x : Axes.multiples(step, minX, maxX)) {
      path.add("M", toPixels(new Vector2d(x, minY))).add("L", toPixels(new Vector2d(x, maxY)));
    }
    for (double y : Axes.multiples(step, minY, maxY)) {
      path.add("M", toPixels(new Vector2d(minX, y))).add("L", toPixels(new Vector2d(maxX, y)));
    }
    add(path, pen);
  }

  private PathText through(List<? extends Vector2dc> points, PathText path) {
    for (int i = 0; i < points.size(); i++) {
      path.add(i == 0 ? "M" : "L", toPixels(points.get(i)));
    }
    return path;
  }

  private void add(PathText path, Pen pen) {
    String text = path.text();
    if (text.startsWith("M")) {
      layer.shapes().add(new Layer.Shape(text, pen));
    }
  }
}
