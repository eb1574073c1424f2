package rasterscape.page.viewer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.image.Image;
import rasterscape.lab.GlCalls;
import rasterscape.scene.Scene;
import rasterscape.webgl.WebGlRenderer;

/** Draws through WebGL. */
final class GpuRenderer implements Renderer {
  private final WebGlRenderer gpu;

  /** Kept, so that only the first look at a frame waits for the GPU. */
  private @Nullable Image screen;

  GpuRenderer(WebGlRenderer gpu) {
    this.gpu = gpu;
  }

  int drawCalls() {
    return gpu.drawCalls();
  }

  /** Draws a frame, and tells the calls that this took. */
  List<GlCalls.Call> drawRecorded(Scene scene) {
    return gpu.record(() -> draw(scene));
  }

  @Override
  public boolean isSlow() {
    return false;
  }

  @Override
  public int maxSize() {
    return gpu.maxSize();
  }

  @Override
  public void warmUp(Scene sketch) {
    gpu.warmUp(sketch);
  }

  @Override
  public Task<?> preload(Scene scene) {
    return gpu.preload(scene);
  }

  @Override
  public Task<?> draw(Scene scene) {
    screen = null;
    gpu.draw(scene);
    return Task.NOTHING;
  }

  @Override
  public Task<Image> capture(Scene scene) {
    return Task.done(gpu.capture(scene));
  }

  @Override
  public Shown read(Scene scene) {
    if (screen == null) {
      screen = gpu.readCanvas(scene);
    }
    return new Shown(screen, screen);
  }
}
