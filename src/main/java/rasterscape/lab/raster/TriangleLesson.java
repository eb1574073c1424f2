package rasterscape.lab.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector4dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Recording;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.geometry.Points;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.Coverage;
import rasterscape.raster.Edge;
import rasterscape.raster.Interpolator;
import rasterscape.raster.TieRule;
import rasterscape.settings.PointType;
import rasterscape.settings.PolygonType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Steps through {@link Coverage}. A pixel takes two steps: one to get there, one to test it. */
final class TriangleLesson extends Lesson {
  private static final int SIZE = 12;

  private static final Setting<List<Vector2dc>> CORNERS =
      Setting.of(
          "corners",
          new PolygonType(new PointType(0, 0, SIZE, SIZE - 1, false), 3, 3),
          "1.25,2.75;10.75,1.25;6.25,10.25",
          "Corners",
          "A, B and C, in pixels from the bottom left.");
  private static final Setting<Double> BITS =
      Setting.integer(
          "snap-bits", 2, 0, 6, "Subpixel bits", "Corners snap to 1/2ⁿ pixel. Most GPUs have 8.");

  private static final String LISTING =
      """
      if clockwise: swap B and C
      box = bounds of A, B, C
      for each row y of the box
        e = edges(left + ½, y + ½)
        for x = left to right
          if all three e admit it
            draw(x, y)
          else if row has drawn: break
          e += Δe
      """;

  TriangleLesson() {
    super(
        Readout.Place.BESIDE,
        new Preset(
            "triangle",
            "Triangle",
            "step=73",
            "An edge function is zero on its edge and positive on the triangle's side, so"
                + " a pixel is drawn if all three are positive at its center. They are linear:"
                + " one pixel to the right is one addition each. On snapped corners nothing is"
                + " rounded, and the sums equal the direct values exactly.",
            "Press Sliver, then drag the knob of the chart: the area stays, but the pixels"
                + " come and go.",
            Section.of("Triangle", CORNERS, BITS, SlideChart.SLIDE, Stepper.STEP)));
  }

  @Override
  protected void draw(Board board) {
    double slide = board.get(SlideChart.SLIDE);
    List<Vector4dc> corners = corners(board, slide);
    double area = TriangleParts.interpolator(corners).doubleArea() / 2;
    List<Recording.Moment> moments = TriangleParts.scan(corners, SIZE, TieRule.TOP_LEFT);
    int last = Math.max(0, 2 * moments.size() - 1);
    int step = board.step(last);

    Plot plot = PixelGrid.draw(board, board.area().part(0, 0, 0.78, 1), SIZE, SIZE);
    double subpixel = 1.0 / (1 << board.get(BITS).intValue());
    if (subpixel * plot.unit() > 4) {
      plot.grid(0, 0, SIZE, SIZE, subpixel, Ink.RULE.faded(0.35).line(1));
    }
    if (area == 0) {
      board.listing("Coverage.scan", LISTING, 0);
      board.hint(
          "The corners lie on one line, so the triangle has no area and no inside. The"
              + " rasterizer skips it: its weights would divide by zero.");
    } else {
      drawProgress(plot, moments, step / 2);
      if (step > 0 && step < last) {
        showPixel(board, plot, corners, moments, step);
      } else {
        board.listing("Coverage.scan", LISTING, step == 0 ? 1 : -1);
        board.caption(
            step == 0
                ? "The dashed box has the pixels whose centers are within the corners' bounds."
                : "Done: " + covered(moments) + " drawn of " + (moments.size() - 1) + " tested.");
      }
      board.readout("Winding", area > 0 ? "counter-clockwise" : "clockwise, so swapped", Ink.TEXT);
    }
    board.readout("Area in pixels", Math.abs(area), Ink.TEXT);
    board.readout("Corners snap to", Decimals.print(subpixel) + " px", Ink.TEXT);

    TriangleParts.handles(board, plot, CORNERS, subpixel, slide);
    drawEdges(plot, Lists.map(corners, TriangleParts::place));
    SlideChart.draw(
        board,
        board.area().part(0.78, 0.3, 0.99, 0.74),
        up -> covered(TriangleParts.scan(corners(board, up), SIZE, TieRule.TOP_LEFT)),
        Math.abs(area));
    TriangleParts.button(
        board,
        board.area().at(0.885, 0.83),
        "Sliver",
        now ->
            now.with(CORNERS, Points.flat(1, 5.25, 11, 5.25, 10, 5.75))
                .with(BITS, 4.0)
                .with(Stepper.STEP, Stepper.END));
  }

  private static List<Vector4dc> corners(Board board, double slide) {
    int bits = board.get(BITS).intValue();
    return Lists.map(board.get(CORNERS), p -> TriangleParts.vertex(p.x(), p.y() + slide, 1, bits));
  }

