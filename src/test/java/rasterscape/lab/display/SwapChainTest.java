package rasterscape.lab.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwapChainTest {
  /** At 50 Hz a refresh takes 20 ms. Triple at 25 ms waits 15, 10, 5 and 0 ms in turn. */
  @ParameterizedTest
  @CsvSource({
    "SINGLE, 25, 40, 25, true",
    "DOUBLE, 25, 40, 25, true",
    "VSYNC, 25, 25, 40, false",
    "TRIPLE, 25, 40, 32.5, false",
    "ADAPTIVE, 25, 40, 25, false",
    "DOUBLE, 5, 200, 5, true",
    "VSYNC, 5, 50, 20, false",
    "TRIPLE, 5, 50, 5, false",
    "ADAPTIVE, 5, 50, 20, false",
    "VSYNC, 20, 50, 20, false",
    "VSYNC, 41, 16.667, 60, false"
  })
  void knownTimingsGiveTheirRateAndDelay(
      SwapChain.Mode mode, double frameTime, double rate, double delay, boolean tears) {
    SwapChain chain = new SwapChain(mode, 20, number -> frameTime);

    assertThat(chain.rate()).isCloseTo(rate, within(0.05));
    assertThat(chain.delay()).isCloseTo(delay, within(0.05));
    assertThat(chain.shown.stream().anyMatch(chain::tears)).isEqualTo(tears);
  }

  @Test
  void aFrameOfExactlyOnePeriodNeverMissesItsRefresh() {
    SwapChain chain = new SwapChain(SwapChain.Mode.VSYNC, 1000.0 / 60, number -> 1000.0 / 60);

    assertThat(chain.rate()).isCloseTo(60, within(1e-6));
  }

  /** Every other frame misses a refresh, so two frames take three. */
  @Test
  void jitterCostsVsyncFramesButNotAdaptiveSync() {
    IntToDoubleFunction uneven = number -> number % 2 == 0 ? 19 : 21;

    assertThat(new SwapChain(SwapChain.Mode.VSYNC, 20, uneven).rate()).isCloseTo(33.3, within(0.1));
    assertThat(new SwapChain(SwapChain.Mode.ADAPTIVE, 20, uneven).rate())
        .isCloseTo(1000 / 20.5, within(0.1));
  }
}
