package rasterscape.lab.transform;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.diagram.Ink;
import rasterscape.geometry.Placement;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Solids;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Shows the steps of a {@link Placement}. */
final class CylinderLesson extends Lesson {
  private static final Setting<Vector3dc> END_A =
      Setting.vector("end-a", 1, 2, 3, "End A", "Where the center of the bottom is to go.");
  private static final Setting<Vector3dc> END_B =
      Setting.vector("end-b", 2, 4, 5, "End B", "Where the center of the top is to go.");
  private static final Setting<Double> RADIUS =
      Setting.number("radius", 2, 0.1, 3, "", "Radius", "The radius that the cylinder is to have.");

  /** The factors of M, in the order in which they act. */
  private static final List<String> NAMES = List.of("S", "R2⁻¹", "R1⁻¹", "T");

  private static final List<Ink> INKS = List.of(Ink.TEAL, Ink.BLUE, Ink.RED, Ink.PURPLE);

  CylinderLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "cylinder",
            "Cylinder",
            "eye=17,7,-3&target=1,2.3,2.3&fov=28",
            "One unit cylinder can be any cylinder. R1 and R2 turn the line from A to B"
                + " onto the y axis, so their inverses turn the cylinder onto that line. The"
                + " factors act from right to left: scale first, move last.",
            "Press play. Then drag an end, and play again with B straight above A: which"
                + " steps have nothing left to do?",
            Section.of("Cylinder", END_A, END_B, RADIUS, Stepper.STEP),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Vector3dc a = board.get(END_A);
    Vector3dc b = board.get(END_B);
    Placement goal = Placement.between(a, b);
    double step = board.smoothStep(NAMES.size());
    double radius = Scalars.mix(1, board.get(RADIUS), Props.share(step, 0));
    Placement now =
        new Placement(
            new Vector3d(goal.center()).mul(Props.share(step, 3)),
            goal.turnX() * Props.share(step, 2),
            goal.turnZ() * Props.share(step, 1),
            Scalars.mix(1, goal.halfLength(), Props.share(step, 0)));
    Matrix4d worldFromObject = now.worldFromObject(radius);

    Diorama view = board.orbit(board.area());
    view.floor(5);
    view.axes(new Matrix4d(), 4, "x", "y", "z");
    view.solid(Solids.cylinder(), worldFromObject, Props.CLAY);
    view.guide(a, b, Ink.TEXT.dashed());
    view.guide(
        new Vector3d(0, -1, 0).mulPosition(worldFromObject),
        new Vector3d(0, 1, 0).mulPosition(worldFromObject),
        Ink.ORANGE.line(2));
    for (Vector3dc end : List.of(a, b)) {
      view.line(end, new Vector3d(end.x(), 0, end.z()), 1.5, Ink.EDGE);
    }
    view.handle(END_A, "A", Ink.TEXT);
    view.handle(END_B, "B", Ink.TEXT);

    List<String> factors = factors(goal, board.get(RADIUS));
    int taken = (int) Math.ceil(step);
    board.caption(caption(taken));
    for (int i = 0; i < NAMES.size(); i++) {
      board.readout(NAMES.get(i), factors.get(i), INKS.get(i));
    }
    Formula product = board.formula("").text("M =");
    for (int i = taken - 1; i >= 0; i--) {
      product.text(NAMES.get(i), INKS.get(i)).text(i > 0 ? "·" : "=");
    }
    product.matrix("", Ink.TEXT, worldFromObject);
    if (goal.halfLength() == 0) {
      board.hint(
          "A and B are one point, so they give the axis no length and no direction. S"
              + " flattens the cylinder into a disc, and M has no inverse.");
    }
  }

  private static List<String> factors(Placement goal, double radius) {
    return List.of(
        "scale " + Decimals.tuple(Lists.of(radius, goal.halfLength(), radius)),
        "turn " + Decimals.brief(-Math.toDegrees(goal.turnZ())) + "° about z",
        "turn " + Decimals.brief(-Math.toDegrees(goal.turnX())) + "° about x",
        "move by " + Decimals.tuple(Lists.of(goal.center())));
  }

  private static String caption(int taken) {
    return switch (taken) {
      case 0 -> "The unit cylinder: radius 1, from y = −1 to y = 1";
      case 1 -> "S gives it its radius and its length";
      case 2 -> "R2⁻¹ leans it about z";
      case 3 -> "R1⁻¹ turns it about x, parallel to AB";
      default -> "T moves its center to the middle of AB";
    };
  }
}
