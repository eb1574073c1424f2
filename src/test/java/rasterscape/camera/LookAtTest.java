package rasterscape.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookAtTest {
  private static Camera randomCamera(Random random) {
    Supplier<Vector3d> point =
        () -> new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    return new Camera(point.get().mul(9), point.get().mul(9), point.get(), 50, 1, 10);
  }

  @Property
  void theStepsMultiplyOutToTheRowsUvw(@ForAll long seed) {
    Camera camera = randomCamera(new Random(seed));
    Matrix4d product = LookAt.of(camera).after(4);
    Matrix4d joml = new Matrix4d().lookAt(camera.eye(), camera.target(), camera.up());
    assertThat(product.equals(joml, 1e-9)).isTrue();
    assertThat(product.equals(camera.viewFromWorld(), 1e-9)).isTrue();
  }

  @Property
  void eachStepDoesItsPart(@ForAll long seed) {
    Camera camera = randomCamera(new Random(seed));
    LookAt steps = LookAt.of(camera);
    assertThat(new Vector3d(camera.eye()).mulPosition(steps.after(1)).length()).isLessThan(1e-9);
    assertThat(new Vector3d(camera.target()).mulPosition(steps.after(2)).x)
        .isCloseTo(0, within(1e-9));
    Vector3d target = new Vector3d(camera.target()).mulPosition(steps.after(3));
    assertThat(target.distance(0, 0, -camera.targetDistance())).isLessThan(1e-9);
    Vector3d up = new Vector3d(camera.up()).mulDirection(steps.after(4));
    assertThat(up.x).isCloseTo(0, within(1e-9));
    assertThat(up.y).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"0,5,0", "0,-5,0", "0,0,0", "0,0,-5"})
  void theStepsHoldStraightDownAndWithNoGaze(double x, double y, double z) {
    Camera camera =
        new Camera(new Vector3d(x, y, z), new Vector3d(), new Vector3d(0, 1, 0), 50, 1, 10);
    assertThat(LookAt.of(camera).after(4).equals(camera.viewFromWorld(), 1e-9)).isTrue();
  }

  /** Arccos loses the sign of each of three angles, so 1 in 2³ evenly spread cameras is left. */
  @Test
  void arccosGetsMostCamerasWrong() {
    Random random = new Random(1);
    int right = 0;
    for (int i = 0; i < 8000; i++) {
      Camera camera = randomCamera(random);
      Vector3d w = camera.back();
      double level = Math.hypot(w.x, w.z);
      double turnY = Math.acos(w.z / level);
      double turnX = Math.acos(level);
      Vector3d v = camera.trueUp().rotateY(turnY).rotateX(turnX);
      LookAt misprint = new LookAt(camera.eye(), turnY, turnX, Math.acos(v.y));
      right += misprint.after(4).equals(camera.viewFromWorld(), 1e-6) ? 1 : 0;
    }
    assertThat(right).isBetween(900, 1100);
  }

  @Test
  void columnsUvwTurnTheAxesIntoThemAndAreNotTheViewMatrix() {
    Camera camera = randomCamera(new Random(2));
    Matrix3d columns = new Matrix3d(camera.right(), camera.trueUp(), camera.back());
    Matrix3d steps = LookAt.of(camera).after(4).get3x3(new Matrix3d());
    assertThat(columns.equals(steps, 0.01)).isFalse();
    assertThat(columns.transpose().equals(steps, 1e-9)).isTrue();
  }
}
