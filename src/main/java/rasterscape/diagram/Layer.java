package rasterscape.diagram;

import java.util.List;

/** Shapes in the order of drawing, cut off at the edge of an area. */
public record Layer(Rect area, List<Shape> shapes) {
  /** An outline in SVG's path syntax, in the diagram's pixels. */
  public record Shape(String path, Pen pen) {}
}
