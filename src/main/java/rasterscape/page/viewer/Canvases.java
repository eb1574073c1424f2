package rasterscape.page.viewer;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Timer;
import rasterscape.raster.Viewport;
import rasterscape.webgl.GpuMarker;
import rasterscape.webgl.WebGlRenderer;

/** The stage's canvases and their renderers, with a WebGL context that lasts. */
final class Canvases {
  /** How long the browser gets to restore a lost context before we ask for another. */
  private static final double RESTORE_MILLIS = 1000;

  private final HTMLElement stage;
  private final Picture picture;
  private final Runnable onStale;
  private final Timer recovery = new Timer(RESTORE_MILLIS, this::recover);
  private ViewerSettings.Renderer choice = ViewerSettings.Renderer.WEBGL;
  private @Nullable Renderer renderer;
  private @Nullable HTMLCanvasElement gpuCanvas;
  private @Nullable HTMLElement softwareCanvas;
  private @Nullable WebGlRenderer gpu;
  private @Nullable GpuMarker marker;
  private boolean lost;
  private boolean lacksWebGl;

  Canvases(HTMLElement stage, Picture picture, Runnable onStale) {
    this.stage = stage;
    this.picture = picture;
    this.onStale = onStale;
  }

  /** The chosen renderer, made on first use. Without WebGL 2 it is the rasterizer in any case. */
  Renderer renderer(ViewerSettings.Renderer wanted) {
    if (gpuCanvas == null && !lacksWebGl) {
      openGpu();
    }
    if (renderer == null || wanted != choice) {
      choice = wanted;
      renderer = create();
    }
    return renderer;
  }

  /** Whether the browser has refused a context. */
  boolean lacksWebGl() {
    return lacksWebGl;
  }

  /** Whether the context is gone for the moment. The picture turns stale when it is back. */
  boolean isLost() {
    return lost;
  }

  /** The GPU's subpixel precision, which the rasterizer adopts. 0 while there is no context. */
  int subpixelBits() {
    if (lacksWebGl) {
      return Viewport.USUAL_SUBPIXEL_BITS;
    }
    return gpu == null ? 0 : gpu.subpixelBits();
  }

  int drawCalls() {
    return gpu != null && renderer instanceof GpuRenderer ? gpu.drawCalls() : 0;
  }

  String agreement() {
    return renderer instanceof SoftwareRenderer software ? software.agreement() : "";
  }

  /** Marks the end of the GPU's frames so far, for {@link #isBusy}. */
  void mark() {
    if (gpuCanvas != null && renderer instanceof GpuRenderer) {
      marker = new GpuMarker(gpuCanvas);
    }
  }

  /** Whether the GPU is still at the frames before the last mark. */
  boolean isBusy() {
    return marker != null && marker.isAhead();
  }

  /** Gives up the canvases and all that the GPU holds. The next frame starts with new ones. */
  void release() {
    removeSoftwareCanvas();
    if (gpuCanvas != null) {
      stage.removeChild(gpuCanvas);
      gpuCanvas = null;
    }
    if (gpu != null) {
      gpu.dispose();
    }
    use(null);
    lost = false;
    recovery.stop();
  }

  private Renderer create() {
    if (gpu != null && choice == ViewerSettings.Renderer.WEBGL) {
      removeSoftwareCanvas();
      return new GpuRenderer(gpu);
    }
    if (softwareCanvas == null) {
      softwareCanvas = Dom.create("canvas", "software");
      stage.insertBefore(softwareCanvas, stage.getFirstChild());
    }
    boolean compares = choice == ViewerSettings.Renderer.DIFFERENCE;
    return new SoftwareRenderer(softwareCanvas, this::subpixelBits, compares ? gpu : null);
  }

  private void removeSoftwareCanvas() {
    if (softwareCanvas != null) {
      stage.removeChild(softwareCanvas);
      softwareCanvas = null;
    }
  }

  private void openGpu() {
    HTMLCanvasElement fresh = (HTMLCanvasElement) Dom.create("canvas", "");
    // Resizing a canvas that has its context already would delay the first frame.
    fresh.setWidth(picture.width());
    fresh.setHeight(picture.height());
    use(WebGlRenderer.create(fresh));
    if (gpu == null) {
      lacksWebGl = true;
      picture.measure();
      return;
    }
    fresh.addEventListener("webglcontextlost", event -> onLost(event, fresh));
    Dom.on(fresh, "webglcontextrestored", () -> onRestored(fresh));
    stage.insertBefore(fresh, stage.getFirstChild());
    gpuCanvas = fresh;
  }

  private void use(@Nullable WebGlRenderer next) {
    gpu = next;
    renderer = null;
    marker = null;
  }

  private void onLost(Event event, HTMLCanvasElement source) {
    if (source == gpuCanvas) {
      event.preventDefault(); // This asks the browser to restore it.
      use(null);
      lost = true;
      recovery.start();
    }
  }

  private void onRestored(HTMLCanvasElement source) {
    if (source == gpuCanvas) {
      recovery.stop();
      lost = false;
      use(WebGlRenderer.create(source));
      onStale.run();
    }
  }

  /** Contexts are scarce. Taking one while out of sight would take it from a picture in sight. */
  private void recover() {
    if (picture.isInSight()) {
      release();
      onStale.run();
    } else {
      recovery.start();
    }
  }
}
