package rasterscape.page.viewer;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.lab.Studio;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Timer;
import rasterscape.scene.Scene;
import rasterscape.settings.Settings;
import rasterscape.webgl.GpuMarker;
import rasterscape.webgl.WebGlRenderer;

/**
 * The canvas and its renderer: as many pixels as the screen has there, and a context that lasts.
 */
public final class Picture {
  /** How long the browser gets to restore a lost context before we ask for another. */
  private static final double RESTORE_MILLIS = 1000;

  private final HTMLElement stage;
  private final Runnable onStale;
  private final Timer recovery = new Timer(RESTORE_MILLIS, this::recover);
  private @Nullable HTMLCanvasElement canvas;
  private @Nullable WebGlRenderer renderer;
  private @Nullable GpuMarker marker;
  private boolean lost;

  // In device pixels. These first values serve an element that is not displayed.
  private int width = 640;
  private int height = 360;

  private int frames;
  private int triangles;
  private int drawCalls;

  /** Makes a picture that fills the stage, and calls {@code onStale} when it needs drawing. */
  Picture(HTMLElement stage, Runnable onStale) {
    this.stage = stage;
    this.onStale = onStale;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** How many frames have been drawn on screen. */
  public int frames() {
    return frames;
  }

  /** How many triangles the last frame had. */
  public int triangles() {
    return triangles;
  }

  /** How many draw calls the last frame took. */
  public int drawCalls() {
    return drawCalls;
  }

  /** The GPU's subpixel precision, or 0 while there is no context. */
  public int subpixelBits() {
    return renderer == null ? 0 : renderer.subpixelBits();
  }

  /** Follows the stage's size, and tells whether that has changed. It makes the browser lay out. */
  public boolean measure() {
    Dom.Box box = Dom.box(stage);
    int newWidth = devicePixels(box.getLeft(), box.getWidth());
    int newHeight = devicePixels(box.getTop(), box.getHeight());
    if (newWidth == 0 || newHeight == 0 || (newWidth == width && newHeight == height)) {
      return false;
    }
    width = newWidth;
    height = newHeight;
    return true;
  }

  /** Whether the stage is displayed, and not scrolled out of the window. */
  public boolean isInSight() {
    Dom.Box box = Dom.box(stage);
    return box.getTop() + box.getHeight() > 0 && box.getTop() < Window.current().getInnerHeight();
  }

  /** Whether the context is gone for the moment. The picture turns stale when it is back. */
  boolean isLost() {
    return lost;
  }

  /** The renderer, which is made on first use. Null if the browser has no WebGL 2. */
  @Nullable WebGlRenderer renderer() {
    if (canvas == null) {
      HTMLCanvasElement fresh = (HTMLCanvasElement) Dom.create("canvas", "");
      fresh.addEventListener("webglcontextlost", event -> onLost(event, fresh));
      Dom.on(fresh, "webglcontextrestored", () -> onRestored(fresh));
      stage.appendChild(fresh);
      canvas = fresh;
      renderer = WebGlRenderer.create(fresh);
    }
    return renderer;
  }

  /** Draws a frame with {@code scale} times the full width and height, as far as the GPU can. */
  void draw(WebGlRenderer gpu, Studio studio, Settings settings, double scale) {
    double fit = Math.min(scale, (double) gpu.maxSize() / Math.max(width, height));
    Scene scene = studio.scene(settings, scaled(width, fit), scaled(height, fit));
    gpu.draw(scene);
    frames++;
    triangles = scene.triangleCount();
    drawCalls = gpu.drawCalls();
  }

  /** Marks the end of the frames so far, for {@link #isBusy}. */
  void mark() {
    marker = new GpuMarker(Objects.requireNonNull(canvas));
  }

  /** Whether the GPU is still at the frames before the last mark. */
  boolean isBusy() {
    return marker != null && marker.isAhead();
  }

  /** Gives up the canvas and all that the GPU holds. The next frame starts with new ones. */
  void release() {
    if (canvas != null) {
      stage.removeChild(canvas);
      canvas = null;
    }
    if (renderer != null) {
      renderer.dispose();
      renderer = null;
    }
    marker = null;
    lost = false;
    recovery.stop();
  }

  private void onLost(Event event, HTMLCanvasElement source) {
    if (source == canvas) {
      event.preventDefault(); // This asks the browser to restore it.
      renderer = null;
      marker = null;
      lost = true;
      recovery.start();
    }
  }

  private void onRestored(HTMLCanvasElement source) {
    if (source == canvas) {
      recovery.stop();
      lost = false;
      renderer = WebGlRenderer.create(source);
      onStale.run();
    }
  }

  /** Contexts are scarce. Taking one while out of sight would take it from a picture in sight. */
  private void recover() {
    if (isInSight()) {
      release();
      onStale.run();
    } else {
      recovery.start();
    }
  }

  /** The browser snaps both edges of a box to device pixels, rather than its length. */
  private static int devicePixels(double start, double length) {
    double ratio = Window.current().getDevicePixelRatio();
    return (int) (Math.floor((start + length) * ratio + 0.5) - Math.floor(start * ratio + 0.5));
  }

  private static int scaled(int pixels, double scale) {
    return Math.max(1, (int) (pixels * scale + 0.5));
  }
}
