package rasterscape.page.viewer;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Task;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Timer;
import rasterscape.raster.Viewport;
import rasterscape.scene.Scene;
import rasterscape.webgl.GpuMarker;
import rasterscape.webgl.WebGlRenderer;

/**
 * The stage's canvases and their renderers. The GPU's canvas comes and goes with its context. A 2D
 * canvas hides it, and shows the rasterizer's frames or the last one of a context that has gone.
 */
final class Canvases {
  /** How long the browser gets to restore a lost context before we ask for another. */
  private static final double RESTORE_MILLIS = 1000;

  private final HTMLElement stage;
  private final Picture picture;
  private final Runnable onStale;
  private final Lease lease;
  private final Timer recovery = new Timer(RESTORE_MILLIS, this::recover);
  private ViewerSettings.Renderer choice = ViewerSettings.Renderer.WEBGL;
  private @Nullable Renderer renderer;
  private @Nullable GpuCanvas gpuCanvas;
  private @Nullable HTMLElement flatCanvas;
  private @Nullable GpuMarker marker;
  private boolean showsGpuFrame;
  private boolean lacksWebGl;
  private int subpixelBits = -1;

  Canvases(HTMLElement stage, Picture picture, Runnable onStale) {
    this.stage = stage;
    this.picture = picture;
    this.onStale = onStale;
    this.lease = new Lease(picture, this::park);
  }

  Lease lease() {
    return lease;
  }

  /** The chosen renderer, made on first use. Without WebGL 2 it is the rasterizer in any case. */
  Renderer renderer(ViewerSettings.Renderer wanted) {
    WebGlRenderer gpu = gpu();
    if (renderer == null || wanted != choice) {
      choice = wanted;
      renderer =
          gpu != null && wanted == ViewerSettings.Renderer.WEBGL
              ? new GpuRenderer(gpu)
              : software();
    }
    return renderer;
  }

  /** Whether there is a context, or one could be had without taking it from another picture. */
  boolean canSpareContext() {
    return gpuCanvas != null || lease.isToSpare();
  }

  /** Does in steps what the next frame would have to do first, if there is a context for it. */
  Task<?> preload(Scene scene) {
    return renderer == null ? Task.NOTHING : renderer.preload(scene);
  }

  /** Whether the browser has refused a context. */
  boolean lacksWebGl() {
    return lacksWebGl;
  }

  /** Whether the context is gone for the moment. The picture turns stale when it is back. */
  boolean isLost() {
    return gpuCanvas != null && gpuCanvas.renderer() == null;
  }

  /** The GPU's subpixel precision, which the rasterizer adopts. 0 while it cannot be known. */
  int subpixelBits() {
    if (subpixelBits < 0 && (renderer != null || picture.frames() > 0)) {
      WebGlRenderer gpu = gpu();
      subpixelBits = gpu == null ? -1 : gpu.subpixelBits();
    }
    return lacksWebGl ? Viewport.USUAL_SUBPIXEL_BITS : Math.max(0, subpixelBits);
  }

  /** Whether the GPU, if there is one, has textures of so many texels a side. */
  boolean allowsTexture(int side) {
    WebGlRenderer gpu = gpu();
    return gpu == null || side <= gpu.maxSize();
  }

  int drawCalls() {
    return renderer instanceof GpuRenderer gpu ? gpu.drawCalls() : 0;
  }

  String agreement() {
    return renderer instanceof SoftwareRenderer software ? software.agreement() : "";
  }

  /** Brings the frame that was just drawn to the front. */
  void showFrame() {
    showsGpuFrame = renderer instanceof GpuRenderer;
    if (showsGpuFrame) {
      removeFlatCanvas();
    }
  }

  /** Marks the end of the GPU's frames so far, for {@link #isBusy}. */
  void mark() {
    if (gpuCanvas != null && renderer instanceof GpuRenderer) {
      marker = new GpuMarker(gpuCanvas.element());
    }
  }

  /** Whether the GPU is still at the frames before the last mark. */
  boolean isBusy() {
    return marker != null && marker.isAhead();
  }

  /** Gives up the context, and keeps the picture. */
  void park() {
    if (gpuCanvas != null && gpuCanvas.isBlank()) {
      recover();
    } else if (gpuCanvas != null && showsGpuFrame) {
      copy(gpuCanvas.element(), flatCanvas());
    }
    closeGpu();
  }

  /** Gives up the context and the picture. */
  void release() {
    closeGpu();
    removeFlatCanvas();
    renderer = null;
  }

  /** The GPU, with a new context if need be. Null without WebGL 2, or while the context is lost. */
  private @Nullable WebGlRenderer gpu() {
    if (lacksWebGl) {
      return null;
    }
    lease.renew();
    if (gpuCanvas == null) {
      gpuCanvas = new GpuCanvas(picture, this::onLost, this::onRestored);
      if (gpuCanvas.renderer() == null) {
        closeGpu();
        lacksWebGl = true;
        picture.measure();
        return null;
      }
      stage.insertBefore(
          gpuCanvas.element(),
          flatCanvas == null ? stage.getFirstChild() : flatCanvas.getNextSibling());
    }
    return gpuCanvas.renderer();
  }

  private Renderer software() {
    boolean compares = choice == ViewerSettings.Renderer.DIFFERENCE;
    return new SoftwareRenderer(flatCanvas(), this::subpixelBits, () -> compares ? gpu() : null);
  }

  private HTMLElement flatCanvas() {
    if (flatCanvas == null) {
      flatCanvas = Dom.create("canvas", "software");
      stage.insertBefore(flatCanvas, stage.getFirstChild());
    }
    return flatCanvas;
  }

  private void removeFlatCanvas() {
    if (flatCanvas != null) {
      stage.removeChild(flatCanvas);
      flatCanvas = null;
    }
  }

  private void closeGpu() {
    if (gpuCanvas != null) {
      gpuCanvas.dispose();
      gpuCanvas = null;
    }
    forgetContext();
    recovery.stop();
    lease.end();
  }

  private void forgetContext() {
    renderer = renderer instanceof GpuRenderer ? null : renderer;
    marker = null;
    showsGpuFrame = false;
  }

  private void onLost() {
    forgetContext();
    subpixelBits = -1; // The next context may be on another GPU.
    recovery.start();
  }

  private void onRestored() {
    recovery.stop();
    renderer = null;
    onStale.run();
  }

  private void recover() {
    closeGpu();
    renderer = null;
    onStale.run();
  }

  /** The hint keeps the copy in main memory, where a reset of the GPU leaves it alone. */
  @JSBody(
      params = {"from", "to"},
      script =
          "to.width = from.width;"
              + "to.height = from.height;"
              + "to.getContext('2d', {willReadFrequently: true}).drawImage(from, 0, 0);")
  private static native void copy(HTMLElement from, HTMLElement to);
}
