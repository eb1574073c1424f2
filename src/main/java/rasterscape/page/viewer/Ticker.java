package rasterscape.page.viewer;

import org.teavm.jso.browser.Window;
import rasterscape.page.dom.Timer;

/** Runs a step once before the next paint, however often it is asked to. */
final class Ticker {
  private static final double UNSEEN_MILLIS = 16;

  private final Runnable step;
  private final Timer unseen;
  private boolean requested;

  Ticker(Runnable step) {
    this.step = step;
    this.unseen = new Timer(UNSEEN_MILLIS, step);
  }

  /** An iframe that is out of sight may get no animation callbacks, so a timer stands in there. */
  void request(boolean inSight) {
    if (!inSight) {
      unseen.start();
    } else if (!requested) {
      requested = true;
      Window.requestAnimationFrame(time -> tick());
    }
  }

  private void tick() {
    requested = false;
    step.run();
  }
}
