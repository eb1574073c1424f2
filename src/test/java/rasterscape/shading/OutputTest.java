package rasterscape.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.image.Image;
import rasterscape.image.LightImage;
import rasterscape.lab.lesson.Diorama;
import rasterscape.raster.Rasterizer;
import rasterscape.scene.Glare;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.scene.Tone;

/** The output stage, by way of the rasterizer wherever it takes a whole picture. */
class OutputTest {
  private static Scene showing(LightImage light, Tone tone) {
    Diorama view = Diorama.alone(Scenes.CAMERA);
    view.setPicture(light);
    view.setPipeline(Pipeline.showing(Pipeline.View.COLOR).withTone(1, tone));
    return view.scene(light.width(), light.height());
  }

  private static LightImage gray(int width, int height, DoubleBinaryOperator lightAt) {
    LightImage image = new LightImage(width, height);
    for (int i = 0; i < width * height; i++) {
      int y = i / width;
      image.set(i % width, y, new Vector3d(lightAt.applyAsDouble(i % width, y)));
    }
    return image;
  }

  /** The red of each pixel after glare, row after row. */
  private static double[] glared(LightImage light, Glare glare) {
    Scene scene = showing(light, Tone.fixed(Tone.Curve.CLIP, glare));
    Metering metering = Metering.of(light, scene.pipeline()).finish();
    double[] red = new double[light.width() * light.height()];
    for (int i = 0; i < red.length; i++) {
      int x = i % light.width();
      int y = i / light.width();
      Vector3d pixel = light.get(x, y, new Vector3d());
      Output.display(scene, metering, x, y, pixel, Notes.OFF);
      red[i] = pixel.x;
    }
    return red;
  }

  @Test
  void theCurvesFollowTheirFormulas() {
    Tone sigmoid = new Tone(Tone.Curve.SIGMOID, 0.5, 2, null, false);
    // 3² / ((2 / 0.5)² + 3²)
    assertThat(Output.curve(sigmoid, 3, 2)).isCloseTo(9.0 / 25, within(1e-12));
    assertThat(Output.curve(new Tone(Tone.Curve.CLIP, 0.2, 1, null, false), 6, 2))
        .isCloseTo(0.6, within(1e-12));
    assertThat(Output.curve(new Tone(Tone.Curve.CLIP, 0.2, 0.5, null, false), 32, 2))
        .isCloseTo(0.8, within(1e-12));
  }

  @Test
  void everyCurveRisesFromBlackAndStaysFinite() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Tone.Curve curve = trial % 2 == 0 ? Tone.Curve.SIGMOID : Tone.Curve.CLIP;
      Tone tone =
          new Tone(curve, random.nextDouble(0.001, 10), random.nextDouble(0.1, 3), null, false);
      double mean = Math.pow(10, random.nextDouble(-6, 6));
      double before = Output.curve(tone, 0, mean);
      assertThat(before).isZero();
      for (double light = 1e-9; light < 1e31; light *= 3) {
        double shown = Output.curve(tone, light, mean);
        assertThat(shown).isFinite().isGreaterThanOrEqualTo(before - 1e-15);
        before = shown;
      }
    }
  }

  @Test
  void theGeometricMeanOfOneAndAHundredIsTen() {
    assertThat(Metering.geometricMean(gray(6, 5, (x, y) -> x < 3 ? 1 : 100)).finish())
        .isCloseTo(10, within(1e-4));
    assertThat(Metering.geometricMean(new LightImage(2, 2)).finish()).isCloseTo(1e-6, within(1e-9));
  }

  @Test
  void glareKeepsTheEnergyOfPicturesOfAnySize() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int width = 1 + random.nextInt(trial % 4 == 0 ? 3 : 90);
      int height = 1 + random.nextInt(60);
      // The brightest pixel is in a corner, where light is the easiest to lose.
      LightImage light =
          gray(width, height, (x, y) -> x + y == width + height - 2 ? 5e3 : random.nextDouble(2));
      Glare glare = new Glare(trial % 2 == 0, random.nextDouble(), random.nextDouble(0.005, 0.2));
      double energy = IntStream.range(0, width * height).mapToDouble(i -> light.rgb()[3 * i]).sum();
      double[] after = glared(light, glare);

      assertThat(Arrays.stream(after).sum()).isCloseTo(energy, withinPercentage(0.001));
      assertThat(Arrays.stream(after).min().orElseThrow()).isNotNegative();
    }
  }

  @Test
  void glareLeavesAnEvenPictureAloneAndClippedGlareOneThatFits() {
    for (double red : glared(gray(37, 21, (x, y) -> 3), new Glare(false, 1, 0.2))) {
      assertThat(red).isCloseTo(3, within(1e-5));
    }
    assertThat(glared(gray(4, 1, (x, y) -> x % 2), new Glare(true, 1, 0.2)))
        .containsExactly(0, 1, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 133, 143})
  void aPointSpreadsIntoTheSumOfGaussiansThatIsPlotted(int center) {
    Glare glare = new Glare(true, 0.5, 0.08);
    double[] weights = glare.weights(257, 257);
    double[] spread = glared(gray(257, 257, (x, y) -> x == center && y == center ? 2 : 0), glare);
    double misplaced = 0;
    double variance = 0;
    double expectedVariance = 0;
    for (int i = 0; i < spread.length; i++) {
      int row = i / 257;
      double squared = Vector2d.lengthSquared(i % 257 - center, row - center);
      double expected = squared == 0 ? weights[0] : 0;
      for (int level = 1; level < weights.length; level++) {
        double twice = 2 * Math.pow(Glare.sigma(level), 2);
        expected += weights[level] * Math.exp(-squared / twice) / (Math.PI * twice);
      }
      misplaced += Math.abs(spread[i] / 2 - expected) / 2;
      variance += squared * spread[i] / 2;
      expectedVariance += squared * expected;
    }

    assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
    assertThat(misplaced / 0.5).as("share of the scattered light").isLessThan(0.05);
    assertThat(variance).isCloseTo(expectedVariance, withinPercentage(1));
  }

  @Test
  void aSunFarBeyondHalfFloatsIsWhiteUnderEveryCurve() {
    LightImage light = gray(64, 64, (x, y) -> x == 9 && y == 9 ? 1e30 : 0.1);
    for (Tone.Curve curve : List.of(Tone.Curve.CLIP, Tone.Curve.SIGMOID)) {
      Scene scene = showing(light, new Tone(curve, 0.18, 3, new Glare(true, 0.2, 0.01), false));
      Image image = Rasterizer.render(scene, 8);

      assertThat(List.of(image.rgb(9, 9), image.rgb(11, 9))).containsOnly(0xffffff);
      assertThat(image.channel(60, 60, 0)).isBetween(1, 254);
    }
  }

  @Test
  void onlyWhatIsOutOfRangeIsStriped() {
    double[] rows = {1.01, 1, 0.002, 0.0005};
    Tone marks = new Tone(Tone.Curve.CLIP, 0, 1, null, true);
    Image image = Rasterizer.render(showing(gray(8, 4, (x, y) -> rows[(int) y]), marks), 8);
    IntFunction<List<Integer>> row =
        y -> IntStream.range(0, 8).mapToObj(x -> image.rgb(x, y)).toList();

    assertThat(row.apply(0)).containsOnly(0xffffff, 0xff0000);
    assertThat(row.apply(1)).containsOnly(0xffffff);
    assertThat(row.apply(2)).containsOnly(0x070707);
    assertThat(row.apply(3)).containsOnly(0x020202, 0x0059ff);
  }
}
