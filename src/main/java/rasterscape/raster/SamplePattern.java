package rasterscape.raster;

/** Where in a pixel coverage and depth are tested, as offsets from its center with y up. */
public final class SamplePattern {
  public static final SamplePattern CENTER = new SamplePattern(0, 0);

  /** The rotated grid that Direct3D and Vulkan lay down for four samples. */
  public static final SamplePattern ROTATED_GRID =
      new SamplePattern(-0.125, 0.375, 0.375, 0.125, -0.375, -0.125, 0.125, -0.375);

  private final double[] offsets;
  private final int count;

  private SamplePattern(double... offsets) {
    this.offsets = offsets;
    this.count = offsets.length / 2;
  }

  public int count() {
    return count;
  }

  public double x(int sample) {
    return offsets[2 * sample];
  }

  public double y(int sample) {
    return offsets[2 * sample + 1];
  }

  /** How far from the center a sample may be, along either axis. */
  double reach() {
    return count == 1 ? 0 : 0.5;
  }
}
