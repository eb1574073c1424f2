package rasterscape.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Json;
import rasterscape.explain.TraceJson;
import rasterscape.lab.course.Course;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Tracer;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.PixelType;
import rasterscape.settings.Settings;

class InspectorIT extends PageTest {
  private static final String PLAIN = "preset=plain&grid=16";

  @Test
  void explainGivesTheJvmsTraceAndRefusesWhatIsNoPixel() {
    Tab tab = newTab(WINDOW).open(PLAIN);
    Settings settings = Scenes.settings(tab.link());
    Scene scene = Course.labOf(settings).openStudio().scene(settings, 320, 180);
    PixelTrace trace = Tracer.trace(scene, tab.stats().subpixelBits(), 160, 110);
    assertThat(trace.triangle()).isNotNull();
    Object json =
        tab.call("async e => JSON.stringify(await e.explain(160, 110, {width: 320, height: 180}))");
    assertThat(JsonParser.parseString((String) json))
        .isEqualTo(JsonParser.parseString(Json.write(TraceJson.of(trace))));

    assertThatThrownBy(() -> tab.call("e => e.explain(600, 5)"))
        .hasMessageContaining("600,5 is outside");
    assertThatThrownBy(() -> tab.call("e => e.explain(1.5, 5)"))
        .hasMessageContaining("whole number");
    assertThatThrownBy(() -> tab.call("e => e.explain(1)")).hasMessageContaining("y cannot be");
  }

  @Test
  void aClickPicksWithoutAnotherFrameAndKeysMoveFlyAndClose() {
    Tab tab = newTab(WINDOW).open(PLAIN);
    BoundingBox stage = part(tab, ".stage").boundingBox();
    String size = "," + (int) stage.width + "," + (int) stage.height;
    String eye = tab.get("eye");
    tab.page().mouse().click(stage.x + 240, stage.y + 260);
    assertThat(tab.get("pixel")).isEqualTo("240,260" + size);
    assertThat(part(tab, ".step")).hasCount(6);
    assertThat(part(tab, ".stage .edges")).hasCount(1);
    assertThat(part(tab, ".stage").boundingBox().width).isEqualTo(stage.width);

    List.of("ArrowRight", "ArrowUp", "ArrowUp").forEach(tab.page().keyboard()::press);
    assertThat(button(tab, "Pixel 241, 258")).isVisible();
    // The magnifier has 19 columns, and the first pick is in the middle one.
    BoundingBox lens = part(tab, ".magnifier").boundingBox();
    tab.page().mouse().click(lens.x + lens.width * 4.5 / 19, lens.y + lens.height / 2);
    assertThat(tab.get("pixel")).isEqualTo("235,260" + size);
    await(tab, "location.search.includes('pixel=235,260')");
    assertThat(tab.get("eye")).isEqualTo(eye);
    assertThat(frames(tab)).isEqualTo(1);

    holdUntilChanged(tab, "KeyW", "eye");
    tab.page().keyboard().press("Escape");
    assertThat(tab.link()).doesNotContain("pixel");
    assertThat(part(tab, ".inspector")).isHidden();
    assertThat(part(tab, ".stage .edges")).hasCount(0);
    holdUntilChanged(tab, "ArrowLeft", "target");
  }

  @Test
  void aDragPicksNothingAndTheKeyboardStartsAtTheCenter() {
    Tab tab = newTab(WINDOW).open(PLAIN);
    Mouse mouse = tab.page().mouse();
    mouse.move(200, 200);
    mouse.down();
    mouse.move(230, 200);
    mouse.move(200, 200);
    mouse.up();
    assertThat(tab.get("pixel")).isEmpty();

    button(tab, "Explain a pixel").press("Enter");
    PixelType.Pick pick = new PixelType().parse(tab.get("pixel"));
    assertThat(List.of(pick.x(), pick.y())).containsExactly(pick.width() / 2, pick.height() / 2);
    assertThat(part(tab, ".magnifier")).isFocused();
    button(tab, "Close the inspector").click();
    assertThat(tab.get("pixel")).isEmpty();
  }

