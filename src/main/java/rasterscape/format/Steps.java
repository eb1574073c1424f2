package rasterscape.format;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import rasterscape.base.Task;

/** The two shapes of loop that readers have, cut into steps of a few milliseconds. */
final class Steps {
  /** How many bytes or samples one step deals with. */
  static final int SIZE = 1 << 15;

  private Steps() {}

  /** Visits the rows of a grid from the top, a few in each step. */
  static <T> Task<T> overRows(int width, int height, IntConsumer visit, Supplier<T> result) {
    int rowsPerStep = Math.max(1, SIZE / width);
    return Task.loop(
        (height + rowsPerStep - 1) / rowsPerStep,
        step -> {
          int end = Math.min(height, (step + 1) * rowsPerStep);
          for (int row = step * rowsPerStep; row < end; row++) {
            visit.accept(row);
          }
        },
        result);
  }

  /** Repeats a step until it returns false. */
  static <T> Task<T> repeat(BooleanSupplier step, DoubleSupplier progress, Supplier<T> result) {
    return new Task<>() {
      private boolean done;

      @Override
      public boolean isDone() {
        return done;
      }

      @Override
      public void step() {
        done = !step.getAsBoolean();
      }

      @Override
      public double progress() {
        return done ? 1 : progress.getAsDouble();
      }

      @Override
      public T result() {
        return result.get();
      }
    };
  }
}
