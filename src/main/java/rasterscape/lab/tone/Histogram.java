package rasterscape.lab.tone;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Scalars;

/** How many pixels have each amount of light. Places are in stops: log₂ of the light. */
final class Histogram {
  private static final int BINS_A_STOP = 8;

  /** Darker light counts as this, and a picture holds none that is brighter than the highest. */
  private static final int LOWEST = -30;

  private static final int HIGHEST = 100;

  private final int[] counts = new int[(HIGHEST - LOWEST) * BINS_A_STOP];
  private int total;

  /** A bin has its upper end in it, so that white itself is not among what is clipped. */
  void add(double light) {
    double bin = Math.ceil((Scalars.log2(light) - LOWEST) * BINS_A_STOP) - 1;
    counts[(int) Scalars.clamp(bin, 0, counts.length - 1)]++;
    total++;
  }

  /** The place that a share of the pixels, above 0, are not brighter than. */
  double quantile(double share) {
    int bin = 0;
    for (int sum = 0; sum < share * total; bin++) {
      sum += counts[bin];
    }
    return place(bin);
  }

  /** The share of the pixels whose light passes a test, going by the middle of their bins. */
  double share(DoublePredicate test) {
    double sum = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      sum += counts[bin] > 0 && test.test(Math.pow(2, place(bin + 0.5))) ? counts[bin] : 0;
    }
    return sum / total;
  }

  /**
   * The outline of the bars, from 0 to 1 high. Heights go by the square root of the count, and no
   * bar is too low to see: a sun has few pixels.
   */
  List<Vector2dc> outline() {
    double most = 0;
    for (int count : counts) {
      most = Math.max(most, count);
    }
    List<Vector2dc> corners = new ArrayList<>();
    double before = 0;
    for (int bin = 0; bin <= counts.length; bin++) {
      int count = bin < counts.length ? counts[bin] : 0;
      double height = count == 0 ? 0 : Math.max(Math.sqrt(count / most), 0.015);
      if (height != before) {
        corners.add(new Vector2d(place(bin), before));
        corners.add(new Vector2d(place(bin), height));
      }
      before = height;
    }
    return corners;
  }

  private static double place(double bin) {
    return LOWEST + bin / BINS_A_STOP;
  }
}
