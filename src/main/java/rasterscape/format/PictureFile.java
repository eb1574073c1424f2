package rasterscape.format;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.LightImage;
import rasterscape.image.Shrinker;

/**
 * An image file as linear light: PNG, JPEG, Radiance or PFM.
 *
 * @param notices sentences on what had to be changed
 */
public record PictureFile(LightImage light, List<String> notices) {
  /** A larger picture is scaled down by a whole factor. Every WebGL 2 device has such textures. */
  public static final int LONGEST_SIDE = 2048;

  /** The usual endings. */
  public static final List<String> ENDINGS = List.of(".png", ".jpg", ".jpeg", ".hdr", ".pfm");

  /** Brighter light is kept as this, so that sums of it still fit in a float. */
  private static final Vector3dc BRIGHTEST = new Vector3d(1e30);

  /** Starts to read one. This call and every step may throw a {@link BadInputException}. */
  public static Task<PictureFile> read(String fileName, byte[] bytes, FileHost host) {
    String name = FilePaths.baseName(fileName);
    LightFile file = LightFile.open(name, bytes);
    if (file != null) {
      return read(name, file);
    }
    return Images.read(name, bytes, host)
        .then(
            0.7,
            image ->
                Shrinker.shrink(
                        image.width(),
                        image.height(),
                        LONGEST_SIDE,
                        (x, y, dest) -> Encoding.SRGB.decode(image.rgb(x, y), dest))
                    .map(light -> kept(name, image.width(), image.height(), light)));
  }

  static Task<PictureFile> read(String name, LightFile file) {
    Vector3d capped = new Vector3d();
    return file.survey()
        .then(
            0.25,
            surveyed -> {
              Shrinker shrinker = new Shrinker(file.width, file.height, LONGEST_SIDE);
              return file.decode((x, y, light) -> shrinker.add(x, y, light.min(BRIGHTEST, capped)))
                  .map(decoded -> kept(name, file.width, file.height, shrinker.image()));
            })
        .map(picture -> picture.withRepairs(name, file));
  }

  private static PictureFile kept(String name, int width, int height, LightImage light) {
    List<String> notices = new ArrayList<>();
    if (light.width() < width || light.height() < height) {
      String sizes = width + " × " + height + " to " + light.width() + " × " + light.height();
      notices.add(name + " was scaled down from " + sizes + " pixels.");
    }
    return new PictureFile(light, notices);
  }

  private PictureFile withRepairs(String name, LightFile file) {
    if (file.notNumbers + file.infinite + file.negative > 0) {
      notices.add(
          name
              + " has "
              + file.notNumbers
              + " NaN, "
              + file.infinite
              + " infinite and "
              + file.negative
              + " negative samples. +∞ became the largest finite one, and the others 0.");
    }
    return this;
  }
}
