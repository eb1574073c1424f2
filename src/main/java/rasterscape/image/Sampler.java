package rasterscape.image;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;
import rasterscape.color.Encoding;

/** Looks up textures as section 3.8 of OpenGL ES 3.0 says. Texels are decoded before filtering. */
public final class Sampler {
  private static final double LOG_OF_4 = Math.log(4);

  /** Hears how each lookup came about, for a pixel trace. */
  public interface Listener {
    /** The row counts on through the layers of a volume or a cube map. */
    void texel(Image image, int level, int x, int y, double weight);

    /** Comes after the lookup's texels. */
    void lookedUp(
        Texture texture, TextureFilter filter, List<Double> at, double level, Vector4dc result);
  }

  private final Vector4d sum = new Vector4d();
  private final Vector2d inLayer = new Vector2d();
  private final Vector3d beyondEdge = new Vector3d();
  private final @Nullable Listener listener;

  // How the lookup that is under way reads its texels.
  private boolean blends;
  private Texture.Wrap wrap = Texture.Wrap.CLAMP;

  public Sampler(@Nullable Listener listener) {
    this.listener = listener;
  }

  /** GLSL's {@code texture}. The result is overwritten by the next lookup. */
  public Vector4dc texture(Texture texture, TextureFilter filter, TexCoord at) {
    return texture(texture, filter, texture.wrap(), at);
  }

  /** The same with another wrap than the texture's own. */
  public Vector4dc texture(
      Texture texture, TextureFilter filter, Texture.Wrap outside, TexCoord at) {
    begin(filter, outside);
    double level = filter.usesMipmaps() ? mipLevel(texture, at) : 0;
    int finer = (int) (filter.blendsLevels() ? level : Math.ceil(level - 0.5));
    double coarserShare = filter.blendsLevels() ? level - finer : 0;
    addAround(texture, finer, 0, at.uv, 1 - coarserShare);
    if (coarserShare > 0) {
      addAround(texture, finer + 1, 0, at.uv, coarserShare);
    }
    if (listener != null) {
      listener.lookedUp(texture, filter, List.of(at.uv.x, at.uv.y), level, sum);
    }
    return sum;
  }

  /** Looks up a volume at (u, v, w), or a cube map in a direction. Neither has mipmaps. */
  public Vector4dc texture(Texture texture, TextureFilter filter, Vector3dc at) {
    begin(filter, texture.wrap());
    if (texture.kind() == Texture.Kind.CUBE) {
      CubeFace face = CubeFace.toward(at);
      addAround(texture, 0, face.layer(), face.uv(at, inLayer), 1);
    } else {
      int layers = texture.layerCount();
      double z = at.z() * layers - (blends ? 0.5 : 0);
      double first = Math.floor(z);
      double nextShare = blends ? z - first : 0;
      inLayer.set(at.x(), at.y());
      addAround(texture, 0, wrap.texel(first, layers), inLayer, 1 - nextShare);
      if (blends) {
        addAround(texture, 0, wrap.texel(first + 1, layers), inLayer, nextShare);
      }
    }
    if (listener != null) {
      listener.lookedUp(texture, filter, Lists.of(at), 0, sum);
    }
    return sum;
  }

  /** A lookup's result without its alpha: GLSL's {@code .rgb}. */
  public static Vector3d rgb(Vector4dc texel, Vector3d dest) {
    return dest.set(texel.x(), texel.y(), texel.z());
  }

  /** The level at which a step of one pixel, in its longer direction, is a step of one texel. */
  public static double mipLevel(Texture texture, TexCoord at) {
    Image image = texture.level(0);
    double stepSquared =
        Math.max(texelsSquared(at.perPixelX, image), texelsSquared(at.perPixelY, image));
    // log2 of a length is log4 of its square.
    return stepSquared > 1
        ? Math.min(Math.log(stepSquared) / LOG_OF_4, texture.levelCount() - 1)
        : 0;
  }

  private static double texelsSquared(Vector2d step, Image image) {
    return Vector2d.lengthSquared(step.x * image.width(), step.y * image.height());
  }

  private void begin(TextureFilter filter, Texture.Wrap outside) {
    sum.zero();
    blends = filter.blendsTexels();
    wrap = outside;
  }

  /** Adds the one texel under a point, or the four around it. */
  private void addAround(Texture texture, int level, int layer, Vector2d uv, double weight) {
    Image image = texture.level(level);
    int rows = image.height() / texture.layerCount();
    // Texel centers lie at +0.5, like pixel centers.
    double x = uv.x * image.width() - (blends ? 0.5 : 0);
    double y = uv.y * rows - (blends ? 0.5 : 0);
    double left = Math.floor(x);
    double low = Math.floor(y);
    double s = blends ? x - left : 0;
    double t = blends ? y - low : 0;
    addTexel(texture, level, layer, left, low, weight * (1 - s) * (1 - t));
    if (blends) {
      addTexel(texture, level, layer, left + 1, low, weight * s * (1 - t));
      addTexel(texture, level, layer, left, low + 1, weight * (1 - s) * t);
      addTexel(texture, level, layer, left + 1, low + 1, weight * s * t);
    }
  }

  /** Adds the texel that a whole-numbered position stands for, which may lie outside. */
  private void addTexel(Texture texture, int level, int layer, double x, double y, double weight) {
    Image image = texture.level(level);
    int width = image.width();
    int rows = image.height() / texture.layerCount();
    int column = wrap.texel(x, width);
    int row = wrap.texel(y, rows);
    if (texture.kind() == Texture.Kind.CUBE && (column != x || row != y)) {
      // Past the edge of one face lies the next, so the cube has no seams.
      CubeFace.ALL.get(layer).direction((x + 0.5) / width, (y + 0.5) / rows, beyondEdge);
      CubeFace next = CubeFace.toward(beyondEdge);
      next.uv(beyondEdge, inLayer);
      column = wrap.texel(Math.floor(inLayer.x * width), width);
      row = next.layer() * rows + wrap.texel(Math.floor(inLayer.y * rows), rows);
    } else {
      row += layer * rows;
    }
    Encoding encoding = texture.encoding();
    sum.x += weight * encoding.decode(image.channel(column, row, 0));
    sum.y += weight * encoding.decode(image.channel(column, row, 1));
    sum.z += weight * encoding.decode(image.channel(column, row, 2));
    sum.w += weight * Encoding.LINEAR.decode(image.channel(column, row, 3));
    if (listener != null) {
      listener.texel(image, level, column, row, weight);
    }
  }
}
