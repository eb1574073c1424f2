package rasterscape.lab.camera;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.camera.Camera;
import rasterscape.camera.LookAt;
import rasterscape.camera.ViewVolume;
import rasterscape.diagram.Ink;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.VectorType;

/** Shows the steps of a {@link LookAt}, as moves of the camera or of the world. */
final class LookAtLesson extends Lesson {
  private enum Frame {
    CAMERA,
    WORLD
  }

  private static final Setting<Frame> MOVING =
      Setting.choice(
          "moving",
          Frame.values(),
          Frame.CAMERA,
          "What moves",
          "The camera goes to the eye by the inverse steps, or the world comes to the camera.");

  private static final Setting<Frame> LIGHT_FRAME =
      Setting.choice(
          "light-frame",
          Frame.values(),
          Frame.WORLD,
          "Light fixed to",
          "A light in world space goes through V with the scene. One in view space does not.");

  /** The unit vector L, in whichever space the light is fixed to. */
  private static final Vector3dc TO_LIGHT = new Vector3d(-3, 3, 2).normalize();

  /** The factors of V, in the order in which they act. */
  private static final List<String> NAMES = List.of("T", "Ry", "Rx", "Rz");

  private static final List<Ink> INKS = List.of(Ink.PURPLE, Ink.GREEN, Ink.RED, Ink.BLUE);

  private static final List<String> MOVES_OF_CAMERA =
      List.of(
          "The camera starts at the origin, looking down −z",
          "T⁻¹ carries it to the eye",
          "Ry⁻¹ pans it toward the target",
          "Rx⁻¹ tilts it onto the target",
          "Rz⁻¹ rolls it until up looks upright");

  private static final List<String> MOVES_OF_WORLD =
      List.of(
          "The camera stays at the origin, looking down −z",
          "T brings the eye to the origin",
          "Ry turns the target into the yz plane",
          "Rx turns the target onto −z",
          "Rz turns up into the yz plane");

  LookAtLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "look-at",
            "Look-at",
            "eye=-3.5,2.5,3&target=-0.5,0,-2.5&up=0.3,1,0",
            "The view matrix V moves the world until the eye is at the origin and looks down −z"
                + " (some books look down +z). Moving the camera by the inverse gives the same"
                + " picture. The four steps multiply out to a matrix whose rows are the camera's"
                + " axes u, v and w.",
            "Press play, then let the world move and play again: the camera sees the same."
                + " Fix the light to the camera and drag the eye around the huts.",
            Section.of(
                "Look-at",
                MOVING,
                LIGHT_FRAME,
                CameraSettings.EYE,
                CameraSettings.TARGET,
                CameraSettings.UP,
                Stepper.STEP),
            Outside.SECTION,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Camera goal = CameraSettings.camera(board.settings());
    LookAt steps = LookAt.of(goal);
    double step = board.smoothStep(LookAt.STEPS);
    Matrix4d viewFromWorld = steps.after(step);
    Matrix4d worldFromView = new Matrix4d(viewFromWorld).invertAffine();
    Camera now =
        new Camera(
            new Vector3d().mulPosition(worldFromView),
            new Vector3d(0, 0, -1).mulPosition(worldFromView),
            new Vector3d(0, 1, 0).mulDirection(worldFromView),
            goal.fovDegrees(),
            goal.near(),
            goal.usableFar());
    Vector3d toLight = new Vector3d(TO_LIGHT);
    if (board.get(LIGHT_FRAME) == Frame.CAMERA) {
      toLight.mulDirection(worldFromView);
    }

    boolean worldMoves = board.get(MOVING) == Frame.WORLD;
    Matrix4d shown = worldMoves ? viewFromWorld : new Matrix4d();
    Diorama outside = Outside.view(board, new Vector3d(0, 0.8, worldMoves ? -4 : 0.4), 35);
    Prop.addAll(outside, shown);
    drawGoal(outside, goal, shown, !worldMoves);
    outside.axes(new Matrix4d(), 2, "x", "y", "z");
    Matrix4d shownFromView = new Matrix4d(shown).mul(worldFromView);
    Outside.body(outside, shownFromView);
    if (!worldMoves && step > 0) {
      outside.axes(shownFromView, 1.5, "u", "v", "w");
    }
    List<Vector3d> frame =
        Lists.map(new ViewVolume(now, 4 / 3.0).section(1.5), corner -> corner.mulPosition(shown));
    outside.sheet(frame, Ink.TEAL.wash());
    for (Vector3d corner : frame) {
      outside.guide(new Vector3d().mulPosition(shownFromView), corner, Ink.TEAL.line(1));
    }
    Vector3d shownToLight = new Vector3d(toLight).mulDirection(shown);
    Vector3d lit = new Vector3d(-1.8, 1.6, -4.4).mulPosition(shown);
    outside.setSun(shownToLight);
    outside.arrow(lit, new Vector3d(lit).fma(2, shownToLight), "to the light", Ink.ORANGE);

    Diorama picture = Outside.picture(board, now, 4 / 3.0, "What it sees");
    picture.setSun(toLight);
    Prop.addAll(picture, new Matrix4d());

    int taken = (int) Math.ceil(step);
    board.caption((worldMoves ? MOVES_OF_WORLD : MOVES_OF_CAMERA).get(taken));
    showMatrices(board, steps, taken, viewFromWorld);
    board.formula("").matrix("Rows u, v, w", Ink.TEXT, goal.viewFromWorld()).inkRows(Ink.XYZ);
    goal.hints().forEach(board::hint);
  }

  /** Eye, target and up. They can be dragged only while the world stands still. */
  private static void drawGoal(Diorama view, Camera goal, Matrix4dc shown, boolean movable) {
    Vector3d eye = new Vector3d(goal.eye()).mulPosition(shown);
    Vector3d target = new Vector3d(goal.target()).mulPosition(shown);
    Vector3d up = new Vector3d(goal.eye()).fma(2, goal.up()).mulPosition(shown);
    view.guide(eye, target, Ink.TEXT.dashed());
    view.guide(eye, up, Ink.PURPLE.line(2));
    if (movable) {
      view.handle(CameraSettings.EYE, "eye", Ink.TEXT);
      view.handle(CameraSettings.TARGET, "target", Ink.TEXT);
      view.handle(
          up,
          "Up",
          Ink.PURPLE,
          (now, to) ->
              now.with(CameraSettings.UP, VectorType.rounded(new Vector3d(to).sub(eye).div(2), 3)));
    } else {
      view.dot(eye, "eye", Ink.TEXT);
      view.dot(target, "target", Ink.TEXT);
    }
    view.label(up, "up", Ink.PURPLE);
  }

  private static void showMatrices(Board board, LookAt steps, int taken, Matrix4dc soFar) {
    board.readout(
        "T", "move by " + Decimals.tuple(Lists.of(new Vector3d().sub(steps.eye()))), INKS.get(0));
    double[] turns = {steps.turnY(), steps.turnX(), steps.turnZ()};
    for (int i = 1; i < NAMES.size(); i++) {
      board.readout(NAMES.get(i), Decimals.brief(Math.toDegrees(turns[i - 1])) + "°", INKS.get(i));
    }
    Formula product = board.formula("");
    for (int i = taken - 1; i >= 0; i--) {
      product.text(NAMES.get(i), INKS.get(i));
    }
    product.text(taken > 0 ? "=" : "").matrix("So far", Ink.TEXT, soFar);
  }
}
