package rasterscape.lab.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Recording;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Handle;
import rasterscape.lab.lesson.Board;
import rasterscape.raster.Coverage;
import rasterscape.raster.Interpolator;
import rasterscape.raster.PixelArea;
import rasterscape.raster.SamplePattern;
import rasterscape.raster.TieRule;
import rasterscape.raster.Viewport;
import rasterscape.settings.PointType;
import rasterscape.settings.PolygonType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** What the lessons on triangles have in common. Positions are in window space. */
final class TriangleParts {
  static final List<String> NAMES = List.of("A", "B", "C");

  private TriangleParts() {}

  /** A vertex as the rasterizer gets it: snapped to a subpixel, with 1/w in w. */
  static Vector4dc vertex(double x, double y, double w, int subpixelBits) {
    // In a viewport of 2 × 2 pixels, window space is NDC moved by 1.
    Vector4d clip = new Vector4d((x - 1) * w, (y - 1) * w, 0, w);
    return new Viewport(2, 2, subpixelBits).project(clip, clip);
  }

  static Vector2dc place(Vector4dc vertex) {
    return new Vector2d(vertex.x(), vertex.y());
  }

  static Vector2d centroid(List<Vector2dc> corners) {
    return new Vector2d(corners.get(0)).add(corners.get(1)).add(corners.get(2)).mul(1.0 / 3);
  }

  static Interpolator interpolator(List<Vector4dc> corners) {
    return new Interpolator().set(corners.get(0), corners.get(1), corners.get(2));
  }

  /** Has the rasterizer's own loop visit the pixels of a triangle, and tells what it did. */
  static List<Recording.Moment> scan(List<Vector4dc> corners, int size, TieRule rule) {
    Recording recording = new Recording();
    new Coverage(new PixelArea(0, 0, size, size), SamplePattern.CENTER, rule, recording)
        .scan(corners.get(0), corners.get(1), corners.get(2), (x, y, mask) -> {});
    return recording.moments();
  }

  /** Lets the corners be dragged in multiples of a step. They are shown so much higher up. */
  static void handles(
      Board board, Plot plot, Setting<List<Vector2dc>> setting, double step, double higher) {
    PointType type = ((PolygonType) setting.type()).corner();
    for (int i = 0; i < 3; i++) {
      int corner = i;
      Handle.Move move =
          (now, to) -> {
            List<Vector2dc> moved = new ArrayList<>(now.get(setting));
            moved.set(corner, type.snap(new Vector2d(to).sub(0, higher), step));
            return now.with(setting, moved);
          };
      Vector2d at = new Vector2d(board.get(setting).get(i)).add(0, higher);
      board.handle(plot, at, "Corner " + NAMES.get(i), step, Ink.XYZ.get(i), move);
    }
  }

  /** Draws a button around a place of the picture. */
  static void button(Board board, Vector2dc at, String text, UnaryOperator<Settings> press) {
    Rect box = Rect.around(at, Label.width(text, 13) + 20, 26);
    Plot plot = board.diagram().overlay(board.area());
    plot.box(
        box.left(), box.top(), box.right(), box.bottom(), new Pen(Ink.EDGE, 1, false, Ink.PAPER));
    plot.text(at, text, 13, Ink.TEXT);
    board.button(box, text, press);
  }
}
