package rasterscape.lab.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.camera.Camera;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Face;
import rasterscape.geometry.Points;
import rasterscape.lab.PipelineSettings;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Tests each {@link Face} of a solid against an eye, beside the picture that this eye gets. */
final class BackFaceLesson extends Lesson {
  private enum Solid {
    CONVEX,
    CONCAVE
  }

  private enum FaceTest {
    TO_EYE,
    NORMAL_Z
  }

  private static final List<Face> CONVEX =
      Face.ofPrism(Points.flat(1.2, 0, 0.6, 1, -0.6, 1, -1.2, 0, -0.6, -1, 0.6, -1));
  private static final List<Face> CONCAVE =
      Face.ofPrism(Points.flat(0, -0.4, -0.6, 1, -1.2, 1, -1.2, -1, 1.2, -1, 1.2, 1, 0.6, 1));

  private static final int[] COLORS = {
    0xe8c27a, 0xc9a0dc, 0xe89ab8, 0x8fcf8a, 0x7fb2e8, 0xc8d070, 0x70ccc8, 0xb0a0f0, 0xe87f62
  };

  private static final Setting<Solid> SOLID =
      Setting.choice(
          "solid",
          Solid.values(),
          Solid.CONCAVE,
          "Solid",
          "Only a concave solid can hide its own front faces.");
  private static final Setting<FaceTest> TEST =
      Setting.choice(
          "face-test",
          FaceTest.values(),
          FaceTest.TO_EYE,
          "Test",
          "The sign of (P − eye)·N, or a common misprint: the sign of the normal's z in"
              + " view space.");
  private static final Setting<Vector3dc> VIEWER =
      Setting.vector("viewer", 3, 0.6, 3, "Viewer", "The eye that the faces are tested against.");
  private static final Setting<Vector3dc> AIM =
      Setting.vector("aim", 0, -0.2, 0, "Aim", "The point that the viewer looks at.");

  BackFaceLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "back-face",
            "Back face",
            "eye=0.5,5.5,10&target=0.9,0,0.8&fov=31&depth-test=off",
            "A face is turned away if (P − eye)·N ≥ 0, for any point P on it. On a closed"
                + " solid such a face is always hidden, so it can be culled. That is all a"
                + " convex solid needs, but here the red face 9 lies behind other front faces,"
                + " and is painted over them.",
            "Switch the depth test on, then culling off: the second changes nothing. With"
                + " the depth test off again and culling on, try the normal's z, which is right"
                + " only after projection.",
            Section.of(
                "Faces",
                SOLID,
                PipelineSettings.CULL,
                PipelineSettings.DEPTH_TEST,
                TEST,
                VIEWER,
                AIM),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Vector3dc eye = board.get(VIEWER);
    boolean cull = board.get(PipelineSettings.CULL);
    boolean misprint = board.get(TEST) == FaceTest.NORMAL_Z;
    Diorama outside = board.orbit(board.area().slice(0, 0.56));
    Rect pane = board.area().slice(0.56, 1);
    // A narrow pane sees more above and below, and so loses nothing at its sides.
    double fov = 2 * Math.toDegrees(Math.atan(0.5 * Math.max(1, pane.height() / pane.width())));
    Camera camera = new Camera(eye, board.get(AIM), new Vector3d(0, 1, 0), fov, 0.05, 200);
    Diorama seen = board.diorama(pane, camera);
    seen.setBackdrop(Ink.WELL);
    // The renderer culls by the right test. The misprint has to leave its faces out itself.
    seen.setPipeline(
        seen.pipeline()
            .withCull(cull && !misprint)
            .withDepthTest(board.get(PipelineSettings.DEPTH_TEST)));
    outside.setSun(outside.camera().back());
    outside.guide(eye, camera.target(), Ink.TEXT.dashed());
    outside.handle(VIEWER, "eye", Ink.TEXT);
    outside.handle(AIM, "aim", Ink.TEXT);

    List<Face> faces = board.get(SOLID) == Solid.CONVEX ? CONVEX : CONCAVE;
    int count = faces.size();
    double[] table = new double[3 * count];
    List<Ink> inks = new ArrayList<>();
    List<String> front = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Face face = faces.get(i);
      String number = "" + (i + 1);
      double turned = Decimals.round(face.turnedFrom(eye), 9);
      double normalZ = Decimals.round(face.normal().dot(camera.back()), 9);
      boolean kept = misprint ? normalZ > 0 : turned < 0;
      boolean mistaken = kept != (turned < 0);
      Ink ink = mistaken ? Ink.RED : kept ? Ink.BLUE : Ink.FAINT;
      outside.solid(face.mesh(), new Matrix4d(), Ink.of(kept ? COLORS[i] : 0x9aa0a8));
      drawEdges(outside, face.corners());
      drawNormal(outside, face, number + (turned < 0 ? ":−" : turned > 0 ? ":+" : ":0"), ink);
      if (kept || !cull || !misprint) {
        seen.solid(face.mesh(), new Matrix4d(), Ink.of(COLORS[i]));
      }
      if (kept) {
        front.add(number);
      }
      if (mistaken) {
        wrong.add(number);
      }
      if (turned == 0) {
        board.hint("The eye is in the plane of face " + number + ", which has no area from there.");
      }
      inks.add(ink);
      table[i] = i + 1;
      table[count + i] = turned;
      table[2 * count + i] = normalZ;
    }
    board.diagram().caption(outside.area(), "The sign of (P − eye)·N for each face", Ink.TEXT);
    board.diagram().caption(pane, "From the eye", Ink.TEXT);
    board
        .formula("Rows: the face, (P − eye)·N, and the normal's z in view space")
        .matrix("", Ink.TEXT, count, Lists.of(table))
        .inkColumns(inks);
    board.readout("Taken as front faces", listed(front), Ink.BLUE);
    if (misprint) {
      board.readout("Misjudged", listed(wrong), Ink.RED);
    } else if (front.isEmpty()) {
      board.hint("From inside a solid only back faces are in sight, so culling leaves nothing.");
    }
    camera.hints().forEach(board::hint);
  }

  private static void drawNormal(Diorama view, Face face, String text, Ink ink) {
    Vector3d tip = new Vector3d(face.center()).fma(0.7, face.normal());
    // Labels lie over the scene, so one on the far side would seem to name a face on this side.
    boolean inSight = face.normal().dot(view.camera().back()) > -0.4;
    view.arrow(face.center(), tip, inSight ? text : "", ink);
  }

  /**
   * Two faces run along each edge, in opposite ways. If both drew it, their lines would z-fight.
   */
  private static void drawEdges(Diorama view, List<Vector3dc> corners) {
    for (int i = 0; i < corners.size(); i++) {
      Vector3dc from = corners.get(i);
      Vector3dc to = corners.get((i + 1) % corners.size());
      if (from.x() + from.y() + from.z() < to.x() + to.y() + to.z()) {
        view.line(from, to, 1.5, Ink.FAINT);
      }
    }
  }

  private static String listed(List<String> numbers) {
    return numbers.isEmpty() ? "none" : String.join(", ", numbers);
  }
}
