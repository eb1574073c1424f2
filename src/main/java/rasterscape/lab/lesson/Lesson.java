package rasterscape.lab.lesson;

import rasterscape.lab.Readout;
import rasterscape.settings.Preset;

/** One preset of a lab, with the code that draws it. It keeps nothing between pictures. */
public abstract class Lesson {
  final Preset preset;
  final Readout.Place readouts;

  /** A lesson has a stepper if {@link Stepper#STEP} is among its preset's controls. */
  protected Lesson(Readout.Place readouts, Preset preset) {
    this.preset = preset;
    this.readouts = readouts;
  }

  /** Puts the picture, its handles and its readouts on a blank board, from the board's settings. */
  protected abstract void draw(Board board);
}
