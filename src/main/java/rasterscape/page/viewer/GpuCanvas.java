package rasterscape.page.viewer;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import rasterscape.glsl.ShaderSession;
import rasterscape.page.dom.Dom;
import rasterscape.webgl.WebGlRenderer;

/** A canvas with a WebGL context, which the browser may take away and give back. */
final class GpuCanvas {
  private final HTMLCanvasElement element = (HTMLCanvasElement) Dom.create("canvas", "");
  private final boolean keepsPixels;
  private final ShaderSession shaders;
  private @Nullable WebGlRenderer renderer;
  private boolean disposed;

  /** Asks for a context, and tells when that is lost and when it is restored. */
  GpuCanvas(Picture picture, Runnable onLost, Runnable onRestored) {
    // Keeping the pixels may cost a copy a frame, so only a picture that can be parked does it.
    keepsPixels = !picture.ownsWindow();
    shaders = picture.shaders();
    // Resizing a canvas that has its context already would delay the first frame.
    element.setWidth(picture.width());
    element.setHeight(picture.height());
    renderer = WebGlRenderer.create(element, keepsPixels, shaders);
    element.addEventListener("webglcontextlost", event -> lose(event, onLost));
    Dom.on(element, "webglcontextrestored", () -> restore(onRestored));
  }

  HTMLCanvasElement element() {
    return element;
  }

  /** Null if the browser has refused a context, or while it is lost. */
  @Nullable WebGlRenderer renderer() {
    return renderer;
  }

  /** Whether the pixels are gone. The event that says so may not have come yet. */
  boolean isBlank() {
    return renderer == null || renderer.isLost();
  }

  /** Leaves the page, and gives the context back to the browser. */
  void dispose() {
    disposed = true;
    element.delete();
    if (renderer != null && !renderer.isLost()) {
      renderer.dispose();
    }
    renderer = null;
  }

  private void lose(Event event, Runnable then) {
    if (!disposed) {
      event.preventDefault(); // This asks the browser to restore it.
      renderer = null;
      then.run();
    }
  }

  private void restore(Runnable then) {
    renderer = WebGlRenderer.create(element, keepsPixels, shaders);
    if (disposed) {
      dispose();
    } else {
      then.run();
    }
  }
}
