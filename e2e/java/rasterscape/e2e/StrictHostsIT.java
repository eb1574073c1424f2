package rasterscape.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import rasterscape.cli.SiteServer;

/** Hosts that allow as little as they can: a sandbox, and a strict content policy. */
class StrictHostsIT extends PageTest {
  private static final String POLICY =
      "<meta http-equiv=Content-Security-Policy content=\"default-src 'self'\">";
  private static final String SELECTION =
      "f => f.matches(':focus') ? f.value.slice(f.selectionStart, f.selectionEnd) : ''";

  @Test
  void aSandboxOnAnotherOriginDrawsFliesCopiesAndSaves() throws IOException {
    expectProblem("allow-pointer-lock");
    String html =
        "<!doctype html><body style='margin: 0'><iframe sandbox=allow-scripts width=920 height=440"
            + " src='%s'></iframe>".formatted(url("index.html?" + SMALL));
    Map<String, byte[]> files =
        Map.of("index.html", html.getBytes(StandardCharsets.UTF_8), "favicon.ico", new byte[0]);
    try (SiteServer other = new SiteServer(files, 0)) {
      Page page = newTab(Device.sized(940, 460)).visit(other.url()).page();
      FrameLocator frame = page.frameLocator("iframe");
      Locator scape = frame.locator("raster-scape");
      assertThat(scape.evaluate("e => e.ready.then(() => [origin, e.stats.triangles])"))
          .isEqualTo(List.of("null", 128));

      frame.locator(".stage").focus();
      page.keyboard().down("w");
      page.waitForCondition(() -> !scape.evaluate("e => e.get('eye')").equals("0,30,60"));
      page.keyboard().up("w");
      assertThat(frame.getByTitle("Full screen")).hasCount(0);
      frame.getByText("Mouse look").click();
      assertThat(frame.locator(".toast")).containsText("Drag to look");

      frame.getByTitle("Copy link").click();
      assertThat(frame.locator(".notice textarea").evaluate(SELECTION))
          .isEqualTo(scape.evaluate("e => e.link"));
      frame.getByLabel("Dismiss").click();

      frame.getByTitle("Save image").click();
      String source = frame.locator("dialog img").getAttribute("src");
      byte[] png = Base64.getDecoder().decode(source.substring(source.indexOf(',') + 1));
      BufferedImage saved = ImageIO.read(new ByteArrayInputStream(png));
      assertThat(saved.getRGB(200, 380) & 0xffffff)
          .isEqualTo(
              scape.evaluate(
                  "e => e.capture().then(({data, width}) =>"
                      + " new DataView(data.buffer).getUint32(4 * (380 * width + 200)) >>> 8)"));
      page.keyboard().press("Escape");

      frame.getByText("Explain a pixel").click();
      frame.getByText("Copy as JSON").click();
      assertThat((String) frame.locator(".notice textarea").evaluate(SELECTION))
          .startsWith("{")
          .contains("\"rgb\"");

      frame.getByTitle("Embed").click();
      frame.getByLabel("Copy Iframe").click();
      assertThat((String) frame.locator("dialog textarea").first().evaluate(SELECTION))
          .startsWith("<iframe src=\"" + url("index.html?"))
          .endsWith("</iframe>");
    }
  }

  @Test
  void everythingWorksUnderAStrictContentPolicy() throws IOException {
    serve("hill.pgm", HILL);
    serve(
        "strict.html",
        "<!doctype html>"
            + POLICY
            + "<script src=rasterscape.js></script>"
            + element("heightmap=hill.pgm"));
    // A violation is a console error, which fails any test.
    Tab tab = newTab(WINDOW).visit("strict.html").ready();
    Path saved = tab.page().waitForDownload(() -> button(tab, "Save image").click()).path();
    assertThat(ImageIO.read(saved.toFile()).getWidth()).isGreaterThan(400);

    button(tab, "Explain a pixel").click();
    assertThat(part(tab, ".verdict .swatch").first())
        .not()
        .hasCSS("background-color", "rgba(0, 0, 0, 0)");
    button(tab, "Help").click();
    button(tab, "Close").click();
    button(tab, "Embed").click();
    assertThat(part(tab, "raster-scape").evaluate("e => e.ready.then(() => e.stats.triangles)"))
        .isEqualTo(8);
    assertThat(part(tab, "raster-scape").boundingBox().width)
        .isCloseTo(part(tab, ".preview").boundingBox().width, within(1.0));
  }

  @Test
  void aFrameWhosePolicyForbidsDataImagesOffersACanvasAndADownload() {
    expectProblem("data:image/png");
    serve(
        "strict.html",
        "<!doctype html>" + POLICY + "<script src=rasterscape.js></script>" + element(""));
    serve("host.html", "<!doctype html><iframe src=strict.html width=700 height=440></iframe>");
    Page page = newTab(WINDOW).visit("host.html").page();
    FrameLocator frame = page.frameLocator("iframe");
    frame.getByTitle("Save image").click();
    assertThat(frame.locator("dialog canvas")).isVisible();
    assertThat(page.waitForDownload(() -> frame.getByText("Download").click()).suggestedFilename())
        .isEqualTo("rasterscape-classic.png");
  }
}
