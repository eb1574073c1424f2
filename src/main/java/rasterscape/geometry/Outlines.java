package rasterscape.geometry;

import java.util.List;
import org.joml.Vector2dc;

/** Facts about closed outlines in the plane, with y up. An outline is its corners in order. */
public final class Outlines {
  private Outlines() {}

  /** The corner with a number, which may go around more than once. */
  public static <T> T corner(List<T> outline, int number) {
    return outline.get(number % outline.size());
  }

  /** Twice the area of a triangle: positive if the way from a over b to c turns left. */
  public static double turn(Vector2dc a, Vector2dc b, Vector2dc c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
  }

  /** Positive if the outline runs counter-clockwise. It is the sum over a fan of triangles. */
  public static double signedArea(List<Vector2dc> outline) {
    double twice = 0;
    for (int i = 2; i < outline.size(); i++) {
      twice += turn(outline.get(0), outline.get(i - 1), outline.get(i));
    }
    return twice / 2;
  }

  /** How many times the outline runs counter-clockwise around a point that is not on it. */
  public static int winding(List<Vector2dc> outline, Vector2dc point) {
    int winding = 0;
    for (int i = 0; i < outline.size(); i++) {
      Vector2dc from = outline.get(i);
      Vector2dc to = corner(outline, i + 1);
      int up = (to.y() > point.y() ? 1 : 0) - (from.y() > point.y() ? 1 : 0);
      winding += up * turn(from, to, point) > 0 ? up : 0;
    }
    return winding;
  }

  /** Whether two edges cross between their ends. Edges that only touch do not count. */
  public static boolean hasCrossingEdges(List<Vector2dc> outline) {
    for (int i = 0; i < outline.size(); i++) {
      for (int j = 0; j < i; j++) {
        Vector2dc a = outline.get(i);
        Vector2dc b = corner(outline, i + 1);
        Vector2dc p = outline.get(j);
        Vector2dc q = outline.get(j + 1);
        if (turn(a, b, p) * turn(a, b, q) < 0 && turn(p, q, a) * turn(p, q, b) < 0) {
          return true;
        }
      }
    }
    return false;
  }
}
