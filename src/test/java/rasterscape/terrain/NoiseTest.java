package rasterscape.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.joml.Vector2d;

class NoiseTest {
  private final Noise noise = new Noise(7);

  @Property
  void theSlopeIsTheDerivative(
      @ForAll @DoubleRange(min = -50, max = 50) double x,
      @ForAll @DoubleRange(min = -50, max = 50) double y) {
    double alongX =
        (noise.at(0, new Vector2d(x + 1e-6, y), 1).value
                - noise.at(0, new Vector2d(x - 1e-6, y), 1).value)
            / 2e-6;
    double alongY =
        (noise.at(0, new Vector2d(x, y + 1e-6), 1).value
                - noise.at(0, new Vector2d(x, y - 1e-6), 1).value)
            / 2e-6;
    assertThat(noise.at(0, new Vector2d(x, y), 1).value).isBetween(-1.0, 1.0);
    assertThat(noise.at(0, new Vector2d(x, y), 1).slope.distance(alongX, alongY)).isLessThan(1e-5);
  }

  @Property
  void repeatingNoiseRepeats(
      @ForAll @DoubleRange(min = -50, max = 50) double x,
      @ForAll @DoubleRange(min = -50, max = 50) double y) {
    assertThat(noise.repeating(3, new Vector2d(x + 1, y - 2), 8).value)
        .isCloseTo(noise.repeating(3, new Vector2d(x, y), 8).value, within(1e-9));
  }
}
