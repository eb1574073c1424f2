package rasterscape.scene;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3dc;
import rasterscape.camera.Camera;

/** One frame, ready for any renderer. The draws are made in order. */
public record Scene(
    int width,
    int height,
    Camera camera,
    List<Draw> draws,
    Environment environment,
    Pipeline pipeline) {

  public int triangleCount() {
    int count = 0;
    for (int i = 0; i < draws.size(); i++) {
      count += draws.get(i).mesh().triangles().count();
    }
    return count;
  }

  public Matrix4d clipFromView() {
    return camera.clipFromView((double) width / height);
  }

  /**
   * Takes a point's offset from the eye, along the world's axes, to clip space. Shaders work with
   * such offsets since a GPU's 32-bit numbers are too coarse for positions far from the origin.
   */
  public Matrix4d clipFromOffset() {
    return clipFromView().mul(camera.viewRotation());
  }

  /** Takes a point of an object to its offset from the eye. */
  public Matrix4d offsetFromObject(Draw draw, Matrix4d dest) {
    Vector3dc eye = camera.eye();
    return dest.translation(-eye.x(), -eye.y(), -eye.z()).mul(draw.worldFromObject());
  }

  /** Takes (x, y, 1), in pixels from the top left, to the direction in the world seen there. */
  public Matrix3d rayFromPixel() {
    Matrix3d viewFromPixel =
        new Matrix3d(
            1, 0, 0, 0, -1, 0, -width / 2.0, height / 2.0, -camera.focalLengthInPixels(height));
    return new Matrix3d(camera.right(), camera.trueUp(), camera.back()).mul(viewFromPixel);
  }
}
