package rasterscape.diagram;

import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Scalars;

/** A part of a diagram, in its pixels: x runs right and y runs down from the top left corner. */
public record Rect(double left, double top, double width, double height) {
  public static Rect around(Vector2dc center, double width, double height) {
    return new Rect(center.x() - width / 2, center.y() - height / 2, width, height);
  }

  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  /** The point at these shares of the width and the height: 0.5, 0.5 is the center. */
  public Vector2d at(double across, double down) {
    return new Vector2d(left + across * width, top + down * height);
  }

  /** The part between these shares of the width and the height. */
  public Rect part(double fromX, double fromY, double toX, double toY) {
    return new Rect(
        left + fromX * width, top + fromY * height, (toX - fromX) * width, (toY - fromY) * height);
  }

  /** The part between two shares of the longer side: parts lie side by side, or else stacked. */
  public Rect slice(double from, double to) {
    return isWide() ? part(from, 0, to, 1) : part(0, from, 1, to);
  }

  /** Like {@link #slice}, but parts are stacked unless it is as wide as a slide. */
  public Rect band(double from, double to) {
    return isLandscape() ? part(from, 0, to, 1) : part(0, from, 1, to);
  }

  public boolean isLandscape() {
    return width > 1.3 * height;
  }

  /** One of so many equal cells, in the order of reading. */
  public Rect cell(int index, int columns, int rows) {
    int row = index / columns;
    return new Rect(
        left + index % columns * width / columns,
        top + row * height / rows,
        width / columns,
        height / rows);
  }

  public boolean isWide() {
    return width >= height;
  }

  public Rect inset(double margin) {
    return inset(margin, margin, margin, margin);
  }

  public Rect inset(double atLeft, double atTop, double atRight, double atBottom) {
    return new Rect(
        left + atLeft,
        top + atTop,
        Math.max(1, width - atLeft - atRight),
        Math.max(1, height - atTop - atBottom));
  }

  public boolean contains(Vector2dc point) {
    return point.x() >= left && point.x() <= right() && point.y() >= top && point.y() <= bottom();
  }

  /** The nearest point inside. */
  public Vector2d clamp(Vector2dc point) {
    return new Vector2d(
        Scalars.clamp(point.x(), left, right()), Scalars.clamp(point.y(), top, bottom()));
  }

  /** The area that this has in common with another. */
  double overlap(Rect other) {
    return Math.max(0, Math.min(right(), other.right()) - Math.max(left, other.left))
        * Math.max(0, Math.min(bottom(), other.bottom()) - Math.max(top, other.top));
  }
}
