package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_ATTACHMENT0;
import static org.teavm.jso.webgl.WebGLRenderingContext.FRAMEBUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.NEAREST;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE0;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_2D;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_MAG_FILTER;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_MIN_FILTER;
import static org.teavm.jso.webgl.WebGLRenderingContext.UNSIGNED_INT;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.ArrayBufferView;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Uint32Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLTexture;
import rasterscape.image.LightImage;

/**
 * A texture of floats that can be drawn into. It holds their bits as integers, and so needs no
 * extension: see {@code pyramid.glsl}.
 */
final class FloatImage {
  // Formats that TeaVM's bindings lack.
  private static final int RGBA32UI = 0x8d70;
  private static final int RGB32UI = 0x8d71;
  private static final int RGB_INTEGER = 0x8d98;
  private static final int RGBA_INTEGER = 0x8d99;

  /** The first of the three texture units that such images use. */
  static final int UNIT = 13;

  int width;
  int height;

  private final WebGL2RenderingContext gl;
  private final WebGLTexture texture;

  FloatImage(WebGL2RenderingContext gl) {
    this.gl = gl;
    texture = gl.createTexture();
    bind(UNIT);
    gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST);
    gl.texParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, NEAREST);
  }

  /** Becomes a copy of a picture, which can only be read. */
  void upload(LightImage picture) {
    Uint32Array bits = new Uint32Array(Float32Array.fromJavaArray(picture.rgb()).getBuffer());
    allocate(picture.width(), picture.height(), RGB32UI, RGB_INTEGER, bits);
  }

  /** Takes a size, and becomes the color of the framebuffer that is bound. */
  void attach(int newWidth, int newHeight) {
    if (newWidth != width || newHeight != height) {
      allocate(newWidth, newHeight, RGBA32UI, RGBA_INTEGER, null);
    }
    gl.framebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, texture, 0);
    gl.viewport(0, 0, width, height);
  }

  /** Lets a sampler of the program in use read it. */
  void readAs(Program program, String sampler, int unit) {
    program.setInt(sampler, unit);
    bind(unit);
  }

  private void allocate(
      int newWidth, int newHeight, int format, int layout, @Nullable ArrayBufferView bits) {
    width = newWidth;
    height = newHeight;
    bind(UNIT);
    gl.texImage2D(TEXTURE_2D, 0, format, width, height, 0, layout, UNSIGNED_INT, bits);
  }

  private void bind(int unit) {
    gl.activeTexture(TEXTURE0 + unit);
    gl.bindTexture(TEXTURE_2D, texture);
  }
}
