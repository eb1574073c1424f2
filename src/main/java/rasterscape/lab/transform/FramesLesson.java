package rasterscape.lab.transform;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.camera.Camera;
import rasterscape.diagram.Ink;
import rasterscape.geometry.Placement;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Solids;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** The frames of two {@link Camera}s, and one point as each of them reads it. */
final class FramesLesson extends Lesson {
  private static final Setting<Vector3dc> POINT =
      Setting.vector("point", 0.5, 2.5, -2.5, "Point P", "In world space.");
  private static final Setting<Vector3dc> EYE_A =
      Setting.vector("eye-a", -2, 1.5, 2, "Camera A", "The origin of frame A.");
  private static final Setting<Vector3dc> EYE_B =
      Setting.vector("eye-b", 3, 1, -1, "Camera B", "The origin of frame B.");
  private static final Setting<Vector3dc> AIM =
      Setting.vector("aim", 0, 1, -1, "Aim", "The point that both cameras look at.");
  private static final Setting<Vector3dc> UP =
      Setting.vector("frame-up", 0, 1, 0, "Up", "Roughly where v is to point.");

  private static final List<String> CAPTIONS =
      List.of(
          "A camera has a place and an aim",
          "w points from the aim to the camera, and has length 1",
          "u = up × w, normalized, is square to both",
          "v = w × u completes the frame: R turns x, y, z into u, v, w",
          "A reads P in steps along its own u, v and w",
          "One point, three sets of numbers");

  FramesLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "frames",
            "Frames",
            "eye=3.5,7,11&target=0.3,1.3,0&fov=29",
            "Three unit vectors at right angles are a rotation: as columns, u, v and w turn"
                + " the world's axes into the frame. As rows they do the opposite, and read a point"
                + " in that frame. A camera looks down −w here; in some books it looks down +w.",
            "Drag camera A: P stays where it is, but A's numbers change. Then set P to the"
                + " aim, and both cameras read (0, 0, −distance).",
            Section.of("Frames", POINT, EYE_A, EYE_B, AIM, UP, Stepper.STEP),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    int step = board.step(CAPTIONS.size() - 1);
    Diorama view = board.orbit(board.area());
    board.caption(CAPTIONS.get(step));
    view.floor(4);
    view.handle(POINT, "P", Ink.TEXT);
    view.handle(AIM, "aim", Ink.FAINT);
    view.axes(new Matrix4d(), 1, "x", "y", "z");
    Matrix4d fromWorldToA = drawFrame(board, view, EYE_A, "A", Ink.ORANGE, step);
    Matrix4d fromWorldToB = drawFrame(board, view, EYE_B, "B", Ink.PURPLE, step == 4 ? 3 : step);

    List<Double> rotation = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      rotation.add(fromWorldToA.get(i / 3, i % 3));
    }
    board
        .formula("")
        .matrix("A from world", Ink.ORANGE, fromWorldToA)
        .inkRows(Ink.XYZ)
        .column("P", Ink.TEXT, read(board, new Matrix4d()))
        .text("=")
        .column("P in A", Ink.ORANGE, read(board, fromWorldToA));
    if (step < CAPTIONS.size() - 1) {
      board.formula("").matrix("R of A: u, v, w", Ink.TEXT, 3, rotation).inkColumns(Ink.XYZ);
    } else {
      board
          .formula("")
          .matrix("B from world", Ink.PURPLE, fromWorldToB)
          .inkRows(Ink.XYZ)
          .text("· P =")
          .column("P in B", Ink.PURPLE, read(board, fromWorldToB));
    }
  }

  /** Draws a camera's frame as far as it is built by a step, and gives its view matrix. */
  private static Matrix4d drawFrame(
      Board board, Diorama view, Setting<Vector3dc> place, String name, Ink ink, int step) {
    Vector3dc eye = board.get(place);
    Camera camera = new Camera(eye, board.get(AIM), board.get(UP), 50, 1, 2);
    Matrix4d frameFromWorld = new Matrix4d(camera.viewFromWorld());
    List<Vector3dc> axes = List.of(camera.right(), camera.trueUp(), camera.back());
    view.handle(place, name, ink);
    view.line(eye, board.get(AIM), 1, Ink.EDGE);
    view.solid(
        Solids.cone(),
        Placement.between(new Vector3d(eye).fma(-0.6, camera.back()), eye).worldFromObject(0.25),
        ink);
    for (int built = 0; built < Math.min(step, 3); built++) {
      int axis = (built + 2) % 3;
      view.arrow(
          eye,
          new Vector3d(eye).add(axes.get(axis)),
          "uvw".substring(axis, axis + 1),
          Ink.XYZ.get(axis));
    }
    if (step == 2) {
      view.arrow(eye, new Vector3d(board.get(UP)).normalize().add(eye), "up", Ink.FAINT);
    }
    // From the camera to P, one coordinate at a time.
    Vector3dc from = eye;
    for (int axis = 0; step > 3 && axis < 3; axis++) {
      double coordinate = read(board, frameFromWorld).get(axis);
      Vector3d to = new Vector3d(from).fma(coordinate, axes.get(axis));
      view.guide(from, to, Ink.XYZ.get(axis).dashed());
      view.label(
          new Vector3d(from).lerp(to, 0.5), Decimals.brief(Decimals.round(coordinate, 2)), ink);
      from = to;
    }
    if (eye.distance(board.get(AIM)) == 0) {
      board.hint(
          "Camera "
              + name
              + " is at its aim, so nothing says where w points. A default stands in.");
    } else if (camera.back().cross(board.get(UP)).length() < 1e-9) {
      board.hint(
          "For camera "
              + name
              + ", up × w is zero, so nothing says where u points. Another up stands in.");
    }
    return frameFromWorld;
  }

  private static List<Double> read(Board board, Matrix4dc frameFromWorld) {
    Vector3d p = new Vector3d(board.get(POINT)).mulPosition(frameFromWorld);
    return Lists.of(p.x, p.y, p.z, 1);
  }
}
