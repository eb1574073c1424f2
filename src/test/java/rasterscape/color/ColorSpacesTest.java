package rasterscape.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColorSpacesTest {
  private static void assertNear(Vector3dc actual, double tolerance, double... expected) {
    assertThat(new double[] {actual.x(), actual.y(), actual.z()})
        .containsExactly(expected, within(tolerance));
  }

  private static void assertReturns(Vector3dc actual, Vector3dc start) {
    assertNear(actual, 1e-9, start.x(), start.y(), start.z());
  }

  private static void assertEveryRoundTrip(Vector3dc encoded) {
    assertReturns(DeviceModels.encodedFromHsv(DeviceModels.hsv(encoded)), encoded);
    assertReturns(DeviceModels.encodedFromHsl(DeviceModels.hsl(encoded)), encoded);
    assertReturns(DeviceModels.encodedFromHsi(DeviceModels.hsi(encoded)), encoded);
    assertReturns(DeviceModels.encodedFromCmyk(DeviceModels.cmyk(encoded)), encoded);
    assertReturns(DeviceModels.encodedFromYiq(DeviceModels.yiq(encoded)), encoded);
    // BT.2020 is the widest, so the others meet colors outside their gamut too.
    Vector3d xyz = RgbSpace.BT_2020.xyzFromLinear(RgbSpace.BT_2020.linearFromEncoded(encoded));
    for (RgbSpace space : List.of(RgbSpace.SRGB, RgbSpace.DISPLAY_P3, RgbSpace.ADOBE_RGB)) {
      assertReturns(
          space.xyzFromLinear(
              space.linearFromEncoded(space.encodedFromLinear(space.linearFromXyz(xyz)))),
          xyz);
    }
    assertReturns(Chromaticity.of(xyz).xyz(xyz.y), xyz);
    assertReturns(
        Cie1976.xyzFromLab(Cie1976.cartesian(Cie1976.polar(Cie1976.labFromXyz(xyz)))), xyz);
    assertReturns(Cie1976.xyzFromLuv(Cie1976.luvFromXyz(xyz)), xyz);
  }

  @Property(tries = 500)
  void everyColorComesBackFromEverySpace(@ForAll @IntRange(min = 0, max = 0xffffff) int rgb) {
    assertEveryRoundTrip(Encoding.LINEAR.decode(rgb, new Vector3d()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.001, 0.5, 1})
  void soDoBlackWhiteAndTheGrays(double gray) {
    assertEveryRoundTrip(new Vector3d(gray));
  }

  @Test
  void theDerivedMatricesAreThoseOfTheStandards() {
    Vector3dc red = new Vector3d(1, 0, 0);
    Vector3dc green = new Vector3d(0, 1, 0);
    Vector3dc blue = new Vector3d(0, 0, 1);

    assertNear(RgbSpace.SRGB.xyzFromLinear(red), 5e-5, 0.4124, 0.2126, 0.0193);
    assertNear(RgbSpace.SRGB.xyzFromLinear(green), 5e-5, 0.3576, 0.7152, 0.1192);
    assertNear(RgbSpace.SRGB.xyzFromLinear(blue), 5e-5, 0.1805, 0.0722, 0.9505);
    assertNear(RgbSpace.BT_2020.xyzFromLinear(red), 5e-5, 0.6370, 0.2627, 0);
    assertNear(RgbSpace.BT_2020.xyzFromLinear(green), 5e-5, 0.1446, 0.6780, 0.0281);
    assertNear(RgbSpace.BT_2020.xyzFromLinear(blue), 5e-5, 0.1689, 0.0593, 1.0610);
  }

  @Test
  void valueLightnessAndIntensityAreThreeDifferentThings() {
    Vector3dc violet = new Vector3d(0.2, 0.1, 0.9);
    double byArccos = Math.toDegrees(Math.acos(-0.3 / Math.sqrt(0.1 * 0.1 + 0.7 * 0.8)));

    assertNear(DeviceModels.hsv(violet), 1e-9, 247.5, 0.8 / 0.9, 0.9);
    assertNear(DeviceModels.hsl(violet), 1e-9, 247.5, 0.8, 0.5);
    assertNear(DeviceModels.hsi(violet), 1e-9, 360 - byArccos, 0.75, 0.4);
  }

  @Test
  void aHueOfLabKnowsItsQuadrant() {
    assertNear(Cie1976.polar(new Vector3d(50, -3, -3)), 1e-9, 50, Math.sqrt(18), 225);
  }

  @Test
  void middleGrayHasALightnessOfAbout50() {
    assertNear(Cie1976.labFromXyz(Chromaticity.D65.xyz(0.18)), 0.001, 49.496, 0, 0);
  }
}
