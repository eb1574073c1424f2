package rasterscape.page.viewer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import rasterscape.base.Task;
import rasterscape.lab.Studio;
import rasterscape.lab.ViewerSettings;
import rasterscape.settings.Settings;

/** Makes the frame that a loop asks for: prepares it, picks its resolution, and draws it. */
final class Painter {
  private static final double FIRST_SLICE_MILLIS = 300;

  /** The level of resolution that the rasterizer shows first, while its full frame is under way. */
  private static final int PREVIEW_LEVEL = 3;

  private final Viewer viewer;
  private final FrameLoop loop;
  private final Picture picture;
  private final Canvases canvases;
  private final ViewerEvents events;
  private final Pacing pacing = new Pacing();
  private @Nullable Job job;

  /** Whether that job is a full frame in software, which gives way as soon as the reader moves. */
  private boolean refining;

  /** Work for frames to come. It gets spare time, and no progress bar. */
  private Task<?> ahead = Task.NOTHING;

  Painter(Viewer viewer, FrameLoop loop, Picture picture, ViewerEvents events) {
    this.viewer = viewer;
    this.loop = loop;
    this.picture = picture;
    this.canvases = picture.canvases();
    this.events = events;
  }

  boolean isBusy() {
    return job != null;
  }

  boolean isRefining() {
    return refining;
  }

  /** Whether neither a job nor a slow GPU is in the way of another frame. */
  boolean isFree() {
    return job == null && !pacing.holdsBack();
  }

  /** Begins a frame of the present settings. The loop hears how it ends. */
  void start() {
    guarded(this::prepare);
  }

  /** Draws a full frame before it returns. */
  void paintNow() {
    cancel();
    if (!picture.drawIfDiagram(viewer.studio(), viewer.settings())) {
      picture.draw(renderer(), viewer.studio(), viewer.settings(), 0);
    }
    ahead = viewer.studio().prepareAhead(viewer.settings());
    Job.work(ahead, pacing.spareMillis());
  }

  /** Looks how far the GPU is with a timed frame, and tells whether there was one. */
  boolean watchGpu() {
    boolean timing = pacing.isTiming();
    if (timing) {
      pacing.look(Performance.now(), canvases.isBusy());
    }
    return timing;
  }

  /** Uses spare time, and tells whether there is more to do or to watch. */
  boolean workAhead() {
    if (!picture.isInSight()) {
      ahead = Task.NOTHING;
    }
    Job.work(ahead, pacing.spareMillis());
    return pacing.isTiming() || !ahead.isDone();
  }

  /** Drops the frame that is under way. */
  void cancel() {
    if (job != null) {
      job.end();
      job = null;
      refining = false;
    }
  }

  /** Drops all work. */
  void pause() {
    cancel();
    pacing.abandon();
    ahead = Task.NOTHING;
  }

  private void prepare() {
    Settings settings = viewer.settings();
    Studio studio = viewer.studio();
    Task<?> forFigure = studio.prepareFigure(settings);
    if (!forFigure.isDone()) {
      job = new Job("Preparing the picture", events);
      job.run(forFigure, new Outcome<>(ready -> loop.redraw(), this::fail));
      return;
    }
    if (picture.drawIfDiagram(studio, settings)) {
      loop.onPainted(0);
      loop.request(); // Steps that play go on from a frame that is drawn.
      return;
    }
    // Where contexts are scarce, none is held through the preparation.
    Renderer early = canvases.canSpareContext() ? renderer() : null;
    Task<?> task = studio.prepare(settings);
    // A file that has just come may need no preparing, but still has its textures to preload.
    if (!viewer.changes().takeArrival() && task.isDone()) {
      present();
      return;
    }
    if (picture.frames() == 0 && early != null && !task.isDone()) {
      early.warmUp(studio.sketch(settings));
      // There is nothing on screen yet to keep alive, and painting a progress bar takes time too.
      Job.work(task, FIRST_SLICE_MILLIS);
    }
    job = new Job("Preparing the picture", events);
    job.run(
        task.then(
            0.9,
            ready -> canvases.preload(studio.scene(settings, picture.width(), picture.height()))),
        new Outcome<>(result -> onPrepared(settings), this::fail));
  }

  private void onPrepared(Settings settings) {
    cancel();
    if (!canvases.isLost()) {
      guarded(settings.equals(viewer.settings()) ? this::present : () -> drawOvertaken(settings));
    }
  }

  /** Shows settings that were left behind while they were being prepared. */
  private void drawOvertaken(Settings settings) {
    Renderer renderer = renderer();
    int level = affordableLevel(renderer);
    drawTimed(renderer, settings, level == 0 && renderer.isSlow() ? PREVIEW_LEVEL : level);
  }

  private int affordableLevel(Renderer renderer) {
    return loop.isMoving() && loop.mayReduce()
        ? Math.max(pacing.affordableLevel(), renderer.isSlow() ? 1 : 0)
        : 0;
  }

  private void present() {
    Renderer renderer = renderer();
    int level = affordableLevel(renderer);
    if (level == 0 && renderer.isSlow()) {
      refine(renderer);
    } else {
      drawTimed(renderer, viewer.settings(), level);
      loop.onPainted(level);
    }
  }

  /** Draws a full frame in slices, after a coarse one unless the picture has just been flown. */
  private void refine(Renderer renderer) {
    Settings settings = viewer.settings();
    if (!loop.isCoarse() && (picture.frames() == 0 || loop.mayReduce())) {
      picture.draw(renderer, viewer.studio(), settings, PREVIEW_LEVEL);
    }
    ahead = Task.NOTHING;
    refining = true;
    job = new Job("Drawing in software", events);
    job.run(
        picture.drawInSteps(renderer, viewer.studio(), settings),
        new Outcome<>(this::onRefined, this::fail));
  }

  /** The camera may have flown on meanwhile. Any other change would have ended the job. */
  private void onRefined(Settings drawn) {
    cancel();
    if (drawn.differsOnlyIn(viewer.settings(), List.of(ViewerSettings.PIXEL))) {
      loop.onPainted(0);
    } else {
      loop.onOutflown();
    }
    loop.request();
  }

  private void drawTimed(Renderer renderer, Settings settings, int level) {
    double start = Performance.now();
    picture.draw(renderer, viewer.studio(), settings, level);
    if (!pacing.isTiming()) {
      // A marker is a GL object. Steady flight on a fast device goes by callbacks alone.
      if (!loop.isMoving() || level > 0 || !pacing.isFast()) {
        canvases.mark();
      }
      pacing.begin(level, start);
    }
    ahead = viewer.studio().prepareAhead(settings);
    loop.request();
  }

  private Renderer renderer() {
    return picture.renderer(viewer.settings());
  }

  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException failure) {
      fail(Job.reason(failure));
    }
  }

  private void fail(String reason) {
    cancel();
    loop.onFailed(reason);
  }
}
