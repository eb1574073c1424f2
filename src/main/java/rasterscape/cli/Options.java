package rasterscape.cli;

import rasterscape.base.BadInputException;

/** Checks that several commands make of their options. */
final class Options {
  private Options() {}

  /** Refuses a value outside {@code min} to {@code max}. */
  static void checkRange(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw new BadInputException(
          option + " cannot be " + value + ": it has to be from " + min + " to " + max + ".");
    }
  }
}
