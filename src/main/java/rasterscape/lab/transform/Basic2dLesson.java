package rasterscape.lab.transform;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.geometry.AffineFactors;
import rasterscape.geometry.Homogeneous;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.MatrixType;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** A 3×3 matrix, with a knob for each of its {@link AffineFactors}. */
final class Basic2dLesson extends Lesson {
  private static final Setting<Matrix3dc> MATRIX =
      Setting.of(
          "matrix",
          new MatrixType(),
          "1.2,-0.6,2;0.5,1.05,-3.5;0,0,1",
          "Matrix M",
          "Takes each point (x, y, 1) of the letter to its new place.");

  /** The factors of M, from left to right. */
  private static final List<String> NAMES = List.of("T", "R", "S", "H");

  private static final List<Ink> INKS = List.of(Ink.PURPLE, Ink.BLUE, Ink.TEAL, Ink.ORANGE);
  private static final List<String> KNOBS =
      List.of("Translate", "Rotate", "Scale x", "Scale y", "Shear");

  /** The letter's top right corner. */
  private static final Vector2dc CORNER = new Vector2d(2, 3);

  /** How far the knob that rotates is from the letter's foot. */
  private static final double LEVER = 2;

  Basic2dLesson() {
    super(
        Readout.Place.BESIDE,
        new Preset(
            "basic-2d",
            "2D",
            "",
            "The first two columns of M are where the x and y axes go, and the third is where"
                + " the origin goes. Each knob changes one factor of M. Points are columns here:"
                + " books that write them as rows transpose every matrix.",
            "Drag a scale knob through the foot to mirror the letter. Then type 0.2 into the"
                + " first cell of the bottom row, and after that −1.",
            Section.of("Matrix", MATRIX)));
  }

  @Override
  protected void draw(Board board) {
    Matrix3dc m = board.get(MATRIX);
    AffineFactors parts = AffineFactors.of(m);
    Matrix3d topRows = parts.product();
    boolean affine = m.m02() == 0 && m.m12() == 0 && m.m22() == 1;
    List<Vector2dc> positive = Homogeneous.image(m, Props.LETTER, 1);
    List<Vector2dc> negative = Homogeneous.image(m, Props.LETTER, -1);

    Plot plot = Props.paper(board, 5);
    plot.polygon(Props.LETTER, Ink.EDGE.dashed());
    plot.polygon(positive, Ink.TEXT.wash());
    plot.polygon(negative, Ink.RED.wash());
    if (!affine) {
      plot.polygon(Homogeneous.image(topRows, Props.LETTER, 1), Ink.PURPLE.dashed());
      // The line on which w is 0, through its point nearest to the origin.
      Vector2d foot = new Vector2d(m.m02(), m.m12());
      foot.mul(-m.m22() / foot.dot(foot));
      plot.endlessLine(foot, new Vector2d(foot).add(-m.m12(), m.m02()), Ink.RED.dashed());
      plot.label(foot, "gets w = 0", Ink.RED);
    }
    plot.arrow(parts.offset(), Homogeneous.apply(topRows, new Vector2d(1, 0)), Ink.RED);
    plot.arrow(parts.offset(), Homogeneous.apply(topRows, new Vector2d(0, 1)), Ink.GREEN);
    plot.dot(CORNER, Ink.FAINT);
    plot.dot(Homogeneous.apply(m, CORNER), Ink.TEXT);
    drawKnobs(board, plot, parts);
    plot.label(CORNER, "P", Ink.FAINT);
    plot.label(Homogeneous.apply(m, CORNER), "P′", Ink.TEXT);
    board.caption(
        affine
            ? "M takes the dashed letter to the solid one"
            : "The knobs hold the letter as it is before the division by w");

    Vector3d image = Homogeneous.times(m, CORNER);
    board
        .formula("")
        .matrix("M", Ink.TEXT, m)
        .inkColumns(List.of(Ink.RED, Ink.GREEN, Ink.PURPLE))
        .column("P", Ink.FAINT, Lists.of(2, 3, 1))
        .text("=")
        .column("P′", Ink.TEXT, Lists.of(image));
    Formula factors = board.formula(affine ? "M = T · R · S · H" : "Top two rows: T · R · S · H");
    for (int i = 0; i < NAMES.size(); i++) {
      factors.matrix(NAMES.get(i), INKS.get(i), parts.factors().get(i));
    }
    board.readout(
        "Angle", Decimals.brief(Decimals.round(Math.toDegrees(parts.angle()), 1)) + "°", Ink.BLUE);
    board.readout(
        "P′ ÷ w",
        image.z == 0 ? "no point" : Decimals.tuple(Lists.of(Homogeneous.divide(image))),
        Ink.TEXT);
    double determinant = m.determinant();
    board.readout("det M", determinant, Ink.TEXT);
    if (positive.isEmpty() && negative.isEmpty()) {
      board.hint("The bottom row makes w = 0 everywhere, so no point of the letter has a place.");
    } else if (Math.abs(determinant) < 1e-12) {
      board.hint(
          "M is singular: it flattens the plane onto a line or a point, and nothing can undo that.");
    } else if (!positive.isEmpty() && !negative.isEmpty()) {
      board.hint(
          "The line w = 0 crosses the letter, which tears: it runs out to infinity, and"
              + " the part with w < 0 comes back from the other side.");
    }
  }

