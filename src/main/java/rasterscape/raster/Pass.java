package rasterscape.raster;

import rasterscape.scene.Scene;

/**
 * A scene, with the state of the stencil test and the depth mask under which it is drawn.
 *
 * @param test compares a sample's stencil value with the reference, as {@code glStencilFunc} says
 * @param replaces whether a sample that passes both tests gets the reference as its stencil value
 * @param writesDepth whether such a sample's depth is stored, as {@code glDepthMask} says
 */
public record Pass(Scene scene, Test test, int reference, boolean replaces, boolean writesDepth) {
  /** When a sample passes the stencil test. */
  public enum Test {
    ALWAYS,
    EQUAL,
    NOT_EQUAL
  }

  /** The stencil test and then the depth test of one sample. Failing either changes nothing. */
  boolean admits(Framebuffer framebuffer, int index, double depth) {
    boolean equal = framebuffer.stencil(index) == reference;
    if ((test != Test.ALWAYS && equal != (test == Test.EQUAL))
        || !DepthTest.passes(framebuffer, index, depth, scene.pipeline().depthTest())) {
      return false;
    }
    if (replaces) {
      framebuffer.setStencil(index, reference);
    }
    if (writesDepth) {
      framebuffer.setDepth(index, depth);
    }
    return true;
  }
}
