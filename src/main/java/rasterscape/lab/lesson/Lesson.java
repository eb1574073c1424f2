package rasterscape.lab.lesson;

import rasterscape.base.Task;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.settings.Preset;
import rasterscape.settings.Settings;

/**
 * One preset of a lab, with the code that draws it. It may keep what was costly to make, but no
 * picture depends on the ones before it.
 */
public abstract class Lesson {
  final Preset preset;
  final Readout.Place readouts;

  /** A lesson has a stepper if {@link Stepper#STEP} is among its preset's controls. */
  protected Lesson(Readout.Place readouts, Preset preset) {
    this.preset = preset;
    this.readouts = readouts;
  }

  /** The settings with the baselines that suit their files. */
  protected Settings fit(Settings settings) {
    return settings;
  }

  /** The slow work that {@link #draw} would otherwise do at once. It has to be kept when done. */
  protected Task<?> prepare(Settings settings) {
    return Task.NOTHING;
  }

  /** The settings after playing for so long. */
  protected Settings advance(Settings settings, Stepper stepper, double seconds) {
    return stepper.after(settings, seconds);
  }

  /** Puts the picture, its handles and its readouts on a blank board, from the board's settings. */
  protected abstract void draw(Board board);
}
