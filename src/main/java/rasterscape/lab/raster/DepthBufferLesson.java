package rasterscape.lab.raster;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Recording;
import rasterscape.diagram.Ink;
import rasterscape.geometry.Points;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.DepthWalk;
import rasterscape.settings.OrderType;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Steps through a {@link DepthWalk} over three triangles that no order can sort. */
final class DepthBufferLesson extends Lesson {
  private enum Arrangement {
    CYCLE,
    CROSSING
  }

  private enum Hiding {
    Z_BUFFER,
    PAINTER,
    SORTED_PAINTER
  }

  private static final List<String> NAMES = List.of("red", "green", "blue");

  /** Three corners of each triangle, in window space. Its knob is on the last. */
  private static final List<Vector3dc> CYCLE =
      Points.inSpace(
          0, 0.25, 0.8, 0, 6, 0.8, 16, 2.75, 0.2, 9, 0, 0.75, 15.25, 0, 0.75, 6.25, 14, 0.2, 12,
          12.25, 0.7, 5.25, 14, 0.7, 1, 0, 0.2);

  private static final List<Vector3dc> CROSSING =
      Points.inSpace(
          1, 1, 0.2, 2, 12, 0.25, 15, 4, 0.8, 15, 1, 0.2, 13, 13, 0.3, 0, 6, 0.8, 4, 0, 0.72, 12, 0,
          0.72, 7, 14, 0.2);

  private static final Setting<Arrangement> ARRANGEMENT =
      Setting.choice(
          "arrangement",
          Arrangement.values(),
          Arrangement.CYCLE,
          "Overlap",
          "Each lies over the next, or they pass through each other.");
  private static final Setting<Hiding> HIDING =
      Setting.choice(
          "hiding",
          Hiding.values(),
          Hiding.Z_BUFFER,
          "Method",
          "Tests depth at each pixel, or paints over: in your order, or from far to near"
              + " by mean depth.");
  private static final Setting<List<String>> ORDER =
      new Setting<>(
          "order", new OrderType(NAMES), NAMES, "Order", "The order in which they are drawn.");
  private static final Setting<Double> PUSH =
      Setting.number(
          "red-depth", 0, -0.2, 0.2, "", "Push red back", "Is added to the red triangle's depth.");
  private static final List<Setting<Vector2dc>> SHIFTS =
      Lists.map(
          NAMES,
          name ->
              Setting.of(
                  name + "-shift",
                  PointType.within(16),
                  "0,0",
                  "Move " + name,
                  "In pixels, with y up."));

  /** The line of the listing that an event stands for. */
  private static final List<String> EVENTS =
      List.of(
          DepthWalk.CLEAR,
          DepthWalk.PLANE,
          DepthWalk.ROW,
          DepthWalk.STEP,
          DepthWalk.TEST,
          DepthWalk.WRITE);

  DepthBufferLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "z-buffer",
            "Z-buffer",
            "step=336",
            "Each pixel keeps the nearest depth so far, so the order of drawing does not"
                + " matter. A painter, who covers far things with near ones, finds no right"
                + " order for these triangles. Here smaller is nearer; some books keep the"
                + " larger value.",
            "Go to the last step and change the order: the picture stays. Then choose the"
                + " painter, and look for an order without wrong pixels.",
            Section.of(
                "Triangles",
                ARRANGEMENT,
                HIDING,
                ORDER,
                PUSH,
                SHIFTS.get(0),
                SHIFTS.get(1),
                SHIFTS.get(2),
                Stepper.STEP)));
  }

  @Override
  protected void draw(Board board) {
    board.idleIf(board.get(HIDING) == Hiding.SORTED_PAINTER, ORDER);
    List<List<Vector3dc>> triangles = Lists.map(List.of(0, 1, 2), i -> corners(board, i));
    List<Integer> order = Lists.map(board.get(ORDER), NAMES::indexOf);
    if (board.get(HIDING) == Hiding.SORTED_PAINTER) {
      order.sort((a, b) -> Double.compare(depthSum(triangles.get(b)), depthSum(triangles.get(a))));
    }
    boolean tested = board.get(HIDING) == Hiding.Z_BUFFER;
    Recording recording = new Recording();
    DepthWalk walk = new DepthWalk(DepthBuffers.AREA, tested, recording);
    DepthWalk right = new DepthWalk(DepthBuffers.AREA, true, Recording.OFF);
    for (int i : order) {
      walk.draw(i, triangles.get(i));
      right.draw(i, triangles.get(i));
    }
    List<Recording.Moment> moments = recording.moments();
    List<Recording.Moment> past = moments.subList(0, board.step(moments.size() - 1) + 1);

    DepthBuffers buffers = new DepthBuffers(board, tested);
    buffers.fill(past);
    int wrong = buffers.markWrong(walk, right);
    for (int i = 0; i < 3; i++) {
      List<Vector2dc> outline = Lists.map(triangles.get(i), p -> new Vector2d(p.x(), p.y()));
      Setting<Vector2dc> shift = SHIFTS.get(i);
      Vector2d home = new Vector2d(outline.get(2)).sub(board.get(shift));
      buffers.color.polygon(outline, Ink.XYZ.get(i).line(1.5));
      board.handle(
          buffers.color,
          outline.get(2),
          shift.label(),
          0.5,
          Ink.XYZ.get(i),
          (now, to) ->
              now.with(shift, ((PointType) shift.type()).snap(new Vector2d(to).sub(home), 0.25)));
    }
    showVariables(board, past, tested);
    board.readout("Drawn", String.join(", ", Lists.map(order, NAMES::get)), Ink.TEXT);
    board.readout("Wrong in the end (×)", wrong + " pixels", Ink.TEXT);
    for (Recording.Moment moment : moments) {
      if (moment.is(DepthWalk.TEST) && moment.value(3) == moment.value(4)) {
        board.hint(
            "Two triangles have the same depth at a pixel. There the first one stays, so"
                + " order matters.");
        break;
      }
    }
  }

  private static List<Vector3dc> corners(Board board, int triangle) {
    List<Vector3dc> all = board.get(ARRANGEMENT) == Arrangement.CYCLE ? CYCLE : CROSSING;
    Vector2dc shift = board.get(SHIFTS.get(triangle));
    double push = triangle == 0 ? board.get(PUSH) : 0;
    return Lists.map(
        all.subList(3 * triangle, 3 * triangle + 3),
        p -> new Vector3d(p).add(shift.x(), shift.y(), push));
  }

  private static double depthSum(List<Vector3dc> corners) {
    return corners.get(0).z() + corners.get(1).z() + corners.get(2).z();
  }

  private static void showVariables(Board board, List<Recording.Moment> past, boolean tested) {
    Recording.Moment now = past.get(past.size() - 1);
    int line = EVENTS.indexOf(now.event());
    board.listing(
        "",
        """
        set every depth to 1
        for each triangle: find a, b, c
          first in a row: z = ax + by + c
          each next pixel: z += a
        """
            + (tested ? "    if z < depth[x, y]" : "    without a test:")
            + "\n      write z and the color",
        line);
    Recording.Moment plane = now;
    for (Recording.Moment moment : past) {
      plane = moment.is(DepthWalk.PLANE) ? moment : plane;
    }
    if (line > 0) {
      int triangle = plane.integer(0);
      board.readout(
          "a, b, c of " + NAMES.get(triangle),
          Decimals.tuple(plane.values().subList(1, 4)),
          Ink.XYZ.get(triangle));
    }
    if (line > 1) {
      board.readout(
          "x, y", Decimals.tuple(Lists.of(now.value(1) + 0.5, now.value(2) + 0.5)), Ink.TEXT);
      board.readout("z", now.value(3), Ink.ORANGE);
    }
    board.caption(caption(now, plane));
  }

  private static String caption(Recording.Moment now, Recording.Moment plane) {
    if (now.is(DepthWalk.CLEAR)) {
      return "Every depth starts at 1, as far as can be.";
    } else if (now.is(DepthWalk.PLANE)) {
      return "The " + NAMES.get(now.integer(0)) + " triangle lies in a plane z = ax + by + c.";
    }
    String z = Decimals.brief(now.value(3));
    String stored = Decimals.brief(now.value(4));
    if (now.is(DepthWalk.TEST)) {
      return "z = "
          + z
          + (now.value(3) < now.value(4)
              ? " < " + stored + ": nearer, so it passes."
              : " ≥ " + stored + ": hidden, so nothing changes.");
    } else if (now.is(DepthWalk.STEP)) {
      return "One pixel to the right adds a = "
          + Decimals.brief(plane.value(1))
          + ": z = "
          + z
          + ".";
    }
    return now.is(DepthWalk.ROW)
        ? "The plane gives z = " + z + "."
        : z + " replaces " + stored + ", and the color is written.";
  }
}
