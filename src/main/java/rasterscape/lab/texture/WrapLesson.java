package rasterscape.lab.texture;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector4d;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.OwnTexture;
import rasterscape.lab.lesson.Sheet;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** One square under each {@link Texture.Wrap}, over the graph of what that does to u. */
final class WrapLesson extends Lesson {
  /** The part of the uv plane that is shown. */
  private static final PointType PLANE = new PointType(-2, -2, 3, 3, false);

  private static final Setting<Vector2dc> FROM =
      Setting.of("uv-from", PLANE, "-1,-1", "From uv", "The uv of the squares' lower left corner.");
  private static final Setting<Vector2dc> TO =
      Setting.of("uv-to", PLANE, "2,2", "To uv", "The uv of the squares' upper right corner.");
  private static final Setting<Vector2dc> LOOKUP =
      Setting.of("lookup", PLANE, "1.3,0.6", "Probe", "The uv at which the texture is looked up.");

  private record Mode(Texture.Wrap wrap, String name, String rule, Ink ink) {}

  private static final List<Mode> MODES =
      List.of(
          new Mode(Texture.Wrap.REPEAT, "Repeat", "u − ⌊u⌋", Ink.BLUE),
          new Mode(Texture.Wrap.MIRROR, "Mirror", "1 − |(u mod 2) − 1|", Ink.PURPLE),
          new Mode(Texture.Wrap.CLAMP, "Clamp", "min(max(u, 0), 1)", Ink.TEAL));

  // The picture is four columns of two unit squares. The upper row starts at y = 0.
  private static final double COLUMN = 1.16;
  private static final double LOWER = -1.26;

  private static final double STEP = 0.05;

  WrapLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "wrap",
            "Wrap",
            "",
            "A texture reaches from 0 to 1, but a uv may lie anywhere. The wrap mode folds"
                + " it back: repeat drops its whole part, mirror runs every other copy backward,"
                + " and clamp stays on the texels at the edge. It does the same to v as to u.",
            "Drag the probe from u = 0.1 to u = 1.1: only repeat comes back to the same"
                + " texel. Then drag the range's corners in the uv plane to (0, 0) and (1, 1),"
                + " and the three agree.",
            Section.of("Wrap", FROM, TO, LOOKUP, OwnTexture.TEXTURE),
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Texture own = OwnTexture.of(board);
    Texture texture = own == null ? Patterns.grid() : own;
    Sheet sheet = Sheet.of(board, board.area(), -0.1, LOWER - 0.32, 3 * COLUMN + 1.1, 1.22);
    Vector2dc from = board.get(FROM);
    Vector2dc to = board.get(TO);
    Vector2dc uv = board.get(LOOKUP);
    Paint once = paint(texture, Texture.Wrap.CLAMP, new Vector2d(), new Vector2d(1, 1));

    sheet.show(once, 0.4, 0.4, 0.6, 0.6);
    Plot plane =
        panel(
            sheet,
            0,
            0,
            "uv plane",
            Ink.TEXT,
            PLANE.minX(),
            PLANE.minY(),
            PLANE.maxX(),
            PLANE.maxY());
    plane.grid(PLANE.minX(), PLANE.minY(), PLANE.maxX(), PLANE.maxY(), 1, Ink.RULE.line(1));
    plane.box(from.x(), from.y(), to.x(), to.y(), Ink.TEXT.line(2));
    board.handle(plane, LOOKUP, STEP, Ink.ORANGE);
    for (Setting<Vector2dc> corner : List.of(FROM, TO)) {
      board.handle(plane, corner, STEP, Ink.TEXT);
      plane.label(board.get(corner), Decimals.tuple(Lists.of(board.get(corner))), Ink.TEXT);
    }
    sheet.show(once, 0, LOWER, 1, LOWER + 1);
    Plot image = panel(sheet, 0, LOWER, "Texture", Ink.TEXT, 0, 0, 1, 1);
    board.formula("").text("(u, v) = " + Decimals.tuple(Lists.of(uv)), Ink.ORANGE);

