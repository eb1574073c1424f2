package rasterscape.camera;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import rasterscape.geometry.Points;

class ViewVolumeTest {
  @Property
  void cornersMapToTheNdcCube(@ForAll long seed, @ForAll NamedView view) {
    Random random = new Random(seed);
    Supplier<Vector3d> point =
        () -> new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    double near = random.nextDouble(0.1, 5);
    double far = near + random.nextDouble(1, 50);
    double fov = random.nextDouble(10, 140);
    double aspect = random.nextDouble(0.4, 3);
    Camera camera = view.of(new Camera(point.get(), point.get(), point.get(), fov, near, far));
    camera =
        camera.withProjection(
            camera.projection().withShift(random.nextDouble(-1, 1), random.nextDouble(-1, 1)));
    Matrix4d clipFromWorld = camera.clipFromView(aspect).mul(camera.viewFromWorld());
    for (int z = -1; z <= 1; z += 2) {
      List<Vector3d> corners = new ViewVolume(camera, aspect).section(z < 0 ? near : far);
      List<Vector3dc> cube = Points.inSpace(-1, -1, z, 1, -1, z, 1, 1, z, -1, 1, z);
      for (int i = 0; i < 4; i++) {
        assertThat(corners.get(i).mulProject(clipFromWorld).distance(cube.get(i))).isLessThan(1e-7);
      }
    }
  }

  @Test
  void theImageBehindThePinholeIsUpsideDown() {
    Camera camera =
        new Camera(new Vector3d(), new Vector3d(0, 0, -1), new Vector3d(0, 1, 0), 90, 1, 9);
    assertThat(new ViewVolume(camera, 2).point(1, 1, -3).distance(-6, -3, 3)).isLessThan(1e-9);
  }
}
