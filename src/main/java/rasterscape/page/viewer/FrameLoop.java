package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;
import rasterscape.lab.Studio;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Timer;
import rasterscape.settings.Settings;
import rasterscape.webgl.WebGlRenderer;

/** Decides when to draw: once after each change, and never while nothing changes. */
public final class FrameLoop {
  /** How long nothing has to move before the picture counts as at rest. */
  private static final double REST_MILLIS = 300;

  private static final double FIRST_SLICE_MILLIS = 300;

  private static final String NO_WEBGL =
      "This picture needs WebGL 2, which this browser lacks or has switched off. Turn on hardware"
          + " acceleration in its settings, or try another browser.";

  private final Viewer viewer;
  private final ViewerEvents events;
  private final Picture picture;
  private final Pacing pacing = new Pacing();
  private final Timer rest = new Timer(REST_MILLIS, this::redraw);
  private final List<Outcome<WebGlRenderer>> waiting = new ArrayList<>();
  private Runnable animation = () -> {};
  private @Nullable Job preparation;

  /** Work for frames to come. It gets spare time, and no progress bar. */
  private Task<?> ahead = Task.NOTHING;

  private boolean requested;
  private boolean stale = true;
  private boolean moving;
  private int lastLevel;

  FrameLoop(Viewer viewer, HTMLElement stage, ViewerEvents events) {
    this.viewer = viewer;
    this.events = events;
    this.picture = new Picture(stage, this::redraw);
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
    if (!requested) {
      requested = true;
      Window.requestAnimationFrame(time -> tick());
    }
  }

  /** Asks for a frame with every pixel. */
  public void redraw() {
    invalidate(false);
  }

  void invalidate(boolean inMotion) {
    stale = true;
    moving = inMotion;
    if (inMotion && preparation != null) {
      // Starting over at every step of a drag would show nothing until the drag ends.
      rest.restart();
    } else {
      rest.stop();
      endPreparation();
    }
    request();
  }

  /** Calls back once the present settings are on screen in full, which may be at once. */
  public void whenDrawn(Outcome<WebGlRenderer> outcome) {
    waiting.add(outcome);
    if (lastLevel > 0) {
      redraw();
    } else if (stale) {
      request();
    } else if (!picture.isLost()) {
      withRenderer(this::release);
    }
  }

  /** Does all that the present settings need and draws them, before it returns. */
  void drawNow() {
    WebGlRenderer renderer = picture.renderer();
    if (renderer != null) {
      endPreparation();
      picture.draw(renderer, viewer.studio(), viewer.settings(), 1);
      markCurrent(0);
      ahead = viewer.studio().prepareAhead(viewer.settings());
      Job.work(ahead, pacing.spareMillis());
      release(renderer);
    } else if (picture.isLost()) {
      stale = true;
    } else {
      throw new BadInputException(NO_WEBGL);
    }
  }

  /** Whether the picture shows the present settings. */
  public boolean isCurrent() {
    return !stale && picture.frames() > 0;
  }

  /** Frees the GPU, for an element that has left the page. */
  void suspend() {
    invalidate(false);
    ahead = Task.NOTHING;
    picture.release();
  }

  /** Works toward the next frame, if one is needed and wanted. */
  void advance() {
    boolean wanted = viewer.isAttached() || !waiting.isEmpty();
    boolean free = preparation == null && !picture.isLost() && !pacing.holdsBack();
    if (stale && wanted && free && !viewer.awaitsFirstFile()) {
      withRenderer(this::prepare);
    }
    viewer.announceChange();
  }

  private void tick() {
    requested = false;
    if (pacing.isTiming()) {
      pacing.look(Performance.now(), picture.isBusy());
      if (lastLevel > 0 && !stale) {
        rest.restart(); // Rest counts from the end of the last frame.
      }
    }
    animation.run();
    advance();
    Job.work(ahead, pacing.spareMillis());
    if (pacing.isTiming() || !ahead.isDone()) {
      request();
    }
  }

