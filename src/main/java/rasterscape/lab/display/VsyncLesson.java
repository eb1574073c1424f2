package rasterscape.lab.display;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.joml.Vector2d;
import rasterscape.base.Decimals;
import rasterscape.base.Hash;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** A timeline and a small screen for each mode of a {@link SwapChain}. */
final class VsyncLesson extends Lesson {
  /** All that the simulations depend on. */
  private record Request(double frameTime, double jitter, double refreshRate, int seed) {}

  /** The length of the timeline, in milliseconds. Each is a step. */
  private static final int SPAN = 120;

  /** Simulated milliseconds a second: at most two frames or refreshes, so nothing flashes. */
  private static final double PACE = 8;

  /** The width of the bar that crosses the screens, as a share of theirs. */
  private static final double BAR = 0.2;

  private static final List<String> NAMES =
      List.of("Single", "Double", "Double, V-Sync", "Triple, V-Sync", "Adaptive sync");
  private static final List<Ink> INKS = List.of(Ink.BLUE, Ink.GREEN, Ink.PURPLE);

  private static final Setting<Double> FRAME_TIME =
      Setting.number(
          "frame-time", 20, 4, 50, "ms", "Frame time", "How long a frame takes to draw.");
  private static final Setting<Double> JITTER =
      Setting.number("jitter", 10, 0, 50, "%", "Jitter", "How far that time varies either way.");
  private static final Setting<Double> REFRESH =
      Setting.number(
          "refresh-rate",
          60,
          30,
          240,
          "Hz",
          "Refresh rate",
          "How often the screen can be read out.");
  private static final Setting<Double> SEED =
      new Setting<>(
          "seed",
          NumberType.integer(0, Integer.MAX_VALUE, NumberType.Slider.NONE),
          1.0,
          "Seed",
          "Picks the jitter.");

  private final Memo<Request, List<SwapChain>> chains = new Memo<>(VsyncLesson::simulate);

  VsyncLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "vsync",
            "V-Sync",
            "step=75",
            "This is a simulation, slowed down: each small screen shows the refresh that is"
                + " framed beside it. A swap during a refresh tears the moving bar. V-Sync"
                + " waits for the next refresh, which costs frames and adds delay.",
            "Drag the time, or play it. Then take the frame time below one refresh, 16.7 ms.",
            Section.of("V-Sync", FRAME_TIME, JITTER, REFRESH, SEED, Stepper.STEP)));
  }

  private static List<SwapChain> simulate(Request request) {
    IntToDoubleFunction frameTime =
        number -> {
          double chance = 2 * Hash.fraction(Hash.hash(request.seed(), number, 0)) - 1;
          return request.frameTime() * (1 + chance * request.jitter() / 100);
        };
    return Lists.map(
        List.of(SwapChain.Mode.values()),
        mode -> new SwapChain(mode, 1000 / request.refreshRate(), frameTime));
  }

  @Override
  protected Settings advance(Settings settings, Stepper stepper, double seconds) {
    double next = stepper.step() + PACE * seconds;
    return stepper.at(settings, next).with(Stepper.PLAY, next < SPAN);
  }

  @Override
  protected void draw(Board board) {
    double now = board.smoothStep(SPAN);
    Diagram diagram = board.diagram();
    Rect rows = board.area().inset(46, 28, 8, 38);
    double screenWidth = Math.min(rows.height() / 5 * 1.4, rows.width() / 5);
    Rect lanes = rows.inset(0, 0, screenWidth + 12, 0);
    board.caption("A simulation, in ms: │ refresh, ▲ tear");
    Request request =
        new Request(
            board.get(FRAME_TIME),
            board.get(JITTER),
            board.get(REFRESH),
            board.settings().integer(SEED));
    for (int i = 0; i < NAMES.size(); i++) {
      SwapChain chain = chains.get(request).get(i);
      Rect lane = lanes.part(0, i / 5.0, 1, (i + 1) / 5.0);
      String figures =
          Decimals.fixed(chain.rate(), 0)
              + " fps, delay "
              + Decimals.fixed(chain.delay(), 0)
              + " ms";
      double size = lane.width() < 420 ? Label.SMALL : Label.USUAL;
      diagram.write(NAMES.get(i), lane.at(0, 0).add(0, 10), 0, size, Ink.TEXT);
      diagram.write(figures, lane.at(1, 0).add(0, 10), 1, size, Ink.TEXT);
      board.readout(NAMES.get(i), figures, Ink.TEXT);
      Plot plot = diagram.graph(lane.inset(0, 20, 0, 2), 0, -0.06, SPAN, 2);
      drawLanes(plot, chain);
      double finished = chain.refreshAt(now - chain.period);
      plot.box(finished, 0, finished + chain.period, 0.95, Ink.ORANGE.line(2.5));
      Rect screen = new Rect(lane.right() + 12, lane.top() + 5, screenWidth, lane.height());
      drawScreen(diagram.graph(screen.inset(0, 0, 0, 8), 0, 1, 1, 0), chain, finished);
    }
    Plot time = diagram.graph(lanes, 0, 0, SPAN, lanes.height()).widened(16);
    for (int at = 0; at <= SPAN; at += 20) {
      time.text(new Vector2d(at, -12), "" + at, Label.SMALL, Ink.FAINT);
    }
    time.line(now, 2, now, lanes.height() - 18, Ink.ORANGE.line(2));
    board.magnet(
        time,
        new Vector2d(now, 2),
        "Time",
        1,
        Ink.ORANGE,
        (settings, to) -> new Stepper(now, SPAN, true).at(settings, Scalars.round(to.x())));
  }

  /** The frame that the GPU is drawing, above the one that is in the front buffer. */
  private static void drawLanes(Plot plot, SwapChain chain) {
    for (int lane = 0; lane < 2; lane++) {
      Vector2d left = plot.toPixels(new Vector2d(0, lane + 0.5)).sub(5, 0);
      plot.diagram().write(lane == 0 ? "Front" : "GPU", left, 1, Label.SMALL, Ink.FAINT);
    }
    for (int i = 0; chain.drawn.get(i).start() < SPAN; i++) {
      SwapChain.Timing frame = chain.drawn.get(i);
      drawFrame(plot, frame, frame.start(), frame.done(), 1.05);
    }
    for (int i = 0; chain.shown.get(i).swap() < SPAN; i++) {
      SwapChain.Timing frame = chain.shown.get(i);
      drawFrame(plot, frame, frame.swap(), chain.shown.get(i + 1).swap(), 0);
    }
    for (double at = chain.refreshAt(SPAN); at >= 0; at = chain.refreshAt(at - 0.01)) {
      plot.line(at, 0, at, 1, Ink.TEXT.line(2));
    }
    double half = 5 / plot.unit();
    for (int i = 0; chain.shown.get(i).swap() < SPAN; i++) {
      double at = chain.shown.get(i).swap();
      if (chain.tears(chain.shown.get(i))) {
        plot.polygon(
            List.of(new Vector2d(at - half, 0), new Vector2d(at + half, 0), new Vector2d(at, 0.6)),
            Ink.RED.fill());
      }
    }
  }

  private static void drawFrame(
      Plot plot, SwapChain.Timing frame, double from, double to, double y) {
    plot.box(from, y, to, y + 0.95, new Pen(Ink.PAPER, 1, false, ink(frame).faded(0.3)));
    if ((to - from) * plot.unit() > 20) {
      Vector2d place = new Vector2d(from + 13 / plot.unit(), y + 0.48);
      plot.text(place, "" + (frame.number() + 1), Label.SMALL, Ink.TEXT);
    }
  }

  /** What one refresh put on the screen. Each frame has the bar where it was at its start. */
  private static void drawScreen(Plot screen, SwapChain chain, double refresh) {
    screen.box(0, 0, 1, 1, new Pen(Ink.ORANGE, 3, false, Ink.WELL));
    for (int i = 0; chain.shown.get(i).swap() < SPAN; i++) {
      SwapChain.Timing frame = chain.shown.get(i);
      double from = Math.max(0, (frame.swap() - refresh) / chain.period);
      double to = Math.min(1, (chain.shown.get(i + 1).swap() - refresh) / chain.period);
      if (to - from > 1e-6) {
        double x = frame.start() / SPAN * (1 - BAR);
        screen.polygon(
            List.of(
                new Vector2d(x, from),
                new Vector2d(x + BAR * progress(frame, refresh + from * chain.period), from),
                new Vector2d(x + BAR * progress(frame, refresh + to * chain.period), to),
                new Vector2d(x, to)),
            ink(frame).fill());
      }
    }
  }

  /** How much of a frame is drawn at a time. Only a single buffer lets less than all be seen. */
  private static double progress(SwapChain.Timing frame, double time) {
    return Math.min(1, (time - frame.start()) / (frame.done() - frame.start()));
  }

  private static Ink ink(SwapChain.Timing frame) {
    return INKS.get(frame.number() % INKS.size());
  }
}
