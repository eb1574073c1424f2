package rasterscape.lab;

import rasterscape.base.Decimals;
import rasterscape.settings.NumberType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/**
 * Where a lesson stands among its steps, which run from 0 to {@code last}.
 *
 * @param smooth whether it also has pictures between whole steps
 */
public record Stepper(double step, int last, boolean smooth) {
  public static final Stepper NONE = new Stepper(0, 0, false);

  /** A step that is past the end of any lesson, and so stays at the end as lessons grow. */
  public static final double END = 99_999;

  public static final Setting<Double> STEP =
      new Setting<>(
          "step",
          new NumberType(0, END, false, NumberType.Slider.NONE, ""),
          END,
          "Step",
          "How far the steps have come. Any number past the last step shows the end.");
  public static final Setting<Boolean> PLAY =
      Setting.toggle(
          "play",
          false,
          "Play",
          "Takes the steps one after another, up to the end, or lets a shader's time run.");

  /** However many steps there are, playing them all takes no longer than this. */
  private static final double MOST_SECONDS = 25;

  /** The settings at another step, paused. */
  public Settings at(Settings settings, double wanted) {
    return settings
        .with(STEP, wanted >= last ? END : Math.max(0, Decimals.round(wanted, 3)))
        .with(PLAY, false);
  }

  /** The settings after playing for so long. */
  public Settings after(Settings settings, double seconds) {
    double pace = smooth ? 0.6 : Math.max(2, last / MOST_SECONDS);
    double next = settings.get(STEP) + pace * seconds;
    return at(settings, next).with(PLAY, next < last);
  }

  /** The settings paused if they play, and else playing: from the start, if they are at the end. */
  public Settings toggle(Settings settings) {
    return settings.get(PLAY)
        ? at(settings, step)
        : at(settings, step < last ? step : 0).with(PLAY, true);
  }
}
