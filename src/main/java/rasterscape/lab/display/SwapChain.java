package rasterscape.lab.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A simulation of when frames are drawn, and when each becomes the front buffer. The screen reads
 * that buffer from top to bottom in one period, with no blanking. Times are in milliseconds.
 */
final class SwapChain {
  enum Mode {
    /** Draws into the buffer that the screen is reading. */
    SINGLE,
    /** Swaps two buffers as soon as a frame is done. */
    DOUBLE,
    /** Swaps two buffers between refreshes, and cannot draw until then. */
    VSYNC,
    /** Draws on into a third buffer. Each refresh takes the newest frame that is done. */
    TRIPLE,
    /** Starts a refresh when a frame is done, but no sooner than the last refresh ends. */
    ADAPTIVE
  }

  /**
   * One frame's times.
   *
   * @param start when it reads the input and begins to draw
   * @param swap when it becomes the front buffer, unless a newer frame does so at the same time
   */
  record Timing(int number, double start, double done, double swap) {}

  /** Enough for steady means. */
  private static final int FRAMES = 600;

  /** Times that differ by less than this, in periods, differ only by rounding. */
  private static final double SLACK = 1e-9;

  final Mode mode;
  final double period;
  final List<Timing> drawn = new ArrayList<>();

  /** Those frames that reach the front buffer. */
  final List<Timing> shown = new ArrayList<>();

  /** Simulates frames that take as long as a function says for each one's number. */
  SwapChain(Mode mode, double period, IntToDoubleFunction frameTime) {
    this.mode = mode;
    this.period = period;
    double start = 0;
    double swap = -period;
    for (int number = 0; number < FRAMES; number++) {
      double done = start + frameTime.applyAsDouble(number);
      double last = swap;
      swap =
          switch (mode) {
            case SINGLE -> start;
            case DOUBLE -> done;
            case VSYNC, TRIPLE -> period * Math.ceil(done / period - SLACK);
            case ADAPTIVE -> Math.max(done, last + period);
          };
      if (swap == last) {
        shown.remove(shown.size() - 1);
      }
      Timing frame = new Timing(number, start, done, swap);
      drawn.add(frame);
      shown.add(frame);
      start = mode == Mode.VSYNC || mode == Mode.ADAPTIVE ? swap : done;
    }
  }

  /** How many frames a second reach the front buffer. */
  double rate() {
    return 1000 * (shown.size() - 1) / (shown.get(shown.size() - 1).swap() - shown.get(0).swap());
  }

  /** The mean time from a frame's start until it is both done and in the front buffer. */
  double delay() {
    double sum = 0;
    for (Timing frame : shown) {
      sum += Math.max(frame.done(), frame.swap()) - frame.start();
    }
    return sum / shown.size();
  }

  /** Whether a frame comes to the front in the middle of a refresh. */
  boolean tears(Timing frame) {
    return frame.swap() - refreshAt(frame.swap()) > SLACK * period;
  }

  /** When the last refresh up to a time began. Before the first, that is before time 0. */
  double refreshAt(double time) {
    if (mode != Mode.ADAPTIVE) {
      return period * Math.floor(time / period + SLACK);
    }
    double refresh = -period;
    for (int i = 0; i < shown.size() && shown.get(i).swap() <= time; i++) {
      refresh = shown.get(i).swap();
    }
    return refresh;
  }
}
