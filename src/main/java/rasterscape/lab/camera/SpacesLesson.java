package rasterscape.lab.camera;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.camera.Camera;
import rasterscape.camera.ViewVolume;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Rect;
import rasterscape.geometry.MeshBuilder;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.Clipper;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Morphs a scene through the six spaces, and follows one vertex. */
final class SpacesLesson extends Lesson {
  private static final Setting<Double> VERTEX =
      Setting.integer(
          "vertex", 3, 0, 9, "Vertex", "The vertex of the hut to follow. A click on one picks it.");

  private static final List<String> NAMES = List.of("OCS", "WCS", "VCS", "CCS", "NDCS", "DCS");
  private static final List<String> MOVES = List.of("", "M", "V", "P", "÷ w", "D");

  private static final List<String> CAPTIONS =
      List.of(
          "Object space (OCS): the hut as it was modeled",
          "World space (WCS): M places it among the rest",
          "View space (VCS): V puts the eye at the origin, looking down −z",
          "Clip space (CCS): P reverses z. Only −w ≤ x, y, z ≤ w is kept, and w is not drawn",
          "Normalized device space (NDCS): ÷ w makes the volume a cube, from −1 to 1",
          "Window space (DCS): D gives pixels, and depth from 0 to 1, drawn stretched");

  SpacesLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "spaces",
            "Spaces",
            "step=2&eye=2,2,5&target=0,0,-2.5&fov=36&near=4&far=13&outside-eye=-10.5,4.5,6",
            "Every vertex passes through six spaces, each scaled here to fit. Clip space has four"
                + " dimensions: you see x, y and z, and w is in the numbers. From there on z"
                + " grows away from the eye, so the axes are left-handed: the z arrow is turned"
                + " around, to keep the scene from being mirrored.",
            "Scrub from clip space to NDCS: the division shrinks the far hut more than the near"
                + " one. Click another vertex, and find its pixel in the small picture.",
            Section.of(
                "Spaces",
                VERTEX,
                CameraSettings.PROJECTION,
                CameraSettings.FOV,
                CameraSettings.NEAR,
                CameraSettings.FAR,
                Stepper.STEP),
            Outside.POSE,
            Outside.SECTION,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Camera camera = CameraSettings.projected(board.settings());
    double step = board.smoothStep(Journey.WINDOW);
    int space = (int) Math.ceil(step);
    Morph morph = new Morph(camera, step);
    Diorama outside = Outside.view(board, new Vector3d(0, 0.2, 0), 34);
    Diorama picture = Outside.picture(board, camera, Journey.ASPECT, "640 × 480");
    Prop.addAll(picture, new Matrix4d());
    drawProps(outside, morph, space);
    if (space > Journey.OBJECT) {
      ViewVolume volume = new ViewVolume(camera, Journey.ASPECT);
      List<Vector3d> near = Lists.map(volume.section(camera.near()), morph::place);
      List<Vector3d> far = Lists.map(volume.section(camera.usableFar()), morph::place);
      Outside.join(outside, near, far, Ink.EDGE.line(1.2));
      outside.sheet(far, Ink.PURPLE.line(1.5));
      outside.sheet(near, Ink.TEAL.line(2));
      outside.label(near.get(3), "near", Ink.TEAL);
      outside.label(far.get(2), "far", Ink.PURPLE);
      if (step <= Journey.VIEW) {
        Outside.body(outside, morph.shownFromWorld().mul(camera.viewFromWorld().invertAffine()));
      }
    }
    outside.axes(morph.axes(), space == Journey.OBJECT ? 2.3 : 1.5, "x", "y", "z");

