package rasterscape.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;

class HomogeneousTest {
  @Test
  void knownPoints() {
    Vector2d p = new Vector2d(2, 3);
    assertThat(Homogeneous.apply(Homogeneous.translation(1, -5), p).distance(3, -2)).isZero();
    assertThat(Homogeneous.apply(Homogeneous.scaling(2, -1), p).distance(4, -3)).isZero();
    assertThat(Homogeneous.apply(Homogeneous.shear(2), p).distance(8, 3)).isZero();
    assertThat(Homogeneous.apply(Homogeneous.rotation(Math.PI / 2), p).distance(-3, 2))
        .isLessThan(1e-12);
  }

  @Test
  void aSquareTearsWhereWIsZero() {
    // w = 1 - x, so x from 0 to 1 goes to 0..∞, and x from 1 to 2 goes to -∞..-2.
    Matrix3d m = new Matrix3d().m02(-1);
    List<Vector2dc> square = Points.flat(0, 0, 2, 0, 2, 2, 0, 2);
    assertThat(Homogeneous.image(m, square, 1))
        .hasSize(4)
        .allMatch(p -> p.x() == 0 || p.x() > 1e6)
        .contains(new Vector2d(0, 2));
    assertThat(Homogeneous.image(m, square, -1))
        .hasSize(4)
        .allMatch(p -> p.x() == -2 || p.x() < -1e6)
        .contains(new Vector2d(-2, -2));
    assertThat(Homogeneous.image(new Matrix3d(), square, -1)).isEmpty();
  }

  /** Small whole numbers make many of the matrices singular. */
  @Property
  void everyAffineMapIsTheProductOfItsFactors(@ForAll long seed) {
    Random random = new Random(seed);
    Matrix3d m = new Matrix3d();
    for (int i = 0; i < 6; i++) {
      m.set(i % 3, i / 3, random.nextInt(5) - 2);
    }
    assertThat(AffineFactors.of(m).product().equals(m, 1e-12)).isTrue();
  }

  @Test
  void aPlainMirrorHasNoTurn() {
    assertThat(AffineFactors.of(Homogeneous.scaling(-2, 1)).angle()).isCloseTo(0, within(1e-12));
    assertThat(AffineFactors.of(Homogeneous.scaling(2, -1)).angle()).isCloseTo(0, within(1e-12));
  }
}
