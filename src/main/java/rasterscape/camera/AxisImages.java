package rasterscape.camera;

import org.joml.Vector2d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/**
 * What a camera makes of the world's axes, which are numbered 0, 1 and 2. Pictures of things are
 * measured with y up, in units of the plane through the target, where nothing is magnified.
 */
public record AxisImages(Camera camera) {
  /** An axis that leaves the image plane by a smaller sine than this counts as parallel to it. */
  private static final double FLAT = 1e-6;

  /** The picture of a unit step along an axis, at the target. */
  public Vector2d step(int axis) {
    // In perspective the scale changes along the step. This is the scale at its start.
    Vector4d clip = direction(axis, 1);
    double halfHeight = camera.framedDistance() / camera.focalLengthInPixels(2);
    return new Vector2d(clip.x, clip.y)
        .mul(camera.isParallel() ? halfHeight : halfHeight / camera.framedDistance());
  }

  /** The angle between the pictures of two axes, in degrees; NaN if either is a point. */
  public double degreesBetween(int first, int second) {
    Vector2d a = step(first);
    Vector2d b = step(second);
    return Math.min(a.length(), b.length()) < FLAT
        ? Double.NaN
        : Math.toDegrees(Math.atan2(Math.abs(a.x * b.y - a.y * b.x), a.x * b.x + a.y * b.y));
  }

  /** P · V · (axis, 0): the point at infinity along an axis, in clip space. */
  public Vector4d direction(int axis, double aspect) {
    return camera
        .clipFromView(aspect)
        .mul(camera.viewFromWorld())
        .transform(new Vector4d(0, 0, 0, 0).setComponent(axis, 1));
  }

  /** Where lines along an axis meet, in NDC; null if they stay parallel in the picture. */
  public @Nullable Vector2d vanishingPoint(int axis, double aspect) {
    Vector4d clip = direction(axis, aspect);
    return Math.abs(clip.w) < FLAT ? null : new Vector2d(clip.x / clip.w, clip.y / clip.w);
  }
}
