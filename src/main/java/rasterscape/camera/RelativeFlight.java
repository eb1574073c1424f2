package rasterscape.camera;

import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;

/**
 * Moves a camera along its own axes and turns it about them, like an aircraft.
 *
 * <p>The orientation is a unit quaternion rather than three angles. So no direction is special, a
 * loop has no flip at its top, and normalizing one number keeps the three axes orthonormal.
 */
public final class RelativeFlight {
  /** Below this many radians a path counts as straight, since its formula would be 0 / 0. */
  private static final double STRAIGHT = 1e-7;

  /** A target that is nearer than this is too near to give a direction once it is rounded. */
  private static final double SHORTEST_GAZE = 1e-6;

  private final Vector3d eye;
  private final Quaterniond worldFromView;
  private final double gazeLength;

  public RelativeFlight(Camera start) {
    eye = new Vector3d(start.eye());
    worldFromView = new Quaterniond().setFromNormalized(start.viewRotation()).conjugate();
    double distance = start.eye().distance(start.target());
    gazeLength = distance < SHORTEST_GAZE ? 1 : distance;
  }

  /**
   * Travels and turns at once, both at a steady rate. The path is the exact arc, so that one long
   * step ends where many short ones do, whatever the frame rate.
   *
   * @param travel in view space and world units: x is to the right, y up, and -z forward
   * @param turn in radians, counterclockwise about each axis of view space: x pitches up, y yaws to
   *     the left, and z rolls to the left
   */
  public void move(Vector3dc travel, Vector3dc turn) {
    double angle = turn.length();
    Vector3d chord = angle < STRAIGHT ? new Vector3d(travel) : chord(travel, turn, angle);
    eye.add(worldFromView.transform(chord));
    if (angle > 0) {
      // Multiplying on the right turns about the camera's axes; on the left, about the world's.
      worldFromView.mul(new Quaterniond().fromAxisAngleRad(turn, angle)).normalize();
    }
  }

  /** Rises along the world's y axis, without turning. */
  public void lift(double height) {
    eye.y += height;
  }

  /** The exact pose. Up is the camera's own y axis, and the target has kept its distance. */
  public Pose pose() {
    Vector3d gaze = worldFromView.transform(new Vector3d(0, 0, -gazeLength));
    return new Pose(
        new Vector3d(eye), gaze.add(eye), worldFromView.transform(new Vector3d(0, 1, 0)));
  }

  /** The pose in short decimals: points have these places, or more if the target is close. */
  public Pose roundedPose(int places) {
    Pose exact = pose();
    int needed = Math.max(places, Pose.DIRECTION_PLACES - 1 - Decimals.magnitude(gazeLength));
    return new Pose(
        Pose.round(exact.eye(), needed),
        Pose.round(exact.target(), needed),
        Pose.round(exact.up(), Pose.DIRECTION_PLACES));
  }

  /**
   * From the start of the arc to its end: the mean of {@code travel} as it turns through the angle.
   * This is Rodrigues' rotation formula, integrated.
   */
  private static Vector3d chord(Vector3dc travel, Vector3dc turn, double angle) {
    Vector3d axis = new Vector3d(turn).div(angle);
    Vector3d sideways = new Vector3d(axis).cross(travel);
    Vector3d inward = new Vector3d(axis).cross(sideways);
    return sideways
        .mul((1 - Math.cos(angle)) / angle)
        .add(inward.mul(1 - Math.sin(angle) / angle))
        .add(travel);
  }
}
