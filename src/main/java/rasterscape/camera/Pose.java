package rasterscape.camera;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;

/** Where a camera is and how it is turned, in world space: the arguments of a look-at. */
public record Pose(Vector3dc eye, Vector3dc target, Vector3dc up) {
  /** Decimal places of a direction. They are good to a hundredth of a pixel. */
  static final int DIRECTION_PLACES = 5;

  public static Pose of(Camera camera) {
    return new Pose(camera.eye(), camera.target(), camera.up());
  }

  /** A coordinate with so many decimal places, or as many as a link's 15 digits have room for. */
  static double round(double coordinate, int places) {
    int room = 14 - Decimals.magnitude(Math.max(Math.abs(coordinate), 1));
    return Decimals.round(coordinate, Math.min(places, room));
  }

  static Vector3dc round(Vector3dc vector, int places) {
    return new Vector3d(
        round(vector.x(), places), round(vector.y(), places), round(vector.z(), places));
  }
}
