package rasterscape.raster;

import org.joml.Vector4dc;

/**
 * The edge function of a directed edge in window space: twice the signed area of the triangle that
 * a point makes with the edge. It is positive on the left, which is the inside of a
 * counter-clockwise triangle. On snapped coordinates it is exact.
 */
public final class Edge {
  private final TieRule rule;
  private double fromX;
  private double fromY;
  private double perX;
  private double perY;

  /** An edge under the rasterizer's rule, which is top-left. */
  public Edge() {
    this(TieRule.TOP_LEFT);
  }

  public Edge(TieRule rule) {
    this.rule = rule;
  }

  public Edge set(Vector4dc from, Vector4dc to) {
    fromX = from.x();
    fromY = from.y();
    perX = from.y() - to.y();
    perY = to.x() - from.x();
    return this;
  }

  public double at(double x, double y) {
    return perX * (x - fromX) + perY * (y - fromY);
  }

  /** How much the function grows with a step of one pixel to the right. */
  public double perX() {
    return perX;
  }

  /** How much the function grows with a step of one pixel up. */
  public double perY() {
    return perY;
  }

  /**
   * The top-left rule. Of two triangles that share an edge, a point exactly on it goes to the one
   * for which it is a left edge or, if it is level, a top edge.
   */
  public boolean isTopLeft() {
    return perX > 0 || (perX == 0 && perY < 0);
  }

  /** Whether a point at which the function has this value is on the triangle's side. */
  public boolean admits(double value) {
    return value > 0 || (value == 0 && rule.keepsPointsOn(this));
  }
}
