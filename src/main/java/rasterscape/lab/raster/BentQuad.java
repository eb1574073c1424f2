package rasterscape.lab.raster;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.camera.Ray;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.geometry.MeshBuilder;
import rasterscape.geometry.Outlines;
import rasterscape.geometry.Points;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.settings.Setting;

/** A square with one corner lifted, split along either diagonal. */
final class BentQuad {
  private static final double HIGHEST = 1.5;

  static final Setting<Double> LIFT =
      Setting.number(
          "lift",
          1.2,
          -HIGHEST,
          HIGHEST,
          "",
          "Lift",
          "For the bent quad: how far corner C is above the plane of the others.");

  private static final List<String> NAMES = List.of("A", "B", "C", "D");

  private BentQuad() {}

  static void draw(Board board) {
    double lift = board.get(LIFT);
    List<Vector3dc> quad = Points.inSpace(-1, 0, 1, 1, 0, 1, 1, lift, -1, -1, 0, -1);
    drawSplit(board, quad, 0, Ink.ORANGE);
    drawSplit(board, quad, 1, Ink.TEAL);
    board.caption(
        lift == 0
            ? "The quad is flat, so both splits give the same surface."
            : "The same four corners give two surfaces: a ridge and a valley.");
  }

  /** Shows the split along the diagonal from the first or the second corner. */
  private static void drawSplit(Board board, List<Vector3dc> quad, int first, Ink ink) {
    Rect half = board.area().slice(0.5 * first, 0.5 * first + 0.5);
    Diorama view = board.orbit(half);
    Vector3dc from = quad.get(first);
    Vector3dc to = quad.get(first + 2);
    double area = 0;
    for (int side = 1; side <= 3; side += 2) {
      Vector3dc tip = Outlines.corner(quad, first + side);
      List<Vector3dc> face = side == 1 ? List.of(from, tip, to) : List.of(to, tip, from);
      view.solid(
          new MeshBuilder().face(face).build(),
          new Matrix4d(),
          Ink.of(side == 1 ? 0xe8c27a : 0x9cc0e8));
      area += new Vector3d(from).sub(tip).cross(new Vector3d(to).sub(tip)).length() / 2;
    }
    view.outline(quad, 2, Ink.TEXT);
    view.line(from, to, 5, ink);
    Vector3dc lifted = quad.get(2);
    Vector3dc foot = new Vector3d(lifted.x(), 0, lifted.z());
    view.outline(List.of(quad.get(1), foot, lifted, foot, quad.get(3), foot), 1.3, Ink.EDGE);
    Vector3dc middle = new Vector3d(from).lerp(to, 0.5);
    view.dot(middle, "y = " + Decimals.brief(middle.y()), ink);

    String diagonal = NAMES.get(first) + NAMES.get(first + 2);
    board.handle(
        view.overlay(),
        view.project(lifted),
        "C of split " + diagonal,
        10,
        Ink.PURPLE,
        (now, place) -> now.with(LIFT, heightOver(foot, view.rayThrough(place))));
    for (int i = 0; i < quad.size(); i++) {
      view.label(quad.get(i), NAMES.get(i), Ink.TEXT);
    }
    board.readout(
        "Split along " + diagonal,
        "center at y = " + Decimals.brief(middle.y()) + ", area " + Decimals.brief(area),
        ink);
  }

  /** The height at which a line of sight passes the upright line through a point. */
  private static double heightOver(Vector3dc point, Ray ray) {
    Vector3d level = new Vector3d(ray.direction().x(), 0, ray.direction().z());
    double along =
        new Vector3d(point).sub(ray.origin()).dot(level) / Math.max(level.dot(level), 1e-9);
    double height = ray.origin().y() + along * ray.direction().y();
    return Decimals.snap(Scalars.clamp(height, -HIGHEST, HIGHEST), 0.05);
  }
}
