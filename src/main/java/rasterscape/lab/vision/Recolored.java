package rasterscape.lab.vision;

import java.util.Arrays;
import org.joml.Matrix3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.color.Srgb;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.lab.color.Screen;
import rasterscape.lab.lesson.Board;
import rasterscape.settings.Setting;

/**
 * A picture whose linear colors went through a matrix.
 *
 * @param clipped the share of its pixels that left sRGB
 */
record Recolored(Image image, double clipped) {
  static final Setting<Boolean> MARK =
      Setting.toggle(
          "mark-clipped",
          false,
          "Mark clipped colors",
          "Stripes the pixels that sRGB cannot show.");

  /** Light is rounded to so many steps. In the darks, one is a tenth of a code. */
  private static final int STEPS = 1 << 15;

  /** Fewer steps than this outside the range make no visible difference. */
  private static final int SLACK = STEPS / 250;

  private static final Memo<Integer, byte[]> CODES = new Memo<>(Recolored::codes);

  /** It runs at every step of a drag, so it looks up what it can. */
  static Recolored of(Image picture, Matrix3dc matrix, boolean mark) {
    // What each code of each channel adds to red, green and blue, in steps.
    int[] shares = new int[9 * 256];
    double[] byColumns = matrix.get(new double[9]);
    Arrays.setAll(
        shares, at -> (int) Scalars.round(STEPS * byColumns[at % 9] * Srgb.decodeByte(at / 9)));
    Image image = new Image(picture.width(), picture.height());
    double clipped = 0;
    for (int y = 0; y < picture.height(); y++) {
      clipped += recolorRow(picture, shares, mark, y, image);
    }
    return new Recolored(image, clipped / picture.width() / picture.height());
  }

  /** Tells how many of the row's pixels were clipped. */
  private static int recolorRow(Image picture, int[] shares, boolean mark, int y, Image image) {
    byte[] from = picture.rgba();
    byte[] to = image.rgba();
    byte[] codes = CODES.get(STEPS);
    int width = picture.width();
    int clipped = 0;
    int before = -1;
    int rgb = 0;
    boolean outside = false;
    for (int x = 0, at = 4 * y * width; x < width; x++, at += 4) {
      int given = (from[at] & 0xff) << 16 | (from[at + 1] & 0xff) << 8 | (from[at + 2] & 0xff);
      // Slides, charts and backdrops have long runs of one color.
      if (given != before) {
        before = given;
        int ofRed = 9 * (given >> 16);
        int ofGreen = 9 * (given >> 8 & 0xff) + 3;
        int ofBlue = 9 * (given & 0xff) + 6;
        int red = shares[ofRed] + shares[ofGreen] + shares[ofBlue];
        int green = shares[ofRed + 1] + shares[ofGreen + 1] + shares[ofBlue + 1];
        int blue = shares[ofRed + 2] + shares[ofGreen + 2] + shares[ofBlue + 2];
        rgb = code(codes, red) << 16 | code(codes, green) << 8 | code(codes, blue);
        outside = isClipped(red) || isClipped(green) || isClipped(blue);
      }
      to[at] = (byte) (rgb >> 16);
      to[at + 1] = (byte) (rgb >> 8);
      to[at + 2] = (byte) rgb;
      to[at + 3] = -1;
      if (outside) {
        clipped++;
        if (mark && Screen.isOnStripe(x, y)) {
          image.setRgb(x, y, Screen.LACKING);
        }
      }
    }
    return clipped;
  }

  private static int code(byte[] codes, int light) {
    return codes[Scalars.clamp(light, 0, STEPS)] & 0xff;
  }

  private static boolean isClipped(int light) {
    return light < -SLACK || light > STEPS + SLACK;
  }

  private static byte[] codes(int steps) {
    byte[] codes = new byte[steps + 1];
    for (int light = 0; light <= steps; light++) {
      codes[light] = (byte) Srgb.encodeToByte((double) light / steps);
    }
    return codes;
  }

  /** Shows it under a title that says how much was clipped, and gives its box. */
  Rect show(Board board, Rect area, String title) {
    Rect box = board.diagram().image(area.inset(3, 24, 3, 0), image, true).area();
    String remark =
        clipped == 0 ? "" : " (" + Decimals.fixed(Math.ceil(100 * clipped), 0) + "% clipped)";
    board
        .diagram()
        .write(
            title + remark,
            box.at(0.5, 0).sub(0, 12),
            0.5,
            box.width() < 260 ? 11 : Label.USUAL,
            Ink.TEXT);
    return box;
  }
}
