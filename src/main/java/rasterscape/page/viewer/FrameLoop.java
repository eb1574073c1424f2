package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Timer;
import rasterscape.settings.Settings;

/** Decides when to draw: once after each change, and only if someone sees it or waits for it. */
public final class FrameLoop {
  /** How long nothing has to move before the picture counts as at rest. */
  private static final double REST_MILLIS = 300;

  private final Viewer viewer;
  private final ViewerEvents events;
  private final Picture picture;
  private final Canvases canvases;
  private final Painter painter;
  private final Ticker ticker = new Ticker(this::tick);
  private final Timer rest = new Timer(REST_MILLIS, this::redraw);
  private final List<Outcome<Settings>> waiting = new ArrayList<>();
  private Runnable animation = () -> {};
  private boolean stale = true;
  private boolean moving;
  private int lastLevel;

  FrameLoop(Viewer viewer, HTMLElement stage, ViewerEvents events) {
    this.viewer = viewer;
    this.events = events;
    this.picture = new Picture(stage, this::redraw);
    this.canvases = picture.canvases();
    this.painter = new Painter(viewer, this, picture, events);
    picture.traced().onFailure(events::failed);
  }

  public Picture picture() {
    return picture;
  }

  /** Names what moves things before each frame. It has to {@link #request} frames to go on. */
  public void animateWith(Runnable step) {
    animation = step;
  }

  /** Asks for one animation callback. It draws only if something has changed by then. */
  public void request() {
    ticker.request(picture.isInSight());
  }

  /** Asks for a frame with every pixel. */
  public void redraw() {
    invalidate(false);
  }

  /** Brings the figure up to date ahead of the next frame. */
  public void showFigure() {
    picture.showFigure(viewer.studio(), viewer.settings());
  }

  void invalidate(boolean inMotion) {
    stale = true;
    moving = inMotion;
    viewer.stills().stopPreparing();
    if (inMotion && painter.isBusy() && !(painter.isRefining() && mayReduce())) {
      // Starting over at every step of a drag would show nothing until the drag ends.
      rest.restart();
    } else {
      rest.stop();
      painter.cancel();
    }
    request();
  }

  /**
   * Calls back once the present settings are drawn in full, which may be at once. Of a traced pane,
   * the coarse picture will do.
   */
  public void whenDrawn(Outcome<Settings> outcome) {
    waiting.add(outcome);
    viewer.changes().resume();
    if (lastLevel > 0 && !painter.isRefining()) {
      redraw();
    } else if (stale) {
      request();
    } else if (!canvases.isLost()) {
      release();
    }
  }

  /** Does all that the present settings need and draws them, before it returns. */
  void drawNow() {
    if (canvases.isLost()) {
      stale = true;
      return;
    }
    viewer.stills().finish();
    painter.paintNow();
    markCurrent(0);
    release();
  }

  /** Whether the picture shows the present settings. */
  public boolean isCurrent() {
    return !stale && picture.frames() > 0;
  }

  /** Whether it shows them with every pixel. */
  boolean isComplete() {
    return isCurrent() && lastLevel == 0 && !canvases.isLost();
  }

  /** Whether a frame would be of use to anyone. */
  boolean isWanted() {
    return picture.isInSight() || !waiting.isEmpty();
  }

  /**
   * Takes up the work for a picture that has come into sight, or drops it for one that has left.
   */
  void setInSight(boolean inSight) {
    if (inSight == picture.isInSight()) {
      return;
    }
    picture.setInSight(inSight);
    if (inSight) {
      viewer.changes().resume();
    } else if (waiting.isEmpty()) {
      painter.pause();
      canvases.park();
    }
    request();
  }

  /** Frees the GPU and the canvases, for an element that has left the page. */
  void suspend() {
    picture.setInSight(false);
    invalidate(false);
    painter.pause();
    canvases.release();
    picture.traced().clear();
  }

  /** Works toward the next frame, if one is needed and wanted. */
  void advance() {
    boolean free = painter.isFree() && !canvases.isLost() && !viewer.stills().isBusy();
    if (stale && isWanted() && free && !viewer.awaitsFirstFile()) {
      painter.start();
    }
    viewer.announceChange();
  }

  /** Whether a frame may have fewer pixels than the picture. */
  boolean mayReduce() {
    return waiting.isEmpty()
        && viewer.settings().get(ViewerSettings.RESOLUTION) == ViewerSettings.Resolution.AUTO;
  }

  boolean isMoving() {
    return moving;
  }

  /** Whether the last frame of the settings had fewer pixels than the picture. */
  boolean isCoarse() {
    return lastLevel > 0;
  }

  /** Hears that the present settings are on screen, at a level of resolution. */
  void onPainted(int level) {
    markCurrent(level);
    announceFrame();
    // A listener may have changed the settings, and then those who wait are due another frame.
    if (!stale) {
      release();
    }
  }

  /** Hears of a full frame that the camera has left behind. It is the best there will be. */
  void onOutflown() {
    announceFrame();
    release();
  }

  void onFailed(String reason) {
    stale = false;
    if (picture.frames() == 0) {
      events.cannotDraw(reason);
    } else {
      events.failed(reason);
    }
    takeWaiting().forEach(outcome -> outcome.fail(reason));
  }

  private void tick() {
    if (painter.watchGpu() && lastLevel > 0 && !stale) {
      rest.restart(); // Rest counts from the end of the last frame.
    }
    animation.run();
    advance();
    if (painter.workAhead()) {
      request();
    }
  }

  private void announceFrame() {
    viewer.announceChange();
    picture.traced().whenShown(events::drawn);
  }

  private void markCurrent(int level) {
    stale = false;
    lastLevel = level;
    rest.stop();
    if (level > 0) {
      rest.start();
    }
  }

  private void release() {
    if (!waiting.isEmpty()) {
      List<Outcome<Settings>> due = takeWaiting();
      picture.traced().whenShown(() -> due.forEach(outcome -> outcome.succeed(viewer.settings())));
    }
  }

  private List<Outcome<Settings>> takeWaiting() {
    List<Outcome<Settings>> taken = new ArrayList<>(waiting);
    waiting.clear();
    return taken;
  }
}
