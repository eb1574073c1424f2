package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Mouse;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.scene.Scenes;
import rasterscape.settings.Query;

/** The GPU's frames against the software rasterizer's, with antialiasing off. */
class GpuComparisonIT extends BrowserTest {
  private static final String BARE = "antialias=off&resolution=full&ui=none&";

  /** The landscape without the sky and water, whose textures always have mipmaps. */
  private static final String LAND = "preset=landscape&grid=128&sky=off&water=off&";

  private final SoftAssertions softly = new SoftAssertions();

  @AfterEach
  void reportEveryDisagreement() {
    softly.assertAll();
  }

  @ParameterizedTest
  @ValueSource(strings = {"landscape", "classic", "plain", "endless"})
  void everyPresetAgreesFromRandomCameras(String preset) {
    Tab tab = small().open(BARE + "preset=" + preset);
    compareBothViews(tab);
    Random random = new Random(preset.hashCode());
    for (int i = 0; i < 4; i++) {
      compareBothViews(tab.set(RandomCameras.over(tab, random, i % 2 == 1)));
    }
  }

  @Test
  void everySwitchAgrees() {
    List<String> switches =
        List.of(
            "preset=plain&specular=0.6&grid=24&shading=flat",
            "preset=plain&specular=0.6&grid=24&shading=gouraud",
            "preset=plain&specular=0.6&grid=24&shading=phong",
            "preset=plain&grid=300&tiles=on",
            "preset=plain&srgb=off",
            "preset=plain&view=depth",
            "preset=plain&view=normals",
            "preset=plain&view=wireframe&grid=40",
            "preset=plain&depth-test=off",
            "preset=classic&cull=off&depth-test=off&view=triangles",
            "preset=classic&cull=off&shading=flat&srgb=off",
            LAND + "filter=nearest",
            LAND + "filter=bilinear",
            LAND + "filter=trilinear&view=normals",
            LAND + "bumps=off&shadows=off&haze=off&tone=clip&exposure=-1&srgb=off",
            "preset=landscape&grid=128&shading=gouraud&sun-elevation=6&sun-azimuth=20",
            "preset=landscape&grid=128&shading=flat&surface=solid&haze=off",
            "preset=landscape&grid=128&shading=none&sky=off&water-level=0.4");
    Tab tab = small().open(BARE + "preset=plain");
    Random random = new Random(1);
    for (String settings : switches) {
      compare(tab.set(Query.parse(settings)));
      compare(tab.set(RandomCameras.over(tab, random, random.nextBoolean())));
    }
  }

  @Test
  void fromBelowOnlyCullingHidesTheGround() {
    Tab tab = small().open(BARE + "preset=plain&relief=1&eye=0,-40,50&target=0,0,0&cull=off");
    compareBothViews(tab);
    Agreement culled = Agreement.of(tab.set(Map.of("cull", "on", "view", "triangles")));
    assertThat(culled.gpu().rgba()).isEqualTo(culled.software().rgba());
    assertThat(culled.gpu().rgb(Agreement.WIDTH / 2, Agreement.HEIGHT / 2)).isZero();
  }

  /**
   * A 32-bit world position is good to a sixteenth of a unit out here, which would be many pixels.
   */
  @Test
  void aMillionUnitsFromTheOriginNothingJitters() {
    Tab tab = small().open(BARE + "preset=endless&grid=64");
    for (String x : List.of("1000099.99", "1000100.01")) {
      // These two lie on either side of the place where the anchor moves on.
      compareBothViews(
          tab.set(Map.of("eye", x + ",13,-1000000.3", "target", "1000110,5,-1000010")));
    }
  }

  @Test
  void aLoadedMapAgreesInTheLandscapesLook() {
    Tab tab = small().open(BARE + "preset=landscape");
    String map = "3 9 4 6\n8 20 31 5\n-2 14 11 7\n";
    tab.call("(e, text) => e.load([new File([text], 'map.txt')])", map);
    for (String view : List.of("color", "triangles")) {
      Agreement.of(tab.set("view", view), Scenes.withMap(BARE + "view=" + view, map)).check();
    }
  }

  /** Level edges lie exactly on pixel centers here, so only the top-left rule decides. */
  @Test
  void tiesGoTheSameWay() {
    Tab tab =
        small()
            .open(
                BARE
                    + "preset=classic&view=triangles&relief=0&grid=9&extent=135&fov=90"
                    + "&eye=0,135,0&target=0,0,0&up=0,0,-1");
    Agreement agreement = Agreement.of(tab);
    agreement.check();
    assertThat(agreement.share()).isEqualTo(1);
  }

  @Test
  void theFramesAgreeAfterFlyingWithKeysAndTheMouse() {
    Tab tab = small().open(BARE + "preset=plain");
    Keyboard keyboard = tab.page().keyboard();
    Mouse mouse = tab.page().mouse();
    mouse.move(160, 90);
    mouse.down();
    mouse.move(175, 100, new Mouse.MoveOptions().setSteps(3));
    mouse.up();
    for (String key : List.of("KeyW", "KeyQ", "KeyD", "ArrowLeft")) {
      String before = tab.link();
      keyboard.press(key, new Keyboard.PressOptions().setDelay(120));
      assertThat(tab.waitFrames(3).link()).isNotEqualTo(before);
      compareBothViews(tab);
    }
  }

  @Test
  void aWrongShaderFailsTheComparison() {
    // The classic slip of encoding with a gamma of 2, made on the way to the driver.
    String sabotage =
        """
        const real = WebGL2RenderingContext.prototype.shaderSource;
        WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
          real.call(this, shader, source.replace(/1\\.0 ?\\/ ?2\\.4/, '0.5'));
        };
        """;
    Agreement agreement =
        Agreement.of(small().withInitScript(sabotage).open(BARE + "preset=plain"));
    assertThatThrownBy(agreement::check)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("share of pixels");
  }

  @Test
  void aBlankFrameFailsTheComparison() {
    Agreement agreement =
        Agreement.of(small().open(BARE + "preset=plain&eye=0,50,0&target=0,99,1"));
    assertThatThrownBy(agreement::check)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("colors");
  }

  private Tab small() {
    return newTab(Device.sized(320, 180));
  }

  private void compareBothViews(Tab tab) {
    compare(tab.set("view", "triangles"));
    compare(tab.set("view", "color"));
  }

  private void compare(Tab tab) {
    Agreement agreement = Agreement.of(tab);
    softly.check(agreement::check);
  }
}
