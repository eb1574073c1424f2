package rasterscape.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the Embed dialog writes shows the same view, wherever the site is and it is pasted. */
class EmbedIT extends PageTest {
  private static final String TITLE = "\"><img src=x> R&D's </iframe>";
  private static final String CAPTURE =
      "async e => { await customElements.whenDefined(e.localName); await e.ready;"
          + " return (await e.capture({width: 32, height: 24})).data.join(); }";

  @Test
  void eachSnippetFromASubFolderShowsTheSameViewAndOnlyTheChosenControls() throws IOException {
    for (String name : List.of("index.html", "rasterscape.js", "page.css", "icon.svg")) {
      serve("cs 101/3d/" + name, Files.readAllBytes(SITE.resolve(name)));
      serve(name, "The site is not here.");
    }
    serve("cs 101/3d/a&b.pgm", HILL);
    Tab tab = newTab(WINDOW).visit("cs%20101/3d/?" + SMALL + "&heightmap=a%26b.pgm&controls=fov");
    Object picture = tab.call(CAPTURE);
    button(tab, "Embed").click();
    field(tab, "Title, for screen readers").fill(TITLE);
    field(tab, "Width").fill("700");
    field(tab, "Height").fill("300");
    part(tab, ".ticks summary").click();
    part(tab, ".ticks").getByLabel("Near plane").check();
    assertShows(part(tab, "raster-scape"), picture);

    tab.page().context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    List<String> copied = new ArrayList<>();
    for (String name : List.of("Iframe", "Element", "Link")) {
      button(tab, "Copy " + name).click();
      assertThat(part(tab, ".offer").getByText("Copied.")).hasCount(copied.size() + 1);
      copied.add((String) tab.call("() => navigator.clipboard.readText()"));
    }

    serve("week1/framed.html", "<!doctype html><meta charset=utf-8>" + copied.get(0));
    Locator iframe = tab.visit("week1/framed.html").page().locator("iframe");
    assertShows(iframe.contentFrame().locator("raster-scape"), picture);
    assertThat(iframe).hasAttribute("title", TITLE);
    assertThat(iframe.evaluate("f => [f.offsetWidth, f.offsetHeight, f.loading]"))
        .isEqualTo(List.of(700, 300, "lazy"));
    assertThat(iframe.contentFrame().getByTitle("Full screen")).isVisible();

    serve("week1/inline.html", "<!doctype html><meta charset=utf-8>" + copied.get(1));
    assertShows(tab.visit("week1/inline.html").element(), picture);
    assertThat(tab.element()).hasAccessibleName(TITLE);
    assertThat(tab.call("e => [e.offsetWidth, e.offsetHeight]")).isEqualTo(List.of(700, 300));
    assertThat(tab.link()).startsWith(url("cs%20101/3d/index.html?"));

    assertShows(tab.visit(copied.get(2)).element(), picture);
  }

  @Test
  void snippetsFromTheDiskWorkThereAndSayWhatCannotTravel(@TempDir Path folder) throws IOException {
    Tab tab = newTab(WINDOW).visit(SITE.resolve("index.html").toUri() + "?" + SMALL);
    Object picture = tab.call(CAPTURE);
    button(tab, "Embed").click();
    assertThat(part(tab, ".warning")).containsText("only on your computer");
    part(tab, ".fields select").selectOption("none");
    field(tab, "Width").fill("1e9");
    field(tab, "Width").press("Enter");
    assertThat(part(tab, ".fields")).containsText("Width must be from 200 to 2000");
    String snippets = field(tab, "Iframe").inputValue() + field(tab, "Element").inputValue();
    assertThat(snippets).contains("width=\"800\"", "ui=none", "ui=\"none\"");

    button(tab, "Close").click();
    assertThat(part(tab, "raster-scape")).hasCount(0);
    tab.call("(e, text) => e.load([new File([text], '<img src=x>.pgm')])", HILL);
    button(tab, "Embed").click();
    assertThat(part(tab, ".warning").first()).containsText("<img src=x>.pgm cannot travel");

    Path host = Files.writeString(folder.resolve("host.html"), "<!doctype html>" + snippets);
    tab.visit(host.toUri().toString());
    assertThat(tab.page().frameLocator("iframe").locator("raster-scape").evaluate(CAPTURE))
        .isEqualTo(picture);
    assertThat(tab.call(CAPTURE)).isEqualTo(picture);
    assertThat(tab.link()).startsWith(SITE.resolve("index.html").toUri() + "?");
  }

  private static void assertShows(Locator element, Object picture) {
    assertThat(element.evaluate(CAPTURE)).isEqualTo(picture);
    assertThat(element.locator(".row:visible > label"))
        .containsText(new String[] {"Field of view", "Near plane"});
    assertThat(element.locator(".row:visible")).hasCount(2);
    assertThat(element.locator(".presets")).isHidden();
  }

  private static Locator field(Tab tab, String label) {
    return part(tab, ".embed")
        .getByLabel(label, new Locator.GetByLabelOptions().setExact(true))
        .and(part(tab, ".fields input, textarea"));
  }
}
