package rasterscape.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.base.Lists;
import rasterscape.geometry.Points;
import rasterscape.settings.ModelColorType;

/** Spectra and observers against published figures. */
class SpectraTest {
  private static Chromaticity of(Spectrum light) {
    return Chromaticity.of(Observer.cie1931().sees(light));
  }

  /** From CIE 15. */
  @ParameterizedTest
  @CsvSource({
    "D65, 0.3127, 0.3290",
    "A, 0.4476, 0.4074",
    "F2, 0.3721, 0.3751",
    "F11, 0.3805, 0.3769",
    "E, 0.3333, 0.3333"
  })
  void theIlluminantsHaveTheirChromaticities(Illuminant light, double x, double y) {
    assertThat(of(light.spectrum()).distance(new Chromaticity(x, y))).isLessThan(2e-4);
  }

  /** From the CIE's table of spectral chromaticities. */
  @ParameterizedTest
  @CsvSource({
    "380, 0.1741, 0.0050",
    "470, 0.1241, 0.0578",
    "500, 0.0082, 0.5384",
    "520, 0.0743, 0.8338",
    "580, 0.5125, 0.4866",
    "700, 0.7347, 0.2653"
  })
  void theLocusHasItsPoints(double nm, double x, double y) {
    assertThat(Locus.at(nm).distance(new Chromaticity(x, y))).isLessThan(1e-4);
  }

  @Property
  void aWavelengthWithWhiteHasThatDominantWavelengthAndPurity(
      @ForAll @IntRange(min = 430, max = 640) int nm,
      @ForAll @DoubleRange(min = 0.01, max = 1) double purity) {
    Locus.Edge edge = Locus.edge(Chromaticity.D65, Chromaticity.D65.toward(Locus.at(nm), purity));

    assertThat(edge.nanometers()).isCloseTo(nm, within(0.6));
    assertThat(edge.purity()).isCloseTo(purity, within(1e-6));
  }

  @Test
  void aPurpleHasNoDominantWavelengthAndTheWhiteNoPurity() {
    assertThat(Locus.edge(Chromaticity.D65, new Chromaticity(0.35, 0.18)).nanometers()).isZero();
    assertThat(Locus.edge(Chromaticity.D65, Chromaticity.D65).purity()).isZero();
    assertThat(Locus.contains(new Chromaticity(0.6, 0.6))).isFalse();
    assertThat(Locus.contains(new Chromaticity(0.1, 0.7))).isTrue();
  }

  @Test
  void cieRgbHasItsMatrixAndItsNegativeLobe() {
    double[][] columns = {{0.49, 0.17697, 0}, {0.31, 0.8124, 0.01}, {0.2, 0.01063, 0.99}};
    for (int lamp = 0; lamp < 3; lamp++) {
      Vector3d xyz = Observer.xyzOfLamps(new Vector3d().setComponent(lamp, 0.17697));
      assertThat(xyz.distance(new Vector3d(columns[lamp]))).isLessThan(1e-5);
    }
    // Rows of the CIE's table.
    assertThat(Observer.cieRgb().at(500).distance(-0.07173, 0.08536, 0.04776)).isLessThan(1e-4);
    assertThat(Observer.cieRgb().at(600).distance(0.34429, 0.06246, -0.00049)).isLessThan(1e-4);
  }

  @Test
  void theReceptorsPeakWhereTheyShould() {
    List<Double> peaks = Lists.map(Observer.cones().curves(), Spectrum::peakNanometers);

    assertThat(new Vector3d(peaks.get(0), peaks.get(1), peaks.get(2)).distance(570, 543, 442))
        .isLessThan(1.5);
    assertThat(Observer.rods().peakNanometers()).isCloseTo(507, within(1.0));
    assertThat(Observer.LUMENS_PER_WATT * Observer.cie1931().at(555).y)
        .isCloseTo(683, within(0.01));
  }

  @Test
  void theConesGiveTheObserverOf2006() {
    // The first row of its table, and the equal areas that define it.
    assertThat(Observer.cie2006().at(390).distance(0.00377, 0.00041, 0.01847)).isLessThan(2e-4);
    assertThat(
            Chromaticity.of(Observer.cie2006().sees(Illuminant.E.spectrum()))
                .distance(Chromaticity.E))
        .isLessThan(1e-4);
  }

  @Property
  void aNarrowLineKeepsItsPowerWhereverItFalls(
      @ForAll @DoubleRange(min = 400, max = 690) double nm) {
    Spectrum line = Spectrum.through(Points.flat(nm - 0.1, 0, nm, 10, nm + 0.1, 0));

    assertThat(line.dot(Illuminant.E.spectrum())).isCloseTo(1, within(1e-9));
    assertThat(of(line).distance(Locus.at(nm))).isLessThan(1e-3);
  }

