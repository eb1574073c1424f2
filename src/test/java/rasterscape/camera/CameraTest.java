package rasterscape.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.lab.CameraSettings;
import rasterscape.scene.Scenes;

class CameraTest {
  @Property
  void theViewMatrixEqualsJomlsLookAt(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Vector3d> point =
        () ->
            new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .mul(50);
    Camera camera = new Camera(point.get(), point.get(), point.get(), 50, 1, 10);
    assertThat(
            camera
                .viewFromWorld()
                .equals(new Matrix4d().lookAt(camera.eye(), camera.target(), camera.up()), 1e-9))
        .isTrue();
    assertThat(camera.hints()).isEmpty();
  }

  @Test
  void theFrustumsCornersMapToTheNdcCube() {
    Matrix4d clipFromView =
        new Camera(new Vector3d(), new Vector3d(0, 0, -1), new Vector3d(0, 1, 0), 90, 2, 10)
            .clipFromView(1.5);
    assertThat(clipFromView.transformProject(new Vector3d(3, 2, -2)).distance(1, 1, -1))
        .isLessThan(1e-12);
    assertThat(clipFromView.transformProject(new Vector3d(-15, -10, -10)).distance(-1, -1, 1))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "eye=1 2 3&target=1 2 3, The eye is on the target",
    "eye=0 9 0&target=0 0 0, Up is zero or lies along the gaze",
    "eye=0 -9 0&target=0 0 0, Up is zero or lies along the gaze",
    "eye=3 4 5&target=0 0 0&up=-6 -8 -10, Up is zero or lies along the gaze",
    "up=0 0 0, Up is zero or lies along the gaze",
    "near=5&far=5, Far is not beyond near"
  })
  void aCameraThatIsNotDefinedGivesAHintAndFiniteMatrices(String query, String hint) {
    Camera camera = CameraSettings.camera(Scenes.settings(query));
    assertThat(camera.hints()).singleElement().asString().startsWith(hint);
    assertThat(camera.viewFromWorld().determinant()).isCloseTo(1, within(1e-12));
    assertThat(camera.clipFromView(1).isFinite()).isTrue();
  }
}
