package rasterscape.lab.ray;

import org.joml.Vector2d;
import rasterscape.base.Decimals;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.lab.Readout;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.scene.Tracing;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** One scene, rasterized on the left of a wipe and ray traced on its right. */
final class VersusLesson extends Lesson {
  private static final Setting<Double> WIPE =
      Setting.number(
          "wipe", 0.42, 0, 1, "", "Wipe", "The share of the picture that is rasterized.");

  VersusLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "versus",
            "Versus",
            "eye=1.2,2.4,6.6&target=0.3,0.6,0&fov=32&samples=4",
            "A rasterizer asks which pixels a triangle covers, and a ray tracer which triangle a"
                + " pixel sees. Both sides have the same triangles and materials, and give the same"
                + " answer. Only the further rays add shadows, true mirrors and glass.",
            "Drag the wipe across the balls. Then switch off the shadow rays and set the depth to"
                + " 0, and look for the seam.",
            Section.of("Rays", WIPE, Stage.SHADOWS, Stage.DEPTH),
            Section.of("Samples", Stage.SAMPLES, Stage.SEED, ViewerSettings.ANTIALIAS),
            Diorama.VIEW));
  }

  @Override
  protected void draw(Board board) {
    Diorama view = board.orbit(board.area());
    Stage.stillLife(view, 1.5, false);
    double wipe = board.get(WIPE);
    int depth = board.get(Stage.DEPTH).intValue();
    view.trace(Tracing.whitted(board.get(Stage.SHADOWS), depth, Stage.sampling(board)), wipe);

    Plot screen = board.diagram().graph(board.area(), 0, 0, 1, 1);
    screen.line(wipe, 0, wipe, 1, Ink.PAPER.line(2));
    Vector2d top = screen.toPixels(new Vector2d(wipe, 1)).add(0, 18);
    board.diagram().write("Rasterized", new Vector2d(top).sub(10, 0), 1, Label.USUAL, Ink.TEXT);
    board.diagram().write("Ray traced", top.add(10, 0), 0, Label.USUAL, Ink.TEXT);
    board.handle(
        screen,
        new Vector2d(wipe, 0.14),
        WIPE.label(),
        0.02,
        Ink.ORANGE,
        (now, to) -> now.with(WIPE, Decimals.snap(to.x(), 0.005)));
    board.readout("Triangles on both sides", Decimals.grouped(view.triangleCount()), Ink.TEXT);
    board.readout("In rasterized mirrors", "the sky alone", Ink.TEXT);
    board.readout("In traced mirrors", depth == 0 ? "the same" : "the whole scene", Ink.TEXT);
  }
}
