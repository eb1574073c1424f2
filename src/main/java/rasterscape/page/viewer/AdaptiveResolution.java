package rasterscape.page.viewer;

/**
 * Chooses how many pixels to draw while moving, from how long the last frames took. Each level has
 * half the pixels of the one before. Levels are coarse because resizing a canvas costs time too.
 */
final class AdaptiveResolution {
  private static final int COARSEST_LEVEL = 4;

  /** Slower than a display that saves power at 30 frames a second, which is no fault of ours. */
  private static final double SLOW_MILLIS = 50;

  /** So fast that twice the pixels would not be slow. */
  private static final double FAST_MILLIS = 22;

  private static final int FAST_FRAMES_TO_REFINE = 8;

  private int level;
  private int fastFrames;
  private int levelAskedBefore;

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
    int asked = frameLevel;
    for (double time = millis; time > SLOW_MILLIS && asked < COARSEST_LEVEL; time /= 2) {
      asked++;
    }
    fastFrames = millis < FAST_MILLIS ? fastFrames + 1 : 0;
    if (millis <= SLOW_MILLIS) {
      level = Math.min(level, frameLevel);
      asked = 0;
    }
    // One slow frame may be a shader being compiled. It takes two to count.
    level = Math.max(level, Math.min(asked, levelAskedBefore));
    levelAskedBefore = asked;
    if (fastFrames == FAST_FRAMES_TO_REFINE) {
      level = Math.max(0, level - 1);
      fastFrames = 0;
    }
  }
}
