package rasterscape.base;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A task, or another in its place if it is refused; see {@link Task#orElse}. */
final class TaskRescue<T> implements Task<T> {
  private Task<T> work;
  private @Nullable Function<BadInputException, Task<T>> rescue;

  TaskRescue(Task<T> work, Function<BadInputException, Task<T>> rescue) {
    this.work = work;
    this.rescue = rescue;
  }

  @Override
  public boolean isDone() {
    return work.isDone();
  }

  @Override
  public void step() {
    try {
      work.step();
    } catch (BadInputException refusal) {
      if (rescue == null) {
        throw refusal;
      }
      work = rescue.apply(refusal);
      rescue = null;
    }
  }

  @Override
  public double progress() {
    return work.progress();
  }

  @Override
  public T result() {
    return work.result();
  }
}
