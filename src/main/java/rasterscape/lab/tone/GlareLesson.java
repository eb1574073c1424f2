package rasterscape.lab.tone;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.LightImage;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.picture.Pictures;
import rasterscape.scene.Glare;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Tone;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** The eye's spread function, laid over a picture. */
final class GlareLesson extends ToneLesson {
  enum Reach {
    OFF,
    WHOLE,
    CLIPPED
  }

  private static final Setting<Reach> GLARE =
      Setting.choice(
          "glare",
          Reach.values(),
          Reach.CLIPPED,
          "Glare",
          "Spreads the light of no pixel, of the whole picture, or of the clipped pixels only.");

  private static final Setting<Double> SCATTER =
      Setting.number(
          "scatter", 0.08, 0, 1, "", "Scattered share", "The weight of the Gaussians together.");

  private static final Setting<Double> RADIUS =
      new Setting<>(
          "radius",
          NumberType.logarithmic(0.5, 20, "%"),
          6.0,
          "Radius",
          "σ of the widest Gaussian, in percent of the picture's longer side.");

  /** The graph's lowest power of ten. */
  private static final double FLOOR = -9;

  GlareLesson() {
    super(
        new Preset(
            "glare",
            "Glare",
            "picture=sunset&exposure=-0.5",
            "The eye scatters a little of each point's light over the retina, and we read the halo"
                + " as brightness. A display is too dim to cause it, so it is painted in: the"
                + " picture is convolved with G, a sum of Gaussians that adds up to 1. Light is"
                + " moved, and none is made.",
            "Switch the glare off, and the sun is no brighter than paper. Then scatter much of the"
                + " whole picture: it goes soft, since your eye adds its own glare once more.",
            Section.of(
                "Glare", GLARE, SCATTER, RADIUS, EXPOSURE, MARKS, Subject.PICTURE, Pictures.IMAGE),
            DRAWING));
  }

  @Override
  Pipeline pipeline(Board board) {
    Glare glare = board.get(GLARE) == Reach.OFF ? null : glare(board);
    return pipeline(board.get(EXPOSURE), new Tone(Tone.Curve.CLIP, 0, 1, glare, board.get(MARKS)));
  }

  @Override
  void draw(Board board, Rect area, Subject subject, Pipeline pipeline) {
    LightImage light = subject.light();
    double[] weights = glare(board).weights(light.width(), light.height());
    double percent = Math.max(light.width(), light.height()) / 100.0;
    double reach = 25;
    Plot plot =
        Axes.graph(
            board.diagram(),
            area,
            -reach,
            FLOOR,
            reach,
            0,
            "Distance, % of the picture",
            "log₁₀ G");
    List<Double> sigmas = new ArrayList<>(List.of(0.0));
    List<Double> shares = new ArrayList<>(List.of(weights[0]));
    for (int level = 1; level < weights.length; level++) {
      int only = level;
      if (weights[level] > 0) {
        sigmas.add(Glare.sigma(level));
        shares.add(weights[level]);
        plot.curve(
            -reach,
            reach,
            200,
            x -> logOfSum(weights, only, only + 1, x * percent),
            Ink.BLUE.faded(0.6).line(1.2));
      }
    }
    plot.curve(
        -reach,
        reach,
        400,
        x -> logOfSum(weights, 0, weights.length, x * percent),
        Ink.TEXT.line(2.5));
    double radius = board.get(RADIUS);
    double height = logOfSum(weights, 0, weights.length, radius * percent);
    Vector2d knob = new Vector2d(radius, Math.max(height, FLOOR + 0.1));
    board.magnet(
        plot,
        knob,
        RADIUS.label(),
        1,
        Ink.ORANGE,
        (now, to) -> dragged(now, RADIUS, Math.abs(to.x())));
    plot.label(knob, "radius", Ink.ORANGE);

    Reach where = board.get(GLARE);
    board
        .formula("Shown")
        .text(
            where == Reach.CLIPPED
                ? "I + C∗G − C, where C is I above 1, and else 0"
                : where == Reach.WHOLE ? "I∗G" : "I");
    int count = sigmas.size();
    board
        .formula("σ in pixels")
        .matrix("", Ink.BLUE, count, Lists.map(sigmas, s -> Decimals.round(s, 1)));
    board.formula("Weights, which add up to 1").matrix("", Ink.BLUE, count, shares);
  }

  private static Glare glare(Board board) {
    return new Glare(
        board.get(GLARE) == Reach.CLIPPED, board.get(SCATTER), board.get(RADIUS) / 100);
  }

  /** log₁₀ of the share of a pixel's light that some levels bring to one so many pixels away. */
  private static double logOfSum(double[] weights, int from, int to, double pixels) {
    double sum = from == 0 && Math.abs(pixels) < 0.5 ? weights[0] : 0;
    for (int level = Math.max(from, 1); level < to; level++) {
      double spread = 2 * Math.pow(Glare.sigma(level), 2);
      sum += weights[level] * Math.exp(-pixels * pixels / spread) / (Math.PI * spread);
    }
    return Math.log10(sum + 1e-12);
  }
}
