package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGL2RenderingContext.RGBA16F;
import static org.teavm.jso.webgl.WebGL2RenderingContext.SRGB8_ALPHA8;
import static org.teavm.jso.webgl.WebGLRenderingContext.CLAMP_TO_EDGE;
import static org.teavm.jso.webgl.WebGLRenderingContext.FLOAT;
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
import java.util.function.IntConsumer;
import org.teavm.jso.typedarrays.ArrayBufferView;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int8Array;
import org.teavm.jso.typedarrays.Uint8Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLSampler;
import org.teavm.jso.webgl.WebGLTexture;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;

/** Copies textures to the GPU, with our own mipmaps so that both renderers read the same texels. */
final class GpuTextures {
  private static final List<TextureFilter> FILTERS = List.of(TextureFilter.values());

  private static final int BAND_BYTES = 1 << 20;

  private final WebGL2RenderingContext gl;
  private final GpuCache<WebGLTexture> textures;
  private final WebGLSampler[] samplers = new WebGLSampler[2 * FILTERS.size()];
  private final int maxSize;
  private float[] floats = new float[0];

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
    gl.activeTexture(TEXTURE0 + unit);
    upload(texture).finish();
    gl.bindTexture(TEXTURE_2D, entryOf(texture).handle);
    // With one level, trilinear is bilinear, and saying so spares the GPU the search for a level.
    boolean single = filter == TextureFilter.TRILINEAR && texture.levelCount() == 1;
    gl.bindSampler(
        unit, samplers[samplerIndex(single ? TextureFilter.BILINEAR : filter, texture.wrap())]);
  }

  void endFrame() {
    textures.endFrame();
  }

  /** Brings the GPU's copy of a texture up to date, a band of rows at a time. */
  Task<?> upload(Texture texture) {
    GpuCache.Entry<WebGLTexture> entry = entryOf(texture);
    int version = texture.version();
    if (entry.version == version) {
      return Task.NOTHING;
    }
    int first = firstLevelThatFits(texture);
    if (entry.variant == null) {
      int format =
          texture.encoding() == Encoding.SRGB
              ? SRGB8_ALPHA8
              : needsFloats(texture) ? RGBA16F : RenderTarget.RGBA8;
      Image top = texture.level(first);
      gl.bindTexture(TEXTURE_2D, entry.handle);
      gl.texStorage2D(TEXTURE_2D, texture.levelCount() - first, format, top.width(), top.height());
      entry.variant = format;
    }
    int bands = texture.level(first).rgba().length / BAND_BYTES + 1;
    IntConsumer copyBand =
        band -> {
          gl.bindTexture(TEXTURE_2D, entry.handle);
          for (int level = first; level < texture.levelCount(); level++) {
            Image image = texture.level(level);
            copyRows(
                image,
                level - first,
                image.height() * band / bands,
                image.height() * (band + 1) / bands,
                needsFloats(texture));
          }
          entry.version = band == bands - 1 ? version : entry.version;
        };
    return Task.loop(bands, copyBand, () -> texture);
  }

  private void copyRows(Image image, int level, int top, int bottom, boolean asFloats) {
    int rowBytes = 4 * image.width();
    ArrayBufferView rows =
        asFloats
            ? floatsOf(image, top * rowBytes, bottom * rowBytes)
            : new Uint8Array(bytesOf(image).getBuffer(), top * rowBytes, (bottom - top) * rowBytes);
    gl.texSubImage2D(
        TEXTURE_2D,
        level,
        0,
        top,
        image.width(),
        bottom - top,
        RGBA,
        asFloats ? FLOAT : UNSIGNED_BYTE,
        rows);
  }

  /**
   * A GPU may round what it filters from 8-bit texels to 8 bits again. A map without mipmaps is
   * much magnified, and then shows steps along the edges of shadows and rocks.
   */
  private static boolean needsFloats(Texture texture) {
    return texture.encoding() == Encoding.LINEAR && texture.levelCount() == 1;
  }

  private Float32Array floatsOf(Image image, int from, int to) {
    if (floats.length < to - from) {
      floats = new float[to - from];
    }
    for (int i = from; i < to; i++) {
      floats[i - from] = (float) Encoding.LINEAR.decode(image.rgba()[i] & 0xff);
    }
    return Float32Array.fromJavaArray(floats);
  }

  /** A texture that is too large for this GPU starts at one of its mipmaps. */
  private int firstLevelThatFits(Texture texture) {
    int first = 0;
    while (Math.max(texture.level(first).width(), texture.level(first).height()) > maxSize) {
      first++;
    }
    return first;
  }

  private GpuCache.Entry<WebGLTexture> entryOf(Texture texture) {
    // Mipmaps add a third.
    return textures.use(texture, texture.level(0).rgba().length / 3 * 4);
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
