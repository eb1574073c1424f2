package rasterscape.lab.raster;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Lists;
import rasterscape.color.Encoding;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Points;

/** What the corners of {@link InterpolateLesson}'s triangle carry, and how it is shown. */
enum VertexAttribute {
  COLOR,
  DEPTH,
  UV,
  NORMAL;

  /** The depths that a corner can have are from 1 to this. */
  static final double FARTHEST = 8;

  private static final int CHECKER_SQUARES = 4;

  /** Its value at each corner. Color is linear light. The normals are those of an upright pipe. */
  List<Vector3dc> atCorners(List<Double> depths) {
    return switch (this) {
      case COLOR -> Points.inSpace(1, 0, 0, 0, 1, 0, 0, 0, 1);
      case DEPTH -> Lists.map(depths, depth -> new Vector3d(depth, 0, 0));
      case UV -> Points.inSpace(0, 0, 0, 1, 0, 0, 0.5, 1, 0);
      case NORMAL -> Points.inSpace(-0.96, 0, 0.28, 0.96, 0, 0.28, 0, 0, 1);
    };
  }

  /** The components of a value that it uses. */
  List<Double> numbers(Vector3dc value) {
    return Lists.of(value).subList(0, this == DEPTH ? 1 : this == UV ? 2 : 3);
  }

  /** The sRGB color that shows a value. Nearer is lighter, and normals are lit from the viewer. */
  int rgb(Vector3dc value) {
    int square = (int) (CHECKER_SQUARES * value.x()) + (int) (CHECKER_SQUARES * value.y());
    return switch (this) {
      case COLOR -> Encoding.SRGB.encode(value);
      case DEPTH -> Encoding.SRGB.gray(0.8 / (value.x() * value.x()));
      case UV -> square % 2 == 0 ? 0x66758a : 0xdde3ea;
      case NORMAL -> Encoding.SRGB.gray(0.7 * value.z() / value.length());
    };
  }

  /** The normals from above, in an area: a blend of unit vectors falls short of their circle. */
  static void drawNormals(Diagram diagram, Rect area, List<Vector3dc> normals, Vector3dc blend) {
    Plot plot = diagram.plot(area, -1.25, -0.1, 1.25, 1.3);
    Vector2d origin = new Vector2d();
    Vector2d tip = new Vector2d(blend.x(), blend.z());
    plot.circle(origin, plot.unit(), Ink.EDGE.line(1));
    for (int i = 0; i < 3; i++) {
      Vector2d normal = new Vector2d(normals.get(i).x(), normals.get(i).z());
      plot.arrow(origin, normal, Ink.XYZ.get(i));
      plot.text(normal.mul(1.18), TriangleParts.NAMES.get(i), Label.SMALL, Ink.XYZ.get(i));
    }
    Vector2d unit = new Vector2d(tip).normalize();
    plot.line(tip, unit, Ink.ORANGE.dashed());
    plot.dot(unit, Ink.ORANGE);
    plot.arrow(origin, tip, Ink.ORANGE);
    plot.label(tip, "N", Ink.ORANGE);
  }
}
