package rasterscape.lab.camera;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.camera.Camera;
import rasterscape.camera.DepthCurve;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.MeshBuilder;
import rasterscape.geometry.Points;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Handle;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.scene.Material;
import rasterscape.scene.Pipeline;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Graphs a {@link DepthCurve} beside posters that fight with the walls behind them. */
final class DepthLesson extends Lesson {
  private static final Setting<Double> BITS =
      Setting.integer(
          "depth-bits", 12, 4, 24, "Depth bits", "The size of a stored depth. Most GPUs use 24.");

  private static final Setting<Double> GAP =
      new Setting<>(
          "poster-gap",
          NumberType.logarithmic(0.001, 2, ""),
          0.12,
          "Gap",
          "How far each poster hangs in front of its wall.");

  /** The graphs show the distances up to this one. */
  private static final int RANGE = 64;

  private static final Setting<Double> PROBE =
      Setting.number("probe", 30, 0.05, RANGE, "", "Probe", "The distance whose depth is shown.");

  private static final double[] WALLS = {5, 10, 15, 20, 30, 40};
  private static final double FOV = 20;

  private static final Mesh SQUARE =
      new MeshBuilder().face(Points.inSpace(-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0)).build();

  DepthLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "depth-precision",
            "Depth precision",
            "near=0.5&far=60",
            "Stored depth is linear in 1 / distance, so most of its values are spent just beyond"
                + " the near plane. Where one step is longer than the gap, a poster and its wall"
                + " can get the same value, and the wall, drawn first, shows through. Here smaller"
                + " is nearer; some books keep the larger value.",
            "Set far to a million: hardly anything changes. Then drag near out to 4, and every"
                + " poster is whole.",
            Section.of("Depth", CameraSettings.NEAR, CameraSettings.FAR, BITS, GAP, PROBE),
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Camera camera =
        new Camera(
            new Vector3d(),
            new Vector3d(0, 0, -1),
            new Vector3d(0, 1, 0),
            FOV,
            board.get(CameraSettings.NEAR),
            board.get(CameraSettings.FAR));
    Diorama view = board.diorama(board.area().slice(0.56, 1).part(0, 0.02, 0.98, 0.91), camera);
    Pipeline pipeline = view.pipeline().withDepthBits(board.settings().integer(BITS));
    view.setPipeline(pipeline);
    double gap = board.get(GAP);
    drawWalls(view, gap);

    DepthCurve curve = new DepthCurve(camera.near(), camera.usableFar());
    Rect graphs = board.area().slice(0, 0.56);
    drawDepth(board, graphs.part(0, 0, 1, 0.52), curve, pipeline);
    drawSpacing(board, graphs.part(0, 0.52, 1, 0.94), curve, pipeline.depthSteps());

