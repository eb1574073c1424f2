package rasterscape.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class PlacementTest {
  @Test
  void theWorkedExample() {
    Placement placement = Placement.between(new Vector3d(1, 2, 3), new Vector3d(2, 4, 5));
    assertThat(placement.turnX()).isCloseTo(Math.toRadians(-45), within(1e-12));
    assertThat(placement.turnZ()).isCloseTo(Math.asin(1.0 / 3), within(1e-12));
    Matrix4d expected =
        new Matrix4d()
            .translation(1.5, 3, 4)
            .mul(new Matrix4d().rotationX(Math.toRadians(-45)).invert())
            .mul(new Matrix4d().rotationZ(Math.asin(1.0 / 3)).invert())
            .scale(2, 1.5, 2);
    assertThat(placement.worldFromObject(2).equals(expected, 1e-12)).isTrue();
  }

  /** Few values, so that ends often coincide or lie along an axis. */
  @Property
  void reachesAnyTwoPoints(@ForAll long seed) {
    Random random = new Random(seed);
    Vector3d a = new Vector3d(random.nextInt(3), random.nextInt(3), random.nextInt(3));
    Vector3d b = new Vector3d(random.nextInt(3), random.nextInt(3), random.nextInt(3));
    b.mul(random.nextBoolean() ? 1 : 10 * random.nextGaussian());
    Matrix4d m = Placement.between(a, b).worldFromObject(0.7);
    assertThat(m.transformPosition(new Vector3d(0, -1, 0)).distance(a)).isLessThan(1e-9);
    assertThat(m.transformPosition(new Vector3d(0, 1, 0)).distance(b)).isLessThan(1e-9);
    Vector3d spoke = m.transformDirection(new Vector3d(0.6, 0, 0.8));
    assertThat(spoke.length()).isCloseTo(0.7, within(1e-9));
    assertThat(spoke.dot(new Vector3d(b).sub(a))).isCloseTo(0, within(1e-9));
    assertThat(m.determinant()).as("no mirror").isGreaterThanOrEqualTo(0);
  }
}
