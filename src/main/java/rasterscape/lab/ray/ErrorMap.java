package rasterscape.lab.ray;

import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Memo;
import rasterscape.camera.Camera;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.ray.PixelSamples;
import rasterscape.scene.Tracing;

/**
 * How far each pixel of the tiled floor is from its true mean. It takes the tracer's own samples,
 * but knows the floor by heart, which makes it quick enough for every frame.
 */
final class ErrorMap {
  /** The picture's rows. Its columns run from minus this to this, whatever of them is in sight. */
  static final int ROWS = 36;

  /** Low over the floor, with the horizon just above the picture. */
  static final Camera CAMERA =
      new Camera(
          new Vector3d(0.3, 1.6, 0),
          new Vector3d(1.1, 0, -4.3),
          new Vector3d(0, 1, 0),
          38,
          0.1,
          200);

  private static final Tracing.Sampling THOROUGH =
      new Tracing.Sampling(Tracing.Pattern.JITTERED, 256, 0);

  private final Matrix3dc rayFromPixel = CAMERA.rayFromPixel(2 * ROWS, ROWS);
  private final Memo<Tracing.Sampling, double[]> reference = new Memo<>(this::estimate);
  private final Vector3d direction = new Vector3d();

  /**
   * The errors of one way of sampling.
   *
   * @param picture white where the error is half the tiles' contrast or more
   * @param rms the root of their mean square, as a share of that contrast
   */
  record Errors(Texture picture, double rms) {}

  Errors of(Tracing.Sampling sampling) {
    double[] truth = reference.get(THOROUGH);
    double[] errors = estimate(sampling);
    double squares = 0;
    for (int i = 0; i < errors.length; i++) {
      errors[i] = Math.abs(errors[i] - truth[i]);
      squares += errors[i] * errors[i];
    }
    Image image =
        Image.painted(
            2 * ROWS,
            ROWS,
            (x, y) -> 0x010101 * Encoding.LINEAR.encode(2 * errors[(ROWS - 1 - y) * 2 * ROWS + x]));
    return new Errors(
        new Texture("Error", image, Encoding.SRGB, Texture.Wrap.CLAMP, false),
        Math.sqrt(squares / errors.length));
  }

  /** The share of each pixel's samples that fall on a pale tile, top row first. */
  double[] estimate(Tracing.Sampling sampling) {
    PixelSamples samples = new PixelSamples(sampling);
    double[] shares = new double[2 * ROWS * ROWS];
    for (int i = 0; i < shares.length; i++) {
      int x = i % (2 * ROWS);
      int y = i / (2 * ROWS);
      PixelSamples.View floor = (place, sample) -> paleness(x + place.x(), y + place.y());
      shares[i] = samples.mean(samples.hashOf(x - ROWS, y), Tracing.MOST_SAMPLES, floor).x;
    }
    return shares;
  }

  private Vector3dc paleness(double x, double y) {
    direction.set(x, y, 1).mul(rayFromPixel);
    Vector3dc eye = CAMERA.eye();
    double t = -eye.y() / direction.y;
    double tile = Math.floor(eye.x() + t * direction.x) + Math.floor(eye.z() + t * direction.z);
    return direction.set(tile % 2 == 0 ? 0 : 1);
  }
}