    boolean hasArea = Math.min(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())) > 1e-3;
    double left = 0;
    for (Mode mode : MODES) {
      Texture.Wrap wrap = mode.wrap;
      String name = mode.name;
      Ink ink = mode.ink;
      left += COLUMN;
      sheet.show(paint(texture, wrap, from, to), left, 0, left + 1, 1);
      Vector2d folded = new Vector2d(wrap.fold(uv.x()), wrap.fold(uv.y()));
      Texel texel = Texel.at(texture, wrap, uv.x(), uv.y(), 0);
      image.circle(folded, 6, new Pen(Ink.PAPER, 2, false, ink));
      image.label(folded, name.substring(0, 1), ink);
      board
          .formula("")
          .text(name + ": u′ = " + mode.rule + " gives", ink)
          .text(Decimals.tuple(Lists.of(folded)) + ", " + texel.name(2));
      if (hasArea) {
        Plot square = panel(sheet, left, 0, name, ink, from.x(), from.y(), to.x(), to.y());
        square.box(0, 0, 1, 1, Ink.of(0x14171c).line(2));
        double keyStep = Math.signum(square.unit()) * STEP;
        board.magnet(
            square,
            uv,
            "Probe under " + name,
            keyStep,
            Ink.ORANGE,
            (now, place) -> now.with(LOOKUP, PLANE.snap(place, STEP)));
        graph(panel(sheet, left, LOWER, "u → u′", ink, from.x(), 0, to.x(), 1), wrap, ink, board);
      }
    }
    if (!hasArea) {
      board.hint(
          "The range has no width or no height, so one line of the texture is drawn out over each square.");
    }
  }

  private static Paint paint(Texture texture, Texture.Wrap wrap, Vector2dc from, Vector2dc to) {
    Vector4d place = new Vector4d(to.x() - from.x(), to.y() - from.y(), from.x(), from.y());
    return new Paint.Textured(new TextureMap(texture, TextureFilter.TRILINEAR, wrap, 1, place));
  }

  /** A framed unit square of the sheet under a title, as a plot of these ranges. */
  private static Plot panel(
      Sheet sheet,
      double left,
      double bottom,
      String title,
      Ink ink,
      double fromX,
      double fromY,
      double toX,
      double toY) {
    Plot whole = sheet.plot();
    whole.box(left, bottom, left + 1, bottom + 1, Ink.EDGE.line(1));
    whole.text(new Vector2d(left + 0.5, bottom + 1.09), title, Label.USUAL, ink);
    // With a rim, so that what lies on the frame is not cut off.
    double rim = 0.07;
    double side = (1 + 2 * rim) * whole.unit();
    Rect area = Rect.around(whole.toPixels(new Vector2d(left + 0.5, bottom + 0.5)), side, side);
    double rimX = rim * (toX - fromX);
    double rimY = rim * (toY - fromY);
    return whole.diagram().graph(area, fromX - rimX, fromY - rimY, toX + rimX, toY + rimY);
  }

  /** Draws u′ over u. It is straight between two whole numbers, and may jump at each. */
  private static void graph(Plot graph, Texture.Wrap wrap, Ink ink, Board board) {
    double low = Math.min(board.get(FROM).x(), board.get(TO).x());
    double high = Math.max(board.get(FROM).x(), board.get(TO).x());
    for (double whole = Math.floor(low); whole <= high; whole++) {
      double start = Math.max(whole, low);
      double end = Math.max(start, Math.min(whole + 1, high) - 1e-9);
      graph.line(start, wrap.fold(start), end, wrap.fold(end), ink.line(2.5));
      if (whole >= low) {
        graph.line(whole, 0, whole, 1, Ink.EDGE.faded(0.4).line(1));
        graph.text(new Vector2d(whole, -0.065), Decimals.brief(whole), Label.SMALL, Ink.FAINT);
      }
    }
    double u = board.get(LOOKUP).x();
    Vector2d point = new Vector2d(u, wrap.fold(u));
    graph.line(u, 0, u, point.y, Ink.ORANGE.dashed());
    graph.dot(point, Ink.ORANGE);
    graph.label(point, Decimals.brief(point.y), ink);
  }
}
