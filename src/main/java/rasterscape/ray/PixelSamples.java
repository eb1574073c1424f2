package rasterscape.ray;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Hash;
import rasterscape.base.Scalars;
import rasterscape.scene.Tracing;

/** Where the samples of a pixel lie, from 0 to 1 each way, and how they become its color. */
public final class PixelSamples {
  /** Adaptive sampling takes so many samples, in the corners, before it decides on the rest. */
  private static final int SCOUTS = 4;

  /** It takes the rest if one of them differs from the mean of those before by more than this. */
  private static final double CONTRAST = 0.02;

  /** What is seen at one sample of a pixel. */
  public interface View {
    Vector3dc lightAt(Vector2dc place, int sample);
  }

  private final Tracing.Pattern pattern;
  private final int seed;
  private final int count;
  private final int side;
  private final List<Vector2dc> darts = new ArrayList<>();

  public PixelSamples(Tracing.Sampling sampling) {
    pattern = sampling.pattern();
    seed = Hash.hash(sampling.seed());
    side = pattern == Tracing.Pattern.ONE ? 1 : (int) Math.sqrt(sampling.count());
    boolean anyCount = pattern == Tracing.Pattern.RANDOM || pattern == Tracing.Pattern.POISSON;
    count = anyCount ? sampling.count() : side * side;
    if (pattern == Tracing.Pattern.POISSON) {
      throwDarts();
    }
  }

  /** How many samples a pixel gets at most. A grid has the largest square that fits the count. */
  public int count() {
    return count;
  }

  /**
   * No two Poisson-disc samples of a pixel are nearer. Darts run out of room at about 0.83 / √n.
   */
  public double leastSpacing() {
    return 0.7 / Math.sqrt(count);
  }

  /** The bits from which all that is random in a pixel comes. */
  public int hashOf(int x, int y) {
    return Hash.hash(seed, x, y);
  }

  /** The mean light of a pixel's samples, or of the first {@code most} of them. */
  public Vector3d mean(int pixelHash, int most, View view) {
    Vector3d sum = new Vector3d();
    boolean even = pattern == Tracing.Pattern.ADAPTIVE;
    int taken = 0;
    for (; taken < Math.min(most, count) && !(even && taken == SCOUTS); taken++) {
      Vector3dc light = view.lightAt(place(pixelHash, taken), taken);
      even = even && new Vector3d(sum).fma(-taken, light).length() <= CONTRAST * taken;
      sum.add(light);
    }
    return sum.div(taken);
  }

  private Vector2d place(int pixelHash, int sample) {
    // All of a pixel's darts are shifted alike, and what leaves at one side comes in at the other.
    int draw = pattern == Tracing.Pattern.POISSON ? 0 : sample;
    double u = Hash.fraction(Hash.hash(pixelHash, draw, -2));
    double v = Hash.fraction(Hash.hash(pixelHash, draw, -3));
    int cell = cornersFirst(sample);
    int row = cell / side;
    return switch (pattern) {
      case ONE, GRID -> new Vector2d((cell % side + 0.5) / side, (row + 0.5) / side);
      case JITTERED, ADAPTIVE -> new Vector2d((cell % side + u) / side, (row + v) / side);
      case RANDOM -> new Vector2d(u, v);
      case POISSON ->
          new Vector2d(
              Scalars.fract(darts.get(sample).x() + u), Scalars.fract(darts.get(sample).y() + v));
    };
  }

  /** The cell of a grid for each sample: the four corners, and then the rest row by row. */
  private int cornersFirst(int sample) {
    if (sample < SCOUTS) {
      return (side - 1) * (sample % 2 + sample / 2 * side);
    }
    int cell = sample - SCOUTS + 1;
    cell += cell >= side - 1 ? 1 : 0;
    return cell + (cell >= side * (side - 1) ? 1 : 0);
  }

  /** Keeps each random point that is far enough from those kept before, also across the sides. */
  private void throwDarts() {
    for (int thrown = 0; darts.size() < count; thrown++) {
      Vector2d dart =
          new Vector2d(
              Hash.fraction(Hash.hash(seed, thrown, -4)),
              Hash.fraction(Hash.hash(seed, thrown, -5)));
      boolean free = true;
      for (int i = 0; free && i < darts.size(); i++) {
        double across = 0.5 - Math.abs(0.5 - Math.abs(dart.x - darts.get(i).x()));
        double down = 0.5 - Math.abs(0.5 - Math.abs(dart.y - darts.get(i).y()));
        free = Vector2d.length(across, down) >= leastSpacing();
      }
      if (free) {
        darts.add(dart);
      }
    }
  }
}
