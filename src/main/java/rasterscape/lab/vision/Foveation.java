package rasterscape.lab.vision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector2d;
import org.joml.Vector3d;
import rasterscape.base.Scalars;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.Image;

/**
 * A picture that can be blurred more and more away from a point. It keeps blurred copies to blend.
 */
record Foveation(List<Image> levels) {
  private static final int LEVELS = 7;
  private static final int RUN = 4;

  /** Level n is blurred by a tent whose width at half height is 2ⁿ pixels. */
  static Task<Foveation> of(Image picture) {
    List<Image> passes = new ArrayList<>(List.of(picture));
    List<Image> levels = new ArrayList<>(List.of(picture));
    int rows = picture.height();
    return Task.loop(
        2 * (LEVELS - 1) * rows,
        step -> {
          int pass = step / rows;
          if (step % rows == 0) {
            passes.add(new Image(picture.width(), rows));
            if (pass % 2 == 1) {
              levels.add(passes.get(pass + 1));
            }
          }
          int gap = 1 << (pass / 2);
          blurRow(
              passes.get(pass),
              passes.get(pass + 1),
              step % rows,
              pass % 2 == 0 ? gap : 0,
              pass % 2 * gap);
        },
        () -> new Foveation(levels));
  }

  /**
   * The picture with a blur whose width in pixels depends on the distance in pixels from a point.
   */
  Image around(int centerX, int centerY, DoubleUnaryOperator widthAt) {
    int width = levels.get(0).width();
    int height = levels.get(0).height();
    // In 256ths of a level, for each whole distance.
    int[] depths = new int[width + height + RUN];
    Arrays.setAll(
        depths,
        far ->
            (int)
                Scalars.clamp(
                    256 * Scalars.log2(widthAt.applyAsDouble(far)), 0, 256 * (LEVELS - 1) - 1));
    byte[][] bytes = new byte[LEVELS][];
    for (int level = 0; level < LEVELS; level++) {
      bytes[level] = levels.get(level).rgba();
    }
    Image image = new Image(width, height);
    for (int y = 0; y < height; y++) {
      blendRow(bytes, depths, centerX, y - centerY, y, image);
    }
    return image;
  }

  /** A run of pixels shares one depth, which changes too slowly for that to show. */
  private static void blendRow(
      byte[][] levels, int[] depths, int centerX, int below, int y, Image image) {
    byte[] to = image.rgba();
    int width = image.width();
    for (int x = 0; x < width; x += RUN) {
      int depth = depths[(int) Vector2d.length(x + RUN / 2.0 - centerX, below)];
      byte[] fine = levels[depth >> 8];
      byte[] coarse = levels[(depth >> 8) + 1];
      int weight = depth & 0xff;
      int end = 4 * (y * width + (x + RUN < width ? x + RUN : width));
      for (int at = 4 * (y * width + x); at < end; at++) {
        int sharp = fine[at] & 0xff;
        to[at] = (byte) (sharp + ((((coarse[at] & 0xff) - sharp) * weight) >> 8));
      }
    }
  }

  /** The weights 1, 2, 1, in linear light, on pixels that lie so far apart. */
  private static void blurRow(Image from, Image to, int y, int gapX, int gapY) {
    Vector3d sum = new Vector3d();
    Vector3d tap = new Vector3d();
    for (int x = 0; x < from.width(); x++) {
      sum.set(0, 0, 0);
      for (int i = -1; i <= 1; i++) {
        int rgb =
            from.rgb(
                Scalars.clamp(x + i * gapX, 0, from.width() - 1),
                Scalars.clamp(y + i * gapY, 0, from.height() - 1));
        sum.fma(i == 0 ? 0.5 : 0.25, Encoding.SRGB.decode(rgb, tap));
      }
      to.setRgb(x, y, Encoding.SRGB.encode(sum));
    }
  }
}
