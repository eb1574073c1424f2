package rasterscape.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.joml.Vector3d;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.LightImage;
import rasterscape.image.Texture;

/**
 * An image file as an sRGB texture with mipmaps.
 *
 * @param notices sentences on what had to be changed
 */
public record TextureFile(Texture texture, List<String> notices) {
  private static final double MIDDLE_GRAY = 0.18;

  /** Starts to read one. This call and every step may throw a {@link BadInputException}. */
  public static Task<TextureFile> read(String fileName, byte[] bytes, FileHost host) {
    String name = FilePaths.baseName(fileName);
    LightFile file = LightFile.open(name, bytes);
    List<String> notices = new ArrayList<>();
    Task<Image> reading =
        file == null
            ? Images.read(name, bytes, host)
            : PictureFile.read(name, file)
                .then(
                    0.7,
                    picture -> {
                      notices.addAll(picture.notices());
                      return exposed(picture.light());
                    });
    return reading
        .then(0.6, TextureFile::turnOver)
        .then(0.65, image -> mipmapped(name, image))
        .then(0.95, full -> fitted(full, host, notices));
  }

  /** Brings the geometric mean of all samples but the black ones to middle gray, and clips. */
  private static Task<Image> exposed(LightImage light) {
    int width = light.width();
    double[] logSum = {0};
    int[] count = {0};
    IntConsumer meterRow =
        y -> {
          for (int i = 3 * width * y; i < 3 * width * (y + 1); i++) {
            if (light.rgb()[i] > 0) {
              logSum[0] += Math.log(light.rgb()[i]);
              count[0]++;
            }
          }
        };
    Image image = new Image(width, light.height());
    Vector3d pixel = new Vector3d();
    return Task.loop(
            light.height(),
            meterRow,
            () -> MIDDLE_GRAY / Math.exp(logSum[0] / Math.max(1, count[0])))
        .then(
            0.5,
            gain ->
                Task.loop(
                    light.height(),
                    y -> {
                      for (int x = 0; x < width; x++) {
                        image.setRgb(x, y, Encoding.SRGB.encode(light.get(x, y, pixel).mul(gain)));
                      }
                    },
                    () -> image));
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
  private static Task<TextureFile> fitted(Texture full, FileHost host, List<String> notices) {
    int level = 0;
    while (!host.allowsTexture(Math.max(full.level(level).width(), full.level(level).height()))) {
      level++;
    }
    if (level == 0) {
      return Task.done(new TextureFile(full, notices));
    }
    String notice =
        full.name()
            + " has "
            + size(full.level(0))
            + " pixels, more than this GPU allows, so it was scaled down to "
            + size(full.level(level))
            + ".";
    notices.add(notice);
    return mipmapped(full.name(), full.level(level))
        .map(smaller -> new TextureFile(smaller, notices));
  }

  private static String size(Image image) {
    return image.width() + " × " + image.height();
  }
}
