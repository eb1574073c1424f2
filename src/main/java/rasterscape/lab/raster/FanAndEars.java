package rasterscape.lab.raster;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Lists;
import rasterscape.base.Recording;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.EarClipper;
import rasterscape.geometry.Outlines;
import rasterscape.lab.lesson.Board;
import rasterscape.settings.PointType;
import rasterscape.settings.PolygonType;
import rasterscape.settings.Setting;

/** Steps through the {@link EarClipper}, beside a fan that gains a triangle with each ear. */
final class FanAndEars {
  static final Setting<List<Vector2dc>> POLYGON =
      Setting.of(
          "polygon",
          new PolygonType(new PointType(0, 0, 10, 8, false), 3, 16),
          "0.5,3;4.5,0.5;9.5,3.5;9,7.5;7,7;5,2.5;3.5,7;1,7.5",
          "Polygon",
          "For ears: the corners of the outline.");

  private static final String LISTING =
      """
      while 3 or more corners are left
        take the next corner
        if it is not convex: skip
        else if it is blocked: skip
        else cut off its triangle
      """;

  /** The line of the listing that an event stands for. */
  private static final List<String> EVENTS =
      List.of(EarClipper.FORCED, "", EarClipper.NOT_CONVEX, EarClipper.BLOCKED, EarClipper.EAR);

  /** What each line finds out about a corner. */
  private static final List<String> FINDINGS =
      List.of(
          " is cut off by force, since no ear is left.",
          "",
          " is not convex, so it is no ear.",
          " is convex, but the outline is in the way of its triangle.",
          " is an ear: cut it off.");

  private FanAndEars() {}

  static void draw(Board board) {
    List<Vector2dc> outline = board.get(POLYGON);
    Recording recording = new Recording();
    EarClipper.triangulate(outline, recording);
    List<Recording.Moment> moments = recording.moments();
    int step = board.step(moments.size() + 1);
    Recording.Moment now = step > 0 && step <= moments.size() ? moments.get(step - 1) : null;
    Plot fan = side(board, 0, "Fan from corner 1");
    Plot ears = side(board, 0.5, "Ear clipping");

    double area = Outlines.signedArea(outline);
    double fanArea = 0;
    double earArea = 0;
    int count = 0;
    for (Recording.Moment moment : moments.subList(0, Math.min(step, moments.size()))) {
      if (moment.is(EarClipper.EAR) || moment.is(EarClipper.FORCED)) {
        count++;
        fanArea +=
            drawTriangle(
                fan, List.of(outline.get(0), outline.get(count), outline.get(count + 1)), area);
        earArea += drawTriangle(ears, triangle(outline, moment), area);
      }
    }
    for (Plot plot : List.of(fan, ears)) {
      plot.polygon(outline, Ink.TEXT.line(2.5));
    }
    if (now != null) {
      int line = EVENTS.indexOf(now.event());
      ears.polygon(
          triangle(outline, now), now.is(EarClipper.EAR) ? Ink.ORANGE.wash() : Ink.ORANGE.dashed());
      ears.circle(outline.get(now.integer(1)), 8, Ink.ORANGE.line(3));
      board.caption("Corner " + (now.integer(1) + 1) + FINDINGS.get(line));
      board.listing("EarClipper", LISTING, line);
    } else {
      board.caption(
          step == 0
              ? "Both start from the same outline."
              : "Both make n − 2 = " + count + " triangles. Any that is marked − runs backward.");
      board.listing("EarClipper", LISTING, 0);
    }
    board.handles(fan, POLYGON, 0.5, Ink.PURPLE);
    for (int i = 0; i < outline.size(); i++) {
      ears.dot(outline.get(i), Ink.TEXT);
      fan.label(outline.get(i), "" + (i + 1), Ink.TEXT);
      ears.label(outline.get(i), "" + (i + 1), Ink.TEXT);
    }
    board.readout("Triangles", count, Ink.TEXT);
    board.readout("Area of the outline", Math.abs(area), Ink.TEXT);
    board.readout("Area of the fan", fanArea, Ink.TEXT);
    board.readout("Area of the ears", earArea, Ink.TEXT);
    warn(board, outline, moments);
  }

  private static void warn(Board board, List<Vector2dc> outline, List<Recording.Moment> moments) {
    double area = Math.abs(Outlines.signedArea(outline));
    // An outline that crosses itself right at a corner shows it only by triangles that do not fit.
    double excess = -area;
    for (Recording.Moment moment : moments) {
      if (moment.is(EarClipper.EAR) || moment.is(EarClipper.FORCED)) {
        excess += Math.abs(Outlines.signedArea(triangle(outline, moment)));
      }
    }
    if (excess > 1e-9 || Outlines.hasCrossingEdges(outline)) {
      board.hint(
          "The outline crosses itself, so parts of its area cancel or count twice. These triangles cannot tile it.");
    } else if (area < 1e-9) {
      board.hint("The outline encloses no area, so none of its ears has any.");
    }
  }

  /** One half of the picture, with its title. */
  private static Plot side(Board board, double from, String title) {
    Rect half = board.area().inset(0, 40, 0, 24).slice(from, from + 0.5);
    board.diagram().caption(half, title, Ink.FAINT);
    return board.diagram().plot(half.inset(0, 26, 0, 0), -0.6, -0.6, 10.6, 8.6);
  }

  private static List<Vector2dc> triangle(List<Vector2dc> outline, Recording.Moment moment) {
    return Lists.map(moment.values(), number -> outline.get(number.intValue()));
  }

  /** Draws a triangle, marked if it runs against the outline, and gives the area that it covers. */
  private static double drawTriangle(Plot plot, List<Vector2dc> corners, double areaOfOutline) {
    double area = Outlines.signedArea(corners);
    boolean backward = area * areaOfOutline < 0;
    plot.polygon(corners, (backward ? Ink.RED : Ink.BLUE).wash());
    if (backward) {
      Vector2d sum = new Vector2d(corners.get(0)).add(corners.get(1)).add(corners.get(2));
      plot.text(sum.mul(1.0 / 3), "−", 22, Ink.RED);
    }
    return Math.abs(area);
  }
}
