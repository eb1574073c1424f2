package rasterscape.lab.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Lists;
import rasterscape.base.Recording;
import rasterscape.camera.Camera;
import rasterscape.color.Encoding;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.MeshBuilder;
import rasterscape.geometry.Points;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.raster.ClipStep;
import rasterscape.raster.Clipper;
import rasterscape.scene.Material;

/** The two pictures of {@link ClipLesson}: the view volume from outside, and the screen. */
final class ClipViews {
  static final List<String> NAMES = List.of("A", "B", "C");

  private static final double NEAR = 1;
  private static final double FAR = 5;

  /** The distance at which the screen is drawn in the view volume. */
  private static final double SCREEN = 3;

  /** It sees half as far to each side as ahead, so that clip space has simple numbers. */
  private static final Camera CAMERA =
      new Camera(
          new Vector3d(),
          new Vector3d(0, 0, -SCREEN),
          new Vector3d(0, 1, 0),
          Math.toDegrees(2 * Math.atan(0.5)),
          NEAR,
          FAR);

  private static final Ink SURFACE = new Ink(0xf0d49a, 0x7d6534, 1);

  private final Board board;
  private final List<Vector3dc> vertices;
  private final boolean proper;
  private final ClipStep now;

  /** The triangle that is being clipped: the vertices, or where the division has put them. */
  private final List<Vector3dc> clipped;

  ClipViews(Board board, List<Vector3dc> vertices, boolean proper, ClipStep now) {
    this.board = board;
    this.vertices = vertices;
    this.proper = proper;
    this.now = now;
    clipped = proper ? vertices : Lists.map(vertices, v -> atDepth(onScreen(v), SCREEN));
  }

  static Vector4dc toClip(Vector3dc point) {
    return CAMERA.clipFromView(1).transform(new Vector4d(point, 1));
  }

  Diorama drawOutside(Rect area) {
    Diorama view = board.orbit(area);
    List<Vector3dc> near = section(NEAR);
    List<Vector3dc> far = section(FAR);
    List<List<Vector3dc>> planes = new ArrayList<>(List.of(near, far));
    // The sections run counter-clockwise from the bottom left: these are left, right, bottom, top.
    for (int i : new int[] {3, 1, 0, 2}) {
      planes.add(List.of(near.get(i), far.get(i), far.get((i + 1) % 4), near.get((i + 1) % 4)));
      view.line(near.get(i), far.get(i), 2, Ink.EDGE);
      view.guide(CAMERA.eye(), near.get(i), Ink.EDGE.dashed());
    }
    view.outline(near, 2, Ink.TEXT);
    view.outline(far, 2, Ink.EDGE);
    view.sheet(planes.get(now.plane()), Ink.PURPLE.wash());
    view.sheet(vertices, Ink.FAINT.dashed());
    fill(view, positions(present()));
    view.sheet(positions(present()), Ink.TEXT.line(1.5));
    if (!proper) {
      view.sheet(section(SCREEN), Ink.TEXT.line(1));
      for (int i = 0; i < 3; i++) {
        view.guide(vertices.get(i), clipped.get(i), Ink.XYZ.get(i).dashed());
        view.dot(
            clipped.get(i), vertices.get(i).z() > 0 ? NAMES.get(i) + "/w" : "", Ink.XYZ.get(i));
      }
    }
    markStep(view);
    view.dot(CAMERA.eye(), "eye", Ink.TEXT);
    return view;
  }

  /** What the camera sees in the end, and over it the polygon of the present step. */
  void drawScreen(Rect area, List<Vector3dc> result) {
    Plot plot = board.diagram().plot(area, -1.4, -1.4, 1.4, 1.4);
    Diorama screen =
        board.diorama(Rect.around(area.at(0.5, 0.5), 2 * plot.unit(), 2 * plot.unit()), CAMERA);
    screen.setBackdrop(Ink.WELL);
    fill(screen, proper ? vertices : positions(result));
    plot.box(-1, -1, 1, 1, Ink.EDGE.line(1.5));
    plot.text(new Vector2d(0, 1.2), "The camera sees", Label.SMALL, Ink.FAINT);
    // Until the near plane has cut, a polygon may have no outline on the screen.
    if (now.plane() > 0 || now.moment().is(Clipper.DONE)) {
      plot.polygon(Lists.map(positions(present()), ClipViews::onScreen), Ink.TEXT.line(1.5));
    }
    for (int i = 0; i < 3; i++) {
      if (!proper || vertices.get(i).z() < 0) {
        plot.dot(onScreen(vertices.get(i)), Ink.XYZ.get(i));
        plot.label(onScreen(vertices.get(i)), NAMES.get(i), Ink.XYZ.get(i));
      }
    }
  }

  /** The present edge, and the corners kept so far, in their mixes of red, green and blue. */
  private void markStep(Diorama view) {
    Recording.Moment moment = now.moment();
    List<Vector3dc> polygon = positions(now.polygon());
    List<Vector3dc> kept = positions(now.kept());
    if (!moment.is(Clipper.DONE)) {
      boolean cut = moment.is(Clipper.CUT);
      Vector3dc from = polygon.get(moment.integer(0));
      int to = cut ? moment.integer(1) : (moment.integer(0) + 1) % polygon.size();
      view.guide(from, polygon.get(to), Ink.ORANGE.line(3.5));
      view.label(from, cut ? "" : "P", Ink.ORANGE);
    }
    List<Vector3dc> colors = Lists.map(Ink.XYZ, view::color);
    for (int i = 0; i < kept.size(); i++) {
      Ink mixed = Ink.of(Encoding.SRGB.encode(ClipStep.mix(now.kept().get(i), colors)));
      view.dot(kept.get(i), "", mixed);
      view.label(kept.get(i), "" + (i + 1), Ink.TEXT);
    }
  }

  private List<Vector3dc> present() {
    return now.moment().is(Clipper.DONE) ? now.kept() : now.polygon();
  }

  private List<Vector3dc> positions(List<Vector3dc> weights) {
    return Lists.map(weights, corner -> ClipStep.mix(corner, clipped));
  }

  private static void fill(Diorama view, List<Vector3dc> polygon) {
    if (polygon.size() > 2) {
      view.add(
          new MeshBuilder().face(polygon).build(),
          new Matrix4d(),
          Material.unlit(view.color(SURFACE)));
    }
  }

  private static Vector2dc onScreen(Vector3dc point) {
    Vector3d ndc = ClipStep.divide(toClip(point));
    return new Vector2d(ndc.x, ndc.y);
  }

  private static Vector3dc atDepth(Vector2dc ndc, double depth) {
    return new Vector3d(ndc.x() / 2, ndc.y() / 2, -1).mul(depth);
  }

  private static List<Vector3dc> section(double depth) {
    return Lists.map(Points.flat(-1, -1, 1, -1, 1, 1, -1, 1), ndc -> atDepth(ndc, depth));
  }
}
