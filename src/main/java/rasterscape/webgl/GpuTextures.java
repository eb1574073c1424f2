package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGL2RenderingContext.FLOAT;
import static org.teavm.jso.webgl.WebGL2RenderingContext.MAX_TEXTURE_SIZE;
import static org.teavm.jso.webgl.WebGL2RenderingContext.RGBA;
import static org.teavm.jso.webgl.WebGL2RenderingContext.RGBA16F;
import static org.teavm.jso.webgl.WebGL2RenderingContext.SRGB8_ALPHA8;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE0;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_2D;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_3D;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_CUBE_MAP;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_CUBE_MAP_POSITIVE_X;
import static org.teavm.jso.webgl.WebGL2RenderingContext.UNSIGNED_BYTE;

import java.util.function.IntConsumer;
import org.teavm.jso.typedarrays.ArrayBufferView;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int8Array;
import org.teavm.jso.typedarrays.Uint8Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLTexture;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;

/** Copies textures to the GPU, with our own mipmaps so that both renderers read the same texels. */
final class GpuTextures {

  private static final int BAND_BYTES = 1 << 20;

  private final WebGL2RenderingContext gl;
  private final GpuCache<WebGLTexture> textures;
  private final GpuSamplers samplers;
  private final int maxSize;
  private float[] floats = new float[0];

  GpuTextures(WebGL2RenderingContext gl) {
    this.gl = gl;
    this.textures = new GpuCache<>(() -> gl.createTexture(), texture -> gl.deleteTexture(texture));
    this.maxSize = gl.getParameteri(MAX_TEXTURE_SIZE);
    this.samplers = new GpuSamplers(gl);
  }

  /** Makes a texture unit read a texture in this way. */
  void bind(int unit, Texture texture, TextureFilter filter, Texture.Wrap wrap, int anisotropy) {
    gl.activeTexture(TEXTURE0 + unit);
    if (texture.kind() == Texture.Kind.FLAT) {
      upload(texture).finish();
      gl.bindTexture(TEXTURE_2D, entryOf(texture).handle);
    } else {
      bindLayers(texture);
    }
    // With one level, trilinear is bilinear, and saying so spares the GPU the search for a level.
    boolean single = filter == TextureFilter.TRILINEAR && texture.levelCount() == 1;
    gl.bindSampler(unit, samplers.get(single ? TextureFilter.BILINEAR : filter, wrap, anisotropy));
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

  /** Binds a volume or a cube map. They are small, and are copied all at once. */
  private void bindLayers(Texture texture) {
    boolean cube = texture.kind() == Texture.Kind.CUBE;
    GpuCache.Entry<WebGLTexture> entry = entryOf(texture);
    gl.bindTexture(cube ? TEXTURE_CUBE_MAP : TEXTURE_3D, entry.handle);
    if (entry.version == texture.version()) {
      return;
    }
    entry.version = texture.version();
    Uint8Array bytes = bytesOf(texture.level(0));
    int side = texture.level(0).width();
    int layers = texture.layerCount();
    if (cube) {
      int faceBytes = 4 * side * side;
      for (int face = 0; face < layers; face++) {
        Uint8Array texels = new Uint8Array(bytes.getBuffer(), face * faceBytes, faceBytes);
        int target = TEXTURE_CUBE_MAP_POSITIVE_X + face;
        gl.texImage2D(target, 0, SRGB8_ALPHA8, side, side, 0, RGBA, UNSIGNED_BYTE, texels);
      }
    } else {
      gl.texImage3D(TEXTURE_3D, 0, SRGB8_ALPHA8, side, side, layers, 0, RGBA, UNSIGNED_BYTE, bytes);
    }
  }
}
