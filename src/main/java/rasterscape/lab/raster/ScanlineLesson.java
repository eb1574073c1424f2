package rasterscape.lab.raster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Decimals;
import rasterscape.base.Recording;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.geometry.Outlines;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.ScanlineFill;
import rasterscape.settings.PointType;
import rasterscape.settings.PolygonType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Steps through a {@link ScanlineFill}. */
final class ScanlineLesson extends Lesson {
  private static final int COLUMNS = 18;
  private static final int ROWS = 14;

  private static final Setting<Boolean> EVERY_CROSSING =
      Setting.toggle(
          "every-crossing",
          false,
          "Count every crossing",
          "A common mistake: an edge counts at its upper end too.");
  private static final Setting<List<Vector2dc>> OUTLINE =
      Setting.of(
          "outline",
          new PolygonType(new PointType(0, 0, COLUMNS, ROWS, false), 3, 12),
          "5,1;14,2;17,12;12,11;9.5,6.5;5,13;1,4.5",
          "Outline",
          "The corners of the polygon. One whose y ends in .5 is on a scanline.");

  private static final String LISTING =
      """
      box = bounds of the corners
      for each scanline y in box
        for edges with ymin ≤ y < ymax
          add the crossing to xs
        sort xs
        for each pair x0, x1 of xs
          fill centers x0 ≤ x < x1
      """;

  /** The line of the listing that an event stands for. */
  private static final List<String> EVENTS =
      List.of(
          ScanlineFill.BOX, "", "", ScanlineFill.CROSS, ScanlineFill.SORT, "", ScanlineFill.SPAN);

  ScanlineLesson() {
    super(
        Readout.Place.BESIDE,
        new Preset(
            "scanline",
            "Scanline",
            "step=41",
            "Along a scanline, each crossing of the outline leads in or out, so the pixels"
                + " between pairs of crossings are inside. An edge counts at its lower end but"
                + " not at its upper one. A corner on a scanline thus counts once where the"
                + " outline passes through, and twice or not at all where it turns back.",
            "Count every crossing, and see the row through the leftmost corner go wrong."
                + " Then drag a corner across the far side: parity fills that outline too.",
            Section.of("Scanline", EVERY_CROSSING, OUTLINE, Stepper.STEP)));
  }

  @Override
  protected void draw(Board board) {
    List<Vector2dc> outline = board.get(OUTLINE);
    boolean mistaken = board.get(EVERY_CROSSING);
    Recording recording = new Recording();
    boolean[] filled = new ScanlineFill(outline, mistaken, recording).fill(COLUMNS, ROWS);
    List<Recording.Moment> moments = recording.moments();
    List<Recording.Moment> past = moments.subList(0, board.step(moments.size() - 1) + 1);
    Recording.Moment now = past.get(past.size() - 1);
    Recording.Moment box = past.get(0);

    Plot plot = PixelGrid.draw(board, board.area(), COLUMNS, ROWS);
    int pixels = 0;
    for (Recording.Moment span : past) {
      if (span.is(ScanlineFill.SPAN)) {
        double y = span.value(0);
        plot.box(span.value(1), y - 0.5, span.value(2), y + 0.5, Ink.BLUE.faded(0.35).fill());
        pixels += span.integer(2) - span.integer(1);
      }
    }
    plot.box(box.value(0), box.value(1), box.value(2), box.value(3), Ink.TEAL.dashed());
    plot.polygon(outline, Ink.TEXT.line(1.5));
    board.handles(plot, OUTLINE, 0.5, Ink.PURPLE);

    board.caption(caption(now));
    board.listing(
        "ScanlineFill.fill",
        mistaken ? LISTING.replace("y <", "y ≤") : LISTING,
        EVENTS.indexOf(now.event()));
    board.readout(
        "Box",
        Decimals.tuple(box.values().subList(0, 2))
            + " to "
            + Decimals.tuple(box.values().subList(2, 4)),
        Ink.TEAL);
    board.readout("Filled", pixels, Ink.BLUE);
    int rowsDone = now.is(ScanlineFill.DONE) ? ROWS : 0;
    if (!now.is(ScanlineFill.BOX) && !now.is(ScanlineFill.DONE)) {
      showScanline(board, plot, past, now);
      rowsDone = now.integer(0);
    }
    check(board, plot, filled, rowsDone);
  }

