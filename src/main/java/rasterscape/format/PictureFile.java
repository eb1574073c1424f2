package rasterscape.format;

import java.util.List;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.LightImage;
import rasterscape.image.Shrinker;

/**
 * An image file as linear light.
 *
 * @param notices sentences on what had to be changed
 */
public record PictureFile(LightImage light, List<String> notices) {
  /** A larger picture is scaled down by a whole factor. Every WebGL 2 device has such textures. */
  public static final int LONGEST_SIDE = 2048;

  /** The usual endings. */
  public static final List<String> ENDINGS = Images.ENDINGS;

  /** Starts to read one. This call and every step may throw a {@link BadInputException}. */
  public static Task<PictureFile> read(String fileName, byte[] bytes, FileHost host) {
    return Images.read(FilePaths.baseName(fileName), bytes, host)
        .then(
            0.7,
            image ->
                Shrinker.shrink(
                    image.width(),
                    image.height(),
                    LONGEST_SIDE,
                    (x, y, dest) -> Encoding.SRGB.decode(image.rgb(x, y), dest)))
        .map(light -> new PictureFile(light, List.of()));
  }
}
