package rasterscape.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.color.Srgb;

class DitherTest {
  private static final int SIDE = 128;

  /** The bounds are shares of the step: four deviations of noise, half a threshold, and the rim. */
  @ParameterizedTest
  @CsvSource({"NOISE, 0.016", "ORDERED, 0.0079", "DIFFUSION, 0.008"})
  void ditheringKeepsTheMeanLight(Dither dither, double bound) {
    for (int bits : new int[] {1, 2, 4, 8}) {
      int top = (1 << bits) - 1;
      for (double signal = 0.013; signal < 1; signal += 0.07) {
        double below = Math.floor(signal * top);
        double step = Srgb.decode((below + 1) / top) - Srgb.decode(below / top);
        double light = Srgb.decode(signal);

        assertThat(mean(flat(dither, light, bits)))
            .as("%s in %d bits", signal, bits)
            .isCloseTo(light, within(bound * step));
      }
    }
  }

  @Test
  void roundingTakesTheNearestCodeAndLosesTheMean() {
    assertThat(mean(flat(Dither.NONE, Srgb.decode(0.49), 2)))
        .isCloseTo(Srgb.decodeByte(85), within(1e-9));
    assertThat(mean(flat(Dither.NONE, Srgb.decode(0.51), 2)))
        .isCloseTo(Srgb.decodeByte(170), within(1e-9));
  }

  @Test
  void halfOfWhiteIsOrderedIntoACheckerboard() {
    Image image = flat(Dither.ORDERED, 0.5, 1);

    for (int i = 0; i < 256; i++) {
      assertThat(image.rgb(i % 16, i / 16)).isEqualTo((i + i / 16) % 2 == 0 ? 0xffffff : 0);
    }
  }

  @Test
  void eachChannelHasItsOwnLevels() {
    Image ramp =
        Dither.NONE.apply(1000, 1, (x, y, c) -> Srgb.decode(x / 999.0), new int[] {5, 6, 5}, 1);

    assertThat(List.of(levels(ramp, 0), levels(ramp, 1), levels(ramp, 2)))
        .containsExactly(32, 64, 32);
  }

  /** A 256th of white is the signal 0.05, which is code 12.8 of 255 and 51.2 of 1023. */
  @Test
  void gainShowsThatTenBitsHaveFourTimesTheSteps() {
    Image ramp =
        Dither.NONE.apply(1000, 1, (x, y, c) -> x / 999.0 / 256, new int[] {8, 10, 8}, 256);

    assertThat(List.of(levels(ramp, 0), levels(ramp, 1))).containsExactly(14, 52);
  }

  private static Image flat(Dither dither, double light, int bits) {
    return dither.apply(SIDE, SIDE, (x, y, c) -> light, new int[] {bits, bits, bits}, 1);
  }

  private static double mean(Image image) {
    return IntStream.range(0, SIDE * SIDE)
        .mapToDouble(i -> Srgb.decodeByte(image.channel(i % SIDE, i / SIDE, 0)))
        .average()
        .orElseThrow();
  }

  private static int levels(Image ramp, int channel) {
    return (int)
        IntStream.range(0, ramp.width()).map(x -> ramp.channel(x, 0, channel)).distinct().count();
  }
}
