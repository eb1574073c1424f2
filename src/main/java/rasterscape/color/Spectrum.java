package rasterscape.color;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector2dc;
import rasterscape.base.Scalars;

/** A value for each visible wavelength: a light's power, a reflectance or a sensitivity. */
public final class Spectrum {
  // All in nanometers.
  public static final int FIRST = 380;
  public static final int LAST = 780;
  public static final int STEP = 5;

  public static final int SAMPLES = (LAST - FIRST) / STEP + 1;

  private final double[] samples;

  private Spectrum(double[] samples) {
    this.samples = samples;
  }

  public static Spectrum of(DoubleUnaryOperator atNanometers) {
    double[] samples = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      samples[i] = atNanometers.applyAsDouble(FIRST + STEP * i);
    }
    return new Spectrum(samples);
  }

  /**
   * From points at any spacing, by rising wavelength, joined by lines. It is 0 outside them and
   * never negative. Each piece is shared out between the two nearest samples, so a laser's line
   * keeps its power wherever it falls.
   */
  public static Spectrum through(List<Vector2dc> points) {
    double[] samples = new double[SAMPLES];
    for (int i = 1; i < points.size(); i++) {
      Vector2dc left = points.get(i - 1);
      Vector2dc right = points.get(i);
      double from = Math.max(left.x(), FIRST);
      double width = Math.min(right.x(), LAST) - from;
      int pieces = (int) Math.ceil(width);
      for (int piece = 0; piece < pieces; piece++) {
        double nm = from + width * (piece + 0.5) / pieces;
        double value = Scalars.mix(left.y(), right.y(), (nm - left.x()) / (right.x() - left.x()));
        double amount = Math.max(value, 0) * width / pieces / STEP;
        int below = Math.min((int) ((nm - FIRST) / STEP), SAMPLES - 2);
        double above = (nm - FIRST) / STEP - below;
        samples[below] += amount * (1 - above);
        samples[below + 1] += amount * above;
      }
    }
    // These two gather from one side only.
    samples[0] *= 2;
    samples[SAMPLES - 1] *= 2;
    return new Spectrum(samples);
  }

  /** One of the curves that follow each other in a table. */
  static Spectrum tabulated(String table, int curve) {
    double[] numbers = Tables.numbers(table);
    return of(nm -> numbers[SAMPLES * curve + (int) (nm - FIRST) / STEP]);
  }

  public double at(double nanometers) {
    return Tables.between(samples, (nanometers - FIRST) / STEP);
  }

  public Spectrum times(Spectrum other) {
    return of(nm -> at(nm) * other.at(nm));
  }

  public Spectrum times(double factor) {
    return of(nm -> at(nm) * factor);
  }

  /** This with its peak at 1, unless it is 0 all over. */
  public Spectrum normalized() {
    double most = most();
    return most > 0 ? of(nm -> at(nm) / most) : this;
  }

  /** The integral of its product with another, over nanometers. */
  public double dot(Spectrum other) {
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      sum += samples[i] * other.samples[i];
    }
    return sum * STEP;
  }

  public double most() {
    return samples[largest()];
  }

  /** Where it is largest: the top of the parabola through the three samples there. */
  public double peakNanometers() {
    double nm = FIRST + STEP * largest();
    double bend = 2 * at(nm) - at(nm - STEP) - at(nm + STEP);
    return bend > 0 ? nm + STEP * (at(nm + STEP) - at(nm - STEP)) / (2 * bend) : nm;
  }

  private int largest() {
    int largest = 0;
    for (int i = 1; i < SAMPLES; i++) {
      largest = samples[i] > samples[largest] ? i : largest;
    }
    return largest;
  }
}
