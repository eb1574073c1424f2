package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.explain.TraceCheck;
import rasterscape.format.MemoryHost;
import rasterscape.format.PictureFile;
import rasterscape.format.TestFiles;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.lab.picture.Pictures;
import rasterscape.scene.Pane;
import rasterscape.scene.Scenes;
import rasterscape.settings.Attachment;
import rasterscape.settings.Query;
import rasterscape.settings.Settings;

/** The output stage on the GPU against its Java twins, on a device that has no float targets. */
class ToneIT extends BrowserTest {
  private static final String NO_FLOAT_EXTENSIONS =
      """
      const real = WebGL2RenderingContext.prototype.getExtension;
      WebGL2RenderingContext.prototype.getExtension =
          function (name) { return /float/i.test(name) ? null : real.call(this, name); };
      """;

  private static final List<String> STAGES =
      List.of(
          "preset=exposure&exposure=-3",
          "preset=curve&curve=linear&marks=on",
          "preset=curve&curve=limited-slope",
          "preset=curve&curve=sigmoid",
          "preset=curve&a=10&b=0.3",
          "preset=curve&a=0.5&b=3",
          "preset=glare&glare=whole&scatter=1&radius=20&exposure=-4",
          "preset=glare&glare=clipped&radius=0.5",
          "preset=glare&glare=clipped&exposure=-3");

  private static final String FACING_THE_SUN =
      "grid=32&tour=off&antialias=off&glare=on&sun-azimuth=316&sun-elevation=15";

  private Tab withoutFloatTargets(String query) {
    return newTab(Device.sized(160, 90))
        .withInitScript(NO_FLOAT_EXTENSIONS)
        .open("ui=none&" + query);
  }

  /** Of odd sizes, with black in it, and a sun that no half float holds. */
  private static byte[] sunny(int width, int height, double sun) {
    return TestFiles.pfm(
        width,
        height,
        (x, y) ->
            x == width / 3 && y == height / 4
                ? new Vector3d(sun)
                : new Vector3d(x % 7, y % 5, 2)
                    .mul(y < 2 ? 0 : Math.pow(2, 16.0 * x / width - 12)));
  }

  private static void drop(Tab tab, String name, byte[] bytes) {
    tab.call(
        "async (e, [name, base64]) => { await e.load("
            + "[new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name)]); }",
        List.of(name, Base64.getEncoder().encodeToString(bytes)));
  }

  private static void assertAgrees(Tab tab, Settings settings) {
    Agreement agreement = Agreement.of(tab, settings);
    // The paper around the picture does not count.
    Pane pane = agreement.scene().panes().get(0);
    int pixels = pane.scene().width() * pane.scene().height();
    long beyond = new ImageDifference(agreement.gpu(), agreement.software()).countBeyond(2);

    System.out.printf("%d of %d pixels beyond 2: %s%n", beyond, pixels, settings.query());
    assertThat((double) beyond / pixels).as(settings.query()).isLessThanOrEqualTo(0.005);
    assertThat(
            IntStream.range(0, pane.scene().width())
                .map(x -> agreement.gpu().rgb(pane.left() + x, Agreement.HEIGHT / 2))
                .distinct()
                .count())
        .as("colors in a row of %s", settings.query())
        .isGreaterThan(4);
  }

  @Test
  void everyCurveAndGlareAgreeOnOurOwnPicture() {
    Tab tab = withoutFloatTargets("lab=tone");
    for (String stage : STAGES) {
      assertAgrees(tab.set(Query.parse(stage + "&picture=room")), Scenes.settings(tab.link()));
    }
  }

  @ParameterizedTest
  @CsvSource({"101, 67, 1e5", "777, 515, 1e6"})
  void everyCurveAndGlareAgreeOnALinkedFile(int width, int height, double sun) {
    byte[] file = sunny(width, height, sun);
    serve("sun.pfm", file);
    Attachment<PictureFile> read =
        new Attachment<>(
            "", "sun.pfm", PictureFile.read("sun.pfm", file, new MemoryHost()).finish());
    Tab tab = withoutFloatTargets("lab=tone&image=sun.pfm");
    for (String stage : STAGES) {
      Settings settings = Scenes.settings("lab=tone&" + stage).with(Pictures.IMAGE, read);
      assertAgrees(tab.set(Query.parse(stage)), settings);
    }
  }

  @Test
  void aDroppedSunOpensTheLabAndStaysWhiteAndABrokenFileLeavesIt() {

    Tab tab = withoutFloatTargets("preset=classic&grid=2").set("ui", "full");
    drop(tab, "sun.pfm", sunny(3, 4, 1e30));
    assertThat(tab.get("lab")).isEqualTo("tone");

    for (String stage : List.of("preset=curve&b=3", "preset=glare&exposure=24")) {
      assertThat(tab.set(Query.parse(stage)).capture(200, 100).rgb(58, 38)).isEqualTo(0xffffff);
    }
    byte[] before = tab.capture(200, 100).rgba();
    assertThatThrownBy(() -> drop(tab, "cut.pfm", TestFiles.bytes("PF\n9 9\n1\nab")))
        .hasMessageContaining("cut.pfm is cut short");
    assertThat(tab.capture(200, 100).rgba()).isEqualTo(before);
  }

  @Test
  void thePageLivesWhileAGlaringPixelIsExplained() {
    Tab tab = withoutFloatTargets(FACING_THE_SUN).set("ui", "full");
    Object turns =
        tab.call(
            """
            async e => {
              let turns = 0;
              const timer = setInterval(() => turns++);
              await e.explain(240, 60, {width: 480, height: 270});
              clearInterval(timer);
              return turns;
            }""");
    assertThat((int) turns).as("turns of the event loop").isPositive();

    tab.set("pixel", "0,0").set("exposure", "1");
    tab.page().locator(".inspector").getByText("With glare").first().waitFor();
  }

  @Test
  void theLandscapesSunGlaresAlikeInAllThreeRenderers() {
    Tab tab = withoutFloatTargets(FACING_THE_SUN);
    Agreement glaring = Agreement.of(tab);
    glaring.check();
    assertThat(new ImageDifference(glaring.gpu(), glaring.software()).fractionWithin(2))
        .isGreaterThanOrEqualTo(0.995);
    String json =
        (String)
            tab.call(
                "async e => JSON.stringify(await e.explain(240, 60, {width: 480, height: 270}))");
    JsonObject trace = JsonParser.parseString(json).getAsJsonObject();
    TraceCheck.recompute(trace);
    assertThat(TraceCheck.of(trace.getAsJsonObject("shading"), "veil")[0]).isGreaterThan(0.1);

    Agreement traced = Agreement.of(tab.set("ray-trace", "on"));
    traced.check();
    Image plain = tab.set("glare", "off").capture(traced.gpu().width(), traced.gpu().height());
    assertThat(new ImageDifference(plain, traced.gpu()).fractionWithin(4)).isLessThan(0.9);

    // Without a sky the background is one color, and has to take glare all the same.
    Agreement.of(tab.set(Query.parse("preset=plain&grid=8&glare=on&sun=8"))).check();
  }
}
