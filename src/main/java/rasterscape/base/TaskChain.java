package rasterscape.base;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One task after another; see {@link Task#then}. */
final class TaskChain<T, U> implements Task<U> {
  private final Task<T> first;
  private final double firstShare;
  private final Function<? super T, Task<U>> next;
  private @Nullable Task<U> second;

  TaskChain(Task<T> first, double firstShare, Function<? super T, Task<U>> next) {
    this.first = first;
    this.firstShare = firstShare;
    this.next = next;
  }

  @Override
  public boolean isDone() {
    return second != null && second.isDone();
  }

  @Override
  public void step() {
    if (second != null) {
      second.step();
    } else if (first.isDone()) {
      second = next.apply(first.result());
    } else {
      first.step();
    }
  }

  @Override
  public double progress() {
    return second == null
        ? firstShare * first.progress()
        : firstShare + (1 - firstShare) * second.progress();
  }

  @Override
  public U result() {
    return Objects.requireNonNull(second).result();
  }
}
