package rasterscape.raster;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Scalars;

/**
 * The part of a scanline that is inside a triangle, for bilinear interpolation: first along two
 * edges to the span's ends, then between those. It needs no areas, and yet agrees with {@link
 * Interpolator}.
 */
public record Span(Span.End left, Span.End right) {
  /** Where the scanline crosses an edge, with the attribute and 1/w there. */
  public record End(double x, Vector3dc value, double inverseW) {}

  /**
   * The span at a height, or null if the triangle does not reach it.
   *
   * @param corners as {@link Viewport#project} gives them; with one w for all, nothing is corrected
   * @param values the attribute at each corner
   */
  public static @Nullable Span at(double y, List<Vector4dc> corners, List<Vector3dc> values) {
    End left = null;
    End right = null;
    for (int from = 0; from < 3; from++) {
      int to = (from + 1) % 3;
      Vector4dc a = corners.get(from);
      Vector4dc b = corners.get(to);
      // A level edge gets no number in this range. The other two edges end where it does.
      double along = (y - a.y()) / (b.y() - a.y());
      if (along >= 0 && along <= 1) {
        double x = Scalars.mix(a.x(), b.x(), along);
        Vector3dc value =
            new Vector3d(values.get(from)).lerp(values.get(to), corrected(along, a.w(), b.w()));
        End end = new End(x, value, Scalars.mix(a.w(), b.w(), along));
        left = left == null || x < left.x ? end : left;
        right = right == null || x > right.x ? end : right;
      }
    }
    return left == null || right == null ? null : new Span(left, right);
  }

  /** The weight of the right end at x. */
  public double weight(double x) {
    double along = right.x > left.x ? (x - left.x) / (right.x - left.x) : 0;
    return corrected(along, left.inverseW, right.inverseW);
  }

  public Vector3d value(double x) {
    return new Vector3d(left.value).lerp(right.value, weight(x));
  }

  /** From a share of a line on the screen to the share of the line itself. */
  private static double corrected(double along, double firstInverseW, double lastInverseW) {
    return along * lastInverseW / Scalars.mix(firstInverseW, lastInverseW, along);
  }
}