    int chosen = board.settings().integer(VERTEX);
    for (int i = 0; i < Prop.VERTICES.size(); i++) {
      Journey journey = Journey.of(Prop.VERTICES.get(i), camera, Journey.ASPECT);
      if (!morph.isClipped()) {
        Vector3d at = new Vector3d(journey.object()).mulPosition(morph.shownFromObject());
        drawVertex(board, outside, at, i, i == chosen);
      } else if (Clipper.outcode(journey.clip()) == 0) {
        drawVertex(board, outside, morph.place(journey.clip()), i, i == chosen);
      }
    }
    Journey journey = Journey.of(Prop.VERTICES.get(chosen), camera, Journey.ASPECT);
    board.caption(CAPTIONS.get(space));
    showNumbers(board, camera, journey, space);
    if (Clipper.outcode(journey.clip()) == 0) {
      picture.dot(journey.world(), "", Ink.ORANGE);
    } else {
      board.hint(
          journey.clip().w() > 0
              ? "This vertex is outside the view volume, so it is clipped before the division."
              : "This vertex has w ≤ 0: it is not in front of the eye. Dividing would fail or"
                  + " mirror it, so it is clipped first.");
    }
  }

  private static void drawProps(Diorama view, Morph morph, int space) {
    if (!morph.isClipped()) {
      Prop.HUT.add(view, morph.shownFromObject());
      for (Prop prop : Prop.ALL.subList(0, space == Journey.OBJECT ? 0 : 2)) {
        prop.add(view, morph.shownFromWorld().mul(prop.worldFromObject()));
      }
      return;
    }
    // No model matrix can divide by w, so the meshes themselves are bent.
    for (Prop prop : Prop.ALL) {
      for (Prop.Part part : prop.parts()) {
        MeshBuilder mesh = new MeshBuilder();
        List<List<Vector4dc>> polygons = prop.clipped(part, morph.clipFromWorld());
        for (List<Vector4dc> polygon : polygons) {
          mesh.face(Lists.map(polygon, morph::place));
        }
        if (!polygons.isEmpty()) {
          view.solid(mesh.build(), new Matrix4d(), part.ink());
        }
      }
    }
  }

  private static void drawVertex(
      Board board, Diorama view, Vector3dc at, double number, boolean chosen) {
    Vector2d place = view.project(at);
    if (view.area().contains(place)) {
      String name = "Vertex " + Decimals.brief(number);
      Ink ink = chosen ? Ink.ORANGE : Ink.FAINT;
      view.overlay().circle(place, chosen ? 6.5 : 3, new Pen(Ink.PAPER, 1, false, ink));
      view.label(at, chosen ? name : "", ink);
      board.button(Rect.around(place, 16, 16), name, now -> now.with(VERTEX, number));
    }
  }

  /** The matrix that leads into the present space, and the vertex in all six. */
  private static void showNumbers(Board board, Camera camera, Journey journey, int space) {
    double x = Journey.VIEWPORT.width() / 2.0;
    double y = Journey.VIEWPORT.height() / 2.0;
    List<Matrix4dc> matrices =
        List.of(
            Prop.HUT.worldFromObject(),
            camera.viewFromWorld(),
            camera.clipFromView(Journey.ASPECT),
            new Matrix4d().translate(x, y, 0.5).scale(x, y, 0.5));
    // Object space shows the matrix to come, and NDCS the one that made w.
    int move =
        space == Journey.OBJECT ? Journey.WORLD : space == Journey.NDC ? Journey.CLIP : space;
    board
        .formula("")
        .matrix(MOVES.get(move), Ink.BLUE, matrices.get(Math.min(move, Journey.NDC) - 1));
    Formula chain = board.formula("");
    int last = Clipper.outcode(journey.clip()) == 0 ? Journey.WINDOW : Journey.CLIP;
    for (int i = 0; i <= last; i++) {
      if (i > 0) {
        chain.text(MOVES.get(i) + " →", i == move ? Ink.BLUE : Ink.FAINT);
      }
      chain.column(NAMES.get(i), i == space ? Ink.ORANGE : Ink.TEXT, journey.coordinates().get(i));
    }
  }
}
