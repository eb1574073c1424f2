package rasterscape.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;

class BrdfTest {
  private static final Vector3dc UP = Reflectance.NORMAL;

  @Property(tries = 200)
  void ggxIsReciprocal(@ForAll long seed) {
    Random random = new Random(seed);
    Reflectance ggx =
        reflectance(Finish.Highlight.GGX, random.nextDouble(), random.nextDouble(0.05, 1));
    Vector3dc a = direction(random.nextDouble(1.55), random.nextDouble(7));
    Vector3dc b = direction(random.nextDouble(1.55), random.nextDouble(7));
    assertThat(ggx.toward(a, b) / a.y())
        .isPositive()
        .isCloseTo(ggx.toward(b, a) / b.y(), withinPercentage(1e-7));
  }

  @Test
  void blinnIsNotReciprocalAsItLacksTheLightsCosine() {
    Reflectance blinn = reflectance(Finish.Highlight.BLINN, 1, 0.5);
    Vector3dc low = direction(Math.PI / 3, 0);
    assertThat(blinn.toward(low, UP) / low.y()).isCloseTo(2 * blinn.toward(UP, low), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 0.9})
  void theFacetsCoverTheSurfaceExactlyOnce(double roughness) {
    double step = Math.PI / 2 / 20000;
    double area = 0;
    for (double tilt = step / 2; tilt < Math.PI / 2; tilt += step) {
      area +=
          2
              * Brdf.facets(Math.cos(tilt), roughness * roughness)
              * Math.cos(tilt)
              * Math.sin(tilt)
              * step;
    }
    assertThat(area).isCloseTo(1, within(1e-5));
  }

  @Property(tries = 100)
  void ggxGainsNoEnergy(@ForAll long seed) {
    Random random = new Random(seed);
    Reflectance perfect = reflectance(Finish.Highlight.GGX, 1, random.nextDouble(0.05, 1));
    assertThat(perfect.energy(direction(random.nextDouble(1.54), 0))).isBetween(0.3, 1.0);
  }

  @Test
  void energiesHeadOnHaveTheirClosedForms() {
    // With α = 1, D is 1/π, and what is left is the integral of c / (1 + c) from 0 to 1.
    assertThat(reflectance(Finish.Highlight.GGX, 1, 1).energy(UP))
        .isCloseTo(1 - Math.log(2), within(1e-3));
    // Phong's lobe is cosⁿ about the normal, which gives 2 / (n + 2), and that is α².
    assertThat(reflectance(Finish.Highlight.PHONG, 1, 0.3).energy(UP))
        .isCloseTo(0.09, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"GGX, 0.3, 60", "GGX, 0.7, 88", "BLINN, 0.25, 88"})
  void theEnergyIsThatOfAPlainSumOverTheHemisphere(
      Finish.Highlight model, double roughness, double degrees) {
    Reflectance reflectance = reflectance(model, 0.5, roughness);
    Vector3dc toLight = direction(Math.toRadians(degrees), 0);
    double step = Math.PI / 400;
    double sum = 0;
    for (double tilt = step / 2; tilt < Math.PI / 2; tilt += step) {
      for (double around = step / 2; around < Math.PI; around += step) {
        sum +=
            reflectance.toward(toLight, direction(tilt, around)) * Math.sin(2 * tilt) * step * step;
      }
    }
    assertThat(reflectance.energy(toLight))
        .isCloseTo(sum / (Math.PI * toLight.y()), withinPercentage(1));
  }

  @Test
  void blinnNeedsFourTimesPhongsExponent() {
    for (double away = 0.05; away < 0.5; away += 0.05) {
      Vector3dc toEye = direction(away, 0);
      assertThat(Brdf.blinn(UP, UP, toEye, 200))
          .isCloseTo(Brdf.phong(UP, UP, toEye, 50), within(0.005));
    }
    assertThat(Brdf.blinn(UP, UP, direction(0.25, 0), 50))
        .isGreaterThan(3 * Brdf.phong(UP, UP, direction(0.25, 0), 50));
  }

  @ParameterizedTest
  @EnumSource(Finish.Highlight.class)
  void noHighlightComesFromBehind(Finish.Highlight model) {
    // R·V and N·H are both well above zero here.
    assertThat(Brdf.highlight(model, UP, direction(1.7, 0), direction(-1.2, 0), 2)).isZero();
  }

  @Test
  void anEvenExponentDoesNotMakeANegativeCosineShine() {
    assertThat(Brdf.phong(UP, direction(1.2, 0), direction(1.2, 0), 2)).isZero();
  }

  @Test
  void schlickFollowsFresnelsEquationsForGlass() {
    for (double angle = 0.01; angle < Math.PI / 2; angle += 0.02) {
      double inside = Math.asin(Math.sin(angle) / 1.5);
      double s = Math.sin(angle - inside) / Math.sin(angle + inside);
      double p = Math.tan(angle - inside) / Math.tan(angle + inside);
      assertThat(Brdf.schlick(0.04, Math.cos(angle))).isCloseTo((s * s + p * p) / 2, within(0.04));
    }
  }

  private static Reflectance reflectance(
      Finish.Highlight model, double strength, double roughness) {
    return new Reflectance(
        Material.plain(new Paint.Solid(UP), strength, Brdf.shininess(roughness))
            .with(new Finish(model, false, false, 0, null)));
  }

  private static Vector3dc direction(double tilt, double around) {
    return new Vector3d(
        Math.sin(tilt) * Math.cos(around), Math.cos(tilt), Math.sin(tilt) * Math.sin(around));
  }
}
