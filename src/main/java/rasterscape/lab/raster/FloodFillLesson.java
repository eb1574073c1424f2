package rasterscape.lab.raster;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Decimals;
import rasterscape.base.Recording;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.geometry.Outlines;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.FloodFill;
import rasterscape.raster.Lines;
import rasterscape.settings.PointType;
import rasterscape.settings.PolygonType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Steps through a {@link FloodFill}, one visit at a time. */
final class FloodFillLesson extends Lesson {
  private enum Neighbors {
    FOUR,
    EIGHT
  }

  private static final int COLUMNS = 16;
  private static final int ROWS = 12;
  private static final PointType PIXEL = PointType.pixelOf(COLUMNS, ROWS);

  private static final Setting<Neighbors> NEIGHBORS =
      Setting.choice(
          "neighbors",
          Neighbors.values(),
          Neighbors.FOUR,
          "Neighbors",
          "Four pixels share a side with a pixel. Four more share only a corner.");
  private static final Setting<Vector2dc> SEED =
      Setting.of("seed-pixel", PIXEL, "5,5", "Seed", "The pixel at which the fill starts.");
  private static final Setting<List<Vector2dc>> BOUNDARY =
      Setting.of(
          "boundary",
          new PolygonType(PIXEL, 3, 12),
          "2,1;13,1;14,9;9,6;6,10;1,8",
          "Outline",
          "The pixels at the corners of the outline.");

  private static final String LISTING =
      """
      queue = [seed]
      while the queue is not empty
        p = take its oldest pixel
        if p is on the outline: skip
        else if p is filled: skip
        else fill p, queue neighbors
      """;

  /** The line of the listing that an event stands for. */
  private static final List<String> EVENTS =
      List.of("", "", "", FloodFill.OUTLINE, FloodFill.REPEAT, FloodFill.FILL);

  FloodFillLesson() {
    super(
        Readout.Place.BESIDE,
        new Preset(
            "flood-fill",
            "Flood fill",
            "step=90",
            "The fill knows no polygon, only pixels: it spreads from the seed until the"
                + " outline stops it. Every filled pixel queues all its neighbors, so most"
                + " visits are repeats, as the numbers show. Textbooks often recurse instead,"
                + " which overflows the stack on a large region.",
            "Press a pixel to move the seed, and play. Then allow eight neighbors and"
                + " watch the fill slip between the outline's diagonal steps.",
            Section.of("Flood fill", NEIGHBORS, SEED, BOUNDARY, Stepper.STEP)));
  }

  @Override
  protected void draw(Board board) {
    Plot plot = PixelGrid.draw(board, board.area(), COLUMNS, ROWS);
    FloodFill flood = drawOutline(plot, board.get(BOUNDARY));
    Vector2dc seed = board.get(SEED);
    int neighbors = board.get(NEIGHBORS) == Neighbors.FOUR ? 4 : 8;
    Recording recording = new Recording();
    boolean[] filled = flood.fill((int) seed.x(), (int) seed.y(), neighbors, recording);
    List<Recording.Moment> visits = recording.moments();
    int step = board.step(visits.size());
    showVisits(board, plot, visits, step);

    Plot centers = PixelGrid.ofCenters(plot);
    board.handles(centers, BOUNDARY, 1, Ink.PURPLE);
    board.magnet(
        centers, seed, SEED.label(), 1, Ink.GREEN, (now, to) -> now.with(SEED, PIXEL.snap(to, 1)));

    if (visits.get(0).is(FloodFill.OUTLINE)) {
      board.hint(
          "The seed is on the outline, so the first visit is also the last. Nothing is filled.");
    } else if (flood.reachesRim(flood.fill((int) seed.x(), (int) seed.y(), 4, Recording.OFF))) {
      board.hint(
          "The seed is outside the outline. The fill cannot know that, and floods the background.");
    } else if (flood.reachesRim(filled)) {
      board.hint(
          "The fill leaks: a line's pixels may touch only at corners, and eight neighbors pass between them.");
    }
  }

  private static FloodFill drawOutline(Plot plot, List<Vector2dc> corners) {
    FloodFill flood = new FloodFill(COLUMNS, ROWS);
    for (int i = 0; i < corners.size(); i++) {
      Vector2dc from = corners.get(i);
      Vector2dc to = Outlines.corner(corners, i + 1);
      Lines line =
          new Lines((int) from.x(), (int) from.y(), (int) to.x(), (int) to.y(), new Recording());
      line.bresenham();
      for (Vector2dc pixel : line.pixels()) {
        flood.addToOutline((int) pixel.x(), (int) pixel.y());
        plot.cell((int) pixel.x(), (int) pixel.y(), Ink.EDGE.faded(0.65).fill());
      }
    }
    return flood;
  }

  /** Shows the grid and the variables after so many visits. */
  private static void showVisits(Board board, Plot plot, List<Recording.Moment> visits, int step) {
    int[] counts = new int[COLUMNS * ROWS];
    int[] byLine = new int[EVENTS.size()];
    for (Recording.Moment visit : visits.subList(0, step)) {
      counts[pixel(visit)] += visit.is(FloodFill.OUTLINE) ? 0 : 1;
      byLine[EVENTS.indexOf(visit.event())]++;
    }
    Recording.Moment now = visits.get(Math.max(0, step - 1));
    int waiting = step == 0 ? 1 : now.integer(2);
    boolean[] queued = new boolean[counts.length];
    visits.subList(step, step + waiting).forEach(visit -> queued[pixel(visit)] = true);
    for (int i = 0; i < counts.length; i++) {
      int row = i / COLUMNS;
      Vector2dc center = new Vector2d(i % COLUMNS + 0.5, row + 0.5);
      if (counts[i] > 0) {
        plot.cell(i % COLUMNS, row, Ink.BLUE.faded(0.12 + 0.07 * counts[i]).fill());
        // A number on the seed would hide its knob.
        if (i != pixel(visits.get(0))) {
          plot.text(center, "" + counts[i], Label.SMALL, Ink.TEXT);
        }
      } else if (queued[i]) {
        plot.circle(center, plot.unit() / 5, Ink.ORANGE.line(2));
      }
    }
    plot.cell(now.integer(0), now.integer(1), Ink.TEXT.line(2.5));

    String place = Decimals.tuple(now.values().subList(0, 2));
    board.caption(
        step == 0
            ? "The seed waits in the queue."
            : waiting == 0 ? "Done: the queue is empty." : place + outcome(now));
    board.listing("FloodFill.fill", LISTING, step == 0 ? 0 : EVENTS.indexOf(now.event()));
    board.readout("p", place, Ink.TEXT);
    board.readout("In the queue ○", waiting, Ink.ORANGE);
    board.readout("Visits", step, Ink.TEXT);
    board.readout("Filled", byLine[EVENTS.indexOf(FloodFill.FILL)], Ink.BLUE);
    board.readout("Repeat visits", byLine[EVENTS.indexOf(FloodFill.REPEAT)], Ink.TEXT);
    board.readout("Stopped by the outline", byLine[EVENTS.indexOf(FloodFill.OUTLINE)], Ink.TEXT);
  }

  private static String outcome(Recording.Moment visit) {
    return visit.is(FloodFill.FILL)
        ? " is empty: fill it, and queue its neighbors."
        : visit.is(FloodFill.REPEAT)
            ? " is filled already: a repeat visit."
            : " is on the outline: the fill stops here.";
  }

  private static int pixel(Recording.Moment visit) {
    return visit.integer(1) * COLUMNS + visit.integer(0);
  }
}
