package rasterscape.lab.camera;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.camera.Camera;
import rasterscape.camera.Ray;
import rasterscape.camera.ViewVolume;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.geometry.MeshBuilder;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Handle;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.Clipper;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Shows a {@link ViewVolume} from outside, with the image on its near plane. */
final class FrustumLesson extends Lesson {
  private static final Setting<Double> ASPECT =
      Setting.number("aspect", 1.5, 0.4, 3, "", "Aspect", "The picture's width over its height.");

  private static final Setting<Boolean> FILM =
      Setting.toggle(
          "film", true, "Film", "Shows the image that forms behind a real pinhole, upside down.");

  /** A volume that is deeper than this is drawn without an end. */
  private static final double DEEPEST = 20;

  /** How far behind the pinhole the film is. */
  private static final double FILM_DISTANCE = 2;

  FrustumLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "frustum",
            "Frustum",
            "eye=0,1.5,5.5&target=0,0.3,-2&fov=34&near=3.5&far=12&outside-eye=15,9,14",
            "Every line of sight runs through the pinhole. Film behind it catches the image"
                + " upside down, so graphics puts the image plane in front. P takes the volume"
                + " between the near and far planes to the cube from −1 to 1.",
            "Drag near and far into the huts. Then shift the picture off the gaze, or choose"
                + " orthographic, and see which numbers of P change.",
            Section.of(
                "Frustum",
                CameraSettings.PROJECTION,
                CameraSettings.FOV,
                ASPECT,
                CameraSettings.NEAR,
                CameraSettings.FAR,
                CameraSettings.SHIFT_X,
                CameraSettings.SHIFT_Y,
                FILM),
            Outside.POSE,
            Outside.SECTION,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Camera camera = CameraSettings.projected(board.settings());
    board.idleIf(camera.isParallel(), FILM);
    ViewVolume volume = new ViewVolume(camera, board.get(ASPECT));
    Diorama outside = Outside.view(board, new Vector3d(0, -0.2, -0.5), 38);
    Diorama picture = Outside.picture(board, camera, volume.aspect(), "What it sees");
    // On an outline, a back face ties with its front face in depth.
    outside.setPipeline(outside.pipeline().withCull(true));
    Prop.addAll(outside, new Matrix4d());
    Prop.addAll(picture, new Matrix4d());
    drawVolume(outside, volume);
    if (board.get(FILM) && !camera.isParallel()) {
      drawImage(outside, volume, -FILM_DISTANCE, Ink.EDGE);
      outside.label(volume.point(1, -1, -FILM_DISTANCE), "film", Ink.FAINT);
    }
    drawImage(outside, volume, camera.near(), Ink.TEAL);
    drawRay(outside, volume, board.get(FILM) && !camera.isParallel() ? -FILM_DISTANCE : 0);
    drawKnobs(board, outside, volume);

