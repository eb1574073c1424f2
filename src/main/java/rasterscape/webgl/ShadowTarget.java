package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGL2RenderingContext.DEPTH_ATTACHMENT;
import static org.teavm.jso.webgl.WebGL2RenderingContext.DEPTH_COMPONENT;
import static org.teavm.jso.webgl.WebGL2RenderingContext.DEPTH_COMPONENT24;
import static org.teavm.jso.webgl.WebGL2RenderingContext.FRAMEBUFFER;
import static org.teavm.jso.webgl.WebGL2RenderingContext.NEAREST;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE0;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_2D;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_MAG_FILTER;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_MIN_FILTER;
import static org.teavm.jso.webgl.WebGL2RenderingContext.UNSIGNED_INT;

import org.teavm.jso.typedarrays.ArrayBufferView;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLFramebuffer;
import org.teavm.jso.webgl.WebGLTexture;

/** A depth texture that is drawn into from the sun, and read while the scene is drawn. */
final class ShadowTarget {
  /** The texture unit that holds the map. */
  static final int UNIT = 12;

  private final WebGL2RenderingContext gl;
  private final WebGLFramebuffer framebuffer;
  private final WebGLTexture depths;
  private int size;

  ShadowTarget(WebGL2RenderingContext gl) {
    this.gl = gl;
    framebuffer = gl.createFramebuffer();
    depths = gl.createTexture();
  }

  /** Makes this the place that GL draws to. It has no color: only depth is kept. */
  void begin(int newSize) {
    gl.bindFramebuffer(FRAMEBUFFER, framebuffer);
    gl.activeTexture(TEXTURE0 + UNIT);
    if (newSize != size) {
      size = newSize;
      allocate();
    }
    // GL refuses to draw into a texture that a shader could be reading.
    gl.bindTexture(TEXTURE_2D, null);
  }

  /** Hands the map to the shaders. */
  void end() {
    gl.activeTexture(TEXTURE0 + UNIT);
    gl.bindTexture(TEXTURE_2D, depths);
  }

  private void allocate() {
    gl.bindTexture(TEXTURE_2D, depths);
    gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST);
    gl.texParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, NEAREST);
    gl.texImage2D(
        TEXTURE_2D,
        0,
        DEPTH_COMPONENT24,
        size,
        size,
        0,
        DEPTH_COMPONENT,
        UNSIGNED_INT,
        (ArrayBufferView) null);
    gl.framebufferTexture2D(FRAMEBUFFER, DEPTH_ATTACHMENT, TEXTURE_2D, depths, 0);
  }
}
