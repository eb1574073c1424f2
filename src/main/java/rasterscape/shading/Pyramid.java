package rasterscape.shading;

import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Scalars;
import rasterscape.base.Task;
import rasterscape.image.LightImage;

/**
 * The twin of {@code pyramid.glsl}, {@code shrink.frag} and {@code gather.frag}: one level of a
 * pyramid. Shrinking a picture k times and enlarging it again blurs it by very nearly a Gaussian.
 * Each level has a quarter of the cells of the last, so a wide blur costs no more than a narrow.
 */
public final class Pyramid {
  private static final Vector3dc LUMINANCE = new Vector3d(0.2126, 0.7152, 0.0722);

  /** Keeps the logarithm of black finite. */
  private static final double EPSILON = 1e-6;

  private final int width;
  private final int height;

  /** Red, green and blue times an area, and that area of the picture. Row 0 is the top. */
  private final float[] cells;

  private Pyramid(int width, int height) {
    this.width = width;
    this.height = height;
    cells = new float[4 * width * height];
  }

  /** ln(L + ε). */
  public static double logLuminance(Vector3dc light) {
    return Math.log(light.dot(LUMINANCE) + EPSILON);
  }

  /** Level 0, from what a function makes of each pixel. */
  static Task<Pyramid> of(LightImage light, UnaryOperator<Vector3d> source) {
    Vector3d pixel = new Vector3d();
    return new Pyramid(light.width(), light.height())
        .filled((x, y, dest) -> dest.set(source.apply(light.get(x, y, pixel)), 1));
  }

  /** The next level, which has this number, as the weighted sum of its blur and all wider ones. */
  Task<Pyramid> blurred(double[] weights, int number) {
    return new Pyramid((width + 1) / 2, (height + 1) / 2)
        .filled(this::shrunk)
        .then(
            0.6,
            level ->
                number == weights.length - 1
                    ? level.gathered(weights[number], null)
                    : level
                        .blurred(weights, number + 1)
                        .then(0.6, wider -> level.gathered(weights[number], wider)));
  }

  /** This level, smoothly, at a place in its cells. */
  Vector3d enlarged(double across, double down) {
    Vector3d sum = new Vector3d();
    for (int y = (int) down - 1; y <= (int) down + 1; y++) {
      for (int x = (int) across - 1; x <= (int) across + 1; x++) {
        double weight = spline(x + 0.5 - across) * spline(y + 0.5 - down);
        int at = cell(x, y);
        sum.add(weight * cells[at], weight * cells[at + 1], weight * cells[at + 2]);
      }
    }
    return sum;
  }

  private void shrunk(int column, int row, Vector4d sum) {
    for (int y = Math.max(2 * row - 2, 0); y < Math.min(2 * row + 4, height); y++) {
      double ofRow = share(y, row, (height - 1) / 2) / 4;
      for (int x = Math.max(2 * column - 2, 0); x < Math.min(2 * column + 4, width); x++) {
        double weight = ofRow * share(x, column, (width - 1) / 2);
        int at = 4 * (y * width + x);
        sum.x += weight * cells[at];
        sum.y += weight * cells[at + 1];
        sum.z += weight * cells[at + 2];
        sum.w += weight * cells[at + 3];
      }
    }
  }

  private Task<Pyramid> gathered(double weight, @Nullable Pyramid wider) {
    return filled(
        (x, y, dest) -> {
          Vector3d sum =
              wider == null ? new Vector3d() : wider.enlarged((x + 0.5) / 2, (y + 0.5) / 2);
          int at = cell(x, y);
          double own = weight / cells[at + 3];
          dest.set(sum.add(own * cells[at], own * cells[at + 1], own * cells[at + 2]), 1);
        });
  }

  /**
   * How much a finer cell gives to a coarser one: just what enlarging takes from there, so that no
   * light is lost or made. The outermost cells also get the shares of those beyond them.
   */
  private static double share(int finer, int coarser, int last) {
    double away = 0.5 * finer - 0.25 - coarser;
    return spline(away)
        + (coarser == 0 ? spline(away + 1) : 0)
        + (coarser == last ? spline(away - 1) : 0);
  }

  /** The quadratic B-spline: a bell whose copies, a unit apart, add up to 1. */
  private static double spline(double x) {
    double outer = 1.5 - Math.abs(x);
    return outer > 1 ? 0.75 - x * x : outer > 0 ? 0.5 * outer * outer : 0;
  }

  /** Where the nearest cell's numbers begin. */
  private int cell(int x, int y) {
    return 4 * (Scalars.clamp(y, 0, height - 1) * width + Scalars.clamp(x, 0, width - 1));
  }

  /** What a fragment shader is to a GPU. The vector comes as zero. */
  private interface Pass {
    void at(int x, int y, Vector4d dest);
  }

  private Task<Pyramid> filled(Pass pass) {
    Vector4d value = new Vector4d();
    return Task.loop(
        height,
        y -> {
          for (int x = 0, at = 4 * y * width; x < width; x++) {
            pass.at(x, y, value.zero());
            cells[at++] = (float) value.x;
            cells[at++] = (float) value.y;
            cells[at++] = (float) value.z;
            cells[at++] = (float) value.w;
          }
        },
        () -> this);
  }
}
