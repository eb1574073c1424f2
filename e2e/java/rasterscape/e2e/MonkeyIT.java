package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.lab.course.Presets;
import rasterscape.settings.Query;

/** Seeded random settings, keys, drags and resizes do no harm in any preset. */
class MonkeyIT extends FigureTest {
  private static final long SEED = Long.getLong("rasterscape.seed", 1);
  private static final int ROUNDS = Integer.getInteger("rasterscape.rounds", 1);

  /** Only a guard against waiting forever. */
  private static final Duration PATIENCE = Duration.ofSeconds(100);

  private Monkey monkey;

  @TestFactory
  Stream<DynamicTest> noPresetComesToHarm() {
    return DynamicTest.stream(Presets.all().stream(), query -> query, this::letLoose);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          throw new Error("thrown")                                       | thrown
          document.createElement("canvas").getContext("webgl2").enable(1) | INVALID_ENUM
          e.shadowRoot.querySelector(".panel").append(0 / 0)              | NaN
          e.shadowRoot.querySelector(".handle").dataset.x = 1 / 0         | Infinity
          """)
  void harmIsFoundOut(String harm, String message) throws IOException {
    Monkey sabotaged = new Monkey(harmedByDrags(harm), PATIENCE);

    assertThatThrownBy(() -> sabotaged.run(new MonkeyPlan(LINE, 1).actions(1)))
        .hasMessageContainingAll("open " + LINE, message);
  }

  @Test
  void aHangIsFoundOut() throws IOException {
    Monkey sabotaged = new Monkey(harmedByDrags("for (;;);"), Duration.ofSeconds(1));

    assertThatThrownBy(() -> sabotaged.run(List.of("click 0.5 0.5")))
        .hasMessageContainingAll("click 0.5 0.5", "hangs");
  }

  @Test
  void wordsForAWholeNumberAndLeavingTheEditorUnfinishedAreHarmless() {
    Tab tab = newTab(WINDOW).open("lab=shading&preset=editor&antialias=off");
    part(tab, "#setting-fragment-shader").fill("// not yet compiled");
    tab.call(
        "e => { const left = e.set({lab: 'raster'}); e.shadowRoot.activeElement.blur(); return left; }");

    assertThatThrownBy(() -> tab.set(Query.parse("lab=terrain&grid=many")))
        .hasMessageContaining("It takes a whole number");
  }

  private Tab harmedByDrags(String harm) {
    Tab tab = newTab(Monkey.WINDOW).open(LINE);
    tab.call("e => addEventListener('pointerup', () => {" + harm + "})");
    return tab;
  }

  /** One page serves all presets, until one fails. */
  private void letLoose(String query) throws IOException {
    if (monkey == null) {
      monkey = new Monkey(newTab(Monkey.WINDOW).open(LINE), PATIENCE);
    }
    try {
      monkey.run(new MonkeyPlan(query, SEED).actions(ROUNDS));
    } catch (AssertionError harm) {
      monkey = null;
      throw new AssertionError(
          ("Seed %d fails %s%nTo replay: mvn verify -Dit.test=MonkeyIT -Drasterscape.seed=%1$d"
                  + " -Drasterscape.rounds=%d '-Drasterscape.presets=%s$'")
              .formatted(SEED, harm.getMessage(), ROUNDS, query),
          harm);
    }
  }
}
