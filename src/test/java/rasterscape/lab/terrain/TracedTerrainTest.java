package rasterscape.lab.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Lists;
import rasterscape.image.Image;
import rasterscape.lab.PipelineSettings;
import rasterscape.lab.Studio;
import rasterscape.raster.ParallelRasterizer;
import rasterscape.ray.MeshTrees;
import rasterscape.ray.RayTracer;
import rasterscape.ray.TracedRay;
import rasterscape.ray.World;
import rasterscape.scene.Draw;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

/** The terrain under "Ray trace this view". */
class TracedTerrainTest {
  private static final int WIDTH = 64;
  private static final int HEIGHT = 36;
  private static final String ISLAND = "preset=landscape&grid=64&ray-trace=on";

  /** Its textures take a while to paint, so all tests share them. */
  private static final Studio STUDIO = new TerrainLab().openStudio();

  @Test
  void itIsOffUnlessAskedForAndPausesTheTour() {
    Settings touring = Scenes.settings("preset=plain&grid=8&tour=on");
    Settings traced = touring.with(TerrainSettings.RAY_TRACE, true);
    assertThat(STUDIO.scene(touring, WIDTH, HEIGHT).traced()).isNull();
    assertThat(STUDIO.isAnimated(touring)).isTrue();
    assertThat(STUDIO.scene(traced, WIDTH, HEIGHT).traced()).isNotNull();
    assertThat(STUDIO.isAnimated(traced)).isFalse();

    Settings wires = traced.with(PipelineSettings.VIEW, Pipeline.View.WIREFRAME);
    assertThat(STUDIO.scene(wires, WIDTH, HEIGHT).traced()).isNull();
    assertThat(STUDIO.hints(wires)).anyMatch(hint -> hint.contains("ray traced"));
  }

  @Test
  void hillsOutOfSightCastShadows() {
    String query =
        "preset=plain&shape=mountains&grid=128&lod=0&sun-elevation=5&sun-azimuth=270&fov=9"
            + "&eye=28,30,9&target=29,0,9";
    List<Integer> inSight = Lists.map(Scenes.of(query, WIDTH, HEIGHT).draws(), Draw::firstTriangle);
    Scene scene = Scenes.of(query + "&ray-trace=on", WIDTH, HEIGHT);
    assertThat(rays(scene, TracedRay.Kind.SHADOW))
        .anyMatch(
            ray -> ray.draw >= 0 && !inSight.contains(scene.draws().get(ray.draw).firstTriangle()));
  }

  /** No slope of these hills is nearly as steep as the sun is high, so nothing is in shadow. */
  @ParameterizedTest
  @CsvSource({"0, 100", "1, 100", "16, 100", "16, 0.01", "1, 10000"})
  void theGroundDoesNotShadowItself(int lod, double extent) {
    String hills = "preset=plain&ray-trace=on&grid=96&sun-elevation=50&target=0,0,0";
    String sizes =
        "&lod=%s&extent=%s&relief=%s&eye=0,%s,%s"
            .formatted(lod, extent, 0.04 * extent, 0.3 * extent, 0.4 * extent);
    assertThat(rays(Scenes.of(hills + sizes, WIDTH, HEIGHT), TracedRay.Kind.SHADOW))
        .hasSizeGreaterThan(500)
        .allMatch(ray -> ray.draw < 0);
  }

  @Test
  void theSeaMirrorsTheLandAndBendsRaysToItsBed() {
    Scene scene = scene(ISLAND);
    assertThat(rays(scene, TracedRay.Kind.REFLECTED))
        .allMatch(ray -> ray.direction.y() >= 0 && Math.abs(ray.origin.y() - 0.12 * 15) < 1e-9)
        .anyMatch(ray -> ray.draw >= 0 && ray.contribution.length() > 0);
    assertThat(rays(scene, TracedRay.Kind.EYE))
        .filteredOn(ray -> ray.water)
        .isNotEmpty()
        .allMatch(ray -> ray.draw < 0 && Math.abs(ray.end(1e9).y - 0.12 * 15) < 1e-9);
    // Snell's law keeps them within 48.8° of the normal, which ripples tilt by a degree or so.
    assertThat(rays(scene, TracedRay.Kind.REFRACTED))
        .isNotEmpty()
        .allMatch(ray -> -ray.direction.y() > Math.cos(Math.toRadians(51)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "&projection=orthographic", "&water-level=0", "&eye=45,1,45"})
  void contributionsAddUpToThePixel(String more) {
    RayTracer tracer = tracer(scene(ISLAND + more));
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel += 7) {
      List<TracedRay> trees = new ArrayList<>();
      Vector3d light = tracer.light(pixel % WIDTH, pixel / WIDTH, 2, trees);
      Vector3d sum = new Vector3d();
      flattened(trees).forEach(ray -> sum.add(ray.contribution));
      assertThat(sum.div(trees.size()).distance(light)).isLessThan(1e-12);
    }
  }

  /** With the sun overhead and the eye high up, shadows and mirrored hills hardly count. */
  @ParameterizedTest
  @ValueSource(strings = {"eye=0,40,60&target=0,70,0", "eye=40,45,40", "projection=orthographic"})
  void skySeaAndHazeAreThoseOfTheRasterizer(String view) {
    Scene scene = scene(ISLAND + "&sun-elevation=80&bumps=off&" + view);
    Image rasterized = ParallelRasterizer.render(scene, 8);
    RayTracer tracer = tracer(scene);
    int[] differences = new int[WIDTH * HEIGHT];
    Arrays.setAll(
        differences,
        i ->
            Math.abs(
                green(tracer.rgb(i % WIDTH, i / WIDTH, 4))
                    - green(rasterized.rgb(i % WIDTH, i / WIDTH))));
    Arrays.sort(differences);
    assertThat(differences[differences.length / 2]).isLessThanOrEqualTo(4);
  }

  private static int green(int rgb) {
    return rgb >> 8 & 0xff;
  }

  private static Scene scene(String query) {
    return STUDIO.scene(Scenes.settings(query), WIDTH, HEIGHT);
  }

  private static RayTracer tracer(Scene scene) {
    World world = World.of(scene.draws(), new MeshTrees()).finish();
    return new RayTracer(scene, scene.traced().tracing(), world);
  }

  private static List<TracedRay> rays(Scene scene, TracedRay.Kind kind) {
    RayTracer tracer = tracer(scene);
    List<TracedRay> trees = new ArrayList<>();
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      tracer.light(pixel % WIDTH, pixel / WIDTH, 1, trees);
    }
    return flattened(trees).filter(ray -> ray.kind == kind).toList();
  }

  private static Stream<TracedRay> flattened(List<TracedRay> rays) {
    return rays.stream().flatMap(ray -> Stream.concat(Stream.of(ray), flattened(ray.children)));
  }
}
