package rasterscape.page.viewer;

/**
 * Times frames on the GPU, and holds the next one back while a slow GPU is at work. A browser would
 * let two or three queue up, and the picture would lag that far behind the hand. In milliseconds.
 */
final class Pacing {
  /** A driver that never reports back must not stop the picture for good. */
  private static final double PATIENCE = 5000;

  private final AdaptiveResolution resolution = new AdaptiveResolution();
  private boolean timing;
  private int level;
  private double start;
  private double lastLook;
  private double longestGap;
  private double lastCost;

  /** The level of resolution that this device can afford in motion. */
  int affordableLevel() {
    return resolution.level();
  }

  /** Whether a frame is being timed. Others may be drawn meanwhile, but they are not timed. */
  boolean isTiming() {
    return timing;
  }

  /** Whether the last timed frame was quick with every pixel. */
  boolean isFast() {
    return level == 0 && lastCost <= AdaptiveResolution.SLOW_MILLIS;
  }

  /** How long an animation callback may work ahead: more where frames are slow anyway. */
  double spareMillis() {
    return Math.max(3, Math.min(lastCost / 5, 20));
  }

  /** Begins to time a frame. */
  void begin(int frameLevel, double now) {
    timing = true;
    level = frameLevel;
    start = now;
    lastLook = now;
    longestGap = 0;
  }

  /** Stops timing a frame that nobody is going to look at. */
  void abandon() {
    timing = false;
  }

  /** Takes a look at the timed frame, once in each animation callback. */
  void look(double now, boolean gpuBusy) {
    longestGap = Math.max(longestGap, now - lastLook);
    if (gpuBusy && now - start < PATIENCE) {
      lastLook = now;
      return;
    }
    // Word of a finished frame can come a callback late, so count to when it was last seen busy.
    // A frame that blocks the page instead shows as a gap between callbacks.
    lastCost = Math.max(lastLook - start, longestGap);
    resolution.record(level, lastCost);
    timing = false;
  }

  /**
   * Whether to wait. A fast GPU is never waited for, since that would cost it every other frame.
   */
  boolean holdsBack() {
    return timing && Math.max(lastCost, lastLook - start) > AdaptiveResolution.SLOW_MILLIS;
  }
}
