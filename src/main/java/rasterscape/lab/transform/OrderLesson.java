package rasterscape.lab.transform;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.geometry.Homogeneous;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.OrderType;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A scale and a rotation about a pivot, and a translation, in any order. */
final class OrderLesson extends Lesson {
  /** The factors that M can have. The first three are those that the learner orders. */
  private enum Factor {
    SCALE("S", "scale", Ink.TEAL),
    ROTATE("R", "rotate", Ink.BLUE),
    TRANSLATE("T", "translate", Ink.PURPLE),
    TO_ORIGIN("P⁻¹", "move the pivot to the origin", Ink.ORANGE),
    BACK("P", "move the pivot back", Ink.ORANGE);

    final String symbol;
    final String deed;

    @SuppressWarnings("ImmutableEnumChecker") // An ink is a record of numbers.
    final Ink ink;

    Factor(String symbol, String deed, Ink ink) {
      this.symbol = symbol;
      this.deed = deed;
      this.ink = ink;
    }
  }

  static final Setting<Vector2dc> MOVE =
      Setting.of(
          "move-by", PointType.within(20), "-6,3", "Translate by", "What T adds to x and y.");

  private static final List<String> ITEMS = List.of("scale", "rotate", "translate");
  private static final Setting<List<String>> ORDER =
      new Setting<>("order", new OrderType(ITEMS), ITEMS, "Order", "The first acts first.");
  private static final Setting<Vector2dc> PIVOT =
      Setting.of(
          "pivot",
          PointType.within(20),
          "4,2",
          "Pivot",
          "The point that scaling and rotating leave in place.");
  private static final Setting<Vector2dc> SCALE =
      Setting.of(
          "scale-by", PointType.within(5), "1.5,0.75", "Scale by", "What S multiplies x and y by.");
  private static final Setting<Double> ANGLE =
      Props.angle("rotate-by", -120, "Rotate by", "Counter-clockwise.");

  private static final List<Vector2dc> LETTER =
      Homogeneous.image(Homogeneous.translation(4, 2), Props.LETTER, 1);

  OrderLesson() {
    super(
        Readout.Place.BESIDE,
        new Preset(
            "order",
            "Order",
            "",
            "The factor that acts first stands on the right, next to the point. S and R only"
                + " work about the origin, so P⁻¹ carries the pivot there and P carries it back. The"
                + " numbered ghosts show the letter after each step.",
            "Move Rotate before Scale: the letter keeps its foot but is no longer square. Then"
                + " drag the pivot onto the origin, and P drops out.",
            Section.of("Transforms", ORDER, PIVOT, SCALE, ANGLE, MOVE, Stepper.STEP)));
  }

  @Override
  protected void draw(Board board) {
    List<Factor> factors = factors(board);
    double step = board.smoothStep(factors.size());
    int taken = (int) Math.ceil(step);
    Vector2dc pivot = board.get(PIVOT);
    Plot plot = Props.paper(board, 6.5);
    board.handle(plot, PIVOT, 0.25, Ink.ORANGE);

    Matrix3d m = new Matrix3d();
    Matrix3d latest = new Matrix3d();
    Ink ink = Ink.FAINT;
    String product = "";
    for (int i = 0; i < taken; i++) {
      drawLetter(plot, m, "" + i, new Pen(ink, 1.2, true, ink.faded(0.07)), ink);
      Factor factor = factors.get(i);
      latest = matrix(board, factor, Props.share(step, i));
      m = new Matrix3d(latest).mul(m);
      ink = factor.ink;
      product = factor.symbol + (i > 0 ? " · " : "") + product;
    }
    drawLetter(plot, m, "" + taken, new Pen(ink, 2.5, false, ink.faded(0.45)), ink);
    Vector2d carried = Homogeneous.apply(m, pivot);
    plot.circle(carried, 8, Ink.ORANGE.line(2));
    plot.label(pivot, "pivot", Ink.ORANGE);
    plot.arrow(new Vector2d(), board.get(MOVE), Ink.PURPLE.faded(0.6));
    board.handle(plot, MOVE, 0.25, Ink.PURPLE);
    plot.label(board.get(MOVE), "T", Ink.PURPLE);

    List<String> lines = new ArrayList<>(List.of("0. the letter as it was"));
    for (Factor factor : factors) {
      lines.add(lines.size() + ". " + factor.symbol + ": " + factor.deed);
    }
    board.caption("Step " + lines.get(taken));
    board.listing("Steps", String.join("\n", lines), taken);
    if (taken > 0) {
      board.formula("This step").matrix(factors.get(taken - 1).symbol, ink, latest);
    }
    board.formula("M = " + (taken > 0 ? product : "I")).matrix("M", Ink.TEXT, m);
    board.readout("M · pivot", Decimals.tuple(Lists.of(carried)), Ink.ORANGE);
    if (board.get(SCALE).x() * board.get(SCALE).y() == 0) {
      board.hint("A scale of 0 flattens the letter, and no later step can give it an area again.");
    }
  }

  /** In the order in which they act. Between S and R, P and P⁻¹ would cancel, and are left out. */
  private static List<Factor> factors(Board board) {
    List<Factor> factors = new ArrayList<>();
    for (String item : board.get(ORDER)) {
      Factor factor = Factor.values()[ITEMS.indexOf(item)];
      int last = factors.size() - 1;
      if (factor == Factor.TRANSLATE || board.get(PIVOT).length() == 0) {
        factors.add(factor);
      } else if (last >= 0 && factors.get(last) == Factor.BACK) {
        factors.add(last, factor);
      } else {
        factors.addAll(List.of(Factor.TO_ORIGIN, factor, Factor.BACK));
      }
    }
    return factors;
  }

  /** A factor that has done a share of its work. */
  private static Matrix3d matrix(Board board, Factor factor, double share) {
    if (factor == Factor.SCALE) {
      Vector2dc scale = board.get(SCALE);
      return Homogeneous.scaling(
          Scalars.mix(1, scale.x(), share), Scalars.mix(1, scale.y(), share));
    } else if (factor == Factor.ROTATE) {
      return Homogeneous.rotation(Math.toRadians(board.get(ANGLE)) * share);
    }
    Vector2dc offset = board.get(factor == Factor.TRANSLATE ? MOVE : PIVOT);
    double times = factor == Factor.TO_ORIGIN ? -share : share;
    return Homogeneous.translation(offset.x() * times, offset.y() * times);
  }

  private static void drawLetter(Plot plot, Matrix3dc m, String number, Pen pen, Ink ink) {
    List<Vector2dc> corners = Homogeneous.image(m, LETTER, 1);
    plot.polygon(corners, pen);
    plot.label(corners.get(8), number, ink);
  }
}
