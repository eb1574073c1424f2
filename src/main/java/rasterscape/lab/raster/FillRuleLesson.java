package rasterscape.lab.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector4dc;
import rasterscape.base.Lists;
import rasterscape.base.Recording;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.geometry.Points;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.Coverage;
import rasterscape.raster.TieRule;
import rasterscape.raster.Viewport;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Eight triangles that tile a square, drawn under each {@link TieRule}. */
final class FillRuleLesson extends Lesson {
  private static final int COLUMNS = 13;
  private static final int ROWS = 11;

  // The square's sides run between pixels, so only the shared edges have ties.
  private static final int LEFT = 2;
  private static final int BOTTOM = 1;
  private static final int RIGHT = 11;
  private static final int TOP = 10;

  private static final String LETTERS = "ABCDEFGH";
  private static final List<Ink> INKS = List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.PURPLE);

  private static final Setting<TieRule> RULE =
      Setting.choice(
          "rule",
          TieRule.values(),
          TieRule.DRAW_BOTH,
          "Rule",
          "Which triangle draws a pixel whose center is exactly on an edge.");
  private static final Setting<Vector2dc> HUB =
      Setting.of(
          "shared-vertex",
          new PointType(LEFT + 0.5, BOTTOM + 0.5, RIGHT - 0.5, TOP - 0.5, false),
          "6.5,5.5",
          "Shared vertex",
          "Where the triangles meet, in pixels. Centers are at +0.5.");

  // These three are in the same order.
  private static final List<TieRule> RULES = List.of(TieRule.values());
  private static final List<String> TITLES =
      List.of("Draw both", "Draw neither", "Top-left", "Off-screen point");
  private static final List<String> CAPTIONS =
      List.of(
          "Every triangle draws its edges: 2× marks a pixel that is drawn twice.",
          "No triangle draws its edges: a cross marks a hole.",
          "A triangle draws its left edges and a level top edge. Letters name the owners.",
          "An edge goes to the triangle on Q's side. Letters name the owners.");

  FillRuleLesson() {
    super(
        Readout.Place.BESIDE,
        new Preset(
            "fill-rule",
            "Fill rule",
            "",
            "Where a shared edge runs through a pixel's center, its function is 0 for both"
                + " triangles. If both draw, translucent surfaces get seams; if neither does,"
                + " the background shows. A fill rule picks exactly one, even at the vertex"
                + " where all eight meet.",
            "Go through the four rules. The last two are both right, and yet give the"
                + " upright edges to different triangles.",
            Section.of("Fill rule", RULE, HUB)));
  }

  @Override
  protected void draw(Board board) {
    TieRule rule = board.get(RULE);
    List<List<Vector4dc>> fan = fan(board.get(HUB));
    int[] owners = owners(fan, rule);
    int[] touching = owners(fan, TieRule.DRAW_BOTH);
    Plot plot = PixelGrid.draw(board, board.area().inset(0, 0, 0, 12), COLUMNS, ROWS);
    for (int i = 0; i < fan.size(); i++) {
      List<Vector2dc> corners = Lists.map(fan.get(i), TriangleParts::place);
      plot.polygon(corners, Ink.FAINT.line(1.5));
      Vector2d rim = new Vector2d(corners.get(1)).add(corners.get(2)).mul(0.5);
      rim.add(outward(rim.x, LEFT, RIGHT), outward(rim.y, BOTTOM, TOP));
      plot.text(rim, LETTERS.substring(i, i + 1), Label.USUAL, INKS.get(i % 4));
    }
    board.handle(plot, HUB, 0.5, Ink.TEXT);
    int ties = 0;
    for (int y = BOTTOM; y < TOP; y++) {
      for (int x = LEFT; x < RIGHT; x++) {
        boolean tie = Integer.bitCount(touching[y * COLUMNS + x]) > 1;
        drawPixel(plot, x, y, owners[y * COLUMNS + x], tie);
        ties += tie ? 1 : 0;
      }
    }
    // The knob is under its pixel's mark.
    plot.circle(board.get(HUB), 0.5 * plot.unit(), Ink.TEXT.line(2));
    if (rule == TieRule.OFF_SCREEN_POINT) {
      Vector2d point = plot.toPixels(new Vector2d(TieRule.OFF_SCREEN, TieRule.OFF_SCREEN));
      Plot whole = board.diagram().overlay(board.area());
      whole.dot(point, Ink.TEAL);
      whole.text(point.add(16, 0), "Q", Label.USUAL, Ink.TEAL);
    }

    board.caption(CAPTIONS.get(RULES.indexOf(rule)));
    board.listing(
        "Edge.admits",
        """
        if e > 0: yes
        if e < 0: no
        if e = 0, by the rule:
          always
          never
          on a top or left edge
          if e > 0 at Q = (−1, −1)
        """,
        3 + RULES.indexOf(rule));
    board.readout("Pixels in the square", (RIGHT - LEFT) * (TOP - BOTTOM), Ink.TEXT);
    board.readout("On a shared edge", ties, Ink.TEXT);
    for (TieRule each : RULES) {
      board.readout(
          TITLES.get(RULES.indexOf(each)),
          faults(owners(fan, each)),
          each == rule ? Ink.TEAL : Ink.TEXT);
    }
    if (ties == 0) {
      board.hint("No edge runs through a pixel's center now, so all four rules agree.");
    }
  }

  /** Counter-clockwise from the level edge on the right. */
  private static List<List<Vector4dc>> fan(Vector2dc hub) {
    double x = hub.x();
    double y = hub.y();
    List<Vector4dc> rim =
        Lists.map(
            Points.flat(
                RIGHT, y, RIGHT, TOP, x, TOP, LEFT, TOP, LEFT, y, LEFT, BOTTOM, x, BOTTOM, RIGHT,
                BOTTOM),
            FillRuleLesson::vertex);
    List<List<Vector4dc>> fan = new ArrayList<>();
    for (int i = 0; i < rim.size(); i++) {
      fan.add(List.of(vertex(hub), rim.get(i), rim.get((i + 1) % rim.size())));
    }
    return fan;
  }

  private static Vector4dc vertex(Vector2dc point) {
    return TriangleParts.vertex(point.x(), point.y(), 1, Viewport.USUAL_SUBPIXEL_BITS);
  }

  /** For each pixel, row by row, a bit for each triangle that draws it. */
  private static int[] owners(List<List<Vector4dc>> fan, TieRule rule) {
    int[] owners = new int[COLUMNS * ROWS];
    for (int i = 0; i < fan.size(); i++) {
      for (Recording.Moment pixel : TriangleParts.scan(fan.get(i), COLUMNS, rule)) {
        if (pixel.is(Coverage.INSIDE)) {
          owners[pixel.integer(1) * COLUMNS + pixel.integer(0)] |= 1 << i;
        }
      }
    }
    return owners;
  }

  private static String faults(int[] owners) {
    int overdrawn = 0;
    int holes = 0;
    for (int y = BOTTOM; y < TOP; y++) {
      for (int x = LEFT; x < RIGHT; x++) {
        int times = Integer.bitCount(owners[y * COLUMNS + x]);
        overdrawn += times > 1 ? 1 : 0;
        holes += times == 0 ? 1 : 0;
      }
    }
    return overdrawn + " overdrawn, " + holes + (holes == 1 ? " hole" : " holes");
  }

  private static void drawPixel(Plot plot, int x, int y, int owners, boolean tie) {
    int times = Integer.bitCount(owners);
    String mark = times + "×";
    for (int i = 0; i < LETTERS.length(); i++) {
      if ((owners >> i & 1) != 0) {
        plot.cell(x, y, INKS.get(i % 4).faded(times > 2 ? 0.1 : 0.3).fill());
        mark = times == 1 ? LETTERS.substring(i, i + 1) : mark;
      }
    }
    if (times == 0) {
      plot.line(x + 0.25, y + 0.25, x + 0.75, y + 0.75, Ink.RED.line(3));
      plot.line(x + 0.25, y + 0.75, x + 0.75, y + 0.25, Ink.RED.line(3));
    } else if (tie) {
      double size = Math.max(11, 0.4 * plot.unit());
      plot.text(new Vector2d(x + 0.5, y + 0.5), mark, size, times > 1 ? Ink.RED : Ink.TEXT);
    }
  }

  /** Half a pixel away from the square, for a coordinate that is on one of its sides. */
  private static double outward(double coordinate, int least, int most) {
    return coordinate == least ? -0.5 : coordinate == most ? 0.5 : 0;
  }
}
