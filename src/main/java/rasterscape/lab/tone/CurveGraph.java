package rasterscape.lab.tone;

import java.util.function.DoubleUnaryOperator;
import org.joml.Vector2d;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.color.Srgb;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.lesson.Board;
import rasterscape.scene.Pipeline;
import rasterscape.shading.Output;

/**
 * A tone curve over a picture's histogram. Scene light runs along x, in stops.
 *
 * @param inStops whether the display's light is in stops too, and not in codes
 */
record CurveGraph(Plot plot, boolean inStops) {
  private static final double LOWEST_STOP = -11;

  /** Draws it, and adds readouts on what is lost at either end. */
  static CurveGraph draw(
      Board board, Rect area, Subject subject, Pipeline pipeline, boolean inStops) {
    double left = Math.floor(subject.luminance().quantile(0.001)) - 2;
    double right = Math.max(Math.ceil(subject.luminance().quantile(1)) + 1, left + 14);
    double bottom = inStops ? LOWEST_STOP : 0;
    double white = inStops ? 0 : 255;
    double top = Scalars.mix(bottom, white, 1.12);
    String titleOfY = inStops ? "Display light, stops" : "Display code";
    Plot plot =
        Axes.graph(board.diagram(), area, left, bottom, right, top, "Scene light, stops", titleOfY);
    CurveGraph graph = new CurveGraph(plot, inStops);
    DoubleUnaryOperator shown =
        light -> Output.curve(pipeline.tone(), light * pipeline.exposure(), subject.mean());

    double darkest = crossing(shown, Output.BLACK, left, right);
    double brightest = crossing(shown, Output.WHITE, left, right);
    plot.box(left, bottom, darkest, top, Ink.BLUE.faded(0.16).fill());
    plot.box(brightest, bottom, right, top, Ink.RED.faded(0.16).fill());
    plot.polygon(
        Lists.map(
            subject.luminance().outline(),
            corner -> new Vector2d(corner.x(), Scalars.mix(bottom, white, 0.8 * corner.y()))),
        Ink.EDGE.faded(0.6).fill());
    if (pipeline.tone().adapts()) {
      double mean = Scalars.log2(subject.mean());
      plot.line(mean, bottom, mean, top, Ink.TEAL.dashed());
      plot.label(new Vector2d(mean, white), "Lm", Ink.TEAL);
    }
    plot.curve(
        left, right, 200, x -> graph.y(shown.applyAsDouble(Math.pow(2, x))), Ink.TEXT.line(2.5));

    Histogram channels = subject.brightest();
    double dark = channels.share(light -> shown.applyAsDouble(light) < Output.BLACK);
    double clipped = channels.share(light -> shown.applyAsDouble(light) > Output.WHITE);
    board.readout("Too dark", ToneLesson.percent(dark), Ink.BLUE);
    board.readout("Clipped", ToneLesson.percent(clipped), Ink.RED);
    return graph;
  }

  /** The height of some light on the display. */
  double y(double shown) {
    double clipped = Scalars.clamp(shown, 1e-9, 1);
    return inStops ? Scalars.log2(clipped) : 255 * Srgb.encode(clipped);
  }

  /** The display's light at a height, kept off black and white. */
  double shown(double y) {
    return Scalars.clamp(inStops ? Math.pow(2, y) : Srgb.decode(y / 255), 1e-4, 0.999);
  }

  /** A place for a knob: the nearest to these that is in sight. */
  Vector2d knob(double stops, double shown) {
    Vector2d pixel = plot.toPixels(new Vector2d(stops, y(shown)));
    return plot.fromPixels(plot.area().inset(1).clamp(pixel));
  }

  /** Where a rising curve passes a value, by bisection. One of the ends if it does not. */
  private static double crossing(DoubleUnaryOperator curve, double value, double from, double to) {
    double below = from;
    for (double step = (to - from) / 2; step > 0.001; step /= 2) {
      below += curve.applyAsDouble(Math.pow(2, below + step)) < value ? step : 0;
    }
    return below;
  }
}
