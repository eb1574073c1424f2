package rasterscape.image;

import rasterscape.base.Scalars;
import rasterscape.base.Task;
import rasterscape.base.Versioned;
import rasterscape.color.Encoding;

/** An image with its mipmaps. Row 0 is at v = 0. Alpha is always stored linearly. */
public final class Texture implements Versioned {
  /** What lies outside 0..1. */
  public enum Wrap {
    REPEAT,
    MIRROR,
    CLAMP;

    /** The coordinate from 0 to 1 that any other stands for. */
    public double fold(double u) {
      return switch (this) {
        case REPEAT -> Scalars.fract(u);
        case MIRROR -> 1 - Math.abs(2 * Scalars.fract(u / 2) - 1);
        case CLAMP -> Scalars.clamp(u, 0, 1);
      };
    }

    /** The texel that a whole-numbered position stands for, along a side of so many. */
    public int texel(double position, int size) {
      if (position >= 0 && position < size) {
        return (int) position;
      }
      double period = this == MIRROR ? 2 * size : size;
      double inside = this == CLAMP ? position : position - period * Math.floor(position / period);
      return (int)
          Scalars.clamp(
              this == MIRROR ? Math.min(inside, period - 1 - inside) : inside, 0, size - 1);
    }
  }

  /** What it takes to find a texel. */
  public enum Kind {
    /** A uv. */
    FLAT,
    /** A point (u, v, w). The image is a stack of square layers, from w = 0 on. */
    VOLUME,
    /** A direction. The image is a stack of the six {@link CubeFace}s. */
    CUBE
  }

  private final String name;
  private final Image[] levels;
  private final Encoding encoding;
  private final Wrap wrap;
  private Kind kind = Kind.FLAT;
  private int layerCount = 1;
  private int version;

  /**
   * A texture over {@code image}, which it shares. Call {@link #refresh} once the image is painted.
   * Each mipmap is half the last in size, rounded down, until one texel is left.
   */
  public Texture(String name, Image image, Encoding encoding, Wrap wrap, boolean mipmapped) {
    int longerSide = Math.max(image.width(), image.height());
    this.levels = new Image[mipmapped ? 32 - Integer.numberOfLeadingZeros(longerSide) : 1];
    this.name = name;
    this.encoding = encoding;
    this.wrap = wrap;
    levels[0] = image;
    for (int level = 1; level < levels.length; level++) {
      levels[level] =
          new Image(Math.max(1, image.width() >> level), Math.max(1, image.height() >> level));
    }
  }

  /** A volume or a cube map over an sRGB image that is already painted. */
  public static Texture layered(String name, Image layers, Kind kind) {
    Texture texture = new Texture(name, layers, Encoding.SRGB, Wrap.CLAMP, false);
    texture.kind = kind;
    texture.layerCount = layers.height() / layers.width();
    return texture;
  }

  /** A repeating texture over an image that is already painted, with its mipmaps made at once. */
  public static Texture of(String name, Image image, Encoding encoding) {
    return new Texture(name, image, encoding, Wrap.REPEAT, true).refresh().finish();
  }

  /** Makes the mipmaps anew from level 0, then tells the renderers that the texture has changed. */
  public Task<Texture> refresh() {
    Task<?> work = Task.done(this);
    for (int level = 1; level < levels.length; level++) {
      Image larger = levels[level - 1];
      Image smaller = levels[level];
      // Each level takes a quarter of the time of the one before it.
      work =
          work.then(
              1 - Math.pow(0.25, level - 1), ready -> Mipmap.halve(larger, smaller, encoding));
    }
    return work.map(
        ready -> {
          version++;
          return this;
        });
  }

  /** What a pixel trace calls it. */
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public int layerCount() {
    return layerCount;
  }

  public int levelCount() {
    return levels.length;
  }

  /** Level 0 is the full image. */
  public Image level(int level) {
    return levels[level];
  }

  public Encoding encoding() {
    return encoding;
  }

  public Wrap wrap() {
    return wrap;
  }

  @Override
  public int version() {
    return version;
  }
}
