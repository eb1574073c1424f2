package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.lab.course.Course;
import rasterscape.raster.ParallelRasterizer;
import rasterscape.raster.Viewport;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

class RenderersIT extends PageTest {
  private static final String CANVAS = "e.shadowRoot.querySelector('canvas')";

  static final String NO_WEBGL =
      """
      const {getContext} = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function(kind, ...rest) {
        return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
      };
      """;

  /** Makes the GPU's shaders encode light wrongly. */
  private static final String SABOTAGE =
      """
      const {shaderSource} = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.shaderSource = function(shader, source) {
        shaderSource.call(this, shader, source.replaceAll('1.055', '0.755'));
      };
      """;

  @Test
  void theBrowsersSoftwareFramesAreTheJvms() {
    Tab tab = newTab(Device.sized(64, 36)).open("renderer=software&ui=none&preset=plain");
    for (String query :
        List.of(
            "preset=plain",
            "preset=plain&shading=gouraud&specular=0.6&antialias=off",
            "preset=plain&view=wireframe&grid=20",
            "preset=classic&antialias=on",
            "preset=classic&cull=off&depth-test=off&view=triangles",
            "preset=landscape&grid=128",
            "preset=endless")) {
      tab.call("(e, query) => e.set(Object.fromEntries(new URLSearchParams(query)))", query);
      assertThat(tab.get("renderer")).isEqualTo("software");
      assertSameAsJvm(tab, query);
    }
  }

  @Test
  void withoutWebGlThePageDrawsFewerPixelsSaysSoAndFlies() {
    Tab tab =
        newTab(Device.sized(480, 300))
            .withInitScript(NO_WEBGL)
            .open(SMALL + "&ui=none&target=0,0,0");
    assertThat(part(tab, ".renderer").innerText()).contains("No WebGL 2", "lower resolution");
    assertThat(tab.call("e => " + CANVAS + ".width")).isEqualTo(240);
    assertThat(tab.stats().subpixelBits()).isEqualTo(Viewport.USUAL_SUBPIXEL_BITS);
    byte[] before = tab.page().screenshot();

    tab.page().keyboard().down("KeyS");
    await(tab, CANVAS + ".width < 240");
    tab.page().keyboard().up("KeyS");
    await(tab, CANVAS + ".width === 240");
    assertThat(tab.page().screenshot()).isNotEqualTo(before);
    assertSameAsJvm(tab, "after flying");
  }

  @Test
  void choosingARendererChangesWhatIsOnScreen() {
    Tab tab = newTab(Device.sized(240, 150)).open(SMALL + "&ui=none&target=0,0,0");
    byte[] byGpu = tab.page().screenshot();
    assertThat(tab.set("renderer", "difference").page().screenshot()).isNotEqualTo(byGpu);
    assertThat(tab.set("renderer", "webgl").page().screenshot()).isEqualTo(byGpu);
  }

  @Test
  void theDifferenceViewShowsASabotagedShader() {
    String query = "preset=plain&grid=16&ui=none&antialias=off&renderer=difference";
    Tab sound = newTab(Device.sized(160, 90)).open(query);
    assertThat(flagged(sound)).isLessThan(0.005);

    Tab sabotaged = newTab(Device.sized(160, 90)).withInitScript(SABOTAGE).open(query);
    double flagged = flagged(sabotaged);
    assertThat(flagged).isGreaterThan(0.1);
    String legend = part(sabotaged, ".renderer").textContent();
    double percent = Double.parseDouble(legend.replaceAll(".* at ([\\d.]+)%.*", "$1"));
    assertThat(percent).isCloseTo(100 * (1 - flagged), within(0.011));
  }

  /** The share of pixels that are red to yellow rather than gray. */
  private static double flagged(Tab tab) {
    Image view = tab.capture(160, 90);
    return IntStream.range(0, 160 * 90)
        .map(i -> view.channel(i % 160, i / 160, 0) == 255 ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static void assertSameAsJvm(Tab tab, String what) {
    Settings settings = Scenes.settings(tab.link());
    Scene scene = Course.labOf(settings).openStudio().scene(settings, 160, 90);
    Image jvm = ParallelRasterizer.render(scene, tab.stats().subpixelBits());
    assertThat(new ImageDifference(tab.capture(160, 90), jvm).countBeyond(0)).as(what).isZero();
  }
}
