package rasterscape.camera;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Raises and lowers the nine world coordinates of eye, target and up, each on its own. */
public final class AbsoluteFlight {
  private final Pose start;
  private final Vector3d eyeChange = new Vector3d();
  private final Vector3d targetChange = new Vector3d();
  private final Vector3d upChange = new Vector3d();

  public AbsoluteFlight(Pose start) {
    this.start = start;
  }

  /** Adds to each of the three vectors. */
  public void move(Vector3dc eye, Vector3dc target, Vector3dc up) {
    eyeChange.add(eye);
    targetChange.add(target);
    upChange.add(up);
  }

  /** Exactly where the eye is. */
  public Vector3dc eye() {
    return new Vector3d(start.eye()).add(eyeChange);
  }

  /** The pose in short decimals. A coordinate that has not moved keeps every digit. */
  public Pose roundedPose(int places) {
    return new Pose(
        sum(start.eye(), eyeChange, places),
        sum(start.target(), targetChange, places),
        sum(start.up(), upChange, Pose.DIRECTION_PLACES));
  }

  private static Vector3dc sum(Vector3dc start, Vector3dc change, int places) {
    Vector3d sum = new Vector3d(start);
    for (int axis = 0; axis < 3; axis++) {
      if (change.get(axis) != 0) {
        sum.setComponent(axis, Pose.round(start.get(axis) + change.get(axis), places));
      }
    }
    return sum;
  }
}
