package rasterscape.ray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Lists;
import rasterscape.camera.Camera;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.Points;
import rasterscape.geometry.Shapes;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.scene.Tracing;

class RayTracerTest {
  private static final Material GLASS =
      Scenes.WHITE.with(new Finish(Finish.Highlight.BLINN, false, false, 0, null, 1.5));
  private static final int SIDE = 24;

  /** The rays of one that meets a glass plane at an angle, from its front or from behind. */
  private static List<TracedRay> throughGlass(double degrees, int side) {
    Vector3d eye =
        new Vector3d(
            -Math.sin(Math.toRadians(degrees)), 0, side * Math.cos(Math.toRadians(degrees)));
    Scene scene =
        Traces.scene(
            1,
            Traces.camera(eye, new Vector3d(), 10),
            Traces.lamp(eye),
            1,
            Tracing.whitted(false, 1, Traces.ONE),
            Traces.exact(Analytic.Kind.PLANE, new Matrix4d(), GLASS));
    List<TracedRay> rays = Traces.rays(Traces.tracer(scene), 0, 0);
    rays.removeIf(ray -> ray.kind == TracedRay.Kind.SHADOW);
    return rays;
  }

  @ParameterizedTest
  @CsvSource({"30, 1, 19.4712206", "80, 1, 41.0364262", "30, -1, 48.5903779", "41.8, -1, 88.8503"})
  void refractsBySnellsLaw(double degrees, int side, double expected) {
    List<TracedRay> rays = throughGlass(degrees, side);

    assertThat(rays)
        .extracting(ray -> ray.kind.name())
        .containsExactly("EYE", "REFLECTED", "REFRACTED");
    assertThat(Math.toDegrees(rays.get(2).direction.angle(new Vector3d(0, 0, -side))))
        .isCloseTo(expected, within(1e-3));
    assertThat(Math.toDegrees(rays.get(1).direction.angle(new Vector3d(0, 0, side))))
        .isCloseTo(degrees, within(1e-6));
    assertThat(rays.get(1).weight.x() + rays.get(2).weight.x()).isCloseTo(1, within(1e-12));
  }

  @Test
  void reflectsEverythingPastTheCriticalAngle() {
    // That is arcsin(1 / 1.5) = 41.81°.
    List<TracedRay> rays = throughGlass(41.82, -1);

    assertThat(rays).hasSize(2);
    assertThat(rays.get(0).totallyReflected).isTrue();
    assertThat(rays.get(1).weight.x()).isEqualTo(1);
  }

  @Test
  void glassReflectsFourPercentHeadOnAndOnlyOnePolarizationAtBrewstersAngle() {
    assertThat(Optics.fresnel(1, 1 / 1.5)).isCloseTo(0.04, within(1e-12));
    assertThat(Optics.fresnel(Math.cos(Math.atan(1.5)), 1 / 1.5))
        .isCloseTo(Math.pow(1.25 / 3.25, 2) / 2, within(1e-12));
  }

