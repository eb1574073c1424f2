package rasterscape.camera;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A pinhole camera. Right-handed: in view space it sits at the origin and looks down -z, y up.
 *
 * <p>Any values give finite matrices. Where they do not define a camera, the nearest sensible one
 * stands in, and {@link #hints} says so.
 *
 * @param fovDegrees the vertical field of view
 * @param near the distance to the near plane, above zero, in world units
 */
public record Camera(
    Vector3dc eye, Vector3dc target, Vector3dc up, double fovDegrees, double near, double far) {

  /** Lengths, and sines of angles, that are smaller than this give no reliable direction. */
  private static final double TINY = 1e-9;

  /** The unit vector w, the camera's z axis in the world. It points away from what is seen. */
  public Vector3d back() {
    return isEyeOnTarget() ? new Vector3d(0, 0, 1) : new Vector3d(eye).sub(target).normalize();
  }

  /** The unit vector u, the camera's x axis in the world. */
  public Vector3d right() {
    Vector3d back = back();
    Vector3d upward = new Vector3d(up);
    if (isUpUseless(back)) {
      // The world's up or, when looking straight up or down, north, as on a map.
      boolean vertical = Math.abs(back.y) > 0.999;
      upward.set(0, vertical ? 0 : 1, vertical ? -back.y : 0);
    }
    return upward.cross(back).normalize();
  }

  /** The unit vector v, the camera's y axis in the world: {@code up} made square to the gaze. */
  public Vector3d trueUp() {
    return back().cross(right());
  }

  /** The rotation part of the view matrix. Its rows are u, v and w. */
  public Matrix4d viewRotation() {
    Vector3d u = right();
    Vector3d w = back();
    Vector3d v = new Vector3d(w).cross(u);
    // JOML takes the elements column by column.
    return new Matrix4d(u.x, v.x, w.x, 0, u.y, v.y, w.y, 0, u.z, v.z, w.z, 0, 0, 0, 0, 1);
  }

  /** The view matrix: move the eye to the origin, then turn u, v and w into the axes. */
  public Matrix4d viewFromWorld() {
    return viewRotation().translate(-eye.x(), -eye.y(), -eye.z());
  }

  /** The projection matrix, for a picture {@code aspect} times as wide as high. NDC z is -1..1. */
  public Matrix4d clipFromView(double aspect) {
    return new Matrix4d().perspective(Math.toRadians(fovDegrees), aspect, near, usableFar());
  }

  public double targetDistance() {
    return eye.distance(target);
  }

  /** The distance of the far plane that is in use. */
  public double usableFar() {
    return far > near ? far : 2 * near;
  }

  /** How many pixels a unit spans at distance 1, in the middle of a picture of this height. */
  public double focalLengthInPixels(int height) {
    return height / (2 * Math.tan(Math.toRadians(fovDegrees) / 2));
  }

  /** A sentence for each way in which these values fail to define a camera. */
  public List<String> hints() {
    List<String> hints = new ArrayList<>();
    if (isEyeOnTarget()) {
      hints.add(
          "The eye is on the target, so there is no gaze direction. The camera looks along -z"
              + " until you move one of them.");
    }
    if (isUpUseless(back())) {
      hints.add(
          "Up is zero or lies along the gaze, so it cannot say which way is up. A stand-in is"
              + " used until you change it.");
    }
    if (far <= near) {
      hints.add(
          "Far is not beyond near, so nothing fits between the planes. Twice near is used"
              + " until you raise it.");
    }
    return hints;
  }

  private boolean isEyeOnTarget() {
    return targetDistance() < TINY;
  }

  private boolean isUpUseless(Vector3dc back) {
    return new Vector3d(up).cross(back).length() <= TINY * Math.max(up.length(), TINY);
  }
}
