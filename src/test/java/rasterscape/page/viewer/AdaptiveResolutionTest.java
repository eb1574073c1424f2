package rasterscape.page.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptiveResolutionTest {
  private final AdaptiveResolution resolution = new AdaptiveResolution();

  @ParameterizedTest
  @CsvSource({"16.7, 0", "33.4, 0", "90, 1", "300, 3", "5000, 4"})
  void settlesOnTheFinestLevelThatIsNotSlow(double fullFrameMillis, int level) {
    fly(100, fullFrameMillis);
    int elsewhere = 0;
    for (int frame = 0; frame < 1000; frame++) {
      elsewhere += resolution.level() == level ? 0 : 1;
      fly(1, fullFrameMillis);
    }
    assertThat(elsewhere).as("trials of a finer level").isLessThanOrEqualTo(6);
  }

  @Test
  void oneSlowFrameChangesNothing() {
    fly(3, 16);
    fly(1, 200);
    assertThat(resolution.level()).isZero();
  }

  @Test
  void aStallCountsAtOnce() {
    fly(1, 900);
    assertThat(resolution.level()).isEqualTo(4);
  }

  @Test
  void returnsToEveryPixelWhenTheSceneGetsCheap() {
    fly(5, 300);
    fly(30, 10);
    assertThat(resolution.level()).isZero();
  }

  @Test
  void aQuickFrameAtRestRestoresEveryPixelAtOnce() {
    fly(5, 300);
    resolution.record(0, 33);
    assertThat(resolution.level()).isZero();
  }

  /** A device whose time goes with its pixels. */
  private void fly(int frames, double fullFrameMillis) {
    for (int frame = 0; frame < frames; frame++) {
      double scale = AdaptiveResolution.scale(resolution.level());
      resolution.record(resolution.level(), fullFrameMillis * scale * scale);
    }
  }
}
