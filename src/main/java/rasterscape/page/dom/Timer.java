package rasterscape.page.dom;

import org.teavm.jso.browser.Window;

/** Runs an action once, some time from now. */
public final class Timer {
  private final double delayMillis;
  private final Runnable action;
  private boolean running;
  private int handle;

  public Timer(double delayMillis, Runnable action) {
    this.delayMillis = delayMillis;
    this.action = action;
  }

  /** Starts, unless already started. However often this is called, the action keeps its pace. */
  public void start() {
    if (!running) {
      running = true;
      handle = Window.setTimeout(this::ring, delayMillis);
    }
  }

  /** Starts over. The action runs only once these calls have ceased. */
  public void restart() {
    stop();
    start();
  }

  public void stop() {
    if (running) {
      running = false;
      Window.clearTimeout(handle);
    }
  }

  private void ring() {
    running = false;
    action.run();
  }
}
