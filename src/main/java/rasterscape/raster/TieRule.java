package rasterscape.raster;

/** Settles whether a triangle covers a sample that lies exactly on one of its edges. */
public enum TieRule {
  /** Always, so triangles overlap along the edges that they share. */
  DRAW_BOTH,

  /** Never, so there are gaps between them. */
  DRAW_NEITHER,

  /** If it is a top or a left edge. This is the rasterizer's rule. */
  TOP_LEFT,

  /** If the triangle is on the same side of the edge as a fixed point outside the window. */
  OFF_SCREEN_POINT;

  /** Both x and y of the off-screen point, in window space. */
  public static final double OFF_SCREEN = -1;

  /** Whether the triangle on the positive side of an edge gets the points on it. */
  boolean keepsPointsOn(Edge edge) {
    if (this == OFF_SCREEN_POINT) {
      double side = edge.at(OFF_SCREEN, OFF_SCREEN);
      // An edge may aim straight at the point, which is then on neither side.
      return side > 0 || (side == 0 && edge.isTopLeft());
    }
    return this == DRAW_BOTH || (this == TOP_LEFT && edge.isTopLeft());
  }
}
