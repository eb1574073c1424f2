package rasterscape.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class NoiseTest {
  private final Noise noise = new Noise(7);

  @Property
  void theSlopeIsTheDerivative(
      @ForAll @DoubleRange(min = -50, max = 50) double x,
      @ForAll @DoubleRange(min = -50, max = 50) double y) {
    double alongX = (noise.at(0, x + 1e-6, y) - noise.at(0, x - 1e-6, y)) / 2e-6;
    double alongY = (noise.at(0, x, y + 1e-6) - noise.at(0, x, y - 1e-6)) / 2e-6;
    assertThat(noise.at(0, x, y)).isBetween(-1.0, 1.0);
    assertThat(noise.slope.distance(alongX, alongY)).isLessThan(1e-5);
  }

  @Property
  void repeatingNoiseRepeats(
      @ForAll @DoubleRange(min = -50, max = 50) double x,
      @ForAll @DoubleRange(min = -50, max = 50) double y) {
    assertThat(noise.repeating(3, x + 8, y - 16, 8))
        .isCloseTo(noise.repeating(3, x, y, 8), within(1e-9));
  }
}
