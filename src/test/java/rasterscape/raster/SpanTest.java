package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.junit.jupiter.api.Test;
import rasterscape.geometry.Points;

class SpanTest {
  private static final List<Vector3dc> WEIGHTS = Points.inSpace(1, 0, 0, 0, 1, 0, 0, 0, 1);
  private static final List<Vector4dc> LEVEL_BASE =
      List.of(new Vector4d(0, 0, 0, 1), new Vector4d(8, 0, 0, 1.0 / 3), new Vector4d(2, 8, 0, 1));

  @Test
  void halfwayAlongALevelEdgeFromDepthOneToThreeIsAQuarter() {
    assertThat(Span.at(0, LEVEL_BASE, WEIGHTS).value(4).y).isCloseTo(0.25, within(1e-15));
  }

  @Test
  void aSpanShrinksToTheTopVertexAndEndsThere() {
    assertThat(Span.at(8, LEVEL_BASE, WEIGHTS).value(2)).isEqualTo(new Vector3d(0, 0, 1));
    assertThat(Span.at(8.5, LEVEL_BASE, WEIGHTS)).isNull();
  }

  /** Projects a known point of a triangle in view space, and asks both methods for its weights. */
  @Property
  void scanlineAndAreasBothFindThePointOnTheTriangle(@ForAll long seed) {
    Random random = new Random(seed);
    Vector3d weights = new Vector3d(random.nextDouble(), random.nextDouble(), 0.5).add(0.1, 0.1, 0);
    weights.div(weights.x + weights.y + weights.z);
    Vector3d point = new Vector3d();
    List<Vector4dc> corners = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      double w = 1 + 7 * random.nextDouble();
      Vector3d inView = new Vector3d(random.nextGaussian(), random.nextGaussian(), w);
      point.fma(weights.get(i), inView);
      corners.add(new Vector4d(inView.x / w, inView.y / w, 0, 1 / w));
    }
    double x = point.x / point.z;
    double y = point.y / point.z;
    Interpolator areas = new Interpolator().set(corners.get(0), corners.get(1), corners.get(2));
    assertThat(areas.perspectiveCorrect(x, y, new Vector3d()).distance(weights)).isLessThan(1e-8);
    assertThat(Span.at(y, corners, WEIGHTS).value(x).distance(weights)).isLessThan(1e-8);
  }
}
