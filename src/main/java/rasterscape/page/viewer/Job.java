package rasterscape.page.viewer;

import org.teavm.jso.browser.Performance;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;
import rasterscape.page.dom.Browser;

/** Slow work that keeps the page alive, reports its progress, and can be called off. */
final class Job {
  private static final double SLICE_MILLIS = 20;

  private final String activity;
  private final ViewerEvents events;
  private boolean ended;
  private boolean asleep;
  private Runnable carryOn = () -> {};
  private Runnable onEnd = carryOn;

  /** Makes a job whose activity, such as "Reading volcano.csv", is shown with its progress. */
  Job(String activity, ViewerEvents events) {
    this.activity = activity;
    this.events = events;
  }

  /** Runs a task in slices, the first of them right now. A job that was ended has no outcome. */
  <T> void run(Task<T> task, Outcome<T> outcome) {
    if (ended) {
      return;
    }
    try {
      double end = Performance.now() + SLICE_MILLIS;
      while (!task.isDone() && !asleep && Performance.now() < end) {
        task.step();
      }
    } catch (RuntimeException failure) {
      outcome.fail(reason(failure));
      return;
    }
    if (task.isDone()) {
      outcome.succeed(task.result());
    } else {
      events.progressed(activity, task.progress());
      carryOn = () -> run(task, outcome);
      if (!asleep) {
        Browser.afterEvents(carryOn::run);
      }
    }
  }

  /** Takes no more steps until it is woken: for a step that finds that it has to wait. */
  void sleep() {
    asleep = true;
  }

  void wake() {
    if (asleep) {
      asleep = false;
      carryOn.run();
    }
  }

  /** Says how to stop what the job is waiting for. */
  void whenEnded(Runnable stop) {
    onEnd = stop;
  }

  /** Takes a task's steps for about so long. */
  static void work(Task<?> task, double millis) {
    double end = Performance.now() + millis;
    while (!task.isDone() && Performance.now() < end) {
      task.step();
    }
  }

  /** Takes the progress bar away, and stops whatever is left to do. */
  void end() {
    ended = true;
    onEnd.run();
    events.progressEnded();
  }

  boolean hasEnded() {
    return ended;
  }

  /** Words for a failure. Other than bad input, the likely one is a device short of memory. */
  static String reason(RuntimeException failure) {
    return failure instanceof BadInputException refusal
        ? refusal.reason()
        : "The browser could not finish this: " + failure.getMessage();
  }
}
