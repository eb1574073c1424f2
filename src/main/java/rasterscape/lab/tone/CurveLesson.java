package rasterscape.lab.tone;

import org.joml.Vector2d;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.picture.Pictures;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Tone;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.shading.Output;

/** Three curves that follow the picture's geometric mean. */
final class CurveLesson extends ToneLesson {
  enum Shape {
    LINEAR,
    LIMITED_SLOPE,
    SIGMOID
  }

  private static final Setting<Shape> CURVE =
      Setting.choice(
          "curve",
          Shape.values(),
          Shape.SIGMOID,
          "Curve",
          "Keeps all contrast and clips, lowers all contrast alike, or lowers it toward the ends.");

  private static final Setting<Double> A =
      new Setting<>(
          "a",
          NumberType.logarithmic(0.001, 10, ""),
          0.18,
          "Brightness a",
          "The geometric mean is shown as a, or by the sigmoid as aᵇ / (1 + aᵇ).");

  private static final Setting<Double> B =
      Setting.number("b", 0.8, 0.3, 3, "", "Contrast b", "The sigmoid's slope in the darks.");

  private static final Setting<Double> SLOPE =
      Setting.number(
          "slope",
          0.4,
          0.1,
          1,
          "",
          "Limited slope",
          "How many stops on the display that curve gives to one in the scene.");

  private static final Setting<Boolean> LOG_AXIS =
      Setting.toggle(
          "log-axis",
          false,
          "Display in stops",
          "Makes both axes logarithmic, so that the curve's slope is the contrast that is kept.");

  /** The knob for contrast lies so many stops left of the one for brightness. */
  private static final double LEVER = 3;

  CurveLesson() {
    super(
        new Preset(
            "curve",
            "Tone curve",
            "",
            "A tone curve trades clipping against contrast. A linear one keeps all contrast and"
                + " loses both ends, a limited slope fits more in but looks flat, and a sigmoid"
                + " spends its contrast where most pixels are. Each is anchored at Lm, the"
                + " geometric mean of the luminance.",
            "Mark the clipping and compare the three curves. Drag a and b, and watch the colors"
                + " fade as the slope falls: the curve acts on red, green and blue apart.",
            Section.of(
                "Curve", CURVE, A, B, SLOPE, LOG_AXIS, MARKS, Subject.PICTURE, Pictures.IMAGE),
            DRAWING));
  }

  @Override
  Pipeline pipeline(Board board) {
    Shape shape = board.get(CURVE);
    Tone.Curve curve = shape == Shape.SIGMOID ? Tone.Curve.SIGMOID : Tone.Curve.CLIP;
    double b = shape == Shape.LINEAR ? 1 : board.get(shape == Shape.SIGMOID ? B : SLOPE);
    return pipeline(0, new Tone(curve, board.get(A), b, null, board.get(MARKS)));
  }

  @Override
  void draw(Board board, Rect area, Subject subject, Pipeline pipeline) {
    Tone tone = pipeline.tone();
    Shape shape = board.get(CURVE);
    boolean sigmoid = shape == Shape.SIGMOID;
    board.idleIf(!sigmoid, B);
    board.idleIf(shape != Shape.LIMITED_SLOPE, SLOPE);
    board
        .formula("Each channel")
        .text(
            sigmoid
                ? "R′ = Rᵇ / ((Lm/a)ᵇ + Rᵇ)"
                : shape == Shape.LINEAR ? "R′ = a · R/Lm" : "R′ = a · (R/Lm)ˢ");
    board.readout("Lm = exp(mean(ln(L + ε)))", Decimals.significant(subject.mean(), 3), Ink.TEAL);
    CurveGraph graph = CurveGraph.draw(board, area, subject, pipeline, board.get(LOG_AXIS));

    // The sigmoid is held where it is half way, and the lines at the mean.
    double mean = Scalars.log2(subject.mean());
    double pivot = sigmoid ? mean - Scalars.log2(tone.a()) : mean;
    Vector2d middle = graph.knob(pivot, sigmoid ? 0.5 : tone.a());
    board.magnet(
        graph.plot(),
        middle,
        A.label(),
        0.5,
        Ink.ORANGE,
        (now, to) -> {
          // The curve is moved so that it passes through the knob.
          double shown = graph.shown(to.y());
          double stops = mean - to.x();
          return dragged(
              now, A, sigmoid ? Math.pow(2, stops) : shown * Math.pow(2, tone.b() * stops));
        });
    graph.plot().label(middle, "a", Ink.ORANGE);
    if (shape != Shape.LINEAR) {
      Setting<Double> contrast = sigmoid ? B : SLOPE;
      double x = pivot - LEVER;
      Vector2d low = graph.knob(x, Output.curve(tone, Math.pow(2, x), subject.mean()));
      board.handle(
          graph.plot(),
          low,
          contrast.label(),
          0.5,
          Ink.PURPLE,
          (now, to) -> {
            double shown = graph.shown(to.y());
            double fall = Scalars.log2(sigmoid ? 1 / shown - 1 : tone.a() / shown);
            return dragged(now, contrast, fall / Math.max(pivot - to.x(), 0.5));
          });
      graph.plot().label(low, sigmoid ? "b" : "s", Ink.PURPLE);
    }
  }
}
