package rasterscape.lab.vision;

import org.joml.Matrix3dc;
import rasterscape.base.Decimals;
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

  /** Less than this outside 0..1 makes no visible difference. */
  private static final double SLACK = 0.004;

  /** It runs at every step of a drag, so it works on the bytes themselves. */
  static Recolored of(Image picture, Matrix3dc matrix, boolean mark) {
    Image image = new Image(picture.width(), picture.height());
    byte[] from = picture.rgba();
    byte[] to = image.rgba();
    double[] m = matrix.get(new double[9]);
    int clipped = 0;
    for (int at = 0; at < from.length; at += 4) {
      double red = Srgb.decodeByte(from[at] & 0xff);
      double green = Srgb.decodeByte(from[at + 1] & 0xff);
      double blue = Srgb.decodeByte(from[at + 2] & 0xff);
      boolean outside = false;
      for (int row = 0; row < 3; row++) {
        double linear = m[row] * red + m[row + 3] * green + m[row + 6] * blue;
        outside |= linear < -SLACK || linear > 1 + SLACK;
        to[at + row] = (byte) Srgb.encodeToByte(linear);
      }
      to[at + 3] = -1;
      if (outside) {
        clipped++;
        int x = at / 4 % picture.width();
        int y = at / 4 / picture.width();
        if (mark && Screen.isOnStripe(x, y)) {
          image.setRgb(x, y, Screen.LACKING);
        }
      }
    }
    return new Recolored(image, 4.0 * clipped / from.length);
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
