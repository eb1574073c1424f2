package rasterscape.lab.shading;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.camera.Camera;
import rasterscape.camera.Projection;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Finish;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.shading.Brdf;
import rasterscape.shading.Reflectance;

/** The three terms of Phong's and of Blinn's model: as vectors, as balls and as numbers. */
final class TermsLesson extends Lesson {
  private static final Setting<Double> NORMAL = angle("normal-angle", -8, "Normal N");
  private static final Setting<Double> LIGHT = angle("light-angle", -36, "To the light L");
  private static final Setting<Double> EYE = angle("eye-angle", 40, "To the eye V");
  private static final Setting<Boolean> MATCH =
      Setting.toggle(
          "match-blinn",
          false,
          "Blinn takes 4n",
          "Gives Blinn's highlight four times the exponent, and so about the size of Phong's.");

  /** A model of the highlight, and the cosine that it raises to a power. */
  private record Model(Finish.Highlight highlight, String name, String cosine, Ink ink) {
    boolean isBlinn() {
      return highlight == Finish.Highlight.BLINN;
    }

    double exponent(Board board) {
      return board.get(Surface.SHININESS) * (isBlinn() && board.get(MATCH) ? 4 : 1);
    }
  }

  private static final List<Model> MODELS =
      List.of(
          new Model(Finish.Highlight.PHONG, "Phong", "R·V", Ink.RED),
          new Model(Finish.Highlight.BLINN, "Blinn", "N·H", Ink.PURPLE));
  private static final List<String> TERMS = List.of("ambient", "+ diffuse", "+ specular", "= sum");

  TermsLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "terms",
            "Terms",
            "shininess=16&surface-color=c8502e",
            "Ambient light is the same everywhere, diffuse light follows N·L, and only the"
                + " highlight depends on the eye. Phong compares V with the mirror direction R,"
                + " and Blinn compares N with the halfway vector H. The balls are seen from V,"
                + " and a ring marks the point whose normal is N.",
            "Drag V onto R: H lands on N, and both highlights peak. Blinn's is the wider,"
                + " until it takes four times the exponent.",
            Section.of(
                "Surface",
                Surface.COLOR,
                Surface.AMBIENT,
                Surface.SPECULAR,
                Surface.SHININESS,
                MATCH),
            Section.of("Directions", NORMAL, LIGHT, EYE),
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Vector3dc n = Surface.direction(board.get(NORMAL));
    Vector3dc l = Surface.direction(board.get(LIGHT));
    Vector3dc v = Surface.direction(board.get(EYE));
    Vector3dc r = l.reflect(n, new Vector3d()).negate();
    Vector3d h = new Vector3d(l).add(v);
    boolean hasHalfway = h.length() > 1e-9;

    Plot plot = board.diagram().plot(board.area().slice(0, 0.38), -1.45, -1.3, 1.45, 1.4);
    Vector2d along = new Vector2d(n.y(), -n.x());
    plot.line(along, new Vector2d(along).mul(-1), Ink.EDGE.line(3));
    plot.circle(new Vector2d(), plot.unit(), Ink.RULE.dashed());
    Surface.arrow(plot, r, 0.72, "R", Ink.RED);
    if (hasHalfway) {
      Surface.arrow(plot, h.normalize(), 0.72, "H", Ink.PURPLE);
    }
    Surface.turn(board, plot, Surface.arrow(plot, n, 1, "N", Ink.GREEN), NORMAL, 1, Ink.GREEN);
    Surface.turn(board, plot, Surface.arrow(plot, l, 1, "L", Ink.ORANGE), LIGHT, 1, Ink.ORANGE);
    Surface.turn(board, plot, Surface.arrow(plot, v, 1, "V", Ink.BLUE), EYE, 1, Ink.BLUE);

