package rasterscape.page.viewer;

import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.Subscriptions;
import rasterscape.page.dom.Timer;

/** Watches what a host page does to a picture: resizing, scaling, scrolling, hiding, printing. */
final class Lookout {
  /** No event tells of a new CSS transform, so a picture in sight is measured this often. */
  private static final double SCALE_MILLIS = 250;

  private final Viewer viewer;
  private final HTMLElement stage;
  private final Subscriptions subscriptions = new Subscriptions();
  private final Timer scaleCheck = new Timer(SCALE_MILLIS, this::checkScale);

  Lookout(Viewer viewer, HTMLElement stage) {
    this.viewer = viewer;
    this.stage = stage;
  }

  /** Starts to watch. The picture counts as in sight with any part of the box around it. */
  void start(HTMLElement around) {
    subscriptions.onResize(stage, viewer::followSize);
    subscriptions.onPixelRatioChange(viewer::followSize);
    subscriptions.onThemeChange(viewer.frames()::redraw);
    if (viewer.frames().picture().ownsWindow()) {
      viewer.frames().setInSight(true);
    } else {
      subscriptions.onSightChange(around, this::onSight);
      subscriptions.listen(Window.current(), "beforeprint", event -> viewer.drawIfOverdue());
    }
  }

  void stop() {
    subscriptions.endAll();
    scaleCheck.stop();
  }

  private void onSight(boolean inSight) {
    viewer.frames().setInSight(inSight);
    checkScale();
  }

  private void checkScale() {
    Picture picture = viewer.frames().picture();
    if (picture.isInSight()) {
      if (picture.isRescaled()) {
        viewer.followSize();
      }
      scaleCheck.start();
    }
  }
}
