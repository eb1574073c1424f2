package rasterscape.format;

import java.util.List;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Texture;

/**
 * An image file as an sRGB texture with mipmaps.
 *
 * @param notices a sentence if it had to be scaled down
 */
public record TextureFile(Texture texture, List<String> notices) {
  /** Starts to read one. This call and every step may throw a {@link BadInputException}. */
  public static Task<TextureFile> read(String fileName, byte[] bytes, FileHost host) {
    String name = FilePaths.baseName(fileName);
    return Images.read(name, bytes, host)
        .then(0.6, TextureFile::turnOver)
        .then(0.65, image -> mipmapped(name, image))
        .then(0.95, full -> fitted(full, host));
  }

  /** A file's first row is its top, and a texture's is at v = 0, the bottom. */
  private static Task<Image> turnOver(Image image) {
    byte[] rgba = image.rgba();
    byte[] spare = new byte[4 * image.width()];
    int row = spare.length;
    return Task.loop(
        image.height() / 2,
        y -> {
          int opposite = image.height() - 1 - y;
          System.arraycopy(rgba, y * row, spare, 0, row);
          System.arraycopy(rgba, opposite * row, rgba, y * row, row);
          System.arraycopy(spare, 0, rgba, opposite * row, row);
        },
        () -> image);
  }

  private static Task<Texture> mipmapped(String name, Image image) {
    return new Texture(name, image, Encoding.SRGB, Texture.Wrap.REPEAT, true).refresh();
  }

  /** Starts at the first mipmap that the GPU allows, so that the rasterizer reads the same. */
  private static Task<TextureFile> fitted(Texture full, FileHost host) {
    int level = 0;
    while (!host.allowsTexture(Math.max(full.level(level).width(), full.level(level).height()))) {
      level++;
    }
    if (level == 0) {
      return Task.done(new TextureFile(full, List.of()));
    }
    String notice =
        full.name()
            + " has "
            + size(full.level(0))
            + " pixels, more than this GPU allows, so it was scaled down to "
            + size(full.level(level))
            + ".";
    return mipmapped(full.name(), full.level(level))
        .map(smaller -> new TextureFile(smaller, List.of(notice)));
  }

  private static String size(Image image) {
    return image.width() + " × " + image.height();
  }
}
