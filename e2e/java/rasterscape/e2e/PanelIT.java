package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import rasterscape.image.Image;

class PanelIT extends PageTest {
  @Test
  void aControlWithNoEffectInThisModeIsAwayUnlessTheHostAsksForIt() {
    Tab tab = newTab(WINDOW).open("lab=vision&preset=metamers");
    Locator light = part(tab, ".row:has(#setting-light-help)");
    assertThat(light.isVisible()).isTrue();

    tab.set("twin", "screen");
    assertThat(light.isVisible()).isFalse();

    tab.set("controls", "twin,light");
    assertThat(light.isVisible()).isTrue();
  }

  @Test
  void theAddressFollowsTheControlsAndGivesTheSamePicture() {
    Tab tab = openSmall("&controls=fov,view");
    tab.element().getByLabel("Field of view slider").press("End");
    part(tab, "#setting-view").selectOption("normals");
    part(tab, "canvas").click();
    tab.page().keyboard().press("Escape"); // The click has picked a pixel, which takes the arrows.
    holdUntilChanged(tab, "ArrowDown", "target");
    await(tab, "location.href === e.link");
    assertThat(tab.page().url()).contains("fov=170", "view=normals");
    assertThat(newTab(WINDOW).visit(tab.page().url()).ready().capture(64, 48).rgba())
        .isEqualTo(tab.capture(64, 48).rgba());

    String title = tab.page().title();
    part(tab, "#preset-plain").click();
    await(tab, "location.search.includes('preset=plain')");
    assertThat(tab.page().title())
        .isNotEqualTo(title)
        .contains(part(tab, "#preset-plain").innerText());
  }

  @Test
  void aRefusedAddressIsTriedAgain() {
    Tab tab =
        newTab(WINDOW)
            .withInitScript(
                "history.replaceState = () => { delete history.replaceState; throw 'refused'; };")
            .open(SMALL);
    await(tab.set("fov", "33"), "location.search.includes('fov=33')");
  }

  @Test
  void aRefusedNumberStaysInItsFieldWithTheReason() {
    Tab tab = openSmall("&controls=fov&fov=40");
    Locator field = part(tab, "#setting-fov");
    field.fill("400");
    field.press("Enter");
    assertThat(part(tab, ".refusal:not(:empty)").innerText()).contains("from 1 to 170");
    assertThat(tab.set("seed", "5").get("fov")).isEqualTo("40");
    assertThat(field.inputValue()).isEqualTo("400");
  }

  @Test
  void theViewMatrixIsSetRowByRow() {
    Tab tab = openSmall("&eye=1,2,3&target=11,2,3&controls=eye");
    assertThat(part(tab, ".matrix tr").allInnerTexts())
        .containsExactly("0\t0\t1\t−3", "0\t1\t0\t−2", "−1\t0\t0\t1", "0\t0\t0\t1");
  }

  @Test
  void resetGoesBackToThePresetOrToTheAuthorsView() {
    Tab page = openSmall("");
    button(page, "Reset").click();
    assertThat(page.link()).endsWith("?v=1&lab=terrain&preset=classic");

    Tab embedded = embed(WINDOW, element("fov=33"));
    String authors = embedded.link();
    button(embedded.set(Map.of("fov", "70", "seed", "9")), "Reset").click();
    assertThat(embedded.link()).isEqualTo(authors);
  }

  @Test
  void theBarCopiesSavesAndFillsTheScreen() throws IOException {
    Tab tab = openSmall("");
    tab.page().context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    button(tab, "Copy link").click();
    assertThat(part(tab, ".toast:not(:empty)").innerText()).isEqualTo("Link copied.");
    assertThat(tab.call("() => navigator.clipboard.readText()")).isEqualTo(tab.link());

    tab.call("() => { navigator.clipboard.writeText = () => Promise.reject('refused'); }");
    button(tab, "Copy link").click();
    assertThat(part(tab, ".notice textarea").inputValue()).isEqualTo(tab.link());

    Path saved = tab.page().waitForDownload(() -> button(tab, "Save image").click()).path();
    var png = ImageIO.read(saved.toFile());
    Image shown = tab.capture(png.getWidth(), png.getHeight());
    assertThat(png.getWidth()).isEqualTo((int) part(tab, "canvas").boundingBox().width);
    assertThat(png.getRGB(200, 400) & 0xffffff).isEqualTo(shown.rgb(200, 400));

    button(tab, "Full screen").click();
    await(tab, "document.fullscreenElement === e");
  }

  @Test
  void everythingFitsInTheNarrowestWindow() {
    Tab tab = newTab(Device.sized(320, 568)).open(SMALL);
    part(tab, ".more summary").click();
    assertThat(
            tab.call(
                """
                e => [...e.shadowRoot.querySelectorAll('button, input, select, td, canvas')]
                    .filter(part => part.getBoundingClientRect().right > 320)
                    .map(part => part.outerHTML)
                """))
        .isEqualTo(List.of());
    assertThat(part(tab, "canvas").boundingBox().height).isGreaterThan(200);
  }
}
