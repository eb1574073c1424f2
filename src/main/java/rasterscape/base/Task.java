package rasterscape.base;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Long work cut into short steps, so that a page can stay alive and show progress between them.
 *
 * @param <T> what the work makes
 */
public interface Task<T> {
  /** No work at all. */
  Task<?> NOTHING = done(true);

  /** Whether every step has been taken. */
  boolean isDone();

  /** Takes the next step, which lasts a few milliseconds at most. Only while not done. */
  void step();

  /** How much is done, from 0 to 1. */
  double progress();

  /** What the work made. Only when done. */
  T result();

  /** Takes all remaining steps at once. */
  default T finish() {
    while (!isDone()) {
      step();
    }
    return result();
  }

  /** This task, which is about {@code share} of the whole, and then one made from its result. */
  default <U> Task<U> then(double share, Function<? super T, Task<U>> next) {
    return new TaskChain<>(this, share, next);
  }

  /** This task with its result converted in one more step. */
  default <U> Task<U> map(Function<? super T, U> convert) {
    return then(1, result -> done(convert.apply(result)));
  }

  /** This task or, if one of its steps refuses the input, the one that is made in its place. */
  default Task<T> orElse(Function<BadInputException, Task<T>> rescue) {
    return new TaskRescue<>(this, rescue);
  }

  /** One task for each item, one after the other. Each is made when its turn comes. */
  static <T> Task<?> each(List<T> items, Function<T, Task<?>> work) {
    int half = items.size() / 2;
    if (half == 0) {
      return items.isEmpty() ? NOTHING : done(items.get(0)).then(0, work::apply);
    }
    // By halves, so that a long list makes no deep chain.
    return each(items.subList(0, half), work)
        .then((double) half / items.size(), first -> each(items.subList(half, items.size()), work));
  }

  /** A task with nothing left to do. */
  static <T> Task<T> done(T result) {
    return loop(0, index -> {}, () -> result);
  }

  /** A loop with one step for each index from 0 to {@code count - 1}. */
  static <T> Task<T> loop(int count, IntConsumer body, Supplier<T> result) {
    return new Task<>() {
      private int index;

      @Override
      public boolean isDone() {
        return index >= count;
      }

      @Override
      public void step() {
        body.accept(index++);
      }

      @Override
      public double progress() {
        return isDone() ? 1 : (double) index / count;
      }

      @Override
      public T result() {
        return result.get();
      }
    };
  }
}
