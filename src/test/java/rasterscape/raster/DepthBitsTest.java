package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.explain.Explanation;
import rasterscape.explain.ExplanationText;
import rasterscape.explain.TraceCheck;
import rasterscape.scene.Draw;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scenes;

class DepthBitsTest {
  /** At depths 1.01 and 1, window depth is 0.90189 and 0.90090: 229.98 and 229.73 of 255 steps. */
  @ParameterizedTest
  @CsvSource({"0, 1", "24, 1", "12, 1", "8, 0", "4, 0"})
  void withTooFewBitsTheFirstWallHidesANearerOne(int bits, int seen) {
    assertThat(trace(bits).triangle().number()).isEqualTo(seen);
    TraceCheck.recompute(trace(bits));
  }

  @Test
  void theTraceShowsWhatIsStored() {
    PixelTrace trace = trace(8);
    assertThat(trace.fragments())
        .extracting(PixelTrace.Hit::depth)
        .containsExactly(230 / 255.0, 230 / 255.0);
    assertThat(ExplanationText.of(trace, Explanation.of(trace, null)))
        .contains("round(255·z) / 255", "hidden: equal depth");
  }

  private static PixelTrace trace(int bits) {
    Pipeline pipeline = Pipeline.showing(Pipeline.View.COLOR).withDepthBits(bits);
    return Tracer.trace(Scenes.square(4, pipeline, wall(1.01, 0), wall(1, 1)), 8, 1, 1);
  }

  private static Draw wall(double depth, int number) {
    return Scenes.draw(Scenes.triangles(-9, -9, -depth, 9, -9, -depth, 0, 9, -depth), number);
  }
}
