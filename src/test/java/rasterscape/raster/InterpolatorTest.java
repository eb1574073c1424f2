package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Vector3d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;

class InterpolatorTest {
  @Test
  void halfwayOnScreenFromDepthOneToThreeIsAQuarterOfTheWay() {
    Interpolator triangle =
        new Interpolator()
            .set(
                new Vector4d(0, 0, 0.2, 1),
                new Vector4d(8, 0, 0.6, 1.0 / 3),
                new Vector4d(0, 8, 0.2, 1));
    assertThat(triangle.barycentric(4, 0, new Vector3d()).y).isEqualTo(0.5);
    assertThat(triangle.perspectiveCorrect(4, 0, new Vector3d()).y).isCloseTo(0.25, within(1e-15));
    assertThat(triangle.depth(4, 0)).isCloseTo(0.4, within(1e-15));
  }

  @Test
  void aWeightIsTheSignedAreaOppositeItsVertex() {
    Interpolator triangle =
        new Interpolator()
            .set(new Vector4d(0, 0, 0, 1), new Vector4d(4, 0, 0, 1), new Vector4d(0, 4, 0, 1));
    assertThat(triangle.barycentric(1, 2, new Vector3d())).isEqualTo(new Vector3d(0.25, 0.25, 0.5));
    assertThat(triangle.barycentric(4, 2, new Vector3d())).isEqualTo(new Vector3d(-0.5, 1, 0.5));
  }

  @Test
  void verticesSnapToTheNearestSubpixel() {
    Vector4d window =
        new Viewport(100, 50, 2).project(new Vector4d(0.015, -0.03, 1, 2), new Vector4d());
    // Unsnapped, it is at (50.375, 24.625): ties go up.
    assertThat(window).isEqualTo(new Vector4d(50.5, 24.75, 0.75, 0.5));
  }
}
