package rasterscape.scene;

import org.joml.Matrix3d;

/**
 * A scene that is drawn over a rectangle of a larger picture, as with GL's viewport and scissor
 * box. It hides all that was there. The corner is in pixels from the picture's top left.
 */
public record Pane(int left, int top, Scene scene) {
  /** Whether a pixel of the picture, from its top left, lies in this pane. */
  public boolean contains(int x, int y) {
    return x >= left && y >= top && x < left + scene.width() && y < top + scene.height();
  }

  /** {@link Camera#rayFromPixel}, for the pixels of the whole picture. */
  public Matrix3d rayFromPixel() {
    return scene.camera().rayFromPixel(scene.width(), scene.height()).mul(paneFromPicture());
  }

  /** {@link Camera#startFromPixel}, for the pixels of the whole picture. */
  public Matrix3d startFromPixel() {
    return scene.camera().startFromPixel(scene.width(), scene.height()).mul(paneFromPicture());
  }

  private Matrix3d paneFromPicture() {
    return new Matrix3d(1, 0, 0, 0, 1, 0, -left, -top, 1);
  }
}
