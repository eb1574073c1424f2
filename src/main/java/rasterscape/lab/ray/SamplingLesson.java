package rasterscape.lab.ray;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Memo;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Outlines;
import rasterscape.geometry.Points;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Sheet;
import rasterscape.ray.PixelSamples;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;
import rasterscape.scene.Tracing;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Patterns of samples: in one pixel, in a picture of large pixels, and in its error. */
final class SamplingLesson extends Lesson {
  private static final Setting<Tracing.Pattern> PATTERN =
      Setting.choice(
          "pattern",
          Tracing.Pattern.values(),
          Tracing.Pattern.JITTERED,
          "Pattern",
          "Where a pixel's samples lie. Adaptive takes four, and the rest only if those disagree.");
  private static final Setting<Double> COUNT =
      Setting.integer(
          "pixel-samples",
          16,
          1,
          64,
          "Samples",
          "For each pixel. A grid of them has the largest square that fits.");
  private static final Setting<Vector2dc> EDGE =
      Setting.of(
          "edge",
          new PointType(0, 0, 1, 1, false),
          "0.58,0.42",
          "Edge",
          "The point of the edge that is nearest to the pixel's center.");

  private final ErrorMap map = new ErrorMap();
  private final Memo<Tracing.Sampling, ErrorMap.Errors> errors = new Memo<>(map::of);

  SamplingLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "sampling",
            "Sampling",
            "",
            "A pixel should show the mean over its square, and samples only estimate that. A grid"
                + " turns fine detail into false patterns, and chance turns it into noise. Jittered"
                + " and Poisson-disc samples are random but evenly spread, so their noise is less.",
            "Go through the patterns at 4 samples, and compare the errors. Then drag the edge"
                + " through the large pixel.",
            Section.of("Samples", PATTERN, COUNT, Stage.SEED, EDGE)));
  }

  @Override
  protected void draw(Board board) {
    Tracing.Sampling sampling =
        new Tracing.Sampling(
            board.get(PATTERN), board.get(COUNT).intValue(), board.get(Stage.SEED).intValue());
    Rect pictureArea = board.area().part(0.34, 0.12, 0.66, 0.86);
    Diorama view = board.diorama(pictureArea, ErrorMap.CAMERA);
    Stage.floor(view, Material.unlit(Stage.tiles(TextureFilter.NEAREST)));
    view.trace(new Tracing(false, 0, 0, sampling, Tracing.Lens.PINHOLE, 0, 0, ErrorMap.ROWS), 0);

    ErrorMap.Errors found = errors.get(sampling);
    Sheet sheet = Sheet.of(board, board.area().part(0.67, 0.12, 0.99, 0.86), 0, 0, 0, 1);
    sheet.show(
        new Paint.Textured(TextureMap.of(found.picture(), TextureFilter.NEAREST)), -1, 0, 1, 1);
    List<String> titles = List.of("One pixel", "Picture", "Error");
    for (int i = 0; i < 3; i++) {
      board
          .diagram()
          .caption(board.area().part(i / 3.0, 0.02, (i + 1) / 3.0, 1), titles.get(i), Ink.TEXT);
    }
    drawPixel(board, sampling);
    board.readout(
        "Root mean square error of the picture",
        Decimals.fixed(100 * found.rms(), 1) + "%",
        Ink.TEXT);
  }

  /** One pixel that an edge runs through. */
  private static void drawPixel(Board board, Tracing.Sampling sampling) {
    Plot plot =
        board.diagram().plot(board.area().part(0, 0.12, 0.34, 0.86), -0.08, -0.08, 1.08, 1.08);
    Vector2dc edge = board.get(EDGE);
    Vector2d outward = new Vector2d(edge).sub(0.5, 0.5);
    outward.add(outward.length() == 0 ? 1 : 0, 0);
    List<Vector2dc> covered = coveredPart(edge, outward);
    plot.polygon(covered, Ink.BLUE.faded(0.22).fill());
    PixelSamples samples = new PixelSamples(sampling);
    if (sampling.pattern() != Tracing.Pattern.RANDOM
        && sampling.pattern() != Tracing.Pattern.POISSON) {
      plot.grid(0, 0, 1, 1, 1 / Math.sqrt(samples.count()), Ink.EDGE.line(0.7));
    }
    plot.box(0, 0, 1, 1, Ink.TEXT.line(2));
    List<Vector2dc> taken = new ArrayList<>();
    PixelSamples.View marking =
        (place, sample) -> {
          boolean inside = outward.dot(place) < outward.dot(edge);
          if (sampling.pattern() == Tracing.Pattern.POISSON) {
            plot.circle(place, plot.unit() * samples.leastSpacing() / 2, Ink.EDGE.line(0.7));
          }
          plot.circle(
              place,
              Math.min(4.5, plot.unit() / 36),
              new Pen(Ink.BLUE, 1.5, false, inside ? Ink.BLUE : Ink.PAPER));
          taken.add(place);
          return new Vector3d(inside ? 1 : 0);
        };
    double estimate = samples.mean(samples.hashOf(0, 0), Tracing.MOST_SAMPLES, marking).x;
    board.handle(plot, EDGE, 0.01, Ink.ORANGE);
    board.readout(
        "Samples inside the edge",
        Decimals.brief(estimate * taken.size())
            + " of "
            + taken.size()
            + " = "
            + Decimals.brief(estimate),
        Ink.BLUE);
    board.readout("Area inside the edge", Outlines.signedArea(covered), Ink.BLUE);
  }

  /** What an edge through a point leaves of the unit square. */
  private static List<Vector2dc> coveredPart(Vector2dc point, Vector2dc outward) {
    List<Vector2dc> square = Points.flat(0, 0, 1, 0, 1, 1, 0, 1);
    List<Vector2dc> part = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Vector2dc next = Outlines.corner(square, i + 1);
      double here = outward.dot(square.get(i)) - outward.dot(point);
      double there = outward.dot(next) - outward.dot(point);
      if (here < 0) {
        part.add(square.get(i));
      }
      if ((here < 0) != (there < 0)) {
        part.add(new Vector2d(square.get(i)).lerp(next, here / (here - there)));
      }
    }
    return part;
  }
}
