package rasterscape.image;

import rasterscape.base.Task;
import rasterscape.base.Versioned;
import rasterscape.color.Encoding;

/** An image with its mipmaps. Row 0 is at v = 0. Alpha is always stored linearly. */
public final class Texture implements Versioned {
  /** What lies outside 0..1. */
  public enum Wrap {
    REPEAT,
    CLAMP
  }

  private final String name;
  private final Image[] levels;
  private final Encoding encoding;
  private final Wrap wrap;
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
