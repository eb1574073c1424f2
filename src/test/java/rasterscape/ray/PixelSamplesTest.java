package rasterscape.ray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.base.Lists;
import rasterscape.geometry.Points;
import rasterscape.scene.Tracing;

class PixelSamplesTest {
  /** The samples of a pixel that an edge runs through, or of an even one. */
  private static List<Vector2dc> places(
      Tracing.Pattern pattern, int count, int seed, boolean even) {
    PixelSamples samples = new PixelSamples(new Tracing.Sampling(pattern, count, seed));
    List<Vector2dc> places = new ArrayList<>();
    samples.mean(
        samples.hashOf(3, 4),
        Tracing.MOST_SAMPLES,
        (place, sample) -> {
          places.add(place);
          return new Vector3d(even || place.x() < 0.5 ? 1 : 0);
        });
    return places;
  }

  @Property(tries = 40)
  void poissonDiscSamplesKeepTheirDistance(
      @ForAll @IntRange(min = 1, max = 200) int count, @ForAll int seed) {
    List<Vector2dc> places = places(Tracing.Pattern.POISSON, count, seed, false);

    assertThat(places).hasSize(count);
    double least = 1;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        least = Math.min(least, places.get(i).distance(places.get(j)));
      }
    }
    assertThat(least).isGreaterThan(0.6999 / Math.sqrt(count));
  }

  @Property(tries = 40)
  void aJitteredGridHasOneSampleInEachCell(
      @ForAll @IntRange(min = 1, max = 32) int side, @ForAll int seed) {
    List<Integer> cells =
        Lists.map(
            places(Tracing.Pattern.JITTERED, side * side, seed, false),
            place -> side * (int) (side * place.y()) + (int) (side * place.x()));

    assertThat(cells.stream().sorted().toList())
        .isEqualTo(IntStream.range(0, side * side).boxed().toList());
  }

  @Test
  void oneSampleLiesInTheCenterAndAGridInTheCentersOfItsCells() {
    assertThat(places(Tracing.Pattern.ONE, 16, 1, false)).containsExactly(new Vector2d(0.5, 0.5));
    assertThat(places(Tracing.Pattern.GRID, 5, 1, false))
        .isEqualTo(Points.flat(0.25, 0.25, 0.75, 0.25, 0.25, 0.75, 0.75, 0.75));
  }

  @Test
  void adaptiveSamplingSpendsItsSamplesOnEdges() {
    assertThat(places(Tracing.Pattern.ADAPTIVE, 64, 1, true)).hasSize(4);
    assertThat(places(Tracing.Pattern.ADAPTIVE, 64, 1, false)).hasSize(64);
  }

  /**
   * The diagonal halves a pixel. It halves 4 of 16 cells, and only those add to a jittered error.
   */
  @ParameterizedTest
  @CsvSource({"RANDOM, 0.125", "JITTERED, 0.0625"})
  void jitteredBeatsRandomByWhatTheBinomialLawSays(Tracing.Pattern pattern, double expected) {
    PixelSamples samples = new PixelSamples(new Tracing.Sampling(pattern, 16, 1));
    double squares = 0;
    for (int x = 0; x < 4000; x++) {
      double share =
          samples.mean(
                  samples.hashOf(x, 0),
                  16,
                  (place, sample) -> new Vector3d(place.x() < place.y() ? 1 : 0))
              .x;
      squares += (share - 0.5) * (share - 0.5);
    }
    assertThat(Math.sqrt(squares / 4000)).isCloseTo(expected, within(0.04 * expected));
  }
}
