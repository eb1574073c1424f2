package rasterscape.image;

import org.joml.Vector2d;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;

/** Looks up textures as section 3.8 of OpenGL ES 3.0 says. Texels are decoded before filtering. */
public final class Sampler {
  private static final double LOG_OF_4 = Math.log(4);

  /** Hears how each lookup came about, for a pixel trace. */
  public interface Listener {
    void texel(Image image, int level, int x, int y, double weight);

    /** Comes after the lookup's texels. */
    void lookedUp(
        Texture texture, TextureFilter filter, TexCoord at, double level, Vector4dc result);
  }

  private final Vector4d sum = new Vector4d();
  private final @Nullable Listener listener;

  public Sampler(@Nullable Listener listener) {
    this.listener = listener;
  }

  /** GLSL's {@code texture}. The result is overwritten by the next call. */
  public Vector4dc texture(Texture texture, TextureFilter filter, TexCoord at) {
    sum.zero();
    double level = filter == TextureFilter.TRILINEAR ? mipLevel(texture, at) : 0;
    int finer = (int) level;
    if (filter == TextureFilter.NEAREST) {
      addNearest(texture, at.uv);
    } else {
      addBilinear(texture, finer, at.uv, 1 - (level - finer));
    }
    if (level > finer) {
      addBilinear(texture, finer + 1, at.uv, level - finer);
    }
    if (listener != null) {
      listener.lookedUp(texture, filter, at, level, sum);
    }
    return sum;
  }

  /** The level at which a step of one pixel, in its longer direction, is a step of one texel. */
  static double mipLevel(Texture texture, TexCoord at) {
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

  private void addNearest(Texture texture, Vector2d uv) {
    Image image = texture.level(0);
    int x = wrap(texture, Math.floor(uv.x * image.width()), image.width());
    int y = wrap(texture, Math.floor(uv.y * image.height()), image.height());
    addTexel(texture, 0, x, y, 1);
  }

  private void addBilinear(Texture texture, int level, Vector2d uv, double weight) {
    Image image = texture.level(level);
    // Texel centers lie at +0.5, like pixel centers.
    double x = uv.x * image.width() - 0.5;
    double y = uv.y * image.height() - 0.5;
    double floorX = Math.floor(x);
    double floorY = Math.floor(y);
    double s = x - floorX;
    double t = y - floorY;
    int x0 = wrap(texture, floorX, image.width());
    int x1 = wrap(texture, floorX + 1, image.width());
    int y0 = wrap(texture, floorY, image.height());
    int y1 = wrap(texture, floorY + 1, image.height());
    addTexel(texture, level, x0, y0, weight * (1 - s) * (1 - t));
    addTexel(texture, level, x1, y0, weight * s * (1 - t));
    addTexel(texture, level, x0, y1, weight * (1 - s) * t);
    addTexel(texture, level, x1, y1, weight * s * t);
  }

  private void addTexel(Texture texture, int level, int x, int y, double weight) {
    Image image = texture.level(level);
    Encoding encoding = texture.encoding();
    sum.x += weight * encoding.decode(image.channel(x, y, 0));
    sum.y += weight * encoding.decode(image.channel(x, y, 1));
    sum.z += weight * encoding.decode(image.channel(x, y, 2));
    sum.w += weight * Encoding.LINEAR.decode(image.channel(x, y, 3));
    if (listener != null) {
      listener.texel(image, level, x, y, weight);
    }
  }

  /** The texel that a whole-numbered position stands for. */
  private static int wrap(Texture texture, double position, int size) {
    if (position >= 0 && position < size) {
      return (int) position;
    }
    boolean repeat = texture.wrap() == Texture.Wrap.REPEAT;
    double wrapped = repeat ? position - size * Math.floor(position / size) : position;
    return (int) Scalars.clamp(wrapped, 0, size - 1);
  }
}
