package rasterscape.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.shading.ShadedVertex;

class AnalyticTest {
  private static final List<Vector2dc> ELL = Points.flat(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2);

  private static double[] crossings(Analytic.Kind kind, Vector3dc origin, Vector3dc direction) {
    double[] found = new double[Analytic.MOST_CROSSINGS];
    int count = new Analytic(kind, ELL).crossings(origin, direction, found);
    return Arrays.stream(found, 0, count).sorted().toArray();
  }

  private static double[] numbers(String text) {
    return text == null
        ? new double[0]
        : Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "PLANE, 7 9 3, 0 0 -2, 1.5",
    "PLANE, 0 0 1, 1 0 0,",
    "POLYGON, 0.5 1.5 2, 0 0 -1, 2",
    "POLYGON, 1.5 1.5 2, 0 0 -1,",
    "DISC, 0.7 0.7 -1, 0 0 1, 1",
    "DISC, 0.71 0.71 -1, 0 0 1,",
    "SPHERE, -5 0.6 0, 1 0 0, 4.2 5.8",
    "CYLINDER, -5 0.9 0.6, 1 0 0, 4.2 5.8",
    "CYLINDER, -5 1.1 0, 1 0 0,",
    "CYLINDER, 0.5 4 0, 0 -1 0, 3 5",
    "CYLINDER, -2 -0.5 0, 1 1 0, 1 1.5",
    "CONE, -5 0 0, 1 0 0, 4.5 5.5",
    "CONE, 0.25 3 0, 0 -1 0, 2.5 4",
    // The equation also has a second cone, upside down on the tip.
    "CONE, -5 2 0, 1 0 0,",
    // Along a line of the cone's side, the equation loses its square term.
    "CONE, -1 2 0, 1 -2 0, 0.75 1.5",
    "TORUS, -5 0 0, 1 0 0, 4 4.6 5.4 6",
    "TORUS, 0.7 2 0, 0 -1 0, 1.7 2.3",
    "TORUS, 0 2 0, 0 -1 0,",
    // From inside, there are crossings behind as well.
    "SPHERE, 0 0.6 0, 1 0 0, -0.8 0.8",
    "CYLINDER, 0 0.5 0, 0 1 0, -1.5 0.5",
    "CONE, 0 0 0, 0 0 1, -0.5 0.5",
    "TORUS, 0.7 0 0, 1 0 0, -1.7 -1.1 -0.3 0.3",
    // From so far away that the plain coefficients would have no digits left.
    "TORUS, -1e6 0 0, 1 0 0, 999999 999999.6 1000000.4 1000001"
  })
  void findsTheCrossingsThatWereWorkedOutByHand(
      Analytic.Kind kind, String origin, String direction, String expected) {
    assertThat(crossings(kind, new Vector3d(numbers(origin)), new Vector3d(numbers(direction))))
        .containsExactly(numbers(expected), within(1e-9));
  }

  /** Each ray runs along x, and touches the solid at x = 0. Outward is the way off the surface. */
  @ParameterizedTest
  @CsvSource({
    "SPHERE, 0 1, 0 1",
    "CYLINDER, 0 1, 0 1",
    "CONE, 0 0.5, 0 1",
    "TORUS, 0 1, 0 1",
    "TORUS, 0.3 0.7, 1 0"
  })
  void aGrazingRayHitsFromJustInsideAndMissesFromJustOutside(
      Analytic.Kind kind, String yz, String outward) {
    double[] way = numbers(outward);
    Vector3d touching = new Vector3d(-5, numbers(yz)[0], numbers(yz)[1]);
    Vector3d off = new Vector3d(0, way[0], way[1]).mul(1e-10);
    Vector3dc along = new Vector3d(1, 0, 0);

    assertThat(crossings(kind, new Vector3d(touching).sub(off), along))
        .containsExactly(new double[] {5, 5}, within(0.01));
    assertThat(crossings(kind, touching.add(off), along)).isEmpty();
  }

  /** A fine mesh is made by other code, from the profile rather than from the equation. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void hasTheNormalsUvsAndTangentsOfItsMesh(int which) {
    Analytic surface =
        Analytic.of(
            List.of(
                    Analytic.Kind.SPHERE,
                    Analytic.Kind.CYLINDER,
                    Analytic.Kind.CONE,
                    Analytic.Kind.TORUS)
                .get(which));
    Mesh mesh =
        List.of(Shapes.sphere(48), Shapes.cylinder(200), Shapes.cone(200), Shapes.torus(48))
            .get(which);
    int[] indices = mesh.triangles().indices();
    for (int first = 0; first < indices.length; first += 21) {
      Vector3d center = new Vector3d();
      Vector3d normal = new Vector3d();
      Vector3d tangent = new Vector3d();
      Vector3d uv = new Vector3d();
      for (int k = 0; k < 3; k++) {
        ShadedVertex vertex = new ShadedVertex();
        vertex.load(mesh.vertices(), indices[first + k]);
        center.fma(1.0 / 3, vertex.position);
        normal.add(vertex.normal);
        tangent.add(vertex.tangent);
        uv.fma(1.0 / 3, vertex.uv);
      }
      assertThat(surface.normalAt(center, new Vector3d()).angle(normal)).isLessThan(0.03);
      assertThat(surface.tangentAt(center, new Vector3d()).angle(tangent)).isLessThan(0.05);
      assertThat(surface.uvAt(center, new Vector3d()).distance(uv)).isLessThan(0.01);
    }
  }

  @Property(tries = 500)
  void aLineEntersASolidAsOftenAsItLeaves(@ForAll long seed) {
    Random random = new Random(seed);
    Analytic.Kind kind = Analytic.Kind.values()[3 + random.nextInt(4)];
    Vector3d origin =
        new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).mul(0.6);
    Vector3d direction =
        new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());

    double[] found = crossings(kind, origin, direction);
    assertThat(found.length).isEven();
    for (int i = 0; i < found.length; i++) {
      Vector3d normal =
          Analytic.of(kind).normalAt(new Vector3d(origin).fma(found[i], direction), new Vector3d());
      assertThat(normal.dot(direction) < 0).as("crossing %d enters", i).isEqualTo(i % 2 == 0);
    }
  }

  @Property(tries = 300)
  void findsTheRootsThatAQuarticWasMadeFrom(@ForAll long seed) {
    Random random = new Random(seed);
    double[] roots = new double[4];
    double[] product = {1, 0, 0, 0, 0};
    for (int i = 0; i < 4; i++) {
      roots[i] = (i == 0 ? -2 : roots[i - 1]) + 0.01 + random.nextDouble();
      for (int power = 4; power >= 0; power--) {
        product[power] = (power == 0 ? 0 : product[power - 1]) - roots[i] * product[power];
      }
    }
    double[] found = new double[4];

    assertThat(Roots.of(product, found)).isEqualTo(4);
    assertThat(found).containsExactly(roots, within(1e-8));
  }
}
