package rasterscape.lab.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Lists;
import rasterscape.color.Deficiency;
import rasterscape.color.Encoding;
import rasterscape.color.Illuminant;
import rasterscape.color.Metamers;
import rasterscape.color.Observer;
import rasterscape.color.RgbSpace;
import rasterscape.color.Spectrum;
import rasterscape.color.Swatch;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.lab.Formula;
import rasterscape.lab.Stepper;
import rasterscape.lab.Studio;
import rasterscape.lab.course.Course;
import rasterscape.lab.lesson.Shown;

/** The vision lessons, as a student reads them. */
class VisionLabTest {
  private static Shown shown(String query) {
    return Shown.of("lab=vision&preset=" + query);
  }

  @Property
  void aTwinIsAPaintWithTheSameXyzAndAnotherSpectrum(
      @ForAll Swatch swatch, @ForAll @IntRange(min = 400, max = 740) int nm) {
    Spectrum day = Illuminant.D65.spectrum();
    Spectrum paint = swatch.reflectance();
    Spectrum twin = MetamersLesson.twin(paint, day, new Vector2d(nm, 0.6));

    assertThat(Observer.cie1931().sees(day, twin).distance(Observer.cie1931().sees(day, paint)))
        .isLessThan(1e-9);
    assertThat(Spectrum.of(at -> Math.abs(twin.at(at) - paint.at(at))).most()).isGreaterThan(0.01);
    assertThat(Spectrum.of(at -> Math.abs(twin.at(at) - 0.5)).most()).isLessThan(0.5 + 1e-9);
  }

  @Test
  void anotherLightPartsThePairAndAScreenIsAMetamer() {
    Spectrum day = Illuminant.D65.spectrum();

    assertThat(shown("metamers").readouts().get(0).label()).isEqualTo("Under D65: ΔE = 0.0");
    assertThat(
            Double.parseDouble(
                shown("metamers").readouts().get(1).label().replace("Then under A: ΔE = ", "")))
        .isGreaterThan(5);
    assertThat(
            Observer.cie1931().sees(Metamers.onScreen(day)).distance(Observer.cie1931().sees(day)))
        .isLessThan(1e-9);
    assertThat(Metamers.onScreen(day).at(720)).isLessThan(0.01 * day.at(720));
  }

  @Test
  void aMatrixWorksOnLinearLightAndCountsWhatItClips() {
    Image picture = Image.painted(2, 1, (x, y) -> x == 0 ? 0xff0000 : 0x808080);
    Recolored seen = Recolored.of(picture, Deficiency.DEUTAN.matrix(1), false);

    // Machado's first column, 0.367, 0.280 and -0.012, encoded.
    assertThat(seen.image().rgb(0, 0)).isEqualTo(0xa39000);
    assertThat(seen.image().rgb(1, 0)).isEqualTo(0x808080);
    assertThat(seen.clipped()).isEqualTo(0.5);
  }

  @Test
  void theTablesKeepEveryCodeAndStayWithinOneOfTheFormula() {
    Random random = new Random(1);
    Image picture = Image.painted(100, 100, (x, y) -> random.nextInt(1 << 24));
    Matrix3d matrix = Deficiency.PROTAN.matrix(0.7);
    Image exact =
        Image.painted(
            100,
            100,
            (x, y) ->
                Encoding.SRGB.encode(
                    Encoding.SRGB.decode(picture.rgb(x, y), new Vector3d()).mul(matrix)));

    assertThat(Recolored.of(picture, new Matrix3d(), false).image().rgba())
        .isEqualTo(picture.rgba());
    assertThat(
            new ImageDifference(exact, Recolored.of(picture, matrix, false).image())
                .fractionWithin(1))
        .isOne();
  }

  @Test
  void theBlurGrowsWithTheAngleAndKeepsTheLight() {
    Image stripes = Image.painted(400, 8, (x, y) -> x / 4 % 2 * 0xffffff);
    Image seen =
        Foveation.of(stripes).finish().around(0, 4, far -> 0.1 * Retina.finestDetail(far / 2.0));
    IntUnaryOperator contrast = x -> seen.channel(x + 6, 4, 0) - seen.channel(x + 2, 4, 0);

    assertThat(contrast.applyAsInt(0)).isEqualTo(255);
    assertThat(IntStream.of(0, 96, 160, 240).map(contrast).boxed().toList())
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(seen.channel(340, 4, 0)).isCloseTo(188, within(2));
  }

  @Test
  void theFoveaHasOnlyConesAndTheBlindSpotNothing() {
    assertThat(shown("fovea&angle=0").text("Rods per mm², about")).isEqualTo("0");
    assertThat(Retina.cones(0)).isGreaterThan(20 * Retina.cones(20));
    assertThat(Retina.cones(15) + Retina.rods(15)).isZero();
    assertThat(Retina.rods(-15)).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"temperature=2000", "temperature=12000", "lamp=f2", "lamp=f11"})
  void whiteMapsToWhite(String light) {
    Formula seen = (Formula) shown("constancy&" + light).readouts().get(2);

    assertThat(seen.terms().get(0).numbers())
        .zipSatisfy(
            Lists.of(0.9505, 1, 1.0891),
            (found, white) -> assertThat(found).isCloseTo(white, within(1e-4)));
  }

  @Test
  void daylightLeavesThePictureAsItIs() {
    assertThat(
            ConstancyLesson.relighting(Illuminant.D65.spectrum())
                .equals(RgbSpace.SRGB.toXyz(), 1e-9))
        .isTrue();
  }

  @Test
  void eachCueChangesThePictureAloneAndAmongTheOthers() {
    List<CuePicture.Cue> all = List.of(CuePicture.Cue.values());
    Image full = new CuePicture(all).painting().finish();
    Image bare = new CuePicture(List.of()).painting().finish();
    for (CuePicture.Cue cue : all) {
      Image without =
          new CuePicture(all.stream().filter(other -> other != cue).toList()).painting().finish();

      assertThat(new ImageDifference(full, without).fractionWithin(4))
          .as("without " + cue)
          .isLessThan(0.99);
      assertThat(
              new ImageDifference(bare, new CuePicture(List.of(cue)).painting().finish())
                  .fractionWithin(4))
          .as("only " + cue)
          .isLessThan(0.99);
    }
  }

  @Test
  void theStroopTestTimesTheTwoKindsOfWordApart() {
    Shown shown = shown("illusions&illusion=stroop").drag("Start", 0, 0);
    Studio studio = Course.labOf(shown.settings()).openStudio();
    Map<Ink, String> names =
        Map.of(Ink.RED, "Red", Ink.GREEN, "Green", Ink.BLUE, "Blue", Ink.PURPLE, "Purple");
    for (int trial = 0; trial < 16; trial++) {
      Label word =
          Collections.max(
              shown.figure().diagram().labels(), Comparator.comparingDouble(Label::size));
      String ink = names.get(word.ink());
      shown = Shown.of(studio.advance(shown.settings(), ink.equals(word.text()) ? 0.5 : 0.8));
      shown = shown.drag(ink.equals("Red") ? "Blue" : "Red", 0, 0).drag(ink, 0, 0);
    }

    assertThat(shown.text("Seconds a word, where they agree")).isEqualTo("0.50");
    assertThat(shown.text("… and where they conflict")).isEqualTo("0.80");
    assertThat(shown.settings().get(Stepper.PLAY)).isFalse();
  }
}
