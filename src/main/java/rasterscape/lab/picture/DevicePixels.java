package rasterscape.lab.picture;

import org.joml.Vector2d;
import rasterscape.diagram.Inset;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.lab.lesson.Board;

/** For patterns that any scaling would ruin: a pixel of the image on each pixel of the screen. */
public final class DevicePixels {
  private DevicePixels() {}

  /** How many of the screen's pixels fit along a length of the diagram. */
  public static int along(Board board, double length) {
    return Math.max(1, (int) (length * board.density()));
  }

  /** Shows an image one to one in the middle of an area, and tells where. */
  public static Rect show(Board board, Rect area, Image image) {
    double density = board.density();
    Vector2d middle = area.at(0.5, 0.5).mul(density);
    Rect box =
        new Rect(
            Math.floor(middle.x - image.width() / 2.0) / density,
            Math.floor(middle.y - image.height() / 2.0) / density,
            image.width() / density,
            image.height() / density);
    board.diagram().insets().add(new Inset(image, box, false));
    return box;
  }
}
