package rasterscape.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;

class RayTriangleTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  @Test
  void findsTheDistanceAndTheWeightsFromEitherSide() {
    float[] corners = {0, 0, 0, 4, 0, 0, 0, 2, 0};
    for (int side = -1; side <= 1; side += 2) {
      RayTriangle ray =
          new RayTriangle().aim(new Vector3d(1, 1, 6 * side), new Vector3d(0, 0, -2 * side));

      assertThat(ray.nearer(corners, 0, 3, 6, FAR)).isEqualTo(3);
      assertThat(Lists.of(ray.weights)).containsExactly(0.25, 0.25, 0.5);
      assertThat(ray.nearer(corners, 0, 3, 6, 2.5)).isEqualTo(2.5);
    }
  }

  @Test
  void missesWhatIsBehindBesideOrEdgeOn() {
    float[] corners = {0, 0, 0, 4, 0, 0, 0, 2, 0};
    for (Vector3d direction :
        List.of(new Vector3d(0, 0, 1), new Vector3d(3, 0, -1), new Vector3d(1, 0, 0))) {
      assertThat(
              new RayTriangle().aim(new Vector3d(1, 1, 1), direction).nearer(corners, 0, 3, 6, FAR))
          .isInfinite();
    }
  }

  /** Rays through corners and edges are the ones that a careless test lets slip. */
  @Property(tries = 300)
  void noRayGetsOutOfAClosedMesh(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh sphere = Shapes.sphere(9);
    float[] data = sphere.vertices().data();
    int[] at = Arrays.stream(sphere.triangles().indices()).map(i -> i * Vertices.STRIDE).toArray();
    int first = 3 * random.nextInt(sphere.triangles().count());
    Vector3d onEdge =
        Vertices.load(data, at[first], new Vector3d())
            .lerp(
                Vertices.load(data, at[first + 1], new Vector3d()),
                random.nextBoolean() ? 0 : random.nextDouble());
    Vector3d inside =
        new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble()).mul(0.3);
    RayTriangle ray = new RayTriangle().aim(inside, onEdge.sub(inside));

    double t = FAR;
    for (int i = 0; i < at.length; i += 3) {
      t = ray.nearer(data, at[i], at[i + 1], at[i + 2], t);
    }
    assertThat(t).isCloseTo(1, within(1e-9));
  }
}
