package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Task;
import rasterscape.lab.Studio;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Timer;
import rasterscape.settings.Settings;

/** Decides when to draw: once after each change, and never while nothing changes. */
public final class FrameLoop {
  /** How long nothing has to move before the picture counts as at rest. */
  private static final double REST_MILLIS = 300;

  private static final double FIRST_SLICE_MILLIS = 300;

  /** The level of resolution that the rasterizer shows first, while its full frame is under way. */
  private static final int PREVIEW_LEVEL = 3;

  private final Viewer viewer;
  private final ViewerEvents events;
  private final Picture picture;
  private final Canvases canvases;
  private final Pacing pacing = new Pacing();
  private final Timer rest = new Timer(REST_MILLIS, this::redraw);
  private final List<Outcome<Settings>> waiting = new ArrayList<>();
  private Runnable animation = () -> {};
  private @Nullable Job preparation;

  /** Whether that job is a full frame in software, which gives way as soon as the reader moves. */
  private boolean refining;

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
    this.canvases = picture.canvases();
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
    if (inMotion && preparation != null && !(refining && mayReduce())) {
      // Starting over at every step of a drag would show nothing until the drag ends.
      rest.restart();
    } else {
      rest.stop();
      endPreparation();
    }
    request();
  }

  /** Calls back once the present settings are on screen in full, which may be at once. */
  public void whenDrawn(Outcome<Settings> outcome) {
    waiting.add(outcome);
    if (lastLevel > 0 && !refining) {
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
    endPreparation();
    viewer.stills().finish();
    picture.draw(picture.renderer(viewer.settings()), viewer.studio(), viewer.settings(), 0);
    markCurrent(0);
    ahead = viewer.studio().prepareAhead(viewer.settings());
    Job.work(ahead, pacing.spareMillis());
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

  /** Frees the GPU, for an element that has left the page. */
  void suspend() {
    invalidate(false);
    ahead = Task.NOTHING;
    canvases.release();
  }

  /** Works toward the next frame, if one is needed and wanted. */
  void advance() {
    boolean wanted = viewer.isAttached() || !waiting.isEmpty();
    boolean free = preparation == null && !canvases.isLost() && !pacing.holdsBack();
    if (stale && wanted && free && !viewer.stills().isBusy() && !viewer.awaitsFirstFile()) {
      withRenderer(this::prepare);
    }
    viewer.announceChange();
  }

  private void tick() {
    requested = false;
    if (pacing.isTiming()) {
      pacing.look(Performance.now(), canvases.isBusy());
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

  private void prepare(Renderer renderer) {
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
    if (canvases.isLost()) {
      return;
    }
    if (settings.equals(viewer.settings())) {
      withRenderer(this::present);
    } else {
      withRenderer(renderer -> drawOvertaken(renderer, settings));
    }
  }

  /** Shows settings that were left behind while they were being prepared. */
  private void drawOvertaken(Renderer renderer, Settings settings) {
    int level = affordableLevel(renderer);
    drawTimed(renderer, settings, level == 0 && renderer.isSlow() ? PREVIEW_LEVEL : level);
  }

  private boolean mayReduce() {
    return waiting.isEmpty()
        && viewer.settings().get(ViewerSettings.RESOLUTION) == ViewerSettings.Resolution.AUTO;
  }

  private int affordableLevel(Renderer renderer) {
    return moving && mayReduce()
        ? Math.max(pacing.affordableLevel(), renderer.isSlow() ? 1 : 0)
        : 0;
  }

  private void present(Renderer renderer) {
    int level = affordableLevel(renderer);
    if (level == 0 && renderer.isSlow()) {
      refine(renderer);
    } else {
      drawTimed(renderer, viewer.settings(), level);
      markCurrent(level);
      announceFrame();
      // A listener may have changed the settings, and then those who wait are due another frame.
      if (!stale) {
        release();
      }
    }
  }

  /** Draws a full frame in slices, after a coarse one unless the picture has just been flown. */
  private void refine(Renderer renderer) {
    Settings settings = viewer.settings();
    if (lastLevel == 0 && (picture.frames() == 0 || mayReduce())) {
      picture.draw(renderer, viewer.studio(), settings, PREVIEW_LEVEL);
    }
    ahead = Task.NOTHING;
    Job job = new Job("Drawing in software", events);
    preparation = job;
    refining = true;
    job.run(
        picture.drawInSteps(renderer, viewer.studio(), settings),
        new Outcome<>(this::onRefined, this::fail));
  }

  /** The camera may have flown on meanwhile. Any other change would have ended the job. */
  private void onRefined(Settings drawn) {
    endPreparation();
    boolean flown = !drawn.differsOnlyIn(viewer.settings(), List.of(ViewerSettings.PIXEL));
    if (!flown) {
      markCurrent(0);
    }
    announceFrame();
    if (flown || !stale) {
      release();
    }
    request();
  }

  private void announceFrame() {
    viewer.announceChange();
    events.drawn();
  }

  private void drawTimed(Renderer renderer, Settings settings, int level) {
    double start = Performance.now();
    picture.draw(renderer, viewer.studio(), settings, level);
    if (!pacing.isTiming()) {
      // A marker is a GL object. Steady flight on a fast device does without, and goes by
      // callbacks.
      if (!moving || level > 0 || !pacing.isFast()) {
        canvases.mark();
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

  private void withRenderer(Consumer<Renderer> work) {
    try {
      work.accept(picture.renderer(viewer.settings()));
    } catch (RuntimeException failure) {
      fail(Job.reason(failure));
    }
  }

  private void release() {
    if (!waiting.isEmpty()) {
      takeWaiting().forEach(outcome -> outcome.succeed(viewer.settings()));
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

  private List<Outcome<Settings>> takeWaiting() {
    List<Outcome<Settings>> taken = new ArrayList<>(waiting);
    waiting.clear();
    return taken;
  }

  private void endPreparation() {
    if (preparation != null) {
      preparation.end();
      preparation = null;
      refining = false;
    }
  }
}
