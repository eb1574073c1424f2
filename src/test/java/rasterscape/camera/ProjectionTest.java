package rasterscape.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProjectionTest {
  private static final int WIDTH = 300;
  private static final int HEIGHT = 200;

  /** At the origin, 4 from its target, where it frames a height of 8. */
  private static final Camera CAMERA =
      new Camera(new Vector3d(), new Vector3d(0, 0, -4), new Vector3d(0, 1, 0), 90, 2, 10);

  @Test
  void anOffAxisVolumeIsThatOfGlFrustum() {
    Camera camera = CAMERA.withProjection(Projection.PERSPECTIVE.withShift(0.5, -0.25));
    assertThat(camera.clipFromView(1.5).equals(new Matrix4d().frustum(0, 6, -3, 1, 2, 10), 1e-12))
        .isTrue();
  }

  @Test
  void anOrthographicVolumeIsThatOfGlOrtho() {
    Camera camera =
        CAMERA.withProjection(Projection.ORTHOGRAPHIC.withShift(0.5, -0.25).withAspect(2));
    assertThat(camera.clipFromView(1.5).equals(new Matrix4d().ortho(0, 16, -6, 2, 2, 10), 1e-12))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1, 45", "0.5, 45", "0.7, 30", "1, 200"})
  void anObliqueViewMovesAPointByItsDepthBehindTheTarget(double k, double degrees) {
    Vector3d ndc =
        ndc(CAMERA.withProjection(Projection.oblique(k, degrees)), new Vector3d(1, 2, -7));
    assertThat(6 * ndc.x).isCloseTo(1 + k * 3 * Math.cos(Math.toRadians(degrees)), within(1e-12));
    assertThat(4 * ndc.y).isCloseTo(2 + k * 3 * Math.sin(Math.toRadians(degrees)), within(1e-12));
  }

  @Property(tries = 200)
  void theRaysThroughThePicturesCornersRunAlongTheNdcCube(@ForAll long seed) {
    Camera camera = anyCamera(new Random(seed));
    for (int corner = 0; corner < 8; corner++) {
      int right = corner & 1;
      int down = corner >> 1 & 1;
      int far = corner >> 2;
      Ray ray = camera.rayThrough(right * WIDTH, down * HEIGHT, WIDTH, HEIGHT);
      assertThat(camera.depthOf(ray.origin())).isCloseTo(0, within(1e-9));
      double length =
          (far == 1 ? camera.far() : camera.near()) / -ray.direction().dot(camera.back());
      Vector3d point = new Vector3d(ray.origin()).fma(length, ray.direction());
      assertThat(ndc(camera, point).distance(2 * right - 1, 1 - 2 * down, 2 * far - 1))
          .isLessThan(1e-8);
    }
  }

  @Property(tries = 200)
  void aStepOfOnePixelSizeMovesOnePixel(@ForAll long seed) {
    Camera camera = anyCamera(new Random(seed));
    Vector3d point = new Vector3d(camera.eye()).fma(-7, camera.back()).add(camera.right());
    Vector3d above = new Vector3d(point).fma(camera.pixelSize(point, HEIGHT), camera.trueUp());
    assertThat((ndc(camera, above).y - ndc(camera, point).y) * HEIGHT / 2)
        .isCloseTo(1, within(1e-8));
  }

  @ParameterizedTest
  @EnumSource(NamedView.class)
  void everyViewFramesTheTargetsPlaneAlike(NamedView view) {
    Camera camera = view.of(CAMERA);
    Vector3d ndc =
        ndc(camera, new Vector3d(camera.target()).fma(6, camera.right()).fma(4, camera.trueUp()));
    assertThat(Vector2d.distance(ndc.x, ndc.y, 1, 1)).isLessThan(1e-12);
    assertThat(camera.hints()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "FRONT, 1, 1, 0",
    "TOP, 1, 0, 1",
    "SIDE, 0, 1, 1",
    "CAVALIER, 1, 1, 1",
    "CABINET, 1, 1, 0.5",
    "ISOMETRIC, 0.8165, 0.8165, 0.8165",
    "DIMETRIC, 0.9428, 0.9428, 0.4714",
    "TRIMETRIC, 0.8736, 0.9459, 0.5849"
  })
  void theAxesHaveTheirTextbookLengths(NamedView view, double x, double y, double z) {
    for (int axis = 0; axis < 3; axis++) {
      Vector3d tip =
          ndc(view.of(CAMERA), new Vector3d().setComponent(axis, 1).add(CAMERA.target()));
      assertThat(Vector2d.length(6 * tip.x, 4 * tip.y))
          .isCloseTo(new Vector3d(x, y, z).get(axis), within(1e-4));
    }
  }

  @ParameterizedTest
  @EnumSource(NamedView.class)
  void anEyeOnTheTargetStillGivesAView(NamedView view) {
    Camera camera = view.of(new Camera(new Vector3d(), new Vector3d(), new Vector3d(), 50, 5, 1));
    assertThat(camera.clipFromView(1).mul(camera.viewFromWorld()).isFinite()).isTrue();
    assertThat(camera.pixelSize(new Vector3d(), HEIGHT)).isPositive();
  }

  private static Camera anyCamera(Random random) {
    Supplier<Vector3d> point =
        () ->
            new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .mul(5);
    Projection kind =
        random.nextBoolean()
            ? Projection.PERSPECTIVE
            : Projection.oblique(random.nextDouble(), random.nextDouble(360));
    return new Camera(
        point.get(),
        point.get(),
        point.get(),
        random.nextDouble(10, 150),
        random.nextDouble(0.1, 5),
        random.nextDouble(10, 50),
        kind.withShift(random.nextDouble(-1, 1), random.nextDouble(-1, 1))
            .withAspect(random.nextBoolean() ? 0 : random.nextDouble(0.3, 3)));
  }

  private static Vector3d ndc(Camera camera, Vector3d world) {
    return camera
        .clipFromView((double) WIDTH / HEIGHT)
        .mul(camera.viewFromWorld())
        .transformProject(world, new Vector3d());
  }
}
