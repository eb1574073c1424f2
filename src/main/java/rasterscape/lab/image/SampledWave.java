package rasterscape.lab.image;

import rasterscape.base.Scalars;

/**
 * A sine wave between 0 and 1, sampled at the centers of a row of pixels. x runs from 0 to 1.
 *
 * @param frequency in cycles across the row
 * @param filtered whether a sample is the mean over its pixel, or the value at a point
 */
record SampledWave(double frequency, int samples, boolean filtered) {
  double at(double x) {
    return wave(frequency, 1, x);
  }

  double place(int sample) {
    return (sample + 0.5) / samples;
  }

  double sample(int sample) {
    return wave(frequency, contrast(), place(sample));
  }

  /** The lowest frequency that has the same samples: the distance to a multiple of their rate. */
  static double alias(double frequency, int samples) {
    return Math.abs(frequency - samples * Scalars.round(frequency / samples));
  }

  /** The wave of that frequency. Each fold turns it over, as the samples lie half a pixel in. */
  double aliasAt(double x) {
    double folds = Scalars.round(frequency / samples);
    return wave(frequency - folds * samples, folds % 2 == 0 ? contrast() : -contrast(), x);
  }

  /** What the mean over a pixel leaves of the wave's height: the sinc function. */
  double contrast() {
    double angle = Math.PI * frequency / samples;
    return filtered && angle > 0 ? Math.sin(angle) / angle : 1;
  }

  private static double wave(double frequency, double contrast, double x) {
    return 0.5 + 0.5 * contrast * Math.sin(2 * Math.PI * frequency * x);
  }
}
