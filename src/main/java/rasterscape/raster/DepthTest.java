package rasterscape.raster;

/** The z-buffer's rule: smaller is nearer, and of two equal depths the first stays. */
final class DepthTest {
  private DepthTest() {}

  /** Whether a sample passes, as all do if the test is off. If so, its depth is stored. */
  static boolean apply(Framebuffer framebuffer, int index, double depth, boolean on) {
    boolean passes = passes(framebuffer, index, depth, on);
    if (passes) {
      framebuffer.setDepth(index, depth);
    }
    return passes;
  }

  static boolean passes(Framebuffer framebuffer, int index, double depth, boolean on) {
    return depth < framebuffer.depth(index) || !on;
  }
}