    double probe = board.get(PROBE);
    double depth = curve.depthAt(probe);
    board
        .formula("")
        .text("depth = (1/near − 1/d) / (1/near − 1/far) =")
        .text(Decimals.significant(depth, 7), Ink.BLUE);
    board.readout("Probe d", probe, Ink.BLUE);
    if (probe >= curve.near() && probe <= curve.far()) {
      int steps = pipeline.depthSteps();
      int stored = (int) Scalars.round(pipeline.storedDepth(depth) * steps);
      board.readout(
          "Stored", Decimals.grouped(stored) + " of " + Decimals.grouped(steps), Ink.BLUE);
      board.readout("One step", Decimals.significant(curve.spacingAt(probe, steps), 3), Ink.RED);
    } else {
      board.hint("The probe is not between near and far, so it is clipped and nothing is stored.");
    }
    board.readout("Half the values lie before", curve.distanceAt(0.5), Ink.TEXT);
    double start = curve.fightsBeyond(gap, pipeline.depthSteps());
    board.readout(
        "Z-fighting", start < curve.far() ? "beyond " + Decimals.brief(start) : "none", Ink.ORANGE);
    camera.hints().forEach(board::hint);
  }

  /** A farther wall is larger and paler. Each slants, so that its depth varies. */
  private static void drawWalls(Diorama view, double gap) {
    double halfHeight = Math.tan(Math.toRadians(FOV / 2));
    double halfWidth = halfHeight * view.area().width() / view.area().height();
    for (int i = 0; i < WALLS.length; i++) {
      int row = i / 2;
      double x = (i % 2 - 0.52) * halfWidth;
      double y = (0.61 - 0.66 * row) * halfHeight;
      Matrix4d wall =
          new Matrix4d()
              .translate(x, y, -1)
              .scale(0.42 * halfWidth, 0.23 * halfHeight, 1)
              .m02(0.05)
              .m12(0.02);
      // Scaled about the eye, the poster stays in the middle of its wall on the screen.
      double near = WALLS[i] - gap;
      view.add(
          SQUARE,
          new Matrix4d().scale(WALLS[i]).mul(wall),
          Material.unlit(view.color(Ink.of(0x35507a + i * 0x060708))));
      view.add(
          SQUARE,
          new Matrix4d().scale(near).mul(wall).scale(0.8, 0.72, 1),
          Material.unlit(view.color(Ink.of(0xffc15e))));
      Vector2d above = view.project(new Vector3d(x, y + 0.31 * halfHeight, -1));
      view.overlay().text(above, "d = " + Decimals.brief(WALLS[i]), 13, Ink.TEXT);
    }
  }

  private static void drawDepth(Board board, Rect area, DepthCurve curve, Pipeline pipeline) {
    Plot graph = graph(board, area, 1, "Stored depth");
    List<Vector2d> points = new ArrayList<>();
    double end = Math.min(curve.far(), RANGE);
    for (int i = 0; i <= 300 && curve.near() < end; i++) {
      // Closer together near the start, where the curve is steep.
      double distance = Scalars.mix(curve.near(), end, i * i / 9e4);
      points.add(new Vector2d(distance, pipeline.storedDepth(curve.depthAt(distance))));
    }
    graph.line(curve.near(), 0, curve.far(), 1, Ink.EDGE.line(1));
    graph.polyline(points, Ink.BLUE.line(2.5));
    graph.label(new Vector2d(curve.near() + curve.far(), 1).mul(0.5), "orthographic", Ink.FAINT);

    Plot around = board.diagram().overlay(area);
    double probe = board.get(PROBE);
    knob(board, around, graph, CameraSettings.NEAR, 0, Ink.TEAL);
    knob(board, around, graph, CameraSettings.FAR, 1, Ink.PURPLE);
    knob(board, around, graph, PROBE, Scalars.clamp(curve.depthAt(probe), 0, 1), Ink.BLUE);
  }

  private static void drawSpacing(Board board, Rect area, DepthCurve curve, int steps) {
    double gap = board.get(GAP);
    Plot graph = graph(board, area, Math.max(0.01, 5 * gap), "Length of one step");
    List<Vector2d> points = new ArrayList<>();
    double end = Math.min(curve.far(), RANGE);
    for (int i = 0; i <= RANGE && curve.near() < end; i++) {
      double distance = Scalars.mix(curve.near(), end, (double) i / RANGE);
      points.add(new Vector2d(distance, curve.spacingAt(distance, steps)));
    }
    double start = Math.max(curve.near(), curve.fightsBeyond(gap, steps));
    if (start < end) {
      graph.box(start, 0, end, 10, Ink.ORANGE.faded(0.15).fill());
      graph.text(new Vector2d((start + end) / 2, 2.2 * gap), "z-fighting", 13, Ink.ORANGE);
    }
    graph.line(0, gap, RANGE, gap, Ink.ORANGE.dashed());
    graph.label(new Vector2d(0, gap), "gap", Ink.ORANGE);
    graph.polyline(points, Ink.RED.line(2.5));
  }

  private static Plot graph(Board board, Rect area, double top, String title) {
    Rect inner = area.inset(Axes.LEFT_MARGIN, 30, 14, 36);
    Plot graph = board.diagram().graph(inner, 0, 0, RANGE, top);
    Axes.frame(graph, "Distance d", title);
    return graph;
  }

  /** A knob for a distance. It lies over the graph, so that it can reach the graph's edges. */
  private static void knob(
      Board board, Plot around, Plot graph, Setting<Double> setting, double depth, Ink ink) {
    double distance = board.get(setting);
    Vector2d at = graph.toPixels(new Vector2d(Math.min(distance, RANGE), depth));
    Handle.Move move =
        (now, to) -> Outside.set(now, setting, Math.min(graph.fromPixels(to).x, RANGE));
    board.handle(around, at, setting.label(), graph.unit() / 2, ink, move);
    around.label(at, setting.name() + (distance > RANGE ? " →" : ""), ink);
  }
}
