package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.junit.jupiter.api.Test;
import rasterscape.geometry.Points;

class ClipStepTest {
  @Test
  void anAttributeIsCutWhereThePositionIs() {
    // w + z is -1 at A and 3 at B and C, so both cuts lie a quarter of the way from A.
    List<Vector3dc> weights =
        result(
            ClipStep.all(
                List.of(
                    new Vector4d(0, 0, -2, 1),
                    new Vector4d(1, 0, 1, 2),
                    new Vector4d(0, 1, 1, 2))));
    assertThat(weights).isEqualTo(Points.inSpace(0.75, 0.25, 0, 0, 1, 0, 0, 0, 1, 0.75, 0, 0.25));
    assertThat(ClipStep.mix(weights.get(0), Points.inSpace(8, 0, 4, 0, 8, 4, 9, 9, 9)))
        .isEqualTo(new Vector3d(6, 2, 4));
  }

  @Property
  void theWeightsGiveTheClippersCornersAndAreThoseThatPixelsAreShadedWith(@ForAll long seed) {
    Random random = new Random(seed);
    List<Vector4dc> v =
        Stream.<Vector4dc>generate(
                () ->
                    new Vector4d(
                        random.nextGaussian(),
                        random.nextGaussian(),
                        random.nextGaussian(),
                        1 + random.nextGaussian()))
            .limit(3)
            .toList();
    Clipper clipper = new Clipper();
    List<Vector3dc> weights = result(ClipStep.all(v));
    assertThat(weights).hasSize(clipper.clip(v.get(0), v.get(1), v.get(2)));
    Interpolator interpolator =
        new Interpolator().set(divided(v.get(0)), divided(v.get(1)), divided(v.get(2)));
    for (int i = 0; i < weights.size(); i++) {
      Vector3dc w = weights.get(i);
      Vector4d mixed =
          new Vector4d(0).fma(w.x(), v.get(0)).fma(w.y(), v.get(1)).fma(w.z(), v.get(2));
      assertThat(mixed.distance(clipper.corner(i))).isLessThan(1e-12);
      Vector4d at = divided(mixed);
      assertThat(interpolator.perspectiveCorrect(at.x, at.y, new Vector3d()).distance(w))
          .isLessThan(1e-6);
    }
  }

  @Test
  void dividingFirstKeepsATriangleThatIsBehindTheEye() {
    List<Vector4dc> behind =
        List.of(
            new Vector4d(0, 0, -4, -1), new Vector4d(0.5, 0, -4, -1), new Vector4d(0, 0.5, -4, -1));
    assertThat(result(ClipStep.all(behind))).isEmpty();
    assertThat(result(ClipStep.afterDividing(behind))).hasSize(3);
    assertThat(ClipStep.divide(behind.get(1)).x).isEqualTo(-0.5);
  }

  private static Vector4d divided(Vector4dc clip) {
    return new Vector4d(clip.x(), clip.y(), clip.z(), 1).div(clip.w());
  }

  private static List<Vector3dc> result(List<ClipStep> steps) {
    return steps.get(steps.size() - 1).kept();
  }
}
