package rasterscape.lab.transform;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.geometry.Homogeneous;
import rasterscape.geometry.Points;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.VectorType;

/** A triple (x, y, w), its multiples, and the point of the plane w = 1 that they all stand for. */
final class HomogeneousLesson extends Lesson {
  private static final Setting<Vector3dc> TRIPLE =
      Setting.of(
          "triple",
          new VectorType(List.of("x", "y", "w")),
          "-2,-1,2",
          "Triple P",
          "Homogeneous coordinates: the third number is w.");
  private static final Setting<Double> MULTIPLE =
      Setting.number(
          "multiple",
          1.25,
          -2,
          2,
          "",
          "Multiple k",
          "Slides kP along the line through the origin and P.");

  /** How far the plane is drawn from the w axis. */
  private static final int REACH = 3;

  HomogeneousLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "homogeneous",
            "Homogeneous",
            "eye=2.6,5,10.5&target=0,1.1,0&fov=30&move-by=3,-1",
            "All multiples of (x, y, w) lie on one line through the origin, and stand for the"
                + " point where it meets the plane w = 1. The third number lets a matrix translate:"
                + " T adds its offset w times.",
            "Slide kP: the point stays. Then lower P and watch the point run away, until at w"
                + " = 0 only a direction is left, which T cannot move.",
            Section.of("Point", TRIPLE, MULTIPLE, OrderLesson.MOVE),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Vector3dc p = board.get(TRIPLE);
    Vector3d multiple = new Vector3d(p).mul(board.get(MULTIPLE));
    Vector2dc offset = board.get(OrderLesson.MOVE);
    Matrix3d translation = Homogeneous.translation(offset.x(), offset.y());
    Vector3d moved = new Vector3d(p).mul(translation);

    Diorama view = board.orbit(board.area());
    // Nothing here is mirrored. Drawn too, the back of a thin rod would fight with its front.
    view.setPipeline(view.pipeline().withCull(true));
    drawPlane(view);
    Vector3d unit = shown(p).normalize();
    view.line(new Vector3d(unit).mul(-4), new Vector3d(unit).mul(7), 2, Ink.ORANGE);
    view.handle(
        shown(p),
        TRIPLE.label(),
        Ink.TEXT,
        (now, to) -> now.with(TRIPLE, new Vector3d(to.x(), 0 - to.z(), to.y())));
    Props.slider(board, view, MULTIPLE, 0.05, Ink.ORANGE, k -> shown(p).mul(k));
    view.label(shown(p), "P", Ink.TEXT);
    view.label(shown(multiple), "kP", Ink.ORANGE);
    if (p.z() != 0) {
      Vector3d point = shown(p).mul(1 / p.z());
      view.dot(point, Decimals.tuple(Lists.of(Homogeneous.divide(p))), Ink.TEAL);
      view.arrow(point, shown(moved).mul(1 / p.z()), "T · P", Ink.PURPLE);
      board.caption("The line meets w = 1 at (x/w, y/w)");
    } else if (p.length() > 0) {
      view.arrow(new Vector3d(0, 1, 0), unit.mul(2).add(0, 1, 0), "direction", Ink.TEAL);
      board.hint(
          "With w = 0 the line runs parallel to the plane and never meets it. P is a"
              + " direction, or a point at infinity, and T leaves it as it is.");
    }
    if (multiple.length() == 0) {
      board.hint(
          "(0, 0, 0) lies on every line through the origin, so it is neither a point nor a direction.");
    }

    board.formula("").column("P", Ink.TEXT, Lists.of(p)).text(meaning(p), Ink.TEAL);
    board
        .formula("")
        .column("kP", Ink.ORANGE, Lists.of(multiple))
        .text(meaning(multiple), Ink.TEAL);
    board
        .formula("")
        .matrix("T", Ink.PURPLE, translation)
        .text("· P =")
        .column("T · P", Ink.PURPLE, Lists.of(moved))
        .text(meaning(moved), Ink.PURPLE);
  }

  private static void drawPlane(Diorama view) {
    for (int i = -REACH; i <= REACH; i++) {
      Ink ink = i == 0 ? Ink.EDGE : Ink.RULE;
      view.line(new Vector3d(i, 1, -REACH), new Vector3d(i, 1, REACH), 1.5, ink);
      view.line(new Vector3d(-REACH, 1, i), new Vector3d(REACH, 1, i), 1.5, ink);
    }
    List<Vector3dc> corners =
        Points.inSpace(-REACH, 1, REACH, REACH, 1, REACH, REACH, 1, -REACH, -REACH, 1, -REACH);
    view.sheet(corners, new Pen(Ink.TEAL, 1, false, Ink.TEAL.faded(0.08)));
    view.label(corners.get(0), "w = 1", Ink.TEAL);
    // A quarter turn about x stands the third axis upright, as in shown.
    view.axes(new Matrix4d().rotateX(-Math.PI / 2), 2.5, "x", "y", "w");
  }

  /** Where a triple is drawn: w points up. */
  private static Vector3d shown(Vector3dc triple) {
    return new Vector3d(triple.x(), triple.z(), -triple.y());
  }

  private static String meaning(Vector3dc triple) {
    if (triple.z() != 0) {
      return "→ " + Decimals.tuple(Lists.of(Homogeneous.divide(triple)));
    }
    return triple.length() > 0 ? "→ a direction" : "→ nothing";
  }
}
