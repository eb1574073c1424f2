package rasterscape.page.ui;

import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.settings.NumberType;

/** Maps a slider's whole-numbered positions, from 0 to {@link #last}, to round values and back. */
record SliderScale(NumberType type) {
  private static final int LOGARITHMIC_POSITIONS = 200;

  int last() {
    return isLogarithmic()
        ? LOGARITHMIC_POSITIONS
        : (int) Math.ceil(Decimals.round((type.max() - type.min()) / step(), 6));
  }

  double valueAt(int position) {
    if (position <= 0 || position >= last()) {
      return position <= 0 ? type.min() : type.max();
    }
    if (isLogarithmic()) {
      double value = lowest() * Math.pow(type.max() / lowest(), (double) position / last());
      return type.clamp(Decimals.round(value, 1 - Decimals.magnitude(value)));
    }
    return type.clamp(Decimals.round(type.min() + position * step(), places()));
  }

  int positionOf(double value) {
    double position =
        isLogarithmic()
            ? last() * Math.log(Math.max(value / lowest(), 1)) / Math.log(type.max() / lowest())
            : (value - type.min()) / step();
    return (int) Scalars.round(position);
  }

  /** How far the arrows of a number field should go from this value. */
  double stepNear(double value) {
    if (type.whole() || !isLogarithmic()) {
      return step();
    }
    return Math.pow(10, Decimals.magnitude(value > 0 ? value : 1) - 1);
  }

  /** A power of ten that cuts the range into 100 to 1000 steps, or 1 for whole numbers. */
  private double step() {
    return Decimals.round(Math.pow(10, -places()), places());
  }

  private int places() {
    return type.whole() ? 0 : 2 - Decimals.magnitude(type.max() - type.min());
  }

  private boolean isLogarithmic() {
    return type.slider() == NumberType.Slider.LOGARITHMIC;
  }

  /**
   * Zero has no logarithm. A range from zero has it at the far left, and then goes on from here.
   */
  private double lowest() {
    return type.min() > 0 ? type.min() : type.max() / 1e8;
  }
}
