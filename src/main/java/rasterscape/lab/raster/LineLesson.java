package rasterscape.lab.raster;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Recording;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.Lines;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Steps through the methods of {@link Lines}. */
final class LineLesson extends Lesson {
  private enum Method {
    DDA,
    MIDPOINT,
    BRESENHAM
  }

  private static final int COLUMNS = 18;
  private static final int ROWS = 14;
  private static final PointType PIXEL = PointType.pixelOf(COLUMNS, ROWS);

  private static final Setting<Method> METHOD =
      Setting.choice(
          "line-method",
          Method.values(),
          Method.MIDPOINT,
          "Method",
          "DDA adds the slope and rounds. Midpoint tests a sign. Bresenham does so in integers.");
  private static final Setting<Vector2dc> FROM =
      Setting.of("from", PIXEL, "1,2", "From", "The first pixel, from the bottom left.");
  private static final Setting<Vector2dc> TO =
      Setting.of("to", PIXEL, "16,9", "To", "The last pixel, from the bottom left.");

  /** The line of each listing that an event stands for. */
  private static final List<String> EVENTS =
      List.of(Lines.START, "", Lines.PLOT, Lines.ADD, Lines.DIAGONAL, "", Lines.STRAIGHT);

  LineLesson() {
    super(
        Readout.Place.BESIDE,
        new Preset(
            "line",
            "Line",
            "step=13",
            "Each step along the line's longer direction has only two pixels to choose"
                + " from. The midpoint method asks on which side of the point between them the"
                + " line passes, and keeps the answer in d. Bresenham doubles everything, so"
                + " that d is an integer.",
            "Drag an end all the way around the other: the same loop serves all eight"
                + " octants. Then compare d in the last two methods.",
            Section.of("Line", METHOD, FROM, TO, Stepper.STEP)));
  }

  @Override
  protected void draw(Board board) {
    Vector2dc from = board.get(FROM);
    Vector2dc to = board.get(TO);
    Method method = board.get(METHOD);
    Recording recording = new Recording();
    Lines line = new Lines((int) from.x(), (int) from.y(), (int) to.x(), (int) to.y(), recording);
    switch (method) {
      case DDA -> line.dda();
      case MIDPOINT -> line.midpoint();
      case BRESENHAM -> line.bresenham();
    }
    List<Recording.Moment> moments = recording.moments();
    int step = board.step(moments.size() - 1);
    Recording.Moment now = moments.get(step);

    Plot plot = PixelGrid.draw(board, board.area(), COLUMNS, ROWS);
    for (Recording.Moment moment : moments.subList(0, step + 1)) {
      if (moment.is(Lines.PLOT)) {
        cell(plot, line, moment.value(0), moment.value(1), Ink.BLUE.faded(0.45).fill());
      }
    }
    cell(plot, line, now.value(0), now.value(1), Ink.BLUE.line(2.5));
    plot.line(PixelGrid.center(from), PixelGrid.center(to), Ink.TEXT.line(1.5));
    if (method == Method.DDA) {
      plot.dot(PixelGrid.center(line.place(now.value(0), now.value(2))), Ink.ORANGE);
    } else if (now.value(0) < line.dx()) {
      drawChoice(plot, line, now.value(0) + 1, now.value(1));
    }
    board.handle(plot, PixelGrid.center(from), FROM.label(), 1, Ink.GREEN, PixelGrid.moving(FROM));
    board.handle(plot, PixelGrid.center(to), TO.label(), 1, Ink.PURPLE, PixelGrid.moving(TO));
    board.caption(caption(method, now, line.dx()));
    showVariables(board, line, now);
    if (line.dx() == 0) {
      board.hint(
          "Both ends are in one pixel, so the line has no length and no slope: dy / dx is"
              + " 0 / 0. That pixel is all there is to draw.");
    }
  }

  /** The two pixels that may come next, and the point between them. */
  private static void drawChoice(Plot plot, Lines line, double x, double y) {
    cell(plot, line, x, y, Ink.ORANGE.dashed());
    cell(plot, line, x, y + 1, Ink.ORANGE.dashed());
    plot.dot(PixelGrid.center(line.place(x, y + 0.5)), Ink.ORANGE);
  }

  private static void cell(Plot plot, Lines line, double x, double y, Pen pen) {
    Vector2d pixel = line.place(x, y);
    plot.cell((int) pixel.x, (int) pixel.y, pen);
  }

  private static String caption(Method method, Recording.Moment now, int dx) {
    String value = Decimals.brief(now.value(2));
    if (now.is(Lines.PLOT) && now.value(0) == dx) {
      return "Done: one pixel for each step along x.";
    } else if (method == Method.DDA) {
      // A sum like 1/12 + 1/12 + … can stop a hair short of the half that is printed.
      boolean fellShort = now.value(2) - now.value(1) > 0.4999;
      return (fellShort ? "Rounding errors left y just below " : "y is ")
          + value
          + ", which gives pixel "
          + now.integer(1)
          + ".";
    } else if (now.is(Lines.DIAGONAL) || now.is(Lines.STRAIGHT)) {
      return "A " + now.event() + " step. One addition gives d = " + value + " for the next.";
    }
    return "d = "
        + value
        + (now.value(2) > 0
            ? " > 0: the line is past the midpoint, so the next step is diagonal."
            : " ≤ 0: the line is not past the midpoint, so the next step is straight.");
  }

  private static void showVariables(Board board, Lines line, Recording.Moment now) {
    int current = EVENTS.indexOf(now.event());
    if (board.get(METHOD) == Method.DDA) {
      board.listing(
          "Lines.dda", "y = 0\nfor x = 0 to dx\n  plot(x, round(y))\n  y += dy / dx", current);
    } else {
      boolean doubled = board.get(METHOD) == Method.BRESENHAM;
      String lines =
          """
          y = 0, d = {start}
          for x = 0 to dx
            plot(x, y)
            if d > 0
              y += 1, d += {2}(dy − dx)
            else
              d += {2}dy
          """;
      board.listing(
          doubled ? "Lines.bresenham" : "Lines.midpoint",
          lines
              .replace("{start}", doubled ? "2 dy − dx" : "dy − dx / 2")
              .replace("{2}", doubled ? "2 " : ""),
          current);
      board.readout("d", now.value(2), Ink.ORANGE);
    }
    board.readout("x", now.value(0), Ink.TEXT);
    boolean exact = board.get(METHOD) == Method.DDA;
    board.readout("y", now.value(exact ? 2 : 1), exact ? Ink.ORANGE : Ink.TEXT);
    board.readout("dx, dy", line.dx() + ", " + line.dy(), Ink.TEXT);
    board.readout(
        "Pixel", Decimals.tuple(Lists.of(line.place(now.value(0), now.value(1)))), Ink.BLUE);
    board.readout(
        "x and y count", direction(line, 1, 0) + " and " + direction(line, 0, 1), Ink.TEXT);
  }

  private static String direction(Lines line, int x, int y) {
    Vector2d step = line.place(x, y).sub(line.place(0, 0));
    return step.x > 0 ? "right" : step.x < 0 ? "left" : step.y > 0 ? "up" : "down";
  }
}
