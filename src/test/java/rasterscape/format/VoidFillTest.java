package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class VoidFillTest {
  @Property(tries = 200)
  void keepsKnownSamplesAndStaysWithinTheirRange(
      @ForAll @IntRange(min = 2, max = 40) int width,
      @ForAll @IntRange(min = 2, max = 40) int height,
      @ForAll long seed) {
    Random random = new Random(seed);
    double share = random.nextDouble();
    float[] given = new float[width * height];
    for (int i = 0; i < given.length; i++) {
      given[i] = random.nextDouble() < share * share ? 100 + random.nextInt(11) : Float.NaN;
    }
    given[random.nextInt(given.length)] = 105;

    float[] samples = given.clone();
    boolean[] voids = new VoidFill(width, height, samples).fill().finish();
    for (int i = 0; i < given.length; i++) {
      assertThat(voids[i]).isEqualTo(Float.isNaN(given[i]));
      assertThat(samples[i]).isBetween(voids[i] ? 100 : given[i], voids[i] ? 110 : given[i]);
    }
  }

  /** A plane solves Laplace's equation, so a hole in a slope should close without a trace. */
  @Test
  void closesWideHolesInSlopesWithoutSteps() {
    int side = 200;
    float[] samples = new float[side * side];
    for (int i = 0; i < samples.length; i++) {
      boolean inHole = Math.hypot(i % side - 93, i / side - 105) < 60;
      samples[i] = inHole ? Float.NaN : i % side;
    }
    new VoidFill(side, side, samples).fill().finish();
    for (int i = side; i < samples.length; i++) {
      assertThat(samples[i]).as("within 5% of the hole's rise").isCloseTo(i % side, within(6f));
      assertThat(samples[i]).as("level along a contour").isCloseTo(samples[i - side], within(1f));
    }
  }
}