  private void prepare(WebGlRenderer renderer) {
    Settings settings = viewer.settings();
    Task<?> task = viewer.studio().prepare(settings);
    if (task.isDone()) {
      present(renderer);
      return;
    }
    if (picture.frames() == 0) {
      renderer.warmUp(viewer.studio().sketch(settings));
      // There is nothing on screen yet to keep alive, and painting a progress bar takes time too.
      Job.work(task, FIRST_SLICE_MILLIS);
    }
    Job job = new Job("Preparing the picture", events);
    preparation = job;
    Studio studio = viewer.studio();
    job.run(
        task.then(
            0.9,
            ready -> renderer.preload(studio.scene(settings, picture.width(), picture.height()))),
        new Outcome<>(result -> onPrepared(settings), this::fail));
  }

  private void onPrepared(Settings settings) {
    endPreparation();
    if (picture.isLost()) {
      return;
    }
    if (settings.equals(viewer.settings())) {
      withRenderer(this::present);
    } else {
      withRenderer(renderer -> drawTimed(renderer, settings, affordableLevel()));
    }
  }

  private int affordableLevel() {
    boolean mayReduce =
        moving
            && waiting.isEmpty()
            && viewer.settings().get(ViewerSettings.RESOLUTION) == ViewerSettings.Resolution.AUTO;
    return mayReduce ? pacing.affordableLevel() : 0;
  }

  private void present(WebGlRenderer renderer) {
    int level = affordableLevel();
    drawTimed(renderer, viewer.settings(), level);
    markCurrent(level);
    viewer.announceChange();
    events.drawn();
    // A listener may have changed the settings, and then those who wait are due another frame.
    if (!stale) {
      release(renderer);
    }
  }

  private void drawTimed(WebGlRenderer renderer, Settings settings, int level) {
    double start = Performance.now();
    // Four samples a pixel cost a slow GPU more than the pixels do, and stretching blurs anyway.
    boolean rough = level > 0 && settings.schema().has(ViewerSettings.ANTIALIAS.name());
    Settings drawn = rough ? settings.with(ViewerSettings.ANTIALIAS, false) : settings;
    picture.draw(renderer, viewer.studio(), drawn, AdaptiveResolution.scale(level));
    if (!pacing.isTiming()) {
      // A marker is a GL object. Steady flight on a fast device does without, and goes by
      // callbacks.
      if (!moving || level > 0 || !pacing.isFast()) {
        picture.mark();
      }
      pacing.begin(level, start);
    }
    ahead = viewer.studio().prepareAhead(settings);
    request();
  }

  private void markCurrent(int level) {
    stale = false;
    lastLevel = level;
    rest.stop();
    if (level > 0) {
      rest.start();
    }
  }

  private void withRenderer(Consumer<WebGlRenderer> work) {
    try {
      WebGlRenderer renderer = picture.renderer();
      if (renderer == null) {
        fail(NO_WEBGL);
      } else {
        work.accept(renderer);
      }
    } catch (RuntimeException failure) {
      fail(Job.reason(failure));
    }
  }

  private void release(WebGlRenderer renderer) {
    if (!waiting.isEmpty()) {
      takeWaiting().forEach(outcome -> outcome.succeed(renderer));
    }
  }

  private void fail(String reason) {
    endPreparation();
    stale = false;
    if (picture.frames() == 0) {
      events.cannotDraw(reason);
    } else {
      events.failed(reason);
    }
    takeWaiting().forEach(outcome -> outcome.fail(reason));
  }

  private List<Outcome<WebGlRenderer>> takeWaiting() {
    List<Outcome<WebGlRenderer>> taken = new ArrayList<>(waiting);
    waiting.clear();
    return taken;
  }

  private void endPreparation() {
    if (preparation != null) {
      preparation.end();
      preparation = null;
    }
  }
}