    board
        .formula("")
        .text("N·L =", Ink.ORANGE)
        .number(n.dot(l), Ink.ORANGE)
        .text("→ d = max(N·L, 0) =")
        .number(Brdf.lambert(n, l), Ink.TEXT);
    List<Vector3dc> sums = new ArrayList<>();
    Vector3dc color = Surface.color(board, Surface.COLOR);
    Vector3dc ambient = new Vector3d(color).mul(board.get(Surface.AMBIENT));
    Vector3dc diffuse = new Vector3d(color).mul(Brdf.lambert(n, l));
    for (Model model : MODELS) {
      double shine = Brdf.highlight(model.highlight, n, l, v, model.exponent(board));
      board
          .formula("")
          .text(model.cosine + " =", model.ink)
          .number(model.isBlinn() ? n.dot(h) : r.dot(v), model.ink)
          .text(n.dot(l) > 0 ? "→ s = max(" + model.cosine + ", 0)ⁿ =" : "but N·L ≤ 0 → s =")
          .number(shine, Ink.TEXT);
      sums.add(new Vector3d(board.get(Surface.SPECULAR) * shine).add(ambient).add(diffuse));
      row(board, model);
    }
    board
        .formula("")
        .text("k·a = " + tuple(ambient) + ",")
        .text("k·d = " + tuple(diffuse), Ink.ORANGE);
    for (int i = 0; i < MODELS.size(); i++) {
      board.readout(
          MODELS.get(i).name + ": k·a + k·d + kₛ·s", tuple(sums.get(i)), MODELS.get(i).ink);
    }

    if (n.dot(l) <= 0) {
      board.hint(
          "The light is behind the surface. Without max(·, 0) it would take light away,"
              + " and a highlight could shine through: s is 0 unless N·L > 0.");
    } else if (n.dot(v) < 0) {
      board.hint("The eye is behind the surface, so this point is on the far side of the balls.");
    }
    if (!hasHalfway) {
      board.hint("L and V are opposite, so their sum is zero and gives no H.");
    }
  }

  private static void row(Board board, Model model) {
    double top = model.isBlinn() ? 0.47 : 0.02;
    Rect strip = board.area().slice(0.38, 1).part(0, top, 0.99, top + 0.43);
    board
        .diagram()
        .caption(strip, model.name + ", n = " + Decimals.brief(model.exponent(board)), model.ink);
    double size = Math.min(Label.USUAL, strip.width() / 24);
    for (int term = 0; term < TERMS.size(); term++) {
      ball(board, strip.part(term / 4.0, 0.16, (term + 1) / 4.0, 0.86), term, model);
      board.diagram().write(TERMS.get(term), strip.at((term + 0.5) / 4, 0.9), 0.5, size, Ink.TEXT);
    }
  }

  /** A ball with one of the terms, or with all. The view is parallel: each point has the same V. */
  private static void ball(Board board, Rect area, int term, Model model) {
    Vector3dc eye = new Vector3d(0, 0, 1.08 * Math.max(1, area.height() / area.width()));
    Diorama view =
        board.diorama(
            area,
            new Camera(
                eye,
                new Vector3d(),
                Reflectance.NORMAL,
                90,
                0.01,
                eye.z() + 1,
                Projection.ORTHOGRAPHIC));
    Surface.light(
        view,
        seen(board, LIGHT),
        term == 0 ? 0 : 1,
        term % 3 == 0 ? board.get(Surface.AMBIENT) : 0);
    Vector3dc color = term == 2 ? new Vector3d() : Surface.color(board, Surface.COLOR);
    view.setPipeline(view.pipeline().withCull(true));
    view.add(
        Solids.ball(),
        new Matrix4d(),
        Surface.material(
            color,
            term < 2 ? 0 : board.get(Surface.SPECULAR),
            model.exponent(board),
            model.highlight));
    Vector3dc point = seen(board, NORMAL);
    if (point.z() >= 0) {
      view.overlay().circle(view.project(point), 5, Ink.PAPER.line(3.5));
      view.overlay().circle(view.project(point), 5, Ink.GREEN.line(2));
    }
  }

  /** A direction in the balls' world, where V is +z and the diagram's plane runs up to the left. */
  private static Vector3d seen(Board board, Setting<Double> angle) {
    Vector3dc fromEye = Surface.direction(board.get(angle) - board.get(EYE));
    return new Vector3d(0.8 * fromEye.x(), -0.6 * fromEye.x(), fromEye.y());
  }

  private static String tuple(Vector3dc color) {
    return Decimals.tuple(Lists.of(color));
  }

  private static Setting<Double> angle(String name, double degrees, String label) {
    return Setting.number(
        name, degrees, -180, 180, "°", label, "Its angle, clockwise from straight up.");
  }
}
