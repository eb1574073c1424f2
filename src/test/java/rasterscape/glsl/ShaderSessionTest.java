package rasterscape.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rasterscape.scene.ShaderPair;

class ShaderSessionTest {
  private static final ShaderPair GOOD = new ShaderPair("v", "good", false);
  private static final ShaderPair BROKEN = new ShaderPair("v", "broken", false);

  private final ShaderSession session = new ShaderSession(() -> {});
  private final List<ShaderPair> compiled = new ArrayList<>();

  @Test
  void onlyExamplesAndWhatIsAllowedReachTheCompiler() {
    ShaderPair example = Example.TOON.pair();
    assertThat(choose(example)).isEqualTo(example);
    assertThat(choose(GOOD)).isNull();
    session.allow(GOOD);
    assertThat(choose(GOOD)).isEqualTo(GOOD);
    assertThat(choose(GOOD)).isEqualTo(GOOD);
    assertThat(choose(BROKEN)).isNull();
    assertThat(compiled).containsExactly(example, GOOD);
  }

  @Test
  void theLastPairThatWorkedStandsInEvenOnANewContext() {
    session.allow(GOOD);
    choose(GOOD);
    session.allow(BROKEN);
    assertThat(choose(BROKEN)).isEqualTo(GOOD);
    assertThat(session.problemsOf(BROKEN)).hasSize(1);
    session.noteRun(() -> true);
    assertThat(session.settle()).isTrue();
    session.noteNewContext();
    assertThat(choose(BROKEN)).isEqualTo(GOOD);
  }

  @Test
  void aPairThatTheGpuDidNotComeBackFromWaitsAgain() {
    session.allow(GOOD);
    choose(GOOD);
    session.noteRun(() -> false);
    assertThat(session.settle()).isFalse();
    session.noteNewContext();
    assertThat(choose(GOOD)).isNull();
    assertThat(compiled).hasSize(1);
  }

  private ShaderPair choose(ShaderPair wanted) {
    return session.choose(
        wanted,
        pair -> {
          compiled.add(pair);
          return pair.equals(BROKEN) ? List.of(new Problem(1, 1, "no")) : List.of();
        });
  }
}
