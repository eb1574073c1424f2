package rasterscape.lab.raster;

import java.util.function.DoubleUnaryOperator;
import org.joml.Vector2d;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.lesson.Board;
import rasterscape.settings.Setting;

/** A bar chart of how many pixels a triangle covers as it slides up by one pixel. */
final class SlideChart {
  static final Setting<Double> SLIDE =
      Setting.number("slide", 0, 0, 1, "px", "Slide", "Moves the triangle up by part of a pixel.");

  private static final int PLACES = 16;

  private SlideChart() {}

  /** Draws the bars against the area in square pixels, with a knob that sets the slide. */
  static void draw(Board board, Rect part, DoubleUnaryOperator pixelsAtSlide, double area) {
    double[] counts = new double[PLACES + 1];
    double most = Math.max(area, 1);
    for (int i = 0; i <= PLACES; i++) {
      counts[i] = pixelsAtSlide.applyAsDouble((double) i / PLACES);
      most = Math.max(most, counts[i]);
    }
    board.diagram().caption(part.inset(0, -36, 0, 0), "Pixels as it slides", Ink.TEXT);
    Plot plot = board.diagram().graph(part, -0.2 * most, -0.1, 1.5 * most, 1.16);
    for (int i = 0; i <= PLACES; i++) {
      double slide = (double) i / PLACES;
      plot.box(0, slide - 0.024, counts[i], slide + 0.024, Ink.TEAL.faded(0.45).fill());
    }
    plot.line(0, 0, 0, 1, Ink.EDGE.line(2));
    plot.line(area, -0.04, area, 1.04, Ink.FAINT.dashed());
    plot.text(new Vector2d(area, -0.08), "area", Label.SMALL, Ink.FAINT);

    double slide = board.get(SLIDE);
    double count = pixelsAtSlide.applyAsDouble(slide);
    plot.line(0, slide, count, slide, Ink.TEAL.line(4));
    plot.text(new Vector2d(count + 0.25 * most, slide), Decimals.brief(count), 14, Ink.TEAL);
    board.magnet(
        plot,
        new Vector2d(0, slide),
        SLIDE.label(),
        // A key's step is measured along x.
        (plot.toPixels(new Vector2d()).y - plot.toPixels(new Vector2d(0, 1)).y)
            / (PLACES * plot.unit()),
        Ink.TEAL,
        (now, to) -> now.with(SLIDE, Scalars.clamp(Decimals.snap(to.y(), 1.0 / PLACES), 0, 1)));
  }
}
