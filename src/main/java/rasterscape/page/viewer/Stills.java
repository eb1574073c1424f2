package rasterscape.page.viewer;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;
import rasterscape.explain.Account;
import rasterscape.image.Image;
import rasterscape.lab.Figure;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.DiagramPixels;
import rasterscape.scene.Scene;
import rasterscape.settings.PixelType;
import rasterscape.shading.Metering;

/** Captures and traces of a viewer's scene, which leave the picture on screen as it is. */
public final class Stills {
  /** For traces and diagrams, which no GPU limits. It is as on the command line. */
  private static final int LARGEST_SIDE = 8192;

  private static final String TOO_LARGE =
      "A picture has at most " + LARGEST_SIDE + " pixels a side.";

  private static final String METERING = "Measuring the picture's light";

  private final Viewer viewer;
  private final ViewerEvents events;
  private final SlicedWorlds worlds;

  /** Work on a scene that goes in slices. */
  private Task<?> running = Task.NOTHING;

  private @Nullable Runnable endPreparing;
  private int preparedFrame;

  Stills(Viewer viewer, ViewerEvents events, SlicedWorlds worlds) {
    this.viewer = viewer;
    this.events = events;
    this.worlds = worlds;
  }

  /** Draws off screen, once the present settings are ready. */
  public void capture(int width, int height, Outcome<Image> outcome) {
    whenDrawn(
        outcome,
        () -> {
          if (picture().hasScene()) {
            captureScene(width, height, outcome);
          } else {
            captureDiagram(width, height, outcome);
          }
        });
  }

  /** Traces a pixel of a picture of any size, once the present settings are ready. */
  public void trace(int x, int y, int width, int height, Outcome<Account> outcome) {
    if (Math.max(width, height) > LARGEST_SIDE) {
      outcome.fail(TOO_LARGE);
      return;
    }
    whenDrawn(
        outcome,
        () -> {
          Scene scene = scene(width, height);
          Task<Metering> preparing = Account.prepare(scene, picture().subpixelBits(), x, y);
          if (preparing.isDone()) {
            answer(scene, x, y, outcome);
          } else {
            Job job = new Job(METERING, events);
            Outcome<Metering> answering = guarded(outcome, () -> answer(scene, x, y, outcome));
            job.run(preparing, answering.preceded(holdFrames(preparing, job)));
          }
        });
  }

  /** Whether the picture shows the present settings with every pixel, and can be inspected. */
  public boolean canInspect() {
    return viewer.frames().isComplete() && !isBusy() && !worlds.isBusy();
  }

  /**
   * Looks into the pixel that the settings name. Refuses one that is outside the picture. Null
   * while the scene is being metered, or made ready for rays.
   */
  public @Nullable Inspection inspect() {
    if (!picture().hasScene()) {
      throw new BadInputException("A diagram has no pixels to explain.");
    }
    Renderer renderer = picture().renderer(viewer.settings());
    Scene scene = picture().scene(renderer, viewer.studio(), viewer.settings(), 0);
    // Read first: the subpixel probe draws over the frame that the GPU has kept.
    Renderer.Shown shown = renderer.read(scene);
    PixelType.Pick pick =
        viewer.settings().get(ViewerSettings.PIXEL).in(scene.width(), scene.height());
    Account account =
        startsPreparing(scene, pick)
            ? null
            : Account.of(scene, picture().subpixelBits(), pick.x(), pick.y(), worlds);
    if (account == null) {
      return null;
    }
    Image gpu = account.rays() == null ? shown.gpu() : null;
    Image screen = picture().traced().pasteInto(shown.screen());
    return new Inspection(account, screen, gpu == null ? null : gpu.rgb(pick.x(), pick.y()));
  }

  /** Whether some work still needs its scene, which the studio's next one would spoil. */
  boolean isBusy() {
    return !running.isDone();
  }

  /** Drops the work for an inspection, so that the picture can move on. */
  void stopPreparing() {
    if (endPreparing != null) {
      endPreparing.run();
      endPreparing = null;
    }
  }

  /** Finishes the work on that scene at once, for whoever cannot wait. */
  void finish() {
    running.finish();
  }

  /** The figure of the present settings, for a picture of this many pixels. */
  public @Nullable Figure figure(int width, int height) {
    return picture().figure(viewer.studio(), viewer.settings(), width, height);
  }

  private void captureDiagram(int width, int height, Outcome<Image> outcome) {
    Figure figure = viewer.studio().figure(Picture.themed(viewer.settings()), width, height);
    if (figure == null || Math.max(width, height) > LARGEST_SIDE) {
      outcome.fail(TOO_LARGE);
      return;
    }
    Image image = new Image(width, height);
    DiagramPixels.paint(figure.diagram(), true, image);
    outcome.succeed(image);
  }

  private void captureScene(int width, int height, Outcome<Image> outcome) {
    Renderer renderer = picture().renderer(viewer.settings());
    if (Math.max(width, height) > renderer.maxSize()) {
      outcome.fail("This device draws at most " + renderer.maxSize() + " pixels a side.");
      return;
    }
    Scene scene = scene(width, height);
    boolean isTraced = Picture.isTraced(scene, viewer.settings());
    Job job = new Job(isTraced ? "Tracing the image" : "Drawing the image", events);
    Function<Image, Task<Image>> tracing =
        isTraced ? picture().traced().capture(scene, job) : Task::done;
    Task<Image> task = renderer.capture(isTraced ? TracedPanes.uncovered(scene) : scene);
    Outcome<Image> ending = outcome.preceded(holdFrames(task, job));
    job.run(
        task,
        ending.after(
            rasterized -> {
              viewer.frames().request(); // Rays work on a copy, so the picture may move on.
              job.run(tracing.apply(rasterized), ending);
            }));
  }

  private void answer(Scene scene, int x, int y, Outcome<Account> outcome) {
    Account account = Account.of(scene, picture().subpixelBits(), x, y, worlds);
    if (account == null) {
      worlds.whenReady(outcome.after(ready -> trace(x, y, scene.width(), scene.height(), outcome)));
    } else {
      outcome.succeed(account);
    }
  }

  /** Begins an inspection's slow work, if it has any that has not been tried for this frame. */
  private boolean startsPreparing(Scene scene, PixelType.Pick pick) {
    Task<?> preparing = Account.prepare(scene, picture().subpixelBits(), pick.x(), pick.y());
    if (preparing.isDone() || preparedFrame == picture().frames()) {
      return false;
    }
    preparedFrame = picture().frames();
    Job job = new Job(METERING, events);
    endPreparing = holdFrames(preparing, job);
    job.run(preparing, new Outcome<>(done -> stopPreparing(), reason -> stopPreparing()));
    return true;
  }

  /** Holds new frames back while a task runs, and gives what ends its job. */
  private Runnable holdFrames(Task<?> task, Job job) {
    running = task;
    return () -> {
      running = running.equals(task) ? Task.NOTHING : running;
      job.end();
      viewer.frames().request();
    };
  }

  private Scene scene(int width, int height) {
    finish();
    return viewer.studio().scene(Picture.themed(viewer.settings()), width, height);
  }

  private Picture picture() {
    return viewer.frames().picture();
  }

  private void whenDrawn(Outcome<?> outcome, Runnable work) {
    viewer.frames().whenDrawn(guarded(outcome, work));
  }

  /** The outcome of a step that leads on to some work, which may throw. */
  private static <T> Outcome<T> guarded(Outcome<?> outcome, Runnable work) {
    return outcome.after(
        result -> {
          try {
            work.run();
          } catch (RuntimeException failure) {
            outcome.fail(Job.reason(failure));
          }
        });
  }
}