    board.caption(
        camera.isParallel()
            ? "Parallel lines of sight: the volume is a box, and w stays 1"
            : "The image plane is drawn at the near plane");
    Vector3d low = volume.point(-1, -1, camera.near()).mulPosition(camera.viewFromWorld());
    Vector3d high = volume.point(1, 1, camera.near()).mulPosition(camera.viewFromWorld());
    board.readout("Left, right", Decimals.tuple(Lists.of(low.x, high.x)), Ink.TEAL);
    board.readout("Bottom, top", Decimals.tuple(Lists.of(low.y, high.y)), Ink.TEAL);
    board.readout("Near", camera.near(), Ink.TEAL);
    board.readout("Far", camera.usableFar(), Ink.PURPLE);
    Matrix4d clipFromView = camera.clipFromView(volume.aspect());
    Vector4d corner = new Vector4d(high.x, high.y, high.z, 1);
    board
        .formula("")
        .matrix("P", Ink.TEXT, clipFromView)
        .column("Top right", Ink.TEAL, Lists.of(corner))
        .text("=")
        .column("Clip", Ink.TEXT, Lists.of(clipFromView.transform(corner)))
        .text("÷ w =")
        .column(
            "NDC",
            Ink.TEXT,
            Lists.of(corner.x / corner.w, corner.y / corner.w, corner.z / corner.w));
  }

  private static void drawVolume(Diorama view, ViewVolume volume) {
    Camera camera = volume.camera();
    List<Vector3d> near = volume.section(camera.near());
    List<Vector3d> far = volume.section(Math.min(camera.usableFar(), camera.near() + DEEPEST));
    Outside.join(view, volume.section(0), near, Ink.EDGE.line(1));
    for (int i = 0; i < near.size() && camera.near() < DEEPEST; i++) {
      view.line(near.get(i), far.get(i), 1.6, Ink.EDGE);
    }
    if (camera.usableFar() <= camera.near() + DEEPEST && camera.near() < DEEPEST) {
      view.outline(far, 2.5, Ink.PURPLE);
    }
  }

  /** Paints what the camera sees on a cross section, from the back to the front. */
  private static void drawImage(Diorama view, ViewVolume volume, double depth, Ink frame) {
    Camera camera = volume.camera();
    Matrix4d clipFromWorld = camera.clipFromView(volume.aspect()).mul(camera.viewFromWorld());
    List<Vector3d> section = volume.section(depth);
    view.sheet(section, Outside.SKY.faded(0.85).fill());
    for (Prop prop : Prop.backToFront(camera)) {
      for (int facing = -1; facing <= 1; facing += 2) {
        for (Prop.Part part : prop.parts()) {
          for (List<Vector4dc> polygon : prop.clipped(part, clipFromWorld)) {
            List<Vector3d> image = Lists.map(polygon, clip -> onSection(section, clip));
            Vector3d normal = MeshBuilder.faceNormal(image.get(0), image.get(1), image.get(2));
            if (facing * normal.dot(camera.back()) > 0) {
              view.sheet(image, new Pen(part.ink(), 0.5, false, part.ink()));
            }
          }
        }
      }
    }
    view.sheet(section, frame.line(2));
  }

  private static Vector3d onSection(List<Vector3d> section, Vector4dc clip) {
    double across = (1 + clip.x() / clip.w()) / 2;
    Vector3d top = new Vector3d(section.get(3)).lerp(section.get(2), across);
    Vector3d bottom = new Vector3d(section.get(0)).lerp(section.get(1), across);
    return bottom.lerp(top, (1 + clip.y() / clip.w()) / 2);
  }

  /** The line of sight from the top of the hut's gable, if that is seen, back to a depth. */
  private static void drawRay(Diorama view, ViewVolume volume, double depth) {
    Camera camera = volume.camera();
    Journey top = Journey.of(Prop.VERTICES.get(3), camera, volume.aspect());
    if (Clipper.outcode(top.clip()) == 0) {
      Vector3dc ndc = top.ndc();
      view.guide(top.world(), volume.point(ndc.x(), ndc.y(), depth), Ink.RED.line(1.2));
    }
  }

  private static void drawKnobs(Board board, Diorama view, ViewVolume volume) {
    Camera camera = volume.camera();
    if (board.get(CameraSettings.PROJECTION).back() == null) {
      view.handle(CameraSettings.EYE, camera.isParallel() ? "eye" : "pinhole", Ink.TEXT);
    }
    Vector3d start = volume.point(-1, 1, 0);
    Vector3d edge = volume.point(-1, 1, 1).sub(start);
    DoubleUnaryOperator same = depth -> depth;
    slide(board, view, start, edge, camera.near(), CameraSettings.NEAR, Ink.TEAL, same);
    slide(board, view, start, edge, camera.usableFar(), CameraSettings.FAR, Ink.PURPLE, same);

    // Half the volume's height at the target is that distance times tan(fov / 2).
    Vector3d middle = volume.point(0, 0, camera.targetDistance());
    double tangent = 1 / camera.focalLengthInPixels(2);
    Vector3d upward = camera.trueUp().mul(camera.targetDistance());
    view.sheet(volume.section(camera.targetDistance()).subList(2, 4), Ink.ORANGE.line(1.5));
    slide(
        board,
        view,
        middle,
        upward,
        tangent,
        CameraSettings.FOV,
        Ink.ORANGE,
        wanted -> Scalars.round(2 * Math.toDegrees(Math.atan(wanted))));
  }

  /** A knob at start + at · along, which slides on that line and sets a function of its place. */
  private static void slide(
      Board board,
      Diorama view,
      Vector3dc start,
      Vector3dc along,
      double at,
      Setting<Double> setting,
      Ink ink,
      DoubleUnaryOperator value) {
    Vector3d knob = new Vector3d(start).fma(at, along);
    Handle.Move move =
        (now, place) -> {
          // The line's nearest point to the ray lies in the plane of the ray and their common
          // normal.
          Ray ray = view.rayThrough(place);
          Vector3d normal = new Vector3d(along).cross(ray.direction()).cross(ray.direction());
          double to = new Vector3d(ray.origin()).sub(start).dot(normal) / along.dot(normal);
          return Double.isFinite(to) ? Outside.set(now, setting, value.applyAsDouble(to)) : now;
        };
    board.handle(view.overlay(), view.project(knob), setting.label(), 8, ink, move);
    view.label(knob, setting.name(), ink);
  }
}
