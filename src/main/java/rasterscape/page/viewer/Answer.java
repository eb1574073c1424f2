package rasterscape.page.viewer;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;

/** A task that the browser does by itself. Its job sleeps until there is news of it. */
final class Answer<T> implements Task<T> {
  private final Job job;
  private @Nullable T result;
  private @Nullable String failure;
  private double progress;

  Answer(Job job) {
    this.job = job;
  }

  void succeed(T value) {
    result = value;
    report(1);
  }

  void fail(String reason) {
    failure = reason;
    job.wake();
  }

  void report(double fraction) {
    progress = fraction;
    job.wake();
  }

  @Override
  public boolean isDone() {
    return result != null;
  }

  @Override
  public void step() {
    if (failure != null) {
      throw new BadInputException(failure);
    }
    job.sleep();
  }

  @Override
  public double progress() {
    return progress;
  }

  @Override
  public T result() {
    return Objects.requireNonNull(result);
  }
}
