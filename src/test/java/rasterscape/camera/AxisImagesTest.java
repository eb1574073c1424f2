package rasterscape.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisImagesTest {
  private static Camera from(double x, double y, double z) {
    return new Camera(new Vector3d(x, y, z), new Vector3d(), new Vector3d(0, 1, 0), 40, 1, 50);
  }

  /** Seen from w, an axis has length √(1 − wᵢ²), and two have the dot product −wᵢ·wⱼ. */
  @ParameterizedTest
  @CsvSource({
    "ISOMETRIC, 0.8165, 0.8165, 0.8165, 120, 120",
    "DIMETRIC, 0.9428, 0.9428, 0.4714, 97.18, 131.41",
    "TRIMETRIC, 0.8736, 0.9459, 0.5849, 101.02, 118.40",
    "CAVALIER, 1, 1, 1, 90, 135",
    "CABINET, 1, 1, 0.5, 90, 135"
  })
  void lengthsAndAngles(NamedView view, double x, double y, double z, double xy, double yz) {
    AxisImages images = new AxisImages(view.of(from(0, 0, 8)));
    assertThat(IntStream.range(0, 3).mapToDouble(axis -> images.step(axis).length()).toArray())
        .containsExactly(new double[] {x, y, z}, within(1e-4));
    assertThat(images.degreesBetween(0, 1)).isCloseTo(xy, within(0.05));
    assertThat(images.degreesBetween(1, 2)).isCloseTo(yz, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"SIDE, 0", "TOP, 1", "FRONT, 2"})
  void aViewAlongAnAxisLosesItAndKeepsTheOthers(NamedView view, int lost) {
    AxisImages images = new AxisImages(view.of(from(3, 4, 8)));
    for (int axis = 0; axis < 3; axis++) {
      assertThat(images.step(axis).length()).isCloseTo(axis == lost ? 0 : 1, within(1e-9));
    }
    assertThat(images.degreesBetween((lost + 1) % 3, (lost + 2) % 3)).isCloseTo(90, within(1e-9));
    assertThat(images.degreesBetween(lost, (lost + 1) % 3)).isNaN();
  }

  @Test
  void perspectiveHasTheOrthographicScalesAtTheTarget() {
    assertThat(new AxisImages(from(5, 5, 5)).step(0).length())
        .isCloseTo(Math.sqrt(2 / 3.0), within(1e-9));
  }

  @Property
  void linesAlongAnAxisMeetInItsVanishingPoint(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int axis) {
    Random random = new Random(seed);
    Camera camera =
        from(random.nextDouble(4, 9), random.nextDouble(4, 9), -random.nextDouble(4, 9));
    Matrix4d joml =
        new Matrix4d()
            .perspective(Math.toRadians(40), 1.5, 1, 50)
            .lookAt(camera.eye(), camera.target(), camera.up());
    Vector3d start = new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble());
    Vector3d a = new Vector3d(start).mulProject(joml);
    Vector3d b = start.add(new Vector3d().setComponent(axis, 1)).mulProject(joml);
    Vector2d point = Objects.requireNonNull(new AxisImages(camera).vanishingPoint(axis, 1.5));
    assertThat((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x))
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void axesInTheImagePlaneHaveNoVanishingPoint() {
    AxisImages images = new AxisImages(from(0, 0, 5));
    assertThat(images.vanishingPoint(0, 1)).isNull();
    assertThat(images.vanishingPoint(1, 1)).isNull();
    assertThat(Objects.requireNonNull(images.vanishingPoint(2, 1)).length()).isZero();
  }
}
