package rasterscape.lab.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector4dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.Interpolator;
import rasterscape.raster.Span;
import rasterscape.raster.Viewport;
import rasterscape.settings.PointType;
import rasterscape.settings.PolygonType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** The value at a point by {@link Interpolator}'s areas, beside the same by a {@link Span}. */
final class InterpolateLesson extends Lesson {
  private static final int COLUMNS = 32;
  private static final int ROWS = 26;
  private static final PointType PLACE = new PointType(0, 0, COLUMNS, ROWS, false);
  private static final List<String> WEIGHTS = List.of("α", "β", "γ");

  private static final Setting<VertexAttribute> ATTRIBUTE =
      Setting.choice(
          "attribute",
          VertexAttribute.values(),
          VertexAttribute.COLOR,
          "Attribute",
          "What the corners carry. Depth is w, the distance in front of the eye.");
  private static final Setting<Boolean> CORRECTION =
      Setting.toggle(
          "perspective-correction",
          true,
          "Correction",
          "Corrects for perspective: interpolates a/w and 1/w, then divides.");
  private static final Setting<List<Vector2dc>> TRIANGLE =
      Setting.of(
          "triangle",
          new PolygonType(PLACE, 3, 3),
          "2,2;30,2;14,24",
          "Corners",
          "A, B and C, in pixels from the bottom left.");
  private static final Setting<Vector2dc> POINT =
      Setting.of("sample-point", PLACE, "17,10", "Point P", "Where the value is wanted.");
  private static final List<Setting<Double>> DEPTHS =
      List.of(depth("w-a", "A", 1), depth("w-b", "B", 3), depth("w-c", "C", 2));

  InterpolateLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "interpolate",
            "Interpolate",
            "",
            "A corner's barycentric weight is the signed area opposite it, over the whole area."
                + " Blending along two edges and then along the scanline gives the same value."
                + " Far parts look smaller, so the weights have to be divided by w; only the z"
                + " that a depth buffer stores is already linear on the screen.",
            "Press Middle of AB: halfway on the screen from depth 1 to depth 3, u is 0.25."
                + " Switch the correction off, and it is 0.5 and the checker looks flat.",
            Section.of(
                "Interpolation",
                ATTRIBUTE,
                CORRECTION,
                DEPTHS.get(0),
                DEPTHS.get(1),
                DEPTHS.get(2)),
            Section.of("Places", TRIANGLE, POINT)));
  }

  @Override
  protected void draw(Board board) {
    List<Double> depths = Lists.map(DEPTHS, board::get);
    List<Vector4dc> corners = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Vector2dc at = board.get(TRIANGLE).get(i);
      double w = board.get(CORRECTION) ? depths.get(i) : 1;
      corners.add(TriangleParts.vertex(at.x(), at.y(), w, Viewport.USUAL_SUBPIXEL_BITS));
    }
    VertexAttribute attribute = board.get(ATTRIBUTE);
    PaintedTriangle triangle = new PaintedTriangle(corners, attribute, attribute.atCorners(depths));
    Plot areas = panel(board, 0, "Barycentric: by areas");
    Plot pixels = panel(board, 0.5, "Bilinear: by scanline");
    triangle.paint(pixels, COLUMNS);
    for (Plot plot : List.of(areas, pixels)) {
      plot.polygon(board.get(TRIANGLE), Ink.TEXT.line(1.5));
    }
    if (TriangleParts.interpolator(corners).doubleArea() == 0) {
      board.hint("The corners lie on one line. Each weight would divide by an area of zero.");
    } else {
      showWeights(board, areas, pixels, triangle);
    }

    board.magnet(
        pixels,
        board.get(POINT),
        "Point P on the scanline",
        0.5,
        Ink.ORANGE,
        (now, to) -> now.with(POINT, PLACE.snap(to, 0.5)));
    TriangleParts.handles(board, areas, TRIANGLE, 1, 0);
    board.handle(areas, POINT, 0.5, Ink.ORANGE);
    areas.label(board.get(POINT), "P", Ink.ORANGE);
    for (int i = 0; i < 3; i++) {
      String name = TriangleParts.NAMES.get(i) + ": w = " + Decimals.brief(depths.get(i));
      Vector2dc at = board.get(TRIANGLE).get(i);
      double away = (at.y() > ROWS / 2.0 ? 18 : -18) / areas.unit();
      double x = Scalars.clamp(at.x(), 30 / areas.unit(), COLUMNS - 30 / areas.unit());
      areas.text(new Vector2d(x, at.y() + away), name, 14, Ink.XYZ.get(i));
    }
    Vector2d below = board.area().at(0.5, 1).sub(0, 38);
    TriangleParts.button(board, below, "Middle of AB", InterpolateLesson::workedExample);
  }

  private static Setting<Double> depth(String name, String corner, double value) {
    return Setting.number(
        name, value, 1, VertexAttribute.FARTHEST, "", "Depth of " + corner, "The corner's w.");
  }

  private static Settings workedExample(Settings now) {
    List<Vector2dc> corners = now.get(TRIANGLE);
    return now.with(POINT, new Vector2d(corners.get(0)).add(corners.get(1)).mul(0.5))
        .with(ATTRIBUTE, VertexAttribute.UV)
        .with(CORRECTION, true)
        .with(DEPTHS.get(0), 1.0)
        .with(DEPTHS.get(1), 3.0);
  }

  private static Plot panel(Board board, double start, String title) {
    Rect half = board.area().slice(start, start + 0.5);
    board.diagram().caption(half, title, Ink.TEXT);
    return board.diagram().plot(half.inset(0, 26, 0, 40), -2, -3, COLUMNS + 2, ROWS + 3);
  }

  private static void showWeights(Board board, Plot areas, Plot pixels, PaintedTriangle triangle) {
    Vector2dc p = board.get(POINT);
    Interpolator interpolator = TriangleParts.interpolator(triangle.corners());
    List<Double> onScreen = Lists.of(interpolator.barycentric(p.x(), p.y(), new Vector3d()));
    boolean outside = false;
    for (int i = 0; i < 3; i++) {
      drawArea(areas, board.get(TRIANGLE), p, i, onScreen.get(i));
      outside |= onScreen.get(i) < 0;
    }
    Formula formula =
        board.formula(
            board.get(CORRECTION) && !outside ? "α, β, γ ÷ w, scaled to sum 1" : "α, β, γ");
    formula.column("area shares", Ink.TEXT, onScreen).inkRows(Ink.XYZ);
    if (outside) {
      board.hint("P is outside: an area beyond an edge is negative, so nothing is drawn.");
      return;
    }
    Vector3d weights = interpolator.perspectiveCorrect(p.x(), p.y(), new Vector3d());
    if (board.get(CORRECTION)) {
      formula.text("→").column("corrected", Ink.TEXT, Lists.of(weights)).inkRows(Ink.XYZ);
    }

    VertexAttribute attribute = triangle.attribute();
    Vector3d value = triangle.blend(weights);
    formula = board.formula(board.get(CORRECTION) ? "α′A + β′B + γ′C" : "αA + βB + γC");
    List<Double> table = new ArrayList<>();
    for (int i = 0; i < 3 * attribute.numbers(value).size(); i++) {
      table.add(attribute.numbers(triangle.values().get(i % 3)).get(i / 3));
    }
    formula.matrix("A, B, C", Ink.TEXT, 3, table).inkColumns(Ink.XYZ);
    formula.text("→").column("by areas", Ink.ORANGE, attribute.numbers(value));
    triangle.showSpan(board, pixels, p);
    if (attribute == VertexAttribute.NORMAL) {
      Rect between = board.area().part(0.36, 0.12, 0.64, 0.38);
      VertexAttribute.drawNormals(board.diagram(), between, triangle.values(), value);
      board
          .formula("Length " + Decimals.brief(value.length()))
          .column("renormalized", Ink.ORANGE, Lists.of(value.normalize()));
    }
  }

  /** The triangle that P makes with the edge opposite a corner. */
  private static void drawArea(
      Plot plot, List<Vector2dc> corners, Vector2dc p, int corner, double weight) {
    List<Vector2dc> part = new ArrayList<>(corners);
    part.set(corner, p);
    Ink ink = Ink.XYZ.get(corner);
    plot.polygon(part, new Pen(ink, 1.5, weight < 0, ink.faded(weight < 0 ? 0.08 : 0.22)));
    if (weight != 0) {
      String share = plot.unit() < 8 ? "" : " = " + Decimals.brief(Decimals.round(weight, 2));
      plot.text(TriangleParts.centroid(part), WEIGHTS.get(corner) + share, Label.USUAL, ink);
    }
  }
}
