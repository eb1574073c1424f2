package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Decimals;
import rasterscape.base.Task;
import rasterscape.image.Image;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Pixels;
import rasterscape.page.dom.Timer;
import rasterscape.ray.Refinement;
import rasterscape.ray.SceneWriter;
import rasterscape.scene.Scene;

/**
 * The traced pixels of a picture, on a canvas over the rasterized frame. A frame stays until the
 * next has its coarse picture. That one is finished even if the settings move on meanwhile, or a
 * drag would show nothing until it ends.
 */
public final class TracedLayer {
  /** How often a picture that is being refined is painted. */
  private static final double PAINT_MILLIS = 120;

  /** A picture off screen: the rasterized image, and what is to be laid over it. */
  private record Capture(TracedFrame frame, Image image, Answer<Image> answer) {}

  private final Picture picture;
  private final HTMLElement box;
  private final Timer repaint = new Timer(PAINT_MILLIS, this::paint);
  private final List<Capture> captures = new ArrayList<>();
  private final List<Outcome<Boolean>> awaitingFinish = new ArrayList<>();
  private final SceneWriter writer = new SceneWriter();

  /** Frames that have no coarse picture yet: the one that is being traced, and the newest. */
  private final List<TracedFrame> coming = new ArrayList<>();

  private @Nullable TracedFrame shown;
  private Image pixels = new Image(0, 0);
  private double paintedProgress;
  private Consumer<String> onFailure = reason -> {};

  TracedLayer(HTMLElement stage, Picture picture) {
    this.picture = picture;
    box = Dom.add(stage, "div", "traced");
  }

  /** How much of the newest frame is traced, from 0 to 1. It is 1 if there is nothing to trace. */
  public double progress() {
    return coming.isEmpty() ? (shown == null ? 1 : shown.progress()) : 0;
  }

  /** Calls back when the picture is finished, which it will be even out of sight. */
  public void whenFinished(Outcome<Boolean> outcome) {
    awaitingFinish.add(outcome);
    resume();
  }

  /** Lays the traced pixels that are on screen over an image of the picture, and returns it. */
  Image pasteInto(Image image) {
    boolean fits = shown != null && shown.width == image.width() && shown.height == image.height();
    return fits && shown != null ? shown.pasteInto(image) : image;
  }

  void onFailure(Consumer<String> listener) {
    onFailure = listener;
  }

  boolean isShowing() {
    return shown != null;
  }

  /** Calls back when the newest frame has its coarse picture, which may be at once. */
  void whenShown(Runnable then) {
    if (coming.isEmpty()) {
      then.run();
    } else {
      coming.get(coming.size() - 1).waiting.add(then);
    }
  }

  /** Begins to trace a scene that has traced panes. */
  void show(Scene scene) {
    writer.turnPage();
    TracedFrame frame = new TracedFrame(scene, writer, known(), true);
    while (coming.size() > (frame.hasDraft() ? 0 : 1)) {
      frame.waiting.addAll(coming.remove(coming.size() - 1).waiting);
    }
    coming.add(frame);
    if (box.getFirstChild() == null) {
      Dom.add(box, "canvas", "");
      Dom.with(Dom.add(box, "progress", ""), "aria-label", "Ray tracing");
    }
    showProgress();
    if (frame.hasDraft()) {
      // A wipe has to keep step with its line.
      follow();
    }
    resume();
  }

  /** Takes the traced pixels away. Those who wait for them have nothing left to wait for. */
  void clear() {
    if (shown != null || !coming.isEmpty()) {
      coming.forEach(TracedLayer::release);
      coming.clear();
      shown = null;
      pixels = new Image(0, 0);
      writer.turnPage();
      writer.turnPage();
      Dom.clear(box);
      resume();
    }
  }

  /** Packs a scene now, and gives the work that lays its finished panes over a rasterized image. */
  Function<Image, Task<Image>> capture(Scene scene, Job job) {
    TracedFrame frame = new TracedFrame(scene, writer, known(), false);
    return image -> {
      Answer<Image> answer = new Answer<>(job);
      captures.add(new Capture(frame, image, answer));
      resume();
      return answer;
    };
  }

  /** Asks the pool to look for work here. */
  void resume() {
    if (shown != null || coming.size() + captures.size() + awaitingFinish.size() > 0) {
      TracerPool.SHARED.serve(this);
    }
  }

  /** The pictures to be traced now. One on screen is refined only for someone who will see it. */
  List<Refinement> work() {
    List<Refinement> work = new ArrayList<>();
    if (!coming.isEmpty()) {
      work.addAll(coming.get(0).pictures());
    } else if (shown != null && (picture.isInSight() || !awaitingFinish.isEmpty())) {
      work.addAll(shown.pictures());
    }
    captures.forEach(capture -> work.addAll(capture.frame.pictures()));
    work.removeIf(Refinement::isFinished);
    return work;
  }

  /** Shows and tells what has been traced since the last call. */
  void follow() {
    while (!coming.isEmpty() && coming.get(0).hasDraft()) {
      TracedFrame frame = coming.remove(0);
      shown = frame;
      pixels = new Image(frame.width, frame.height);
      paint();
      release(frame);
    }
    if (shown != null && shown.progress() != paintedProgress) {
      repaint.start();
    }
    if (progress() == 1) {
      if (paintedProgress < 1) {
        paint();
      }
      take(awaitingFinish).forEach(outcome -> outcome.succeed(true));
    }
    for (Capture capture : take(captures)) {
      if (capture.frame.progress() == 1) {
        capture.answer.succeed(capture.frame.pasteInto(capture.image));
      } else {
        captures.add(capture);
        capture.answer.report(capture.frame.progress());
      }
    }
  }

  void fail(String reason) {
    take(captures).forEach(capture -> capture.answer.fail(reason));
    take(awaitingFinish).forEach(outcome -> outcome.fail(reason));
    onFailure.accept(reason);
    clear();
  }

  private List<Refinement> known() {
    List<Refinement> known = new ArrayList<>();
    coming.forEach(frame -> known.addAll(frame.pictures()));
    if (shown != null) {
      known.addAll(shown.pictures());
    }
    return known;
  }

  private void paint() {
    repaint.stop();
    if (shown == null) {
      return;
    }
    Pixels.paint((HTMLElement) box.getFirstChild(), shown.pasteInto(pixels));
    paintedProgress = shown.progress();
    showProgress();
  }

  private void showProgress() {
    HTMLElement bar = (HTMLElement) box.getLastChild();
    bar.setAttribute("value", Decimals.fixed(progress(), 3));
    bar.setHidden(progress() == 1);
  }

  /** Not at once, since those who wait may change the settings. */
  private static void release(TracedFrame frame) {
    take(frame.waiting).forEach(then -> Browser.afterScript(then::run));
  }

  private static <T> List<T> take(List<T> list) {
    List<T> taken = new ArrayList<>(list);
    list.clear();
    return taken;
  }
}
