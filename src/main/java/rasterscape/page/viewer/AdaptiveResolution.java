package rasterscape.page.viewer;

/**
 * Chooses how many pixels to draw while moving, from how long the last frames took. Each level has
 * half the pixels of the one before. Levels are coarse because resizing a canvas costs time too.
 *
 * <p>A frame's time says little of what a finer one would take, since the display's rate and the
 * triangles are part of it. So the finer level is tried, and tried less often each time it fails.
 */
final class AdaptiveResolution {
  /** Slower than a display that saves power at 30 frames a second, which is no fault of ours. */
  static final double SLOW_MILLIS = 55;

  /** So slow that a second such frame would be worse than a moment of needless blur. */
  private static final double STALL_MILLIS = 250;

  private static final int COARSEST_LEVEL = 4;
  private static final int SHORTEST_WAIT = 3;
  private static final int LONGEST_WAIT = 192;

  private int level;
  private int goodFrames;
  private int framesBeforeTrial = SHORTEST_WAIT;
  private boolean onTrial;
  private boolean wasSlow;

  /** The level for the next frame in motion. Level 0 is every pixel. */
  int level() {
    return level;
  }

  /** The share of the full width and height that is drawn at a level. */
  static double scale(int level) {
    return Math.pow(2, -level / 2.0);
  }

  /** Learns from a frame that was drawn at some level. */
  void record(int frameLevel, double millis) {
    boolean slow = millis > SLOW_MILLIS;
    if (!slow) {
      refine(frameLevel);
    } else if (wasSlow || onTrial || millis > STALL_MILLIS) {
      // Otherwise one slow frame does not count: it may be a shader being compiled.
      coarsen(frameLevel, millis);
    }
    wasSlow = slow;
  }

  private void refine(int frameLevel) {
    level = Math.min(level, frameLevel);
    if (++goodFrames >= (onTrial ? SHORTEST_WAIT : framesBeforeTrial)) {
      goodFrames = 0;
      framesBeforeTrial = onTrial ? SHORTEST_WAIT : framesBeforeTrial;
      onTrial = level > 0;
      level = Math.max(0, level - 1);
    }
  }

  private void coarsen(int frameLevel, double millis) {
    if (frameLevel < level) {
      return; // The full frame at rest is expected to be slow.
    }
    for (double time = millis; time > SLOW_MILLIS && level < COARSEST_LEVEL; time /= 2) {
      level++;
    }
    framesBeforeTrial = onTrial ? Math.min(4 * framesBeforeTrial, LONGEST_WAIT) : framesBeforeTrial;
    onTrial = false;
    goodFrames = 0;
  }
}
