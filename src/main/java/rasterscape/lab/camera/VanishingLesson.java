package rasterscape.lab.camera;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;
import rasterscape.camera.AxisImages;
import rasterscape.camera.Camera;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Points;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Solids;
import rasterscape.settings.Preset;

/** Extends a block's edges to their vanishing points. */
final class VanishingLesson extends Lesson {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> KINDS = List.of("One-point", "Two-point", "Three-point");

  /** The eye, then the target, for each kind. */
  private static final List<Vector3dc> POSES =
      Points.inSpace(2.2, 1.6, 4.4, 2.2, 1.6, 0, 3, 1.4, 3.2, 0, 1.4, 0, 1.8, 1.9, 2, 0, 0, 0);

  private static final double[] FOVS = {82, 82, 116};

  /** A vanishing point that is more pixels away is drawn as if it were at infinity. */
  private static final double REMOTE = 1e5;

  VanishingLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "vanishing-points",
            "Vanishing points",
            "eye=3,1.4,3.2&target=0,1.4,0&fov=82",
            "Parallel lines meet in the picture of their direction, a point with w = 0 before"
                + " projection. If w is still 0 afterward, the lines are parallel to the image"
                + " plane and stay parallel. So one, two or three points is only a matter of how"
                + " the camera is turned.",
            "Drag up or down a little: a third point comes in from infinity. Then narrow the"
                + " field of view, and watch the points leave the picture.",
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Diorama view = board.orbit(board.area());
    Camera camera = view.camera();
    AxisImages images = new AxisImages(camera);
    double aspect = view.area().width() / view.area().height();
    drawBlock(view);

    Vector3d level = new Vector3d(0, 1, 0).cross(camera.right()).add(camera.eye());
    Vector2d horizon = view.project(level);
    view.overlay().endlessLine(horizon, new Vector2d(horizon).add(1, 0), Ink.FAINT.dashed());
    view.overlay().label(horizon, "horizon", Ink.FAINT);

    int count = 0;
    for (int axis = 0; axis < 3; axis++) {
      Vector2d ndc = images.vanishingPoint(axis, aspect);
      Vector2d point = ndc == null ? null : view.area().at(0.5 + ndc.x / 2, 0.5 - ndc.y / 2);
      drawEdges(view, axis, point);
      Ink ink = Ink.XYZ.get(axis);
      String name = AXES.get(axis);
      Vector3d seen = new Vector3d().setComponent(axis, 1).mulDirection(camera.viewFromWorld());
      Formula formula =
          board
              .formula("")
              .column(name + " in view space", ink, Lists.of(seen.x, seen.y, seen.z, 0));
      if (point == null) {
        formula.text("z = 0: no point", ink);
      } else {
        count++;
        formula
            .text("÷ −z")
            .column(name + " point", ink, Lists.of(-seen.x / seen.z, -seen.y / seen.z));
        Vector2d inside = view.area().inset(12, 44, 12, 50).clamp(point);
        boolean inSight = view.area().contains(point);
        view.overlay().dot(point, ink);
        view.overlay()
            .label(inSight ? point : inside, name + (inSight ? " point" : " point, outside"), ink);
      }
    }
    board.caption(KINDS.get(count - 1) + " perspective");
    drawButtons(board, count - 1);
    camera.hints().forEach(board::hint);
    Vector3dc eye = camera.eye();
    if (Math.max(Math.abs(eye.x()), Math.max(Math.abs(eye.y()), Math.abs(eye.z()))) <= 1) {
      board.hint("The eye is inside the block. The points stay: they depend on directions alone.");
    }
  }

  /** The cube from -1 to 1, with rows of windows on its four walls. */
  private static void drawBlock(Diorama view) {
    view.solid(Solids.CUBE, new Matrix4d(), Ink.of(0xf0dcb4));
    for (int i = 0; i < 12; i++) {
      int row = i / 4;
      Matrix4d window =
          new Matrix4d()
              .rotateY(i / 2 % 2 == 0 ? 0 : Math.PI / 2)
              .translate(i % 2 * 0.9 - 0.45, row * 0.6 - 0.6, 0)
              .scale(0.28, 0.17, 1.01);
      view.solid(Solids.CUBE, window, Ink.of(0x8fb4d4));
    }
  }

  /** The four edges along an axis, each extended to a point, or both ways if there is none. */
  private static void drawEdges(Diorama view, int axis, @Nullable Vector2dc point) {
    Ink ink = Ink.XYZ.get(axis);
    Pen thin = ink.faded(0.55).line(1.2);
    for (int edge = 0; edge < 4; edge++) {
      Vector3d from =
          new Vector3d(-1)
              .setComponent((axis + 1) % 3, edge < 2 ? -1 : 1)
              .setComponent((axis + 2) % 3, edge % 2 == 0 ? -1 : 1);
      Vector3d to = new Vector3d(from).setComponent(axis, 1);
      view.line(from, to, 3.5, ink);
      if (point == null || point.length() > REMOTE) {
        view.overlay().endlessLine(view.project(from), view.project(to), thin);
      } else {
        boolean fromIsFarther = view.camera().depthOf(from) > view.camera().depthOf(to);
        view.overlay().line(view.project(fromIsFarther ? from : to), point, thin);
      }
    }
  }

  private static void drawButtons(Board board, int present) {
    Plot plot = board.diagram().overlay(board.area());
    for (int i = 0; i < KINDS.size(); i++) {
      int kind = i;
      Rect box = new Rect(8, board.area().bottom() - 130 + 32 * i, 96, 27);
      Ink ink = i == present ? Ink.TEXT : Ink.FAINT;
      Pen pen = new Pen(ink, i == present ? 2 : 1, false, Ink.WELL);
      plot.box(box.left(), box.top(), box.right(), box.bottom(), pen);
      plot.text(box.at(0.5, 0.5), KINDS.get(i), 13, ink);
      board.button(
          box,
          KINDS.get(i),
          now ->
              now.with(CameraSettings.EYE, POSES.get(2 * kind))
                  .with(CameraSettings.TARGET, POSES.get(2 * kind + 1))
                  .with(CameraSettings.FOV, FOVS[kind]));
    }
  }
}
