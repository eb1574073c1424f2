package rasterscape.lab.shading;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Memo;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Corners;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.MeshBuilder;
import rasterscape.geometry.Shapes;
import rasterscape.geometry.Vertices;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Pipeline;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.shading.Brdf;

/** One ball, lit once for each face, for each vertex and for each pixel. */
final class InterpolationLesson extends Lesson {
  private static final Setting<Double> SLICES =
      Setting.integer("slices", 12, 4, 64, "Slices", "How many faces go around the ball.");
  private static final Setting<Boolean> EDGES =
      Setting.toggle("edges", false, "Edges", "Draws the edges of the triangles.");
  private static final Setting<Vector3dc> LIGHT =
      Setting.vector(
          "light-direction",
          -0.8,
          0.75,
          1.15,
          "To the light",
          "The direction from which the sun shines.");

  private static final List<Pipeline.Shading> SHADINGS =
      List.of(Pipeline.Shading.FLAT, Pipeline.Shading.GOURAUD, Pipeline.Shading.PHONG);
  private static final List<String> NAMES = List.of("Flat", "Gouraud", "Phong");

  private final Memo<Integer, Mesh> balls = new Memo<>(Shapes::sphere);
  private final Memo<Mesh, Mesh> wires = new Memo<>(InterpolationLesson::wires);

  InterpolationLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "interpolation",
            "Interpolation",
            "eye=0,0,6&shininess=120&specular=0.9&surface-color=2f6fc0",
            "Flat shading lights each face once. Gouraud lights the vertices and blends"
                + " the results, so a highlight that falls between them is lost. Phong shading"
                + " blends the normals and lights every pixel, but its outline is just as coarse.",
            "Drag the light, and Gouraud's highlight flashes up at each vertex. Then add"
                + " slices until it matches Phong's.",
            Section.of("Mesh", SLICES, EDGES, Surface.SHININESS),
            Section.of("Surface", LIGHT, Surface.COLOR, Surface.AMBIENT, Surface.SPECULAR),
            Section.of("View", CameraSettings.EYE),
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Mesh ball = balls.get(board.settings().integer(SLICES));
    Vector3d toSun = new Vector3d(board.get(LIGHT));
    if (toSun.length() < 1e-9) {
      board.hint("A vector of no length has no direction, so the sun shines from above.");
      toSun.set(0, 1, 0);
    }
    toSun.normalize();
    Material material =
        Surface.material(
            Surface.color(board, Surface.COLOR),
            board.get(Surface.SPECULAR),
            board.get(Surface.SHININESS),
            Finish.Highlight.BLINN);
    board.readout("Triangles", ball.triangles().count(), Ink.TEXT);
    for (int i = 0; i < 3; i++) {
      Rect area = board.area().slice(i / 3.0, (i + 1) / 3.0);
      Diorama view = board.orbit(area, CameraSettings.EYE, new Vector3d(), area.isWide() ? 28 : 20);
      view.setPipeline(view.pipeline().withShading(SHADINGS.get(i)));
      Surface.light(view, toSun, 1, board.get(Surface.AMBIENT));
      view.add(ball, new Matrix4d(), material);
      if (board.get(EDGES)) {
        view.add(wires.get(ball), new Matrix4d(), Material.unlit(new Vector3d(0.8)));
      }
      board.diagram().caption(area, NAMES.get(i), Ink.TEXT);
      if (i == 1) {
        view.guide(toSun, board.get(LIGHT), Ink.ORANGE.dashed());
        view.handle(LIGHT, "Light", Ink.ORANGE);
      }
      if (i < 2) {
        board.readout(
            i == 0 ? "Flat: highest (N·H)ⁿ at a face's center" : "Gouraud: highest at a vertex",
            peak(ball, i == 0, toSun, view.camera().eye(), material.shininess()),
            Ink.TEXT);
      }
    }
    board.readout("Phong", "up to 1, wherever N meets H", Ink.TEXT);
  }

  /** The strongest highlight among the places that are lit. Blending cannot exceed it. */
  private static double peak(
      Mesh mesh, boolean flat, Vector3dc toSun, Vector3dc eye, double shininess) {
    float[] corners = new Corners().of(mesh, flat);
    Vector3d normal = new Vector3d();
    Vector3d toEye = new Vector3d();
    double peak = 0;
    for (int at = 0; at < corners.length; at += Corners.STRIDE) {
      Vertices.load(corners, at + Vertices.NORMAL, normal);
      Vertices.load(corners, at + Corners.LIT_POINT, toEye).sub(eye).normalize(-1);
      peak = Math.max(peak, Brdf.blinn(normal, toSun, toEye, shininess));
    }
    return peak;
  }

  /** A thin strip along each side of each triangle, just above a ball around the origin. */
  private static Mesh wires(Mesh mesh) {
    float[] corners = new Corners().of(mesh, true);
    MeshBuilder wires = new MeshBuilder();
    for (int corner = 0; corner < corners.length / Corners.STRIDE; corner++) {
      Vector3d from = Vertices.load(corners, corner * Corners.STRIDE, new Vector3d());
      Vector3d to =
          Vertices.load(
              corners,
              (corner % 3 == 2 ? corner - 2 : corner + 1) * Corners.STRIDE,
              new Vector3d());
      Vector3d normal =
          Vertices.load(corners, corner * Corners.STRIDE + Vertices.NORMAL, new Vector3d());
      Vector3d inward = new Vector3d(from).sub(to).cross(normal).normalize(0.003);
      for (Vector3d point :
          List.of(from, to, new Vector3d(from).add(inward), new Vector3d(to).add(inward))) {
        wires.vertex(point.mul(1.002), normal);
      }
      wires.grid(1, 1);
    }
    return wires.build();
  }
}
