package rasterscape.lab.display;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Decimals;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.color.Rgb;
import rasterscape.color.Srgb;
import rasterscape.color.Transfer;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.picture.DevicePixels;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** The {@link Transfer} functions, the bits that each needs, and a test of the screen's own. */
final class GammaLesson extends Lesson {
  /**
   * A transfer function as a display uses it.
   *
   * @param fullNits the luminance of a full signal, in cd/m²
   * @param systemGamma the power to which the display raises the decoded light
   */
  private record Curve(
      String name, Ink ink, Transfer transfer, double fullNits, double systemGamma) {
    double signal(double nits) {
      return transfer.encode(Math.pow(nits / fullNits, 1 / systemGamma));
    }

    /** The bits at which one code is a step that can just be seen, at a luminance. */
    double bits(double nits, double weberFraction) {
      // Weber's law holds in the light. In the dark, the threshold follows the square root.
      double visible = weberFraction * Math.sqrt(1 + DIM_NITS / nits);
      return Scalars.log2(1 + 1 / (signal(nits) - signal(nits / (1 + visible))));
    }
  }

  private static final double DIM_NITS = 1;

  /** The darkest luminance that counts is ten to this power, in cd/m². */
  private static final double LOG_BLACK = -2;

  /** The pattern has a patch for each gamma from the least on, a step apart. */
  private static final int PATCHES = 9;

  private static final double LEAST_GAMMA = 1.4;
  private static final double GAMMA_STEP = 0.2;
  private static final int PIECES = 48;

  private static final Setting<Double> LIGHT =
      Setting.number("light", 0.18, 0, 1, "", "Light", "A share of each curve's full range.");
  private static final Setting<Double> GAMMA =
      Setting.number("gamma", 2.2, LEAST_GAMMA, 3, "", "Gamma", "The power of the gamma curve.");
  private static final Setting<Double> PEAK =
      Setting.of(
          "peak",
          NumberType.logarithmic(100, Transfer.PQ_NITS, "cd/m²"),
          "1000",
          "Peak",
          "The luminance of the display's white.");
  private static final Setting<Double> THRESHOLD =
      Setting.number(
          "threshold", 1, 0.5, 4, "%", "Visible step", "The least step seen in bright light.");

  private final Memo<List<Integer>, Image> pattern =
      new Memo<>(size -> pattern(size.get(0), size.get(1)));

  GammaLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "gamma",
            "Gamma",
            "",
            "We see smaller steps in the dark, so a curve that spends its codes there needs fewer"
                + " bits. sRGB is close to gamma 2.2, but starts with a straight piece. The stripes"
                + " give half of white's light on any screen.",
            "Step back until the stripes blur. The patch that melts into them tells your screen's"
                + " gamma.",
            Section.of("Gamma", LIGHT, GAMMA, PEAK, THRESHOLD)));
  }

  @Override
  protected void draw(Board board) {
    double peak = board.get(PEAK);
    double light = board.get(LIGHT);
    Transfer power = Transfer.gamma(board.get(GAMMA));
    Diagram diagram = board.diagram();
    Rect graphs = board.sheet().part(0, 0, 1, 0.7);
    Plot signals =
        Axes.graph(diagram, graphs.part(0, 0, 0.5, 1), -0.04, -0.04, 1.04, 1.04, "Light", "Signal");
    double logPeak = Math.log10(peak);
    Plot needs =
        Axes.graph(
            diagram,
            graphs.part(0.5, 0, 1, 1),
            LOG_BLACK,
            5,
            logPeak,
            25,
            "log₁₀ of cd/m²",
            "Bits to hide steps");
    for (Curve curve :
        List.of(
            new Curve("Linear", Ink.FAINT, Transfer.gamma(1), peak, 1),
            new Curve("Gamma", Ink.ORANGE, power, peak, 1),
            new Curve("sRGB", Ink.BLUE, Transfer.SRGB, peak, 1),
            new Curve("HLG", Ink.GREEN, Transfer.HLG, peak, 1.2),
            new Curve("PQ", Ink.PURPLE, Transfer.PQ, Transfer.PQ_NITS, 1))) {
      drawCurve(board, curve, signals, needs);
    }
    signals.line(light, 0, light, 1, Ink.TEXT.dashed());
    board.slider(signals, LIGHT, 0.03, 0.01, Ink.TEXT);

    double gap = 0;
    for (int code = 0; code < 256; code++) {
      gap = Math.max(gap, Math.abs(code - 255 * power.encode(Srgb.decodeByte(code))));
    }
    board.readout("Gamma against sRGB", "up to " + Decimals.fixed(gap, 1) + " codes", Ink.TEXT);
    drawPattern(board, board.sheet().part(0, 0.7, 1, 1).inset(2, 4, 2, 0));
  }

  private static void drawCurve(Board board, Curve curve, Plot signals, Plot needs) {
    List<Vector2dc> encoded = new ArrayList<>();
    List<Vector2dc> bits = new ArrayList<>();
    double most = 0;
    for (int i = 0; i <= PIECES; i++) {
      // Even steps of the signal follow the steep start, which even steps of light would cut.
      double share = (double) i / PIECES;
      encoded.add(new Vector2d(curve.transfer().decode(share), share));
      double log = Scalars.mix(LOG_BLACK, Math.log10(board.get(PEAK)), share);
      double needed = curve.bits(Math.pow(10, log), board.get(THRESHOLD) / 100);
      bits.add(new Vector2d(log, needed));
      most = Math.max(most, needed);
    }
    signals.polyline(encoded, curve.ink().line(2));
    needs.polyline(bits, curve.ink().line(2));
    double signal = curve.transfer().encode(board.get(LIGHT));
    Vector2d point = new Vector2d(board.get(LIGHT), signal);
    signals.dot(point, curve.ink());
    signals.label(point, curve.name(), curve.ink());
    board.readout(
        curve.name(),
        Decimals.fixed(signal, 3) + ", needs " + (int) Math.ceil(most) + " bits",
        curve.ink());
  }

  private void drawPattern(Board board, Rect area) {
    Rect room = area.inset(0, 0, 0, 40);
    List<Integer> size =
        List.of(DevicePixels.along(board, room.width()), DevicePixels.along(board, room.height()));
    Rect box = DevicePixels.show(board, room, pattern.get(size));
    double least = LEAST_GAMMA - GAMMA_STEP / 2;
    Plot scale = board.diagram().graph(area, least, 0, least + PATCHES * GAMMA_STEP, area.height());
    for (int i = 0; i < PATCHES; i++) {
      String gamma = Decimals.fixed(LEAST_GAMMA + i * GAMMA_STEP, 1);
      Vector2d under = box.at((i + 0.5) / PATCHES, 1).add(0, 10);
      board.diagram().write(gamma, under, 0.5, Label.SMALL, Ink.TEXT);
    }
    scale.line(LEAST_GAMMA, 12, 3, 12, Ink.EDGE.line(2));
    board.slider(scale, GAMMA, 12, 0.05, Ink.ORANGE);
  }

  /** Black and white rows, around patches of the code that is half of white under each gamma. */
  private static Image pattern(int width, int height) {
    int[] codes = new int[PATCHES];
    for (int i = 0; i < PATCHES; i++) {
      codes[i] = Encoding.LINEAR.encode(Transfer.gamma(LEAST_GAMMA + i * GAMMA_STEP).encode(0.5));
    }
    return Image.painted(
        width,
        height,
        (x, y) -> {
          int quarter = 4 * PATCHES * x / width;
          boolean patch = (quarter + 1) % 4 > 1 && Math.abs(2 * y - height) < height / 2;
          return Rgb.gray(patch ? codes[quarter / 4] : y % 2 * 255);
        });
  }
}