  private static int covered(List<Recording.Moment> moments) {
    int count = 0;
    for (Recording.Moment moment : moments) {
      count += moment.is(Coverage.INSIDE) ? 1 : 0;
    }
    return count;
  }

  /** The box, and so many tested pixels: filled if they were drawn, and else with a minus. */
  private static void drawProgress(Plot plot, List<Recording.Moment> moments, int tested) {
    for (Recording.Moment pixel : moments.subList(1, tested + 1)) {
      double x = pixel.value(0);
      double y = pixel.value(1);
      if (pixel.is(Coverage.INSIDE)) {
        plot.box(x, y, x + 1, y + 1, Ink.TEAL.faded(0.4).fill());
      } else {
        plot.line(x + 0.3, y + 0.5, x + 0.7, y + 0.5, Ink.EDGE.line(2.5));
      }
    }
    Recording.Moment box = moments.get(0);
    plot.box(box.value(0), box.value(1), box.value(2) + 1, box.value(3) + 1, Ink.TEXT.dashed());
    for (int y = box.integer(1); y <= box.integer(3); y++) {
      for (int x = box.integer(0); x <= box.integer(2); x++) {
        plot.circle(new Vector2d(x + 0.5, y + 0.5), 1.5, Ink.EDGE.fill());
      }
    }
  }

  /** Each edge has the name and the ink of the corner opposite it. */
  private static void drawEdges(Plot plot, List<Vector2dc> corners) {
    Vector2dc center = TriangleParts.centroid(corners);
    for (int i = 0; i < 3; i++) {
      Vector2dc from = corners.get((i + 1) % 3);
      Vector2dc to = corners.get((i + 2) % 3);
      Vector2d middle = new Vector2d(from).add(to).mul(0.5);
      Vector2d out = new Vector2d(to.y() - from.y(), from.x() - to.x()).normalize();
      double side = new Vector2d(middle).sub(center).dot(out) < 0 ? -1 : 1;
      Ink ink = Ink.XYZ.get(i);
      plot.line(from, to, ink.line(2));
      String name = TriangleParts.NAMES.get(i);
      plot.text(middle.fma(side * 17 / plot.unit(), out), "e" + name, Label.USUAL, ink);
      plot.label(corners.get(i), name, ink);
    }
  }

  private static void showPixel(
      Board board, Plot plot, List<Vector4dc> corners, List<Recording.Moment> moments, int step) {
    int index = (step + 1) / 2;
    Recording.Moment now = moments.get(index);
    plot.cell(now.integer(0), now.integer(1), Ink.ORANGE.line(3));

    // A clockwise triangle was scanned as A, C, B. That turns each edge around.
    Interpolator triangle = TriangleParts.interpolator(corners);
    int turn = triangle.doubleArea() > 0 ? 1 : 2;
    List<Double> stepped = new ArrayList<>();
    List<Double> direct = new ArrayList<>();
    List<Double> perX = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Edge edge = new Edge().set(corners.get((i + turn) % 3), corners.get((i + 2 * turn) % 3));
      stepped.add(now.value(2 + i * turn % 3));
      direct.add(edge.at(now.value(0) + 0.5, now.value(1) + 0.5));
      perX.add(edge.perX());
    }

    boolean first = now.value(0) == moments.get(0).value(0);
    boolean tie = Math.min(stepped.get(0), Math.min(stepped.get(1), stepped.get(2))) == 0;
    String reason = tie ? "On an edge that is neither top nor left" : "One is negative";
    if (step % 2 == 1 && first) {
      say(board, 3, "A new row starts with the three functions worked out directly.");
    } else if (step % 2 == 1) {
      say(board, 8, "One pixel to the right: add Δe = " + Decimals.tuple(perX) + ".");
    } else if (now.is(Coverage.INSIDE)) {
      say(board, 6, (tie ? "On a top or left edge" : "All three are positive") + ": draw.");
    } else if (!first && moments.get(index - 1).is(Coverage.INSIDE)) {
      say(board, 7, reason + ": the row has left the triangle for good.");
    } else {
      say(board, 5, reason + ": do not draw.");
    }
    board
        .formula("Edge functions eA, eB, eC")
        .column("stepped", Ink.TEXT, stepped)
        .inkRows(Ink.XYZ)
        .text("=")
        .column("direct", Ink.TEXT, direct)
        .inkRows(Ink.XYZ)
        .text(",")
        .column("Δe", Ink.TEXT, perX)
        .inkRows(Ink.XYZ);
    board.readout("Pixel", Decimals.tuple(now.values().subList(0, 2)), Ink.ORANGE);
  }

  private static void say(Board board, int line, String caption) {
    board.listing("Coverage.scan", LISTING, line);
    board.caption(caption);
  }
}
