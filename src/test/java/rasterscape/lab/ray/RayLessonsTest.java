package rasterscape.lab.ray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.base.Lists;
import rasterscape.camera.Camera;
import rasterscape.color.Srgb;
import rasterscape.geometry.Shapes;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.lab.lesson.Shown;
import rasterscape.raster.Rasterizer;
import rasterscape.ray.ParallelTracer;
import rasterscape.ray.RayTracer;
import rasterscape.ray.TracedRay;
import rasterscape.ray.Traces;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;
import rasterscape.scene.Motion;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.scene.Tracing;

/** What the ray lab's presets say, against what their scenes do. */
class RayLessonsTest {
  private static double number(String query, String label) {
    return Double.parseDouble(Shown.of(query).text(label).replace("%", ""));
  }

  /** The distance from the first to the last pixel of a row that is neither black nor white. */
  private static int blurredPixels(Scene scene, int row, double white) {
    RayTracer tracer = Traces.tracer(scene);
    int[] blurred =
        IntStream.range(0, scene.width())
            .filter(
                x ->
                    Math.abs(tracer.light(x, row, Tracing.MOST_SAMPLES, null).x / white - 0.5)
                        < 0.4999)
            .toArray();
    return blurred.length == 0 ? 0 : blurred[blurred.length - 1] - blurred[0] + 1;
  }

  /** A scene's camera and tracing, before a white card that fills the right half at a depth. */
  private static Scene card(Scene scene, double depth, Motion motion) {
    Matrix4d place = new Matrix4d().translate(50, 0, -depth).scale(50);
    Draw card =
        new Draw(Shapes.square(1), place, Material.unlit(new Vector3d(1)), 0, null)
            .with(null, motion);
    // One unit at depth 1 spans 1000 pixels.
    Camera camera =
        Traces.camera(
            new Vector3d(), new Vector3d(0, 0, -1), Math.toDegrees(2 * Math.atan(0.0005)));
    return new Scene(160, 1, camera, List.of(card), Scenes.HEADLIGHT, scene.pipeline())
        .with(scene.traced());
  }

  @Test
  void intersectFindsTheFirstHitAheadOnAStretchedSurface() {
    String ray = "lab=ray&preset=intersect&surface=sphere&stretch=2,1,1&through=9,0.6,0&origin=";
    Shown outside = Shown.of(ray + "-3,0.6,0");

    assertThat(outside.numbers("o + t·d"))
        .containsExactly(new double[] {-1.6, 0.6, 0}, within(1e-9));
    // The gradient of x²/4 + y² is (x/2, 2y).
    assertThat(outside.numbers("N"))
        .containsExactly(new double[] {-2 / Math.sqrt(13), 3 / Math.sqrt(13), 0}, within(1e-9));
    assertThat(Shown.of(ray + "0,0.6,0").numbers("o + t·d")[0]).isCloseTo(1.6, within(1e-9));
    assertThat(Shown.of(ray + "3,0.6,0").text("Hit")).isEqualTo("none");
  }

  @Test
  void theErrorMapIsThatOfTheTracedPicture() {
    Scene scene = Traces.pane("lab=ray&preset=sampling&pattern=random&pixel-samples=5", 600, 300);
    double[] shares = new ErrorMap().estimate(scene.traced().tracing().sampling());
    RayTracer tracer = Traces.tracer(scene);
    double dark = Srgb.decodeByte(0x54);
    double contrast = Srgb.decodeByte(0xe9) - dark;

    for (int i = 0; i < shares.length; i += 7) {
      Vector3d light =
          tracer.light(i % (2 * ErrorMap.ROWS) - ErrorMap.ROWS, i / (2 * ErrorMap.ROWS), 5, null);
      assertThat((light.x - dark) / contrast).isCloseTo(shares[i], within(1e-9));
    }
  }

  @Test
  void manySamplesComeNearTheTrueMeans() {
    assertThat(new ErrorMap().of(new Tracing.Sampling(Tracing.Pattern.JITTERED, 1024, 1)).rms())
        .isBetween(0.0005, 0.005);
  }

