package rasterscape.lab.curve;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A quadratic Bézier curve, by de Casteljau's construction. */
final class BezierLesson extends Lesson {
  private static final Setting<Vector2dc> BEND =
      Setting.of("bend", PointType.within(4), "0,3", "Bend", "The middle control point.");
  private static final Setting<Double> T =
      Setting.number("t", 0.3, 0, 1, "", "t", "How far along the curve P is.");

  private static final Vector2dc START = new Vector2d(-4, -2);
  private static final Vector2dc END = new Vector2d(4, -2);

  BezierLesson() {
    super(
        Readout.Place.OVER,
        new Preset(
            "bezier",
            "Bézier curve",
            "",
            "Go the same share t along both legs, and then along the line between those two"
                + " points. As t grows, the result P draws the curve.",
            "Drag the bend. Can you make the curve pass through it?",
            Section.of("Curve", BEND, T)));
  }

  @Override
  protected void draw(Board board) {
    Vector2dc bend = board.get(BEND);
    double t = board.get(T);
    Plot plot = board.diagram().plot(board.sheet(), -5, -4.5, 5, 4.5);
    Axes.squaredPaper(plot);

    List<Vector2dc> curve = new ArrayList<>();
    for (int i = 0; i <= 40; i++) {
      curve.add(pointAt(bend, i / 40.0));
    }
    plot.polyline(List.of(START, bend, END), Ink.EDGE.dashed());
    plot.polyline(curve, Ink.BLUE.line(3));
    plot.line(mix(START, bend, t), mix(bend, END, t), Ink.ORANGE.line(2));

    Vector2dc p = pointAt(bend, t);
    plot.dot(p, Ink.ORANGE);
    plot.label(p, "P", Ink.ORANGE);
    board.readout("P", Decimals.tuple(Lists.of(p.x(), p.y())), Ink.ORANGE);
    board.handle(plot, BEND, 0.1, Ink.BLUE);
  }

  private static Vector2dc pointAt(Vector2dc bend, double t) {
    return mix(mix(START, bend, t), mix(bend, END, t), t);
  }

  private static Vector2dc mix(Vector2dc from, Vector2dc to, double t) {
    return from.lerp(to, t, new Vector2d());
  }
}
