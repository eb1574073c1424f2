package rasterscape.lab.transform;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Draw;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A squashed sphere, lit with normals through M beside normals through its inverse transpose. */
final class NormalsLesson extends Lesson {
  private static final Setting<Double> SHEAR =
      Setting.number("shear", 0, -2, 2, "", "Shear", "Adds so many times y to x, after the scale.");
  private static final Setting<Double> SPOT =
      Props.angle(
          "spot",
          55,
          "Point",
          "Where N and T are shown: the angle from x, around the sphere's z axis.");

  private static final Vector3dc TO_SUN = new Vector3d(0.1, 1, 0.35).normalize();

  NormalsLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "normals",
            "Normals",
            "eye=0,1.6,9&target=0,0.3,0&fov=28&scale-xyz=1.8,0.6,1",
            "A tangent T lies in the surface, so M carries it along. A normal N that goes"
                + " through M leans toward the stretch, and the light falls wrongly. The inverse"
                + " transpose keeps N · T = 0; afterward N has to be normalized.",
            "Drag the point around: M is right only at the ends of the axes. Then make all"
                + " three scales equal, and the two pictures agree.",
            Section.of("Shape", Basic3dLesson.SCALE, SHEAR, SPOT),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Vector3dc scale = board.get(Basic3dLesson.SCALE);
    Matrix4d m = new Matrix4d().m10(board.get(SHEAR)).scale(scale.x(), scale.y(), scale.z());
    drawView(board, m, false);
    drawView(board, m, true);
    if (scale.x() * scale.y() * scale.z() == 0) {
      board.hint(
          "A scale of 0 flattens the sphere, and M has no inverse. Its cofactors stand in:"
              + " they differ from the inverse transpose only by a factor.");
    }
  }

  private static void drawView(Board board, Matrix4dc m, boolean right) {
    Rect area = board.area().slice(right ? 0.5 : 0, right ? 1 : 0.5);
    Ink ink = right ? Ink.BLUE : Ink.RED;
    Diorama view = board.orbit(area);
    view.setSun(TO_SUN);
    Draw sphere = new Draw(Solids.sphere(), m, view.matte(Props.CLAY), 0, null);
    Draw draw = right ? sphere : sphere.withNormalMatrix(new Matrix3d(m));
    view.add(draw);
    Matrix3dc forNormals = draw.normalMatrix();
    // On the unit sphere, a point is its own normal.
    for (int degrees = 0; degrees < 360; degrees += 15) {
      Vector3d foot = onRim(degrees).mulPosition(m);
      view.line(foot, unit(onRim(degrees).mul(forNormals)).mul(0.3).add(foot), 1.5, ink);
    }

    double spot = board.get(SPOT);
    Vector3d point = onRim(spot).mulPosition(m);
    Vector3d normal = unit(onRim(spot).mul(forNormals));
    Vector3d tangent = unit(onRim(spot + 90).mul(new Matrix3d(m)));
    Props.slider(board, view, SPOT, 1, Ink.TEXT, degrees -> onRim(degrees).mulPosition(m));
    view.arrow(point, new Vector3d(point).add(normal), "N", ink);
    view.arrow(point, new Vector3d(point).add(tangent), "T", Ink.GREEN);
    Vector3d alongN = new Vector3d(point).fma(0.25, normal);
    view.outline(
        List.of(
            point,
            alongN,
            new Vector3d(alongN).fma(0.25, tangent),
            new Vector3d(point).fma(0.25, tangent)),
        1.5,
        Ink.TEXT);

    String name = right ? "(M⁻¹)ᵀ" : "M";
    String product = "N · T = " + Decimals.brief(normal.dot(tangent));
    board.diagram().caption(area, (right ? "Right" : "Wrong") + ": N through " + name, ink);
    board.diagram().caption(area.part(0, 0.82, 1, 1), product, ink);
    board
        .formula(product)
        .matrix(name, ink, forNormals)
        .text("gives")
        .column("N", ink, Lists.of(normal))
        .text("beside")
        .column("T", Ink.GREEN, Lists.of(tangent));
  }

  /** A point of the unit sphere in the plane z = 0. */
  private static Vector3d onRim(double degrees) {
    return new Vector3d(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
  }

  /** A vector that M has flattened away, but for rounding, stays zero. */
  private static Vector3d unit(Vector3d vector) {
    return vector.length() > 1e-14 ? vector.normalize() : vector.mul(0);
  }
}
