package rasterscape.lab.vision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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
    int[] depths = new int[width + height + 1];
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
    byte[] to = image.rgba();
    for (int y = 0, at = 0; y < height; y++) {
      for (int x = 0; x < width; x++, at += 4) {
        int depth =
            depths[(int) Math.sqrt((x - centerX) * (x - centerX) + (y - centerY) * (y - centerY))];
        byte[] fine = bytes[depth >> 8];
        byte[] coarse = bytes[(depth >> 8) + 1];
        int weight = depth & 0xff;
        for (int i = at; i < at + 3; i++) {
          to[i] = (byte) (((fine[i] & 0xff) * (256 - weight) + (coarse[i] & 0xff) * weight) >> 8);
        }
        to[at + 3] = -1;
      }
    }
    return image;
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
