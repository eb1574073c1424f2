package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGL2RenderingContext.DEPTH_COMPONENT24;
import static org.teavm.jso.webgl.WebGL2RenderingContext.DRAW_FRAMEBUFFER;
import static org.teavm.jso.webgl.WebGL2RenderingContext.READ_FRAMEBUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_ATTACHMENT0;
import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_ATTACHMENT;
import static org.teavm.jso.webgl.WebGLRenderingContext.FRAMEBUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.NEAREST;
import static org.teavm.jso.webgl.WebGLRenderingContext.RENDERBUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.RGBA;
import static org.teavm.jso.webgl.WebGLRenderingContext.UNSIGNED_BYTE;

import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLFramebuffer;
import org.teavm.jso.webgl.WebGLRenderbuffer;
import rasterscape.image.Image;

/**
 * Color and depth buffers off screen, for frames that are multisampled or read back.
 *
 * <p>As a rule they hold the frame upside down. A GPU's "top" in the top-left rule is its first
 * row, which GL would show at the bottom. This way the rule holds in the picture as people see it.
 * A frame that is drawn straight onto the canvas differs only in who gets a point exactly on a
 * level edge.
 */
final class RenderTarget {
  /** GL_RGBA8, which TeaVM's bindings lack. */
  static final int RGBA8 = 0x8058;

  /** Every WebGL 2 implementation offers this many. */
  private static final int SAMPLES = 4;

  private final WebGL2RenderingContext gl;
  private final WebGLFramebuffer drawn;
  private final WebGLFramebuffer resolved;
  private final WebGLRenderbuffer color;
  private final WebGLRenderbuffer depth;
  private final WebGLRenderbuffer resolvedColor;
  private int width;
  private int height;
  private boolean multisampled;
  private boolean upsideDown;

  RenderTarget(WebGL2RenderingContext gl) {
    this.gl = gl;
    drawn = gl.createFramebuffer();
    gl.bindFramebuffer(FRAMEBUFFER, drawn);
    color = attach(COLOR_ATTACHMENT0);
    depth = attach(DEPTH_ATTACHMENT);
    resolved = gl.createFramebuffer();
    gl.bindFramebuffer(FRAMEBUFFER, resolved);
    resolvedColor = attach(COLOR_ATTACHMENT0);
    gl.bindFramebuffer(FRAMEBUFFER, null);
  }

  /** Makes this the place that GL draws to. */
  void begin(int newWidth, int newHeight, boolean antialias, boolean drawnUpsideDown) {
    upsideDown = drawnUpsideDown;
    if (newWidth != width || newHeight != height || antialias != multisampled) {
      width = newWidth;
      height = newHeight;
      multisampled = antialias;
      allocate(color, RGBA8, antialias ? SAMPLES : 0);
      allocate(depth, DEPTH_COMPONENT24, antialias ? SAMPLES : 0);
      if (antialias) {
        allocate(resolvedColor, RGBA8, 0);
      }
    }
    gl.bindFramebuffer(FRAMEBUFFER, drawn);
  }

  /** Copies the frame to the canvas, which is of the same size. */
  void present() {
    bindForReading();
    gl.bindFramebuffer(DRAW_FRAMEBUFFER, null);
    int first = upsideDown ? height : 0;
    gl.blitFramebuffer(
        0, 0, width, height, 0, first, width, height - first, COLOR_BUFFER_BIT, NEAREST);
    gl.bindFramebuffer(FRAMEBUFFER, null);
  }

  /** Reads the frame back. */
  Image read() {
    Image image = new Image(width, height);
    bindForReading();
    gl.readPixels(0, 0, width, height, RGBA, UNSIGNED_BYTE, GpuTextures.bytesOf(image));
    gl.bindFramebuffer(FRAMEBUFFER, null);
    return upsideDown ? image : turnedOver(image);
  }

  /** The rows in the other order. GL reads an upright frame from the bottom up. */
  static Image turnedOver(Image from) {
    Image image = new Image(from.width(), from.height());
    int row = 4 * from.width();
    for (int y = 0; y < from.height(); y++) {
      System.arraycopy(from.rgba(), (from.height() - 1 - y) * row, image.rgba(), y * row, row);
    }
    return image;
  }

  private void bindForReading() {
    gl.bindFramebuffer(READ_FRAMEBUFFER, drawn);
    if (multisampled) {
      gl.bindFramebuffer(DRAW_FRAMEBUFFER, resolved);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, COLOR_BUFFER_BIT, NEAREST);
      gl.bindFramebuffer(READ_FRAMEBUFFER, resolved);
    }
  }

  private WebGLRenderbuffer attach(int attachment) {
    WebGLRenderbuffer buffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(RENDERBUFFER, buffer);
    gl.framebufferRenderbuffer(FRAMEBUFFER, attachment, RENDERBUFFER, buffer);
    return buffer;
  }

  private void allocate(WebGLRenderbuffer buffer, int format, int samples) {
    gl.bindRenderbuffer(RENDERBUFFER, buffer);
    gl.renderbufferStorageMultisample(RENDERBUFFER, samples, format, width, height);
  }
}
