package rasterscape.lab.camera;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.camera.Camera;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Rect;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Solids;
import rasterscape.settings.NumberType;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** Shows a camera from outside, beside the picture that it takes. */
final class Outside {
  static final Setting<Vector3dc> EYE =
      Setting.vector(
          "outside-eye",
          11,
          9,
          12,
          "Outside eye",
          "From where you watch the camera. Dragging the outside view moves it.");

  static final Section SECTION = Section.of("Outside view", EYE);

  /** Where the camera under study stands and looks. */
  static final Section POSE =
      Section.of("Pose", CameraSettings.EYE, CameraSettings.TARGET, CameraSettings.UP);

  static final Ink SKY = Ink.of(0xdcebf7);

  /** The share of the board that the outside view takes. */
  private static final double SHARE = 0.66;

  private Outside() {}

  static Diorama view(Board board, Vector3dc center, double fovDegrees) {
    return board.orbit(board.area().slice(0, SHARE), EYE, center, fovDegrees);
  }

  /** The camera's own picture, as large as its shape allows, in the rest of the board. */
  static Diorama picture(Board board, Camera camera, double aspect, String title) {
    Rect room = board.area().slice(SHARE, 1).part(0.03, 0.2, 0.97, 0.88);
    double width = Math.min(room.width(), room.height() * aspect);
    Rect area = Rect.around(room.at(0.5, 0.5), width, width / aspect);
    Diorama view =
        board.diorama(area, camera.withProjection(camera.projection().withAspect(aspect)));
    view.setBackdrop(SKY);
    view.overlay().box(area.left(), area.top(), area.right(), area.bottom(), Ink.TEAL.line(4));
    board.diagram().write(title, area.at(0.5, 1).add(0, 13), 0.5, 13, Ink.TEAL);
    camera.hints().forEach(board::hint);
    return view;
  }

  /** A camera's body, just behind its eye, with a bump on top. */
  static void body(Diorama view, Matrix4dc shownFromView) {
    Ink gray = Ink.of(0x7b8594);
    view.solid(
        Solids.CUBE, new Matrix4d(shownFromView).translate(0, 0, 0.5).scale(0.45, 0.3, 0.2), gray);
    view.solid(
        Solids.CUBE,
        new Matrix4d(shownFromView).translate(0, 0.36, 0.5).scale(0.16, 0.08, 0.16),
        gray);
    view.solid(
        Solids.cylinder(),
        new Matrix4d(shownFromView)
            .translate(0, 0, 0.15)
            .rotateX(Math.PI / 2)
            .scale(0.2, 0.15, 0.2),
        Ink.of(0x4a525e));
  }

  /** Joins the corners of two cross sections of a view volume. */
  static void join(Diorama view, List<Vector3d> from, List<Vector3d> to, Pen pen) {
    for (int i = 0; i < from.size(); i++) {
      view.guide(from.get(i), to.get(i), pen);
    }
  }

  /** Sets a number that was dragged: within its range, and to a twentieth of a unit. */
  static Settings set(Settings settings, Setting<Double> setting, double value) {
    double snapped = Math.max(0.05, Decimals.snap(value, 0.05));
    return settings.with(setting, ((NumberType) setting.type()).clamp(snapped));
  }
}
