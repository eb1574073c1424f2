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

  /** Low over the floor and along its tiles, with the horizon just above the picture. */
  static final Camera CAMERA =
      new Camera(
          new Vector3d(0.3, 1.6, 0),
          new Vector3d(0.3, 0, -4.35),
          new Vector3d(0, 1, 0),
          38,
          0.1,
          200);

  /** A true mean is summed over so many lines across its pixel. */
  private static final int LINES = 256;

  private final Matrix3dc rayFromPixel = CAMERA.rayFromPixel(2 * ROWS, ROWS);
  private final Memo<Integer, double[]> reference = new Memo<>(this::trueMeans);
  private final Vector3d point = new Vector3d();

  /**
   * The errors of one way of sampling.
   *
   * @param picture white where the error is half the tiles' contrast or more
   * @param rms the root of their mean square, as a share of that contrast
   */
  record Errors(Texture picture, double rms) {}

  Errors of(Tracing.Sampling sampling) {
    double[] truth = reference.get(LINES);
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
            (x, y) -> Encoding.LINEAR.gray(2 * errors[(ROWS - 1 - y) * 2 * ROWS + x]));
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

  /** The share of each pixel's area that is pale. Along a line across it, that is known exactly. */
  private double[] trueMeans(int lines) {
    double[] means = new double[2 * ROWS * ROWS];
    for (int line = 0; line < ROWS * lines; line++) {
      double y = (line + 0.5) / lines;
      double left = onFloor(0, y).x;
      double width = onFloor(1, y).x - left;
      double row = Math.floor(point.z);
      for (int x = 0; x < 2 * ROWS; x++, left += width) {
        means[line / lines * 2 * ROWS + x] +=
            (paleUpTo(row + left + width) - paleUpTo(row + left)) / width / lines;
      }
    }
    return means;
  }

  /** How much of the way from 0 to x has an odd floor. */
  private static double paleUpTo(double x) {
    double pairs = Math.floor(x / 2);
    return pairs + Math.max(x - 2 * pairs - 1, 0);
  }

  private Vector3dc paleness(double x, double y) {
    onFloor(x, y);
    return point.set((Math.floor(point.x) + Math.floor(point.z)) % 2 == 0 ? 0 : 1);
  }

  private Vector3d onFloor(double x, double y) {
    point.set(x, y, 1).mul(rayFromPixel);
    return point.mul(-CAMERA.eye().y() / point.y).add(CAMERA.eye());
  }
}
