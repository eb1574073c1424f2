package rasterscape.lab.ray;

import java.util.function.Function;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.camera.Camera;
import rasterscape.camera.Ray;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Points;
import rasterscape.lab.Handle;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.ray.Hit;
import rasterscape.ray.MeshTrees;
import rasterscape.ray.World;
import rasterscape.scene.Tracing;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A lens in place of the pinhole, over a row of balls. */
final class FocusLesson extends Lesson {
  private static final Setting<Double> APERTURE =
      Setting.number(
          "aperture",
          0.25,
          0,
          0.6,
          "",
          "Aperture",
          "The diameter of the lens. At 0 it is a pinhole.");
  private static final Setting<Double> FOCUS =
      Setting.number(
          "focus", 5, 1, 16, "", "Focal distance", "The depth of the plane that is sharp.");
  private static final Setting<Vector2dc> SPOT =
      Setting.of(
          "spot",
          PointType.within(1),
          "-0.05,-0.05",
          "Focus point",
          "The place in the picture whose blur is worked out, from -1 to 1 each way. A"
              + " click also focuses there.");

  private static final Camera CAMERA =
      new Camera(
          new Vector3d(0, 1.25, 0),
          new Vector3d(0, 0.45, -5.3),
          new Vector3d(0, 1, 0),
          26,
          0.1,
          200);
  private static final int[] COLORS = {0xdc4630, 0xf2a52c, 0x2fa37c, 0x2c7fd6, 0x8a5bd0, 0xe2609c};

  /** The diagram reaches so deep. */
  private static final double DEEPEST = 16;

  FocusLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "depth-of-field",
            "Depth of field",
            "samples=25",
            "A pixel's rays start all over the lens, and meet again on one plane. What lies on that"
                + " plane is sharp. Anything nearer or farther is seen through a circle,"
                + " which grows with"
                + " the aperture.",
            "Click a ball to focus on it. Then close the aperture, and all is sharp.",
            Section.of("Lens", APERTURE, FOCUS, Stage.SAMPLES),
            Section.of("Point", SPOT, Stage.SEED)));
  }

  @Override
  protected void draw(Board board) {
    Rect area = board.area().part(0, 0, 1, 0.74);
    Diorama view = board.diorama(area, CAMERA);
    Stage.daylight(view);
    Stage.floor(view, Stage.tiled());
    for (int i = 0; i < COLORS.length; i++) {
      Stage.ball(view, -1 + 0.8 * i, -3.7 - 1.55 * i, 0.42, Stage.plastic(COLORS[i]));
    }
    Stage.ball(view, -2.6, -10, 1, Stage.metal(0xf2f2f2));
    Tracing.Lens lens = new Tracing.Lens(board.get(APERTURE), board.get(FOCUS));
    view.trace(new Tracing(true, 2, 0, Stage.sampling(board), lens, 0.03, 0, 0), 0);

    Plot screen = board.diagram().graph(area, -1, -1, 1, 1);
    World world = World.of(view.draws(), new MeshTrees()).finish();
    Function<Vector2dc, Double> depthAt =
        spot -> depthAlong(world, view.rayThrough(screen.toPixels(spot)));
    Handle.Move focusThere =
        (now, to) -> {
          Vector2dc spot = PointType.within(1).snap(to, 0.01);
          return now.with(SPOT, spot)
              .with(FOCUS, Math.max(Decimals.snap(depthAt.apply(spot), 0.01), 1));
        };
    board.magnet(screen, board.get(SPOT), SPOT.label(), 0.03, Ink.ORANGE, focusThere);
    drawSection(board, lens, depthAt.apply(board.get(SPOT)));
  }

  private static double depthAlong(World world, Ray ray) {
    Hit hit = new Hit().within(2 * DEEPEST);
    world.closest(ray.origin(), ray.direction(), 0, hit);
    return Math.min(
        CAMERA.depthOf(new Vector3d(ray.origin()).fma(hit.t, ray.direction())), DEEPEST);
  }

  /** The rays of one pixel from the side, stretched upward. */
  private static void drawSection(Board board, Tracing.Lens lens, double depth) {
    Plot plot =
        board
            .diagram()
            .graph(board.area().part(0, 0.76, 1, 0.97), -1.6, -0.45, DEEPEST + 0.5, 0.45);
    double half = lens.aperture() / 2;
    double focus = lens.focus();
    double atEnd = half * (1 - DEEPEST / focus);
    plot.polygon(
        Points.flat(0, half, DEEPEST, atEnd, DEEPEST, -atEnd, 0, -half),
        new Pen(Ink.BLUE, 1, false, Ink.BLUE.faded(0.18)));
    plot.line(0, -half, 0, half, Ink.TEXT.line(5));
    plot.text(new Vector2d(-0.8, 0), "lens", 13, Ink.TEXT);
    plot.line(focus, -0.4, focus, 0.4, Ink.BLUE.dashed());
    double circle = lens.aperture() * Math.abs(depth - focus) / focus;
    plot.line(depth, -circle / 2, depth, circle / 2, Ink.ORANGE.line(4));
    plot.dot(new Vector2d(depth, 0), Ink.ORANGE);
    Vector2d knob = new Vector2d(focus, 0.28);
    board.handle(
        plot,
        knob,
        FOCUS.label(),
        0.1,
        Ink.BLUE,
        (now, to) -> now.with(FOCUS, Scalars.clamp(Decimals.snap(to.x(), 0.05), 1, DEEPEST)));
    plot.label(knob, "focus", Ink.BLUE);
    board
        .formula("Blur circle at the point = aperture · |depth − focus| / focus")
        .number(lens.aperture(), Ink.TEXT)
        .text("· |")
        .number(depth, Ink.ORANGE)
        .text("−")
        .number(focus, Ink.BLUE)
        .text("| /")
        .number(focus, Ink.BLUE)
        .text("=")
        .number(circle, Ink.ORANGE);
    double pictureHeight = depth / CAMERA.focalLengthInPixels(1);
    board.readout(
        "Of the picture's height",
        Decimals.fixed(100 * circle / pictureHeight, 1) + "%",
        Ink.ORANGE);
  }
}
