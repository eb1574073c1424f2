package rasterscape.camera;

import java.util.List;
import org.joml.Vector3d;
import rasterscape.base.Lists;
import rasterscape.geometry.Points;

/** What a camera sees in a picture {@code aspect} times as wide as high, in world space. */
public record ViewVolume(Camera camera, double aspect) {
  /**
   * The point that is seen at an x and y of NDC, and lies so far in front of the eye. A negative
   * depth follows the line of sight on through the pinhole.
   */
  public Vector3d point(double x, double y, double depth) {
    Ray ray =
        camera
            .withProjection(camera.projection().withAspect(aspect))
            .rayThrough((1 + x) / 2, (1 - y) / 2, 1, 1);
    return new Vector3d(ray.origin())
        .fma(-depth / ray.direction().dot(camera.back()), ray.direction());
  }

  /** The cross section at a depth, counterclockwise from the picture's bottom left. */
  public List<Vector3d> section(double depth) {
    return Lists.map(
        Points.flat(-1, -1, 1, -1, 1, 1, -1, 1), corner -> point(corner.x(), corner.y(), depth));
  }
}
