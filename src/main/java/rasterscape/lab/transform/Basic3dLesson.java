package rasterscape.lab.transform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Lists;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.House;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.OrderType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** The basic 4×4 matrices, applied in one order beside the reverse. */
final class Basic3dLesson extends Lesson {
  static final Setting<Vector3dc> SCALE =
      Setting.vector("scale-xyz", 1, 1, 1, "Scale by", "What S multiplies x, y and z by.");

  private static final List<String> ITEMS =
      List.of("scale", "rotate-x", "rotate-y", "rotate-z", "translate");
  private static final List<String> SYMBOLS = List.of("S", "Rx", "Ry", "Rz", "T");
  private static final List<Ink> INKS = List.of(Ink.TEAL, Ink.RED, Ink.GREEN, Ink.BLUE, Ink.PURPLE);
  private static final Setting<List<String>> ORDER =
      Setting.of(
          "sequence",
          new OrderType(ITEMS),
          // The two that act at first are neighbors, so that one click swaps them.
          "scale,rotate-x,rotate-z,rotate-y,translate",
          "Order",
          "The first view takes them from the top, the second from the bottom.");
  private static final Setting<Vector3dc> MOVE =
      Setting.vector("move-xyz", 2, 0, 0, "Translate by", "What T adds to x, y and z.");
  private static final List<Setting<Double>> ANGLES =
      List.of(about("x", 0), about("y", 90), about("z", 0));

  Basic3dLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "basic-3d",
            "3D",
            "eye=6.5,5.5,9&target=0.9,0.9,-0.4&fov=30",
            "Both houses get the same transforms, in opposite orders. Each one acts along or"
                + " about the world's axes, on the house as the last one left it, so the order"
                + " matters. The columns of a product are the house's own axes and its origin.",
            "Press play. Then set the translation to 0 and add a quarter turn about z: two"
                + " rotations do not commute either.",
            Section.of(
                "Transforms",
                ANGLES.get(0),
                ANGLES.get(1),
                ANGLES.get(2),
                SCALE,
                MOVE,
                ORDER,
                Stepper.STEP),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    List<Integer> order = new ArrayList<>();
    for (String item : board.get(ORDER)) {
      int factor = ITEMS.indexOf(item);
      if (!same(matrix(board, factor, 1), new Matrix4d())) {
        order.add(factor);
      }
    }
    double step = board.smoothStep(order.size());
    Matrix4d forward = drawView(board, board.area().slice(0, 0.5), order, step);
    Collections.reverse(order);
    Matrix4d backward = drawView(board, board.area().slice(0.5, 1), order, step);
    if (step == order.size()) {
      board.caption(
          same(forward, backward)
              ? "Here both orders give the same matrix"
              : "The same transforms, two different results");
    }
    Vector3dc scale = board.get(SCALE);
    if (scale.x() * scale.y() * scale.z() == 0) {
      board.hint("A scale of 0 flattens the house. S is singular, and so is any product with it.");
    }
  }

  /** Shows the house after so many of the factors, and gives their product. */
  private static Matrix4d drawView(Board board, Rect area, List<Integer> order, double step) {
    Matrix4d m = new Matrix4d();
    Formula formula = board.formula("");
    String product = "I";
    for (int i = 0; i < step; i++) {
      int factor = order.get(i);
      Matrix4d latest = matrix(board, factor, Props.share(step, i));
      m = new Matrix4d(latest).mul(m);
      product = SYMBOLS.get(factor) + (i > 0 ? " · " + product : "");
      if (i + 1 >= step && i > 0) {
        formula.matrix(SYMBOLS.get(factor), INKS.get(factor), latest).text("gives");
      }
    }
    formula
        .matrix(product, Ink.TEXT, m)
        .inkColumns(List.of(Ink.RED, Ink.GREEN, Ink.BLUE, Ink.PURPLE));

    Diorama view = board.orbit(area);
    board
        .diagram()
        .caption(
            area.inset(0, 36, 0, 0),
            String.join(", then ", Lists.map(order, SYMBOLS::get)),
            Ink.TEXT);
    view.floor(3);
    House.add(view, m);
    view.handle(MOVE, "T", Ink.PURPLE);
    for (int axis = 0; axis < 3; axis++) {
      Vector3d tip = new Vector3d().setComponent(axis, axis == 1 ? 2.8 : 3.5);
      view.line(Props.ORIGIN, tip, 1.5, Ink.EDGE);
      view.label(tip, "xyz".substring(axis, axis + 1), Ink.FAINT);
    }
    view.axes(m, 2.3, "x′", "y′", "z′");
    return m;
  }

  /** One of the {@link #ITEMS}, when it has done a share of its work. */
  private static Matrix4d matrix(Board board, int factor, double share) {
    Matrix4d m = new Matrix4d();
    if (factor == 0) {
      Vector3d scale = new Vector3d(1).lerp(board.get(SCALE), share);
      return m.scale(scale.x, scale.y, scale.z);
    } else if (factor == 4) {
      return m.translation(new Vector3d(board.get(MOVE)).mul(share));
    }
    double angle = Math.toRadians(board.get(ANGLES.get(factor - 1))) * share;
    return factor == 1 ? m.rotateX(angle) : factor == 2 ? m.rotateY(angle) : m.rotateZ(angle);
  }

  /** Equal but for rounding. */
  private static boolean same(Matrix4dc a, Matrix4dc b) {
    double difference = 0;
    for (int i = 0; i < 16; i++) {
      difference += Math.abs(a.get(i / 4, i % 4) - b.get(i / 4, i % 4));
    }
    return difference < 1e-6;
  }

  private static Setting<Double> about(String axis, double degrees) {
    return Props.angle(
        "rotate-" + axis,
        degrees,
        "Rotate about " + axis,
        "Counter-clockwise, seen from the tip of the axis.");
  }
}
