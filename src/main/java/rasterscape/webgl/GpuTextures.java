package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGL2RenderingContext.SRGB8_ALPHA8;
import static org.teavm.jso.webgl.WebGLRenderingContext.CLAMP_TO_EDGE;
import static org.teavm.jso.webgl.WebGLRenderingContext.LINEAR;
import static org.teavm.jso.webgl.WebGLRenderingContext.LINEAR_MIPMAP_LINEAR;
import static org.teavm.jso.webgl.WebGLRenderingContext.MAX_TEXTURE_SIZE;
import static org.teavm.jso.webgl.WebGLRenderingContext.NEAREST;
import static org.teavm.jso.webgl.WebGLRenderingContext.REPEAT;
import static org.teavm.jso.webgl.WebGLRenderingContext.RGBA;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE0;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_2D;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_MAG_FILTER;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_MIN_FILTER;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_WRAP_S;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_WRAP_T;
import static org.teavm.jso.webgl.WebGLRenderingContext.UNSIGNED_BYTE;

import java.util.List;
import org.teavm.jso.typedarrays.Int8Array;
import org.teavm.jso.typedarrays.Uint8Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLSampler;
import org.teavm.jso.webgl.WebGLTexture;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;

/** Copies textures to the GPU, with our own mipmaps so that both renderers read the same texels. */
final class GpuTextures {
  private static final List<TextureFilter> FILTERS = List.of(TextureFilter.values());

  private final WebGL2RenderingContext gl;
  private final GpuCache<WebGLTexture> textures;
  private final WebGLSampler[] samplers = new WebGLSampler[2 * FILTERS.size()];
  private final int maxSize;

  GpuTextures(WebGL2RenderingContext gl) {
    this.gl = gl;
    this.textures = new GpuCache<>(() -> gl.createTexture(), texture -> gl.deleteTexture(texture));
    this.maxSize = gl.getParameteri(MAX_TEXTURE_SIZE);
    for (TextureFilter filter : FILTERS) {
      for (Texture.Wrap wrap : Texture.Wrap.values()) {
        samplers[samplerIndex(filter, wrap)] = createSampler(filter, wrap);
      }
    }
  }

  /** Makes a texture unit read this texture through this filter. */
  void bind(int unit, Texture texture, TextureFilter filter) {
    // Mipmaps add a third.
    GpuCache.Entry<WebGLTexture> entry =
        textures.use(texture, texture.level(0).rgba().length * 4.0 / 3);
    gl.activeTexture(TEXTURE0 + unit);
    gl.bindTexture(TEXTURE_2D, entry.handle);
    if (entry.version != texture.version()) {
      upload(texture, entry.version < 0);
      entry.version = texture.version();
    }
    // With one level, trilinear is bilinear, and saying so spares the GPU the search for a level.
    boolean single = filter == TextureFilter.TRILINEAR && texture.levelCount() == 1;
    gl.bindSampler(
        unit, samplers[samplerIndex(single ? TextureFilter.BILINEAR : filter, texture.wrap())]);
  }

  void endFrame() {
    textures.endFrame();
  }

  private void upload(Texture texture, boolean isNew) {
    // A texture that is too large for this GPU starts at the first mipmap that fits.
    int first = 0;
    while (Math.max(texture.level(first).width(), texture.level(first).height()) > maxSize) {
      first++;
    }
    if (isNew) {
      int format = texture.encoding() == Encoding.SRGB ? SRGB8_ALPHA8 : RenderTarget.RGBA8;
      Image top = texture.level(first);
      gl.texStorage2D(TEXTURE_2D, texture.levelCount() - first, format, top.width(), top.height());
    }
    for (int level = first; level < texture.levelCount(); level++) {
      Image image = texture.level(level);
      gl.texSubImage2D(
          TEXTURE_2D,
          level - first,
          0,
          0,
          image.width(),
          image.height(),
          RGBA,
          UNSIGNED_BYTE,
          bytesOf(image));
    }
  }

  /** An image's own memory, as GL wants it: unsigned. */
  static Uint8Array bytesOf(Image image) {
    return new Uint8Array(Int8Array.fromJavaArray(image.rgba()).getBuffer());
  }

  private WebGLSampler createSampler(TextureFilter filter, Texture.Wrap wrap) {
    WebGLSampler sampler = gl.createSampler();
    int withinLevel = filter == TextureFilter.NEAREST ? NEAREST : LINEAR;
    int outside = wrap == Texture.Wrap.REPEAT ? REPEAT : CLAMP_TO_EDGE;
    gl.samplerParameteri(sampler, TEXTURE_MAG_FILTER, withinLevel);
    gl.samplerParameteri(
        sampler,
        TEXTURE_MIN_FILTER,
        filter == TextureFilter.TRILINEAR ? LINEAR_MIPMAP_LINEAR : withinLevel);
    gl.samplerParameteri(sampler, TEXTURE_WRAP_S, outside);
    gl.samplerParameteri(sampler, TEXTURE_WRAP_T, outside);
    return sampler;
  }

  private static int samplerIndex(TextureFilter filter, Texture.Wrap wrap) {
    return 2 * FILTERS.indexOf(filter) + (wrap == Texture.Wrap.REPEAT ? 0 : 1);
  }
}
