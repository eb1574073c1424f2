package rasterscape.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TaskTest {
  private final List<Integer> steps = new ArrayList<>();

  @Test
  void aLoopTakesOneIndexAStep() {
    Task<String> task = Task.loop(4, steps::add, () -> "made");
    task.step();

    assertThat(steps).containsExactly(0);
    assertThat(task.progress()).isEqualTo(0.25);
    assertThat(task.finish()).isEqualTo("made");
    assertThat(steps).containsExactly(0, 1, 2, 3);
  }

  @Test
  void aDoneTaskNeedsNoStep() {
    assertThat(Task.done(7).isDone()).isTrue();
    assertThat(Task.done(7).progress()).isEqualTo(1);
    assertThat(Task.done(7).result()).isEqualTo(7);
  }

  @Test
  void aChainSharesOutItsProgress() {
    Task<String> chain =
        Task.loop(2, steps::add, () -> 3)
            .then(0.25, count -> Task.loop(count, steps::add, () -> "z"));
    List<Double> progress = new ArrayList<>();
    while (!chain.isDone()) {
      chain.step();
      progress.add(chain.progress());
    }

    assertThat(progress).containsExactly(0.125, 0.25, 0.25, 0.5, 0.75, 1.0);
    assertThat(steps).containsExactly(0, 1, 0, 1, 2);
    assertThat(chain.result()).isEqualTo("z");
  }

  @Test
  void mapConvertsOnceAndOnlyWhenStepped() {
    Task<Boolean> task = Task.done(7).map(steps::add);
    assertThat(steps).isEmpty();

    task.finish();
    task.result();
    assertThat(steps).containsExactly(7);
  }

  @Test
  void manyTasksRunInOrderAndARefusalIsRescuedOnce() {
    List<Integer> items = IntStream.range(0, 50_000).boxed().toList();
    List<Integer> seen = new ArrayList<>();
    Task.each(items, item -> Task.done(seen.add(item))).finish();
    assertThat(seen).isEqualTo(items);

    Supplier<Task<String>> refused =
        () ->
            Task.done("")
                .map(
                    text -> {
                      throw new BadInputException("No.");
                    });
    assertThat(refused.get().orElse(refusal -> Task.done(refusal.reason())).finish())
        .isEqualTo("No.");
    assertThatThrownBy(() -> refused.get().orElse(refusal -> refused.get()).finish())
        .hasMessage("No.");
  }
}
