package rasterscape.page.input;

import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What drags and fingers mean for the camera. Positions are in picture heights, with x to the right
 * and y down. A mouse steers the camera; fingers take hold of the world.
 */
final class Gestures {
  /** A drag across the picture's height travels as far as this many seconds of flight. */
  static final double DRAG_SECONDS = 3;

  private static final Vector3dc NONE = new Vector3d();

  private final Pilot pilot;

  Gestures(Pilot pilot) {
    this.pilot = pilot;
  }

  /** Yaws and pitches toward the drag, by about the angle that it spans in the picture. */
  void look(double dx, double dy) {
    pilot.fly(NONE, new Vector3d(-dy, -dx, 0).mul(pilot.fieldOfView()));
  }

  /** Moves sideways, up and down. */
  void slide(double dx, double dy) {
    pilot.fly(new Vector3d(dx, -dy, 0).mul(DRAG_SECONDS), NONE);
  }

  /** Rolls for a drag across, and moves forward for a drag up. */
  void rollAndAdvance(double dx, double dy) {
    pilot.fly(new Vector3d(0, 0, dy * DRAG_SECONDS), new Vector3d(0, 0, -dx * Math.PI / 2));
  }

  void advance(double seconds) {
    pilot.fly(new Vector3d(0, 0, -seconds), NONE);
  }

  /** One of two fingers has moved: together they slide, pinch and twist the world. */
  void twoFingers(Vector2dc resting, Vector2dc from, Vector2dc to) {
    Vector2d before = new Vector2d(from).sub(resting);
    Vector2d after = new Vector2d(to).sub(resting);
    if (before.length() == 0 || after.length() == 0) {
      return;
    }
    double spread = Math.log(after.length() / before.length());
    // With y down this angle is clockwise. The world turns that way when the camera rolls left.
    double twist = Math.atan2(before.x * after.y - before.y * after.x, before.dot(after));
    Vector2d middleMoved = new Vector2d(to).sub(from).mul(0.5);
    pilot.fly(
        new Vector3d(-middleMoved.x, middleMoved.y, -spread).mul(DRAG_SECONDS),
        new Vector3d(0, 0, twist));
  }
}
