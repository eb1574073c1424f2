package rasterscape.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class DepthCurveTest {
  @Property
  void theCurveIsThatOfAProjectionMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    double near = random.nextDouble(0.01, 5);
    double far = near + random.nextDouble(1, 1000);
    double distance = random.nextDouble(near, far);
    Matrix4d projection = new Matrix4d().perspective(1, 1, near, far);
    double depth = (new Vector3d(0, 0, -distance).mulProject(projection).z + 1) / 2;
    DepthCurve curve = new DepthCurve(near, far);
    assertThat(curve.depthAt(distance)).isCloseTo(depth, within(1e-9));
    assertThat(curve.distanceAt(depth) / distance).isCloseTo(1, within(1e-6));
  }

  @Test
  void halfTheValuesLieBeforeTheHarmonicMean() {
    assertThat(new DepthCurve(1, 3).distanceAt(0.5)).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void spacingIsTheDistanceBetweenNeighboringValues() {
    DepthCurve curve = new DepthCurve(0.5, 60);
    double depth = curve.depthAt(20);
    double between = curve.distanceAt(depth + 0.5 / 65535) - curve.distanceAt(depth - 0.5 / 65535);
    assertThat(curve.spacingAt(20, 65535)).isCloseTo(between, within(1e-8));
  }

  @Test
  void fightingStartsWhereTheGapIsOneStepOfDepth() {
    DepthCurve curve = new DepthCurve(0.5, 60);
    double start = curve.fightsBeyond(0.3, 255);
    assertThat(curve.depthAt(start) - curve.depthAt(start - 0.3))
        .isCloseTo(1 / 255.0, within(1e-12));
  }
}