  @Test
  void jitteredSamplesMakeABetterPictureThanRandomOnes() {
    List<Double> errors =
        Lists.map(
            List.of("jittered", "random", "one"),
            pattern ->
                number(
                    "lab=ray&preset=sampling&pattern=" + pattern,
                    "Root mean square error of the picture"));

    assertThat(errors).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void thePenumbraIsAsWideAsTheLessonSays() {
    // The lamp is 2 left of the edge and 2 above it, so the tangents slope by 45° ± arcsin(r / √8).
    String query =
        "lab=ray&preset=soft-shadows&lamp=-2,3&wall-height=1&lamp-radius=0.4&samples=1024";
    double spread = Math.asin(0.4 / Math.sqrt(8));
    double width = 1 / Math.tan(Math.PI / 4 - spread) - 1 / Math.tan(Math.PI / 4 + spread);
    Scene scene = Traces.pane(query, 100, 100);
    Camera above =
        new Camera(
            new Vector3d(1, 1, 0),
            new Vector3d(1, 0, 0),
            new Vector3d(0, 0, -1),
            Math.toDegrees(2 * Math.atan(0.005)),
            0.1,
            9);
    RayTracer tracer = Traces.tracer(Traces.restaged(scene, 120, 1, above, scene.draws()));

    int partlyLit = 0;
    for (int x = 0; x < 120; x++) {
      List<TracedRay> samples = new ArrayList<>();
      tracer.light(x, 0, 1024, samples);
      partlyLit +=
          (int) samples.stream().map(ray -> ray.children.get(0).draw < 0).distinct().count() - 1;
    }
    assertThat(number(query, "Penumbra width")).isCloseTo(width, within(0.001));
    assertThat(0.01 * partlyLit).isCloseTo(width, within(0.025));
  }

  @ParameterizedTest
  @CsvSource({"5, 0", "10, 40", "2.5, 80"})
  void theBlurCircleIsTheApertureTimesTheDifferenceOfTheInverseDepths(double depth, int pixels) {
    Scene scene =
        Traces.pane("lab=ray&preset=depth-of-field&aperture=0.4&focus=5&samples=1024", 100, 100);

    assertThat(blurredPixels(card(scene, depth, null), 0, 1)).isCloseTo(pixels, within(2));
  }

  @Test
  void aClickFocusesOnWhatIsThere() {
    Shown shown = Shown.of("lab=ray&preset=depth-of-field");
    Shown nearer = shown.drag("Focus point", -200, 40);

    assertThat(Double.parseDouble(nearer.settings().text("focus"))).isBetween(3.3, 3.9);
    assertThat(nearer.text("Of the picture's height")).isEqualTo("0.0%");
  }

  @Test
  void aStreakIsAsLongAsSpeedTimesShutterTime() {
    Scene scene =
        Traces.pane("lab=ray&preset=motion-blur&shutter=25&velocity=20,0&samples=1024", 100, 100);
    Motion flying = scene.draws().get(1).motion();

    // 20 units a second for 25 ms is half a unit, and at depth 5 that spans 100 pixels.
    assertThat(blurredPixels(card(scene, 5, flying), 0, 1)).isCloseTo(100, within(2));
  }

  @Test
  void withoutSecondaryRaysTheTracerDrawsTheRasterizersPicture() {
    String plain = "lab=ray&preset=versus&wipe=0&samples=1&antialias=off";
    Scene scene = Scenes.of(plain + "&shadows=off&depth=0", 480, 270);
    Image rasterized = Rasterizer.render(scene, 8);

    assertThat(new ImageDifference(rasterized, ParallelTracer.render(scene, 8)).fractionWithin(4))
        .isGreaterThan(0.99);
    assertThat(
            new ImageDifference(rasterized, ParallelTracer.render(Scenes.of(plain, 480, 270), 8))
                .fractionWithin(4))
        .isLessThan(0.9);
  }

  /** Each ray that gets out of the white room brings the furnace's light, and the others none. */
  @Test
  void theFurnaceTestGainsNoLightAndLosesOnlyWhatRunsOutOfBounces() {
    double furnace = Srgb.decodeByte(0xbc);
    List<Double> shares = new ArrayList<>();
    for (int bounces : new int[] {1, 4, Tracing.MOST_BOUNCES}) {
      Scene scene =
          Traces.pane("lab=ray&preset=global&furnace=on&samples=16&bounces=" + bounces, 40, 20);
      RayTracer tracer = Traces.tracer(scene);
      double[] pixels =
          IntStream.range(0, scene.width() * scene.height())
              .mapToDouble(
                  i -> tracer.light(i % scene.width(), i / scene.width(), 16, null).y / furnace)
              .toArray();

      assertThat(Arrays.stream(pixels).max().orElseThrow()).isLessThan(1 + 1e-9);
      shares.add(Arrays.stream(pixels).average().orElseThrow());
    }
    assertThat(shares).isSorted();
    assertThat(shares.get(2)).isGreaterThan(0.99);
  }

  @Test
  void theRedWallBleedsOntoTheBlockOnlyWithBounces() {
    List<Double> redness =
        Lists.map(
            Scenes.of("lab=ray&preset=global&samples=256", 200, 100).panes(),
            pane -> {
              // At the block's left side.
              Camera camera =
                  Traces.camera(new Vector3d(-0.95, 0.6, -0.1), new Vector3d(-0.4, 0.6, -0.3), 5);
              Vector3d light =
                  Traces.tracer(Traces.restaged(pane.scene(), 1, 1, camera, pane.scene().draws()))
                      .light(0, 0, 256, null);
              return light.x / light.y;
            });

    assertThat(redness.get(0)).isCloseTo(1, within(0.01));
    assertThat(redness.get(1)).isGreaterThan(2);
  }
}
