package rasterscape.lab.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Lists;
import rasterscape.image.Image;
import rasterscape.lab.lesson.Shown;
import rasterscape.raster.Rasterizer;
import rasterscape.raster.Tracer;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.shading.Quantity;

class LightLessonsTest {
  private static final String TERMS =
      "lab=shading&preset=terms&surface-color=f00&ambient=0.1&specular=0.5&shininess=4"
          + "&normal-angle=0&antialias=off";
  private static final String LIGHTS = "lab=shading&preset=lights&antialias=off&ambient=0";
  private static final String DARK = LIGHTS + "&lamp-1=off&lamp-2=off&lamp-3=off&lamp-4=off";

  @Test
  void theTermsHaveTheirAnalyticValues() {
    // N·L = 1/2, R·V = 1/2 and N·H = √3/2, so Phong's term is 1/16 and Blinn's 9/16.
    Shown shown = Shown.of(TERMS + "&light-angle=-60&eye-angle=0");
    assertThat(shown.readouts().toString()).contains("k·a = (0.1, 0, 0)", "k·d = (0.5, 0, 0)");
    assertThat(shown.text("Phong: k·a + k·d + kₛ·s")).isEqualTo("(0.631, 0.031, 0.031)");
    assertThat(shown.text("Blinn: k·a + k·d + kₛ·s")).isEqualTo("(0.881, 0.281, 0.281)");
  }

  @Test
  void theBallsShowThoseValuesAtTheRing() {
    Scene scene = Scenes.of(TERMS + "&light-angle=-60&eye-angle=0", 1800, 1000);
    double[] reds =
        scene.panes().stream()
            .mapToDouble(
                ball ->
                    linear(
                            scene,
                            ball.left() + ball.scene().width() / 2,
                            ball.top() + ball.scene().height() / 2)
                        .x)
            .toArray();
    assertThat(reds)
        .containsExactly(
            new double[] {0.1, 0.5, 0.031, 0.631, 0.1, 0.5, 0.281, 0.881}, within(0.01));
  }

  @Test
  void aLightFromBehindLeavesOnlyTheAmbientTerm() {
    Shown shown = Shown.of(TERMS + "&light-angle=-100&eye-angle=70");
    assertThat(shown.text("Blinn: k·a + k·d + kₛ·s")).isEqualTo("(0.1, 0, 0)");
    assertThat(shown.hints()).singleElement().asString().contains("behind the surface");
  }

  @Test
  void aVectorFollowsItsKnob() {
    Shown turned = Shown.of(TERMS).drag("Normal N", 60, 0);
    assertThat(Double.parseDouble(turned.settings().text("normal-angle"))).isBetween(20.0, 30.0);
  }

  @Test
  void gouraudLosesTheHighlightUntilTheMeshIsFine() {
    assertThat(brightest(12, 1)).isLessThan(10);
    assertThat(brightest(12, 2)).isGreaterThan(235);
    assertThat(brightest(64, 1)).isGreaterThan(200);
    assertThat(Shown.of("lab=shading&preset=interpolation").text("Gouraud: highest at a vertex"))
        .isEqualTo("0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"phong", "blinn", "ggx"})
  void lightsAddLinearly(String model) {
    String base = DARK + "&shininess=2&highlight=" + model;
    List<String> lamps =
        IntStream.rangeClosed(1, 8)
            .mapToObj(i -> "&lamp-" + i + (i % 3 == 0 ? "=directional" : "=point"))
            .toList();
    Scene all = scene(base + String.join("", lamps));
    List<Scene> single = Lists.map(lamps, lamp -> scene(base + lamp));
    for (int x : new int[] {48, 80, 112}) {
      Vector3d sum = new Vector3d();
      single.forEach(scene -> sum.add(linear(scene, x, 45)));
      assertThat(sum.length()).isGreaterThan(0.05);
      assertThat(linear(all, x, 45).distance(sum)).isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({"none, 1", "linear, 0.5", "square, 0.25"})
  void lightIsTimesTheSurfacesColorAndFallsOff(String falloff, String share) {
    Shown shown =
        Shown.of(
            LIGHTS
                + "&surface-color=ff0&lamp-1-color=0ff&lamp-1-place=-2.1,5,0.2&falloff="
                + falloff);
    assertThat(shown.text("k·I₁ × falloff")).isEqualTo("(0, 1, 0) × " + share);
  }

  @Test
  void aRedMetalGivesBackNoBlueButRedPlasticDoes() {
    Scene scene =
        scene(
            DARK
                + "&surface-color=f00&highlight=blinn&shininess=2&lamp-1=directional"
                + "&lamp-1-color=00f&lamp-1-place=0,1,3");
    assertThat(linear(scene, 48, 45).z).isGreaterThan(0.3);
    assertThat(linear(scene, 112, 45).length()).isZero();
  }

  @Test
  void onlyATwoSidedSheetIsLitInside() {
    String inside = DARK + "&lamp-2=point";
    assertThat(linear(scene(inside), 80, 35).x).isGreaterThan(0.1);
    assertThat(linear(scene(inside + "&two-sided=off"), 80, 35).x).isZero();
  }

  @Test
  void aLampsButtonGoesThroughItsKinds() {
    Shown once = Shown.of(LIGHTS).drag("Switch lamp 8", 0, 0);
    assertThat(once.settings().text("lamp-8")).isEqualTo("point");
    assertThat(once.drag("Switch lamp 8", 0, 0).settings().text("lamp-8")).isEqualTo("directional");
  }

  @Test
  void blinnGainsEnergyAtAGlanceAndGgxDoesNot() {
    Shown shown = Shown.of("lab=shading&preset=brdf&reflectance=1&incidence=88");
    assertThat(shown.text("Blinn's lobe holds")).endsWith("more than came in");
    assertThat(shown.text("GGX's lobe holds")).endsWith("of the light");
  }

  @Test
  void halfOfTheFacetsAreSteeperThanGgxsMedian() {
    // Along one axis, a share s / √(α² + s²) of the slopes is below s, which is 1/2 at α / √3.
    List<Vector2dc> profile = Facets.profile(0.6);
    double[] slopes =
        IntStream.range(1, profile.size())
            .mapToObj(i -> new Vector2d(profile.get(i)).sub(profile.get(i - 1)))
            .mapToDouble(side -> Math.abs(side.y / side.x))
            .sorted()
            .toArray();
    assertThat(slopes[slopes.length / 2]).isCloseTo(0.6 / Math.sqrt(3), within(1e-9));
  }

  /** The highest code in one of the three pictures of a black ball. */
  private static int brightest(int slices, int pane) {
    Scene scene =
        Scenes.of(
            "lab=shading&preset=interpolation&surface-color=000&theme=dark&antialias=off&slices="
                + slices,
            300,
            150);
    Image frame = Rasterizer.render(scene.panes().get(pane).scene(), 8);
    return IntStream.range(0, 40 * 40)
        .map(i -> frame.rgb(30 + i % 40, 55 + i / 40) & 0xff)
        .max()
        .orElseThrow();
  }

  /** A later value of a setting wins. */
  private static Scene scene(String query) {
    return Scenes.of(query, 160, 90);
  }

  private static Vector3d linear(Scene scene, int x, int y) {
    List<Double> light = Tracer.trace(scene, 8, x, y).notes().get(Quantity.LINEAR);
    return new Vector3d(light.get(0), light.get(1), light.get(2));
  }
}
