package rasterscape.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class SrgbTest {
  @Test
  void matchesTheWorkedExamples() {
    assertThat(Srgb.encode(0.18)).isCloseTo(0.461356, within(5e-7));
    assertThat(Srgb.encodeToByte(0.5)).isEqualTo(188);
  }

  @Test
  void isNotAGammaOf22() {
    double most =
        IntStream.range(0, 100_000)
            .mapToDouble(i -> i / 1e5)
            .map(x -> Math.abs(Srgb.encode(x) - Math.pow(x, 1 / 2.2)))
            .max()
            .orElseThrow();
    assertThat(255 * most).isCloseTo(8.5, within(0.1));
  }

  @Test
  void theTableRoundsAsTheFormulaDoes() {
    for (int i = 0; i <= 200_000; i++) {
      double linear = Math.pow(i / 2e5, 2);
      assertThat(Srgb.encodeToByte(linear)).isEqualTo(Math.round(255 * Srgb.encode(linear)));
    }
  }

  @Test
  void clampsWhatADisplayCannotShow() {
    assertThat(List.of(-1.0, Double.NaN, 7.0).stream().map(Srgb::encodeToByte))
        .containsExactly(0, 0, 255);
  }

  @Property
  void everyColorSurvivesDecodingAndEncoding(
      @ForAll @IntRange(max = 0xffffff) int rgb, @ForAll Encoding encoding) {
    assertThat(encoding.encode(encoding.decode(rgb, new Vector3d()))).isEqualTo(rgb);
  }
}
