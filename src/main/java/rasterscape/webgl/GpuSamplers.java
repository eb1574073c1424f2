package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGL2RenderingContext.CLAMP_TO_EDGE;
import static org.teavm.jso.webgl.WebGL2RenderingContext.LINEAR;
import static org.teavm.jso.webgl.WebGL2RenderingContext.LINEAR_MIPMAP_LINEAR;
import static org.teavm.jso.webgl.WebGL2RenderingContext.LINEAR_MIPMAP_NEAREST;
import static org.teavm.jso.webgl.WebGL2RenderingContext.MIRRORED_REPEAT;
import static org.teavm.jso.webgl.WebGL2RenderingContext.NEAREST;
import static org.teavm.jso.webgl.WebGL2RenderingContext.NEAREST_MIPMAP_LINEAR;
import static org.teavm.jso.webgl.WebGL2RenderingContext.NEAREST_MIPMAP_NEAREST;
import static org.teavm.jso.webgl.WebGL2RenderingContext.REPEAT;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_MAG_FILTER;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_MIN_FILTER;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_WRAP_R;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_WRAP_S;
import static org.teavm.jso.webgl.WebGL2RenderingContext.TEXTURE_WRAP_T;

import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLSampler;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;

/** GL's sampler objects: one for each way of reading a texture that has been asked for. */
final class GpuSamplers {
  /** From EXT_texture_filter_anisotropic. GL takes a value past its limit as the limit. */
  private static final int TEXTURE_MAX_ANISOTROPY = 0x84fe;

  private record Way(TextureFilter filter, Texture.Wrap wrap, int anisotropy) {}

  private final WebGL2RenderingContext gl;
  private final Map<Way, WebGLSampler> samplers = new HashMap<>();

  GpuSamplers(WebGL2RenderingContext gl) {
    this.gl = gl;
  }

  WebGLSampler get(TextureFilter filter, Texture.Wrap wrap, int anisotropy) {
    return samplers.computeIfAbsent(new Way(filter, wrap, anisotropy), this::create);
  }

  private WebGLSampler create(Way way) {
    int whenShrunk =
        switch (way.filter) {
          case NEAREST -> NEAREST;
          case BILINEAR -> LINEAR;
          case NEAREST_MIPMAP_NEAREST -> NEAREST_MIPMAP_NEAREST;
          case LINEAR_MIPMAP_NEAREST -> LINEAR_MIPMAP_NEAREST;
          case NEAREST_MIPMAP_LINEAR -> NEAREST_MIPMAP_LINEAR;
          case TRILINEAR -> LINEAR_MIPMAP_LINEAR;
        };
    int outside =
        switch (way.wrap) {
          case REPEAT -> REPEAT;
          case MIRROR -> MIRRORED_REPEAT;
          case CLAMP -> CLAMP_TO_EDGE;
        };
    WebGLSampler sampler = gl.createSampler();
    gl.samplerParameteri(sampler, TEXTURE_MIN_FILTER, whenShrunk);
    gl.samplerParameteri(sampler, TEXTURE_MAG_FILTER, way.filter.blendsTexels() ? LINEAR : NEAREST);
    gl.samplerParameteri(sampler, TEXTURE_WRAP_S, outside);
    gl.samplerParameteri(sampler, TEXTURE_WRAP_T, outside);
    gl.samplerParameteri(sampler, TEXTURE_WRAP_R, outside);
    if (way.anisotropy > 1 && gl.getExtension("EXT_texture_filter_anisotropic") != null) {
      gl.samplerParameterf(sampler, TEXTURE_MAX_ANISOTROPY, way.anisotropy);
    }
    return sampler;
  }
}
