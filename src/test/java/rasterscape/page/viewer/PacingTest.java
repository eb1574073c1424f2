package rasterscape.page.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacingTest {
  private final Pacing pacing = new Pacing();

  @ParameterizedTest
  @ValueSource(doubles = {8.3, 16.7, 33.4})
  void aFastGpuWhoseWordComesLateIsNeitherHeldBackNorGivenFewerPixels(double refresh) {
    for (int tick = 0; tick < 20; tick += 2) {
      pacing.begin(0, tick * refresh);
      pacing.look((tick + 1) * refresh, true);
      assertThat(pacing.holdsBack()).isFalse();
      pacing.look((tick + 2) * refresh, false);
      assertThat(pacing.affordableLevel()).isZero();
    }
  }

  @Test
  void aSlowGpuFinishesEachFrameBeforeTheNext() {
    pacing.begin(0, 0);
    for (int now = 16; now < 390; now += 16) {
      pacing.look(now, true);
      assertThat(pacing.holdsBack()).isEqualTo(now > 55);
    }
    pacing.look(400, false);
    assertThat(pacing.holdsBack()).isFalse();
    assertThat(pacing.affordableLevel()).isEqualTo(3);

    pacing.begin(3, 400);
    assertThat(pacing.holdsBack()).isTrue();
  }

  @Test
  void aFrameThatBlocksThePageCountsInFull() {
    pacing.begin(0, 0);
    pacing.look(16, true);
    pacing.look(400, false);
    assertThat(pacing.affordableLevel()).isEqualTo(3);
  }

  @Test
  void aSilentGpuIsNotWaitedForForever() {
    pacing.begin(0, 0);
    pacing.look(6000, true);
    assertThat(pacing.holdsBack()).isFalse();
  }
}
