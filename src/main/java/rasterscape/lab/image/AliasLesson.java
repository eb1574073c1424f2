package rasterscape.lab.image;

import org.joml.Vector2d;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A {@link SampledWave} as a graph and as a row of pixels, and how frequencies fold. */
final class AliasLesson extends Lesson {
  private enum Look {
    POINTS,
    SQUARES,
    BLENDED
  }

  private static final double HIGHEST = 32;

  /** Enough for the fastest wave to look smooth. */
  private static final int PIECES = 384;

  private static final Setting<Double> FREQUENCY =
      Setting.number("frequency", 14, 0, HIGHEST, "", "Frequency", "Cycles across the image.");
  private static final Setting<Double> SAMPLES =
      Setting.integer("samples", 16, 4, 64, "Samples", "Pixels across the image.");
  private static final Setting<Double> LEVELS =
      Setting.integer("levels", 8, 2, 32, "Levels", "How many values a sample is rounded to.");
  private static final Setting<Look> LOOK =
      Setting.choice(
          "pixels-as",
          Look.values(),
          Look.SQUARES,
          "Pixels as",
          "A pixel is a value at a point. A square is only one way to show it.");
  private static final Setting<Boolean> FILTER =
      Setting.toggle("prefilter", false, "Filter first", "Samples the mean over each pixel.");

  AliasLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "sampling",
            "Sampling",
            "",
            "An image keeps a function's values only at points, and rounds them to levels. With"
                + " fewer than two samples a cycle, a slower wave fits the same points: its alias.",
            "Drag the frequency down below half the number of samples. Then filter first, and see"
                + " the alias fade.",
            Section.of("Sampling", FREQUENCY, SAMPLES, LEVELS, LOOK, FILTER)));
  }

  @Override
  protected void draw(Board board) {
    int count = board.settings().integer(SAMPLES);
    SampledWave wave = new SampledWave(board.get(FREQUENCY), count, board.get(FILTER));
    Rect area = board.area().inset(0, 0, 0, 14);
    Rect signal = area.part(0, 0, 1, 0.64).inset(42, 26, 14, 4);
    drawSamples(board, signal, wave);

    double limit = count / 2.0;
    double alias = SampledWave.alias(wave.frequency(), count);
    Plot folds =
        Axes.graph(
            board.diagram(),
            area.part(0, 0.64, 1, 1),
            -0.6,
            -0.25 * limit,
            HIGHEST + 0.6,
            1.25 * limit,
            "Frequency of the function",
            "Frequency in the pixels");
    folds.box(0, -limit, limit, 2 * limit, Ink.GREEN.faded(0.14).fill());
    folds.curve(0, HIGHEST, 64, f -> SampledWave.alias(f, count), Ink.ORANGE.line(2));
    board.slider(folds, FREQUENCY, alias, 0.25, Ink.BLUE);

    board.readout("Frequency", wave.frequency(), Ink.BLUE);
    board.readout("Nyquist limit", limit, Ink.GREEN);
    board.readout("Alias", wave.frequency() > limit ? Decimals.brief(alias) : "none", Ink.ORANGE);
    board.readout("Contrast", Math.abs(wave.contrast()), Ink.TEXT);
  }

  private static void drawSamples(Board board, Rect area, SampledWave wave) {
    Diagram diagram = board.diagram();
    int count = wave.samples();
    double steps = board.get(LEVELS) - 1;
    Plot graph = diagram.graph(area.part(0, 0, 1, 0.64), 0, -0.08, 1, 1.08);
    for (int level = 0; level <= steps; level++) {
      graph.line(0, level / steps, 1, level / steps, Ink.RULE.line(1));
    }
    graph.curve(0, 1, PIECES, wave::at, Ink.BLUE.line(1.5));
    boolean aliased = 2 * wave.frequency() > count;
    if (aliased) {
      graph.curve(0, 1, PIECES / 2, wave::aliasAt, Ink.ORANGE.line(2.5));
    }
    diagram.caption(
        board.area(),
        aliased ? "The same samples fit a slower wave." : "No slower wave fits these samples.",
        aliased ? Ink.ORANGE : Ink.TEXT);

    strip(diagram, area.part(0, 0.66, 1, 0.82), "f(x)")
        .backdrop(
            Image.painted(PIECES, 1, (x, y) -> Encoding.LINEAR.gray(wave.at((x + 0.5) / PIECES))),
            true);
    Plot row = strip(diagram, area.part(0, 0.84, 1, 1), "Pixels");
    Image pixels = new Image(count, 1);
    for (int i = 0; i < count; i++) {
      double x = wave.place(i);
      double stored = Scalars.round(wave.sample(i) * steps) / steps;
      pixels.setRgb(i, 0, Encoding.LINEAR.gray(stored));
      graph.line(x, wave.sample(i), x, stored, Ink.TEXT.line(2));
      graph.dot(new Vector2d(x, stored), Ink.TEXT);
      if (board.get(LOOK) == Look.POINTS) {
        row.circle(
            new Vector2d(x, 0.5),
            5,
            new Pen(Ink.EDGE, 1, false, Ink.of(Encoding.LINEAR.gray(stored))));
      }
    }
    if (board.get(LOOK) != Look.POINTS) {
      row.backdrop(pixels, board.get(LOOK) == Look.BLENDED);
    }
  }

  private static Plot strip(Diagram diagram, Rect area, String name) {
    diagram.write(name, area.at(0, 0.5).sub(4, 0), 1, Label.SMALL, Ink.TEXT);
    Plot strip = diagram.graph(area, 0, 0, 1, 1);
    strip.box(0, 0, 1, 1, Ink.EDGE.line(1));
    return strip;
  }
}
