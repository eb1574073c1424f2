package rasterscape.scene;

/**
 * How a scene is ray traced.
 *
 * @param shadows whether a ray goes from each hit to each light
 * @param depth how often a ray may be mirrored or refracted. After that, a surface looks as the
 *     rasterizer draws it
 * @param bounces how often a ray may be scattered by matte surfaces. With none, ambient light
 *     stands in for what they would bring
 * @param sunRadius the sun's angular radius, in radians
 * @param shutter how long the shutter is open, in seconds around time 0
 * @param rows how many rows of large, square pixels the picture has; 0 for the screen's own
 */
public record Tracing(
    boolean shadows,
    int depth,
    int bounces,
    Sampling sampling,
    Lens lens,
    double sunRadius,
    double shutter,
    int rows) {
  public static final int MOST_DEPTH = 12;
  public static final int MOST_BOUNCES = 40;
  public static final int MOST_SAMPLES = 1024;

  /** Where a pixel's samples lie. */
  public enum Pattern {
    ONE,
    GRID,
    RANDOM,
    JITTERED,
    POISSON,
    ADAPTIVE
  }

  /** About so many samples in each pixel. The seed decides all that is random in a picture. */
  public record Sampling(Pattern pattern, int count, int seed) {}

  /**
   * A thin lens, in world units. With no aperture it is a pinhole.
   *
   * @param aperture its diameter
   * @param focus the depth of the plane that is sharp
   */
  public record Lens(double aperture, double focus) {
    public static final Lens PINHOLE = new Lens(0, 1);
  }

  /** Whitted's way: a pinhole, sharp shadows, mirrors and glass. */
  public static Tracing whitted(boolean shadows, int depth, Sampling sampling) {
    return new Tracing(shadows, depth, 0, sampling, Lens.PINHOLE, 0, 0, 0);
  }
}