  /** With the lamp at the eye, all that is seen is lit. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1, 10_000})
  void nothingShadowsItselfAtAnyScale(double scale) {
    Matrix4d place =
        new Matrix4d()
            .scale(scale)
            .translate(30, -20, 50)
            .rotateY(0.6)
            .rotateX(0.9)
            .scale(1.3, 0.6, 1);
    Vector3d center = new Vector3d().mulPosition(place);
    Vector3d eye = new Vector3d(0, 0, 4 * scale).add(center);
    List<Draw> draws = new ArrayList<>();
    for (Analytic.Kind kind : Analytic.Kind.values()) {
      draws.add(
          Traces.exact(kind, place, Scenes.WHITE)
              .with(new Analytic(kind, Points.flat(-1, -1, 1, -1, 0, 1)), null));
    }
    List.of(Shapes.cube(), Shapes.sphere(10))
        .forEach(mesh -> draws.add(new Draw(mesh, place, Scenes.WHITE, 0, null)));
    for (Draw draw : draws) {
      RayTracer tracer =
          Traces.tracer(
              Traces.scene(
                  SIDE,
                  Traces.camera(eye, center, 35),
                  Traces.lamp(eye),
                  0,
                  Tracing.whitted(true, 0, Traces.ONE),
                  draw));
      List<TracedRay> shadows = new ArrayList<>();
      for (int i = 0; i < SIDE * SIDE; i++) {
        shadows.addAll(Traces.rays(tracer, i % SIDE, i / SIDE));
      }
      shadows.removeIf(ray -> ray.kind != TracedRay.Kind.SHADOW);

      assertThat(shadows)
          .as("draw %d", draws.indexOf(draw))
          .hasSizeGreaterThan(20)
          .allMatch(ray -> ray.draw < 0);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1, 10_000})
  void noLightLeaksIntoAClosedSolidAtAnyScale(double scale) {
    Matrix4d place =
        new Matrix4d().scale(scale).translate(3, 2, -5).rotateZ(0.4).scale(1, 0.8, 1.2);
    Tracing bouncing =
        new Tracing(
            true,
            0,
            4,
            new Tracing.Sampling(Tracing.Pattern.JITTERED, 4, 1),
            Tracing.Lens.PINHOLE,
            0,
            0,
            0);
    List<Draw> rooms = new ArrayList<>();
    List.of(Shapes.cube(), Shapes.sphere(8))
        .forEach(mesh -> rooms.add(new Draw(mesh, place, Scenes.WHITE, 0, null)));
    List.of(Analytic.Kind.SPHERE, Analytic.Kind.CYLINDER, Analytic.Kind.CONE, Analytic.Kind.TORUS)
        .forEach(kind -> rooms.add(Traces.exact(kind, place, Scenes.WHITE)));
    Vector3d eye = new Vector3d(0.5, -0.15, 0).mulPosition(place);
    Camera camera = Traces.camera(eye, new Vector3d(1, -1, 1).mulPosition(place), 120);
    for (Draw room : rooms) {
      RayTracer tracer =
          Traces.tracer(
              Traces.scene(
                  SIDE,
                  camera,
                  Traces.lamp(new Vector3d(1.1, -1.1, 0).mulPosition(place)),
                  1,
                  bouncing,
                  room));
      for (int i = 0; i < SIDE * SIDE; i++) {
        assertThat(tracer.light(i % SIDE, i / SIDE, 4, null).length())
            .as("room %d", rooms.indexOf(room))
            .isZero();
      }
    }
  }

  /** This would show acne, leaks and NaN alike, in mirrors and glass too. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 10_000})
  void aScaledWorldGivesTheSamePicture(double scale) {
    for (String preset : List.of("whitted", "versus")) {
      Scene scene = Traces.pane("lab=ray&samples=1&preset=" + preset, 120, 60);
      Camera camera = scene.camera();
      Scene scaled =
          Traces.restaged(
              scene,
              scene.width(),
              scene.height(),
              Traces.camera(
                  new Vector3d(camera.eye()).mul(scale),
                  new Vector3d(camera.target()).mul(scale),
                  camera.fovDegrees()),
              Lists.map(
                  scene.draws(),
                  draw ->
                      new Draw(
                              draw.mesh(),
                              new Matrix4d().scale(scale).mul(draw.worldFromObject()),
                              draw.material(),
                              0,
                              null)
                          .with(draw.analytic(), null)));
      RayTracer small = Traces.tracer(scene);
      RayTracer large = Traces.tracer(scaled);
      for (int i = 0; i < scene.width() * scene.height(); i++) {
        int x = i % scene.width();
        int y = i / scene.width();
        assertThat(large.light(x, y, 1, null).distance(small.light(x, y, 1, null)))
            .as("%s at %d,%d", preset, x, y)
            .isLessThan(1e-3);
      }
    }
  }

  @Test
  void aConvexThingInAFurnaceShowsItsAlbedo() {
    Material gray = Material.plain(new Paint.Solid(new Vector3d(0.2, 0.5, 0.8)), 0, 1);
    Vector3dc black = new Vector3d();
    Scene scene =
        Traces.scene(
            1,
            Traces.camera(new Vector3d(0, 0, 5), black, 10),
            new Environment.Lights(new Vector3d(0, 1, 0), black, black, black),
            1,
            new Tracing(
                true,
                0,
                1,
                new Tracing.Sampling(Tracing.Pattern.RANDOM, 50, 1),
                Tracing.Lens.PINHOLE,
                0,
                0,
                0),
            Traces.exact(Analytic.Kind.SPHERE, new Matrix4d(), gray));

    assertThat(Traces.tracer(scene).light(0, 0, 50, null).distance(0.2, 0.5, 0.8))
        .isLessThan(1e-12);
  }

  /**
   * A disc of radius 1 at height 1 takes half of the cosine-weighted sky, but 29% of the plain one.
   */
  @Test
  void bouncesAreWeightedByLambertsCosine() {
    Vector3dc black = new Vector3d();
    Scene scene =
        Traces.scene(
            1,
            Traces.camera(new Vector3d(5, 0, 1), black, 1),
            new Environment.Lights(new Vector3d(0, 1, 0), black, black, black),
            1,
            new Tracing(
                true,
                0,
                1,
                new Tracing.Sampling(Tracing.Pattern.GRID, 1024, 1),
                Tracing.Lens.PINHOLE,
                0,
                0,
                0),
            Traces.exact(Analytic.Kind.PLANE, new Matrix4d(), Scenes.WHITE),
            Traces.exact(Analytic.Kind.DISC, new Matrix4d().translate(0, 0, 1), Scenes.WHITE));

    assertThat(Traces.tracer(scene).light(0, 0, 1024, null).x).isCloseTo(0.5, within(0.02));
  }
}
