package rasterscape.page.input;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the time for which keys are down. It goes by when they were pressed and released rather
 * than by frames, so a key flies as far at 2 frames a second as at 120. Times are in milliseconds.
 */
final class HeldKeys {
  /** The least that a press counts for, so that the briefest tap still does something. */
  static final double SHORTEST_PRESS = 40;

  /** A longer gap means that the page was frozen. Nobody was steering. */
  static final double LONGEST_STEP = 2000;

  /** What is done with a stretch of time in which the same keys were down. */
  interface Effect {
    void apply(Collection<String> codes, double seconds);
  }

  private final Map<String, Double> pressTimes = new HashMap<>();
  private final Effect effect;
  private double countedUntil;

  HeldKeys(Effect effect) {
    this.effect = effect;
  }

  boolean isAnyDown() {
    return !pressTimes.isEmpty();
  }

  void press(String code, double time) {
    if (!isAnyDown()) {
      countedUntil = time;
    }
    advanceTo(time);
    pressTimes.putIfAbsent(code, countedUntil);
  }

  void release(String code, double time) {
    Double pressTime = pressTimes.get(code);
    if (pressTime != null) {
      advanceTo(time);
      pressTimes.remove(code);
      double missing = SHORTEST_PRESS - (countedUntil - pressTime);
      if (missing > 0) {
        effect.apply(List.of(code), missing / 1000);
      }
    }
  }

  /** For when key releases will not reach us. */
  void releaseAll() {
    pressTimes.clear();
  }

  /** Applies the time since the last call. */
  void advanceTo(double time) {
    if (isAnyDown() && time > countedUntil) {
      effect.apply(pressTimes.keySet(), Math.min(time - countedUntil, LONGEST_STEP) / 1000);
      countedUntil = time;
    }
  }
}
