package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Performance;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Timer;

/**
 * Decides how long a picture keeps its WebGL context. A browser has 16 at most, for a page and its
 * iframes together, and takes the oldest away without asking.
 *
 * <p>The pictures of one document take turns. An iframe cannot know how many others there are, so
 * it keeps a context only while it has the focus or its settings keep changing.
 */
final class Lease {
  /** As many as a phone has. On a computer this leaves as many again to the host page. */
  private static final int MOST_CONTEXTS = 8;

  private static final double IDLE_MILLIS = 1500;

  /** Those that hold a context, the longest unused first. */
  private static final List<Lease> HOLDERS = new ArrayList<>();

  private final Picture picture;
  private final Runnable giveUp;
  private final Timer idle = new Timer(IDLE_MILLIS, this::onIdle);
  private double lastChange = Double.NEGATIVE_INFINITY;
  private boolean lively;

  Lease(Picture picture, Runnable giveUp) {
    this.picture = picture;
    this.giveUp = giveUp;
  }

  /** Whether a context could be kept without taking it from anyone. */
  boolean isToSpare() {
    return !isInUnattendedFrame() && HOLDERS.size() < MOST_CONTEXTS;
  }

  /** To be called before each use of the context. It makes room for a new one. */
  void renew() {
    if (picture.ownsWindow()) {
      return;
    }
    HOLDERS.remove(this);
    if (HOLDERS.size() >= MOST_CONTEXTS) {
      HOLDERS.remove(0).giveUp.run();
    }
    HOLDERS.add(this);
    idle.restart();
    if (!lively && isInUnattendedFrame()) {
      Browser.afterScript(giveUp::run);
    }
  }

  /** Hears of a change of the settings. A motion, or two changes in a row, promise more. */
  void noteChange(boolean inMotion) {
    double now = Performance.now();
    lively = inMotion || now - lastChange < IDLE_MILLIS;
    lastChange = now;
  }

  void end() {
    HOLDERS.remove(this);
    idle.stop();
    lively = false;
  }

  private void onIdle() {
    if (!picture.isInSight() || isInUnattendedFrame()) {
      giveUp.run();
    } else if (!Browser.isTopLevel()) {
      idle.start();
    }
  }

  private static boolean isInUnattendedFrame() {
    return !Browser.isTopLevel() && !hasFocus();
  }

  @JSBody(script = "return document.hasFocus();")
  private static native boolean hasFocus();
}
