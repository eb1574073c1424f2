package rasterscape.raster;

import java.util.List;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.shading.Metering;

/** The color, depth and stencil buffers after some {@link Pass}es. Row 0 is the top. */
public final class Frame {
  private final int height;
  private final Framebuffer framebuffer;
  private final FragmentStage fragments;

  /**
   * Draws the first so many of the passes, whose scenes have one size, with one sample a pixel. The
   * first one's background is the color to which the frame is cleared.
   */
  public Frame(List<Pass> passes, int count) {
    Scene first = passes.get(0).scene();
    height = first.height();
    framebuffer = new Framebuffer(new PixelArea(0, 0, first.width(), height), 1);
    fragments = rasterizer(passes.get(0)).fragments();
    for (Pass pass : passes.subList(0, count)) {
      rasterizer(pass).drawScene();
    }
  }

  /** As 0xRRGGBB. */
  public int color(int x, int y) {
    return fragments.finish(x, height - 1 - y);
  }

  public double depth(int x, int y) {
    return fragments.depthAt(x, height - 1 - y);
  }

  public int stencil(int x, int y) {
    return framebuffer.stencil(framebuffer.indexOf(x, height - 1 - y));
  }

  private Rasterizer rasterizer(Pass pass) {
    Scene scene = pass.scene();
    Viewport viewport = new Viewport(scene.width(), height, Viewport.USUAL_SUBPIXEL_BITS);
    return new Rasterizer(
        scene, new Pane(0, 0, scene), Metering.NONE, viewport, framebuffer, pass, null);
  }
}