  @Test
  void aFlatTableIsFlatToBothEnds() {
    Spectrum flat = Spectrum.through(Points.flat(200, 2, 391.5, 2, 1000, 2));

    assertThat(Lists.of(flat.at(380), flat.at(555), flat.at(780)))
        .allMatch(value -> Math.abs(value - 2) < 0.01);
  }

  @Property
  void adaptationTakesAnyWhiteToTheOther(@ForAll @IntRange(min = 2000, max = 12000) int kelvins) {
    Vector3d white = of(Illuminant.blackBody(kelvins)).xyz(1);
    Vector3d day = Chromaticity.D65.xyz(1);

    assertThat(new Vector3d(white).mul(Adaptation.between(white, day)).distance(day))
        .isLessThan(1e-9);
  }

  @Test
  void bradfordsMatrixFromD65ToD50IsThatOfIccProfiles() {
    Matrix3d matrix =
        Adaptation.between(new Vector3d(0.95047, 1, 1.08883), new Vector3d(0.96422, 1, 0.82521));

    assertThat(matrix.getRow(0, new Vector3d()).distance(1.0478, 0.0229, -0.0501)).isLessThan(2e-4);
    assertThat(matrix.getRow(2, new Vector3d()).distance(-0.0092, 0.0150, 0.7521)).isLessThan(2e-4);
  }

  @Property
  void aDeficiencyLeavesGraysAlone(
      @ForAll Deficiency type, @ForAll @DoubleRange(max = 1) double severity) {
    assertThat(new Vector3d(0.4).mul(type.matrix(severity)).distance(0.4, 0.4, 0.4))
        .isLessThan(1e-12);
  }

  @Test
  void theDeficienciesHaveMachadosMatrices() {
    assertThat(Deficiency.TRITAN.matrix(0).equals(new Matrix3d(), 1e-12)).isTrue();
    assertThat(
            Deficiency.PROTAN
                .matrix(1)
                .getRow(0, new Vector3d())
                .distance(0.152286, 1.052583, -0.204868))
        .isLessThan(2e-4);
    assertThat(
            Deficiency.DEUTAN
                .matrix(1)
                .getRow(1, new Vector3d())
                .distance(0.280085, 0.672501, 0.047413))
        .isLessThan(2e-4);
  }

  @Test
  void munsellsValueIsAboutATenthOfLightness() {
    assertThat(Munsell.book())
        .hasSizeGreaterThan(400)
        .allMatch(chip -> Math.abs(chip.lab().x() - 10 * chip.value()) < 3);
  }

  @Property
  void everyModelGivesItsColorBackWithinItsRanges(
      @ForAll ColorModel model, @ForAll @IntRange(max = 0xffffff) int rgb) {
    for (int color :
        new int[] {rgb, 0, 0xffffff, 0x010101 * (rgb & 0xff), 0xff, 0xff00, 0xff0000}) {
      ModelColor converted = ModelColor.ofRgb(color).in(model);

      assertThat(converted.encoded().distance(ModelColor.ofRgb(color).encoded())).isLessThan(1e-9);
      for (int i = 0; i < model.channels().size(); i++) {
        assertThat(model.channels().get(i).share(converted.coordinates().get(i)))
            .isBetween(-1e-9, 1 + 1e-9);
      }
      ModelColorType type = new ModelColorType();
      assertThat(
              type.parse(type.print(converted.rounded()))
                  .numbers()
                  .toString()
                  .replace("-0.0,", "0.0,"))
          .isEqualTo(converted.rounded().numbers().toString().replace("-0.0,", "0.0,"));
    }
  }

  @Property
  void desaturatingKeepsLuminanceWhereClippingDoesNot(@ForAll @IntRange(max = 0xffffff) int rgb) {
    Vector3d xyz = RgbSpace.BT_2020.xyzFromEncoded(ModelColor.ofRgb(rgb).encoded());
    Vector3d linear = RgbSpace.SRGB.linearFromXyz(xyz);
    Vector3d mapped = RgbSpace.SRGB.desaturated(linear);

    assertThat(RgbSpace.inGamut(mapped)).isTrue();
    assertThat(RgbSpace.SRGB.xyzFromLinear(mapped).y).isCloseTo(xyz.y, within(1e-9));
    if (linear.x < -0.01 && linear.y < 1 && linear.z < 1) {
      assertThat(RgbSpace.SRGB.xyzFromLinear(RgbSpace.clipped(linear)).y)
          .isGreaterThan(xyz.y + 0.002);
    }
  }
}
