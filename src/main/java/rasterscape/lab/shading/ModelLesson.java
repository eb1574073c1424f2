package rasterscape.lab.shading;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.format.Model;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Vertices;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.GlCalls;
import rasterscape.lab.PipelineSettings;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Pick;
import rasterscape.scene.Draw;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** A mesh as a GPU gets it: its buffers, and the calls that draw it. */
final class ModelLesson extends Lesson {
  private static final Setting<Double> TRIANGLE =
      new Setting<>(
          "triangle",
          NumberType.integer(0, 99_999_999, NumberType.Slider.NONE),
          8.0,
          "Triangle",
          "The one to look up, counted from 0. Past the last, the count starts over.");

  /** From a triangle to its knob, which would otherwise hide it. In pixels. */
  private static final Vector2dc LEASH = new Vector2d(0, 48);

  /** From the preset's eye, a ball of radius 1 just fits a field of view of so many degrees. */
  private static final double DEGREES_PER_RADIUS = 24;

  ModelLesson() {
    super(
        Readout.Place.BESIDE,
        new Preset(
            "model",
            "Model",
            "shape=cube&eye=2.3,1.9,4.1&fov=42",
            "A GPU gets a mesh as numbers: the vertex buffer holds each vertex once, and the index"
                + " buffer names three for each triangle. A cube's corner is three vertices, since it has"
                + " three normals. Drop an OBJ file here to look into your own.",
            "Choose the torus and find bufferData among the calls, then turn it: the GPU has the mesh"
                + " by now. With flat shading no vertex is shared, and drawElements becomes drawArrays.",
            Section.of(
                "Model",
                Exhibit.SHAPE,
                Exhibit.MODEL,
                TRIANGLE,
                PipelineSettings.SHADING,
                GlCalls.LISTED),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  /** The preset's own view has room for the cube's corners, which few models reach. */
  @Override
  protected Settings fit(Settings settings) {
    Model model = settings.get(Exhibit.MODEL).content();
    return model == null
        ? settings
        : settings.suggest(
            CameraSettings.FOV, Scalars.round(DEGREES_PER_RADIUS * Math.max(model.radius(), 1)));
  }

  @Override
  protected void draw(Board board) {
    Diorama view = board.orbit(board.area());
    view.setPipeline(view.pipeline().withShading(board.get(PipelineSettings.SHADING)));
    List<Model.Part> parts = Exhibit.parts(board);
    for (Model.Part part : parts) {
      // A built-in shape gets a broad highlight, which shows even on a flat face.
      Material own = part.material();
      Material material =
          Exhibit.model(board) == null
              ? Material.plain(own.paint(), 0.12, 6).with(Finish.TWO_SIDED)
              : own;
      view.add(part.mesh(), new Matrix4d(), material);
    }
    MeshTables.addFacts(board, parts);

    int chosen = board.get(TRIANGLE).intValue() % view.triangleCount();
    List<Draw> draws = view.draws();
    for (int i = 0; i < draws.size(); i++) {
      Draw draw = draws.get(i);
      int triangle = chosen - draw.firstTriangle();
      if (triangle >= 0 && triangle < draw.mesh().triangles().count()) {
        mark(board, view, parts, draw.mesh(), triangle);
        String which = draws.size() > 1 ? " " + (i + 1) + " of " + draws.size() : "";
        MeshTables.addBuffers(board, draw, triangle, which);
      }
    }
  }

  /** Draws over the picture, so that the calls are those of the model alone. */
  private static void mark(
      Board board, Diorama view, List<Model.Part> parts, Mesh mesh, int triangle) {
    List<Vector3dc> corners = new ArrayList<>();
    Vector3d center = new Vector3d();
    int[] indices = mesh.triangles().indices();
    for (int corner = 0; corner < 3; corner++) {
      int at = indices[3 * triangle + corner] * Vertices.STRIDE;
      corners.add(Vertices.load(mesh.vertices().data(), at, new Vector3d()));
      center.fma(1.0 / 3, corners.get(corner));
    }
    Vector2d middle = view.project(center);
    Vector2d knob = view.area().inset(12).clamp(new Vector2d(middle).add(LEASH));
    view.overlay().line(middle, knob, Ink.TEXT.line(1.5));
    view.sheet(corners, new Pen(Ink.TEXT, 1.5, false, Ink.PAPER.faded(0.6)));
    board.handle(
        view.overlay(),
        knob,
        "Triangle",
        12,
        Ink.TEXT,
        (now, to) -> pick(now, view, parts, new Vector2d(to).sub(LEASH)));
    for (int corner = 0; corner < 3; corner++) {
      view.dot(corners.get(corner), "", Ink.XYZ.get(corner));
    }
    for (int corner = 0; corner < 3; corner++) {
      view.label(corners.get(corner), "" + indices[3 * triangle + corner], Ink.XYZ.get(corner));
    }
  }

  /** Chooses the triangle that is seen at a place, if there is one. */
  private static Settings pick(Settings now, Diorama view, List<Model.Part> parts, Vector2dc at) {
    Pick pick = Pick.of(parts, view.rayThrough(at));
    if (pick == null) {
      return now;
    }
    double first = view.draws().get(parts.indexOf(pick.part())).firstTriangle();
    return now.with(TRIANGLE, first + pick.triangle());
  }
}