  /** The present scanline, with the crossings that have been found on it. */
  private static void showScanline(
      Board board, Plot plot, List<Recording.Moment> past, Recording.Moment now) {
    double y = now.value(0);
    plot.line(0, y, COLUMNS, y, Ink.ORANGE.line(1.5));
    List<Double> xs = new ArrayList<>();
    for (Recording.Moment moment : past) {
      if (moment.is(ScanlineFill.CROSS) && moment.value(0) == y) {
        xs.add(moment.value(1));
      }
    }
    if (now.is(ScanlineFill.CROSS)) {
      List<Vector2dc> outline = board.get(OUTLINE);
      plot.line(
          outline.get(now.integer(2)),
          Outlines.corner(outline, now.integer(2) + 1),
          Ink.ORANGE.line(3.5));
    } else {
      Collections.sort(xs);
    }
    if (now.is(ScanlineFill.SPAN)) {
      plot.box(now.value(1), y - 0.5, now.value(2), y + 0.5, Ink.BLUE.line(2.5));
    }
    for (int column = 0; column < COLUMNS; column++) {
      plot.circle(new Vector2d(column + 0.5, y), 2, Ink.TEXT.fill());
    }
    xs.forEach(x -> plot.dot(new Vector2d(x, y), Ink.ORANGE));
    for (int i = 0; i < xs.size() && !now.is(ScanlineFill.CROSS); i++) {
      plot.label(new Vector2d(xs.get(i), y), i % 2 == 0 ? "in" : "out", Ink.ORANGE);
    }
    board.readout("y", y, Ink.ORANGE);
    board.readout("xs", Decimals.tuple(xs), Ink.ORANGE);
  }

  /** Marks the pixels of the finished rows that the right rule decides otherwise. */
  private static void check(Board board, Plot plot, boolean[] filled, int rowsDone) {
    boolean[] inside =
        new ScanlineFill(board.get(OUTLINE), false, Recording.OFF).fill(COLUMNS, ROWS);
    boolean anyInside = false;
    boolean anyWrong = false;
    for (int i = 0; i < inside.length; i++) {
      int row = i / COLUMNS;
      anyInside |= inside[i];
      if (filled[i] != inside[i] && row < rowsDone) {
        anyWrong = true;
        plot.text(new Vector2d(i % COLUMNS + 0.5, row + 0.5), "×", 18, Ink.RED);
      }
    }
    if (anyWrong) {
      board.hint(
          "The pixels marked × are wrong: a corner on their scanline was counted for the edge below it as well.");
    } else if (!anyInside) {
      board.hint("No pixel center is inside this outline, so the right rule fills nothing.");
    }
  }

  private static String caption(Recording.Moment now) {
    if (now.is(ScanlineFill.BOX)) {
      return "Only the scanlines in the bounding box can meet the outline.";
    } else if (now.is(ScanlineFill.CROSS)) {
      return "This edge crosses the scanline at x = " + Decimals.brief(now.value(1)) + ".";
    } else if (now.is(ScanlineFill.SORT)) {
      return now.integer(1) % 2 == 0
          ? now.integer(1) + " crossings: from the left, they lead in and out by turns."
          : "An odd number of crossings: the scanline never comes out again.";
    } else if (now.is(ScanlineFill.SPAN)) {
      return "Fill the pixels with centers from x = "
          + Decimals.brief(now.value(3))
          + " up to "
          + Decimals.brief(now.value(4))
          + ".";
    }
    return "Done: no scanline is left in the box.";
  }
}
