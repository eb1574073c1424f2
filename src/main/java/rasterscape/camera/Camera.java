package rasterscape.camera;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A camera. Right-handed: in view space it sits at the origin and looks down -z, y up.
 *
 * <p>Every projection frames the same part of the plane through the target. So a parallel view
 * takes its size from the field of view and the target's distance, and moving closer zooms in.
 *
 * <p>Any values give finite matrices. Where they do not define a camera, the nearest sensible one
 * stands in, and {@link #hints} says so.
 *
 * @param fovDegrees the vertical field of view
 * @param near the distance to the near plane, in world units; above zero in perspective
 */
public record Camera(
    Vector3dc eye,
    Vector3dc target,
    Vector3dc up,
    double fovDegrees,
    double near,
    double far,
    Projection projection) {

  /** Lengths, and sines of angles, that are smaller than this give no reliable direction. */
  private static final double TINY = 1e-9;

  /** A pinhole camera. */
  public Camera(
      Vector3dc eye, Vector3dc target, Vector3dc up, double fovDegrees, double near, double far) {
    this(eye, target, up, fovDegrees, near, far, Projection.PERSPECTIVE);
  }

  public Camera withProjection(Projection other) {
    return new Camera(eye, target, up, fovDegrees, near, far, other);
  }

  public Camera withPlanes(double newNear, double newFar) {
    return new Camera(eye, target, up, fovDegrees, newNear, newFar, projection);
  }

  public boolean isParallel() {
    return projection.parallel();
  }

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
    double viewAspect = projection.aspectIn(aspect);
    double shiftX = 2 * projection.shiftX();
    double shiftY = 2 * projection.shiftY();
    if (!isParallel()) {
      return new Matrix4d()
          .perspective(Math.toRadians(fovDegrees), viewAspect, near, usableFar())
          .m20(shiftX)
          .m21(shiftY);
    }
    // x′ = x + shear · depth, where the depth behind the target is -z - distance. And w stays 1.
    double distance = framedDistance();
    double scaleY = focalLengthInPixels(2) / distance;
    double scaleX = scaleY / viewAspect;
    double shearX = scaleX * projection.shearX();
    double shearY = scaleY * projection.shearY();
    double range = usableFar() - near;
    return new Matrix4d()
        .scaling(scaleX, scaleY, -2 / range)
        .m20(-shearX)
        .m21(-shearY)
        .m30(-shearX * distance - shiftX)
        .m31(-shearY * distance - shiftY)
        .m32(-(usableFar() + near) / range);
  }

  /** The line of sight through a point of a picture, in pixels from its top left. */
  public Ray rayThrough(double x, double y, int width, int height) {
    return new Ray(
        new Vector3d(x, y, 1).mul(startFromPixel(width, height)).add(eye),
        new Vector3d(x, y, 1).mul(rayFromPixel(width, height)).normalize());
  }

  /** Takes (x, y, 1), in pixels from the top left, to the direction in the world seen there. */
  public Matrix3d rayFromPixel(int width, int height) {
    return isParallel()
        ? toWorld(0, 0, -projection.shearX(), -projection.shearY(), -1)
        : imagePlane(width, height, 1, 0, -focalLengthInPixels(height));
  }

  /** Takes the same to where its ray starts, as an offset from the eye within the eye's plane. */
  public Matrix3d startFromPixel(int width, int height) {
    return isParallel()
        ? imagePlane(width, height, pixelSize(target, height), framedDistance(), 0)
        : toWorld(0, 0, 0, 0, 0);
  }

  /** The unit vector V of a parallel view, which is the same at every point. */
  public Vector3d toViewer() {
    return new Vector3d(0, 0, -1)
        .mul(toWorld(0, 0, -projection.shearX(), -projection.shearY(), -1))
        .normalize();
  }

  /** How many world units one pixel is high at a point, in a picture of this height. */
  public double pixelSize(Vector3dc point, int height) {
    double depth = isParallel() ? framedDistance() : Math.max(depthOf(point), near);
    return depth / focalLengthInPixels(height);
  }

  /** How far a point lies in front of the eye, along the gaze. */
  public double depthOf(Vector3dc point) {
    return new Vector3d(eye).sub(point).dot(back());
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

  /** The distance of the plane that a parallel view frames. It is never zero. */
  double framedDistance() {
    return isEyeOnTarget() ? 1 : targetDistance();
  }

  /** Lays pixels of a size out at view-space z, moved by the shear of so many units of depth. */
  private Matrix3d imagePlane(int width, int height, double size, double depth, double z) {
    double pictureAspect = (double) width / height;
    double sizeX = size * (projection.aspectIn(pictureAspect) / pictureAspect);
    return toWorld(
        sizeX,
        -size,
        sizeX * width * (projection.shiftX() - 0.5) + depth * projection.shearX(),
        size * height * (projection.shiftY() + 0.5) + depth * projection.shearY(),
        z);
  }

  /**
   * Takes (x, y, 1) to (x·perX + x0, y·perY + y0, z0) in view space, and on to the world's axes.
   */
  private Matrix3d toWorld(double perX, double perY, double x0, double y0, double z0) {
    return new Matrix3d(right(), trueUp(), back())
        .mul(new Matrix3d(perX, 0, 0, 0, perY, 0, x0, y0, z0));
  }

  private boolean isEyeOnTarget() {
    return targetDistance() < TINY;
  }

  private boolean isUpUseless(Vector3dc back) {
    return new Vector3d(up).cross(back).length() <= TINY * Math.max(up.length(), TINY);
  }
}
