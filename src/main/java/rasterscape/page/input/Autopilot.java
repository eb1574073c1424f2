package rasterscape.page.input;

import org.teavm.jso.browser.Performance;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.Settings;

/**
 * Lets a lab move by itself, as on a tour or through its steps: by real time, and only while it can
 * be seen.
 */
final class Autopilot {
  private final Viewer viewer;

  /** When the last step was taken, or NaN during a pause. */
  private double lastStep = Double.NaN;

  Autopilot(Viewer viewer) {
    this.viewer = viewer;
  }

  /** Takes the step before a frame. */
  void step() {
    if (!viewer.frames().picture().isInSight() || !viewer.studio().isAnimated(viewer.settings())) {
      lastStep = Double.NaN;
    } else if (viewer.frames().isCurrent()) {
      // Each state is drawn before the next, so that whoever waits for a frame gets it.
      double now = Performance.now();
      if (!Double.isNaN(lastStep)) {
        double seconds = Math.min(now - lastStep, HeldKeys.LONGEST_STEP) / 1000;
        Settings later = viewer.studio().advance(viewer.settings(), seconds);
        viewer.move(settings -> settings.withChoicesOf(later));
      }
      lastStep = now;
      viewer.frames().request();
    }
  }
}