  private static void drawKnobs(Board board, Plot plot, AffineFactors parts) {
    Matrix3d topRows = parts.product();
    Vector2d lever =
        new Vector2d(Math.cos(parts.angle()), Math.sin(parts.angle()))
            .mul(-LEVER)
            .add(parts.offset());
    plot.line(parts.offset(), lever, Ink.BLUE.dashed());
    List<Vector2dc> places =
        List.of(
            parts.offset(),
            lever,
            Homogeneous.apply(topRows, new Vector2d(2, 0)),
            Homogeneous.apply(topRows, new Vector2d(0, 3)),
            Homogeneous.apply(topRows, new Vector2d(0, 2)));
    plot.line(parts.offset(), places.get(2), Ink.TEAL.dashed());
    for (int i = 0; i < KNOBS.size(); i++) {
      int knob = i;
      // Both scales belong to S.
      Ink ink = INKS.get(i < 3 ? i : i - 1);
      board.handle(
          plot,
          places.get(i),
          KNOBS.get(i),
          0.2,
          ink,
          (now, to) -> withTopRows(now, dragged(parts, knob, to).product()));
      plot.label(places.get(i), KNOBS.get(i), ink);
    }
  }

  /** The factors with one of the {@link #KNOBS} as near to a place as it can come. */
  private static AffineFactors dragged(AffineFactors parts, int knob, Vector2dc to) {
    Vector2d reach = new Vector2d(to).sub(parts.offset());
    Vector2d unturned = Homogeneous.apply(Homogeneous.rotation(-parts.angle()), reach);
    return new AffineFactors(
        knob == 0 ? PointType.within(MatrixType.LIMIT).snap(to, 0.1) : parts.offset(),
        knob == 1
            ? Math.toRadians(Decimals.snap(Math.toDegrees(Math.atan2(-reach.y, -reach.x)), 1))
            : parts.angle(),
        knob == 2 ? Decimals.snap(unturned.x / 2, 0.05) : parts.scaleX(),
        knob == 3 ? Decimals.snap(unturned.y / 3, 0.05) : parts.scaleY(),
        knob == 4 && parts.scaleX() != 0
            ? Decimals.snap(unturned.x / 2 / parts.scaleX(), 0.05)
            : parts.shear());
  }

  private static Settings withTopRows(Settings settings, Matrix3dc rows) {
    Matrix3d m = new Matrix3d(settings.get(MATRIX));
    for (int i = 0; i < 6; i++) {
      double element = Decimals.round(rows.get(i % 3, i / 3), 4);
      m.set(i % 3, i / 3, Scalars.clamp(element, -MatrixType.LIMIT, MatrixType.LIMIT));
    }
    return settings.with(MATRIX, m);
  }
}