  @Test
  void aPickStopsTheTour() {
    Tab tab = newTab(WINDOW).open(PLAIN + "&tour=on");
    assertThat(tab.get("tour")).isEqualTo("on");
    tab.page().mouse().click(240, 300);
    assertThat(part(tab, ".step").last()).containsText("Final bytes");
    assertThat(tab.get("tour")).isEqualTo("off");
  }

  @ParameterizedTest
  @ValueSource(strings = {"antialias=on", "antialias=off", "renderer=software"})
  void theMagnifierHoldsThePixelsOnScreen(String more) throws IOException {
    Tab tab = newTab(Device.sized(240, 150)).open("preset=classic&grid=16&ui=none&" + more);
    BufferedImage screen = ImageIO.read(new ByteArrayInputStream(tab.page().screenshot()));
    tab.set("pixel", "120,95");
    await(tab, "e.shadowRoot.querySelector('.step')");
    List<?> bytes =
        (List<?>)
            tab.call(
                "e => [...e.shadowRoot.querySelector('.magnifier canvas').getContext('2d')"
                    + ".getImageData(0, 0, 19, 9).data]");
    assertThat(new HashSet<>(bytes)).hasSizeGreaterThan(4);
    for (int i = 0; i < 19 * 9; i++) {
      int rgb = screen.getRGB(111 + i % 19, 91 + i / 19);
      assertThat(bytes.subList(4 * i, 4 * i + 3))
          .isEqualTo(List.of(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255));
    }
  }

  @Test
  void theNumbersFollowASwitchWhileFoldsStayAndTheyCopy() {
    Tab tab =
        newTab(WINDOW)
            .withInitScript("navigator.clipboard.writeText = async text => window.copied = text;")
            .open(PLAIN + "&pixel=240,260&controls=srgb");
    Locator coverage = part(tab, ".step").nth(1);
    coverage.locator("summary").click();
    assertThat(part(tab, ".step").last()).containsText("sRGB-encoded");
    String before = part(tab, ".verdict").textContent();

    button(tab, "Controls").click();
    tab.element().getByRole(AriaRole.CHECKBOX).click();
    button(tab, "Pixel 240, 260").click();
    assertThat(part(tab, ".step").last()).containsText("sRGB handling is off");
    assertThat(part(tab, ".verdict").textContent()).isNotEqualTo(before);
    assertThat(coverage.locator("figure")).isHidden();

    button(tab, "Copy as text").click();
    assertThat((String) tab.call("() => copied")).contains("Read back from the GPU");
    button(tab, "Copy as JSON").click();
    assertThat(
            tab.call(
                "async e => JSON.stringify(JSON.parse(copied)) === JSON.stringify(await e.explain(240, 260))"))
        .isEqualTo(true);
  }

  @Test
  void anEmbeddedElementPicksFromTheSecondTapWhateverItsScale() {
    String style = "style=width:400px;height:500px;scale:0.5;transform-origin:0px&#32;0px";
    Tab tab =
        embed(Device.sized(420, 520).withPixelRatio(2).withTouch(), element("ui=compact " + style));
    BoundingBox stage = part(tab, ".stage").boundingBox();
    tab.page().touchscreen().tap(50, 60);
    assertThat(tab.waitFrames(5).get("pixel")).isEmpty();
    tab.page().touchscreen().tap(150, 60);
    await(tab, "e.get('pixel')");
    PixelType.Pick pick = new PixelType().parse(tab.get("pixel"));
    assertThat((double) pick.x() / pick.width()).isEqualTo(0.75);
    assertThat(pick.y()).isEqualTo((int) ((60 - stage.y) / stage.height * pick.height()));
  }

  @Test
  void aBarePictureTakesNoPicksAndAPixelOutsideGetsANotice() {
    Tab tab = openSmall("&ui=none");
    tab.page().mouse().click(200, 200);
    assertThat(tab.get("pixel")).isEmpty();

    tab.set("pixel", "900,10");
    assertThat(part(tab, ".pixel-problem")).containsText("900,10 is outside the picture");
    tab.page().setViewportSize(920, 300);
    assertThat(part(tab, ".pixel-problem")).isHidden();
    assertThat(part(tab, ".stage circle.sight")).hasCount(1);
  }
}
