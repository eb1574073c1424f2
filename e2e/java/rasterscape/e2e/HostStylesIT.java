package rasterscape.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;

/** The element and its host page leave each other's looks alone, on screen and on paper. */
class HostStylesIT extends PageTest {
  private static final String HOSTILE =
      """
      * { all: unset; display: revert; }
      * { font: italic 900 90px/4 serif !important; color: red !important; direction: rtl !important;
          letter-spacing: 1em !important; word-spacing: 2em !important; text-indent: 5em !important;
          text-transform: uppercase !important; text-align: right !important; --paper: red !important;
          white-space: pre !important; text-shadow: 2px 2px red !important; cursor: wait !important;
          box-sizing: content-box !important; color-scheme: dark !important; fill: red !important; }
      raster-scape { writing-mode: vertical-rl; }
      button, div, canvas, input, .frame, .panel { display: none !important; }
      """;

  /**
   * Where each part is within the frame, in the 64ths of a pixel that layout uses, and all of its
   * computed style.
   */
  private static final String LOOKS =
      """
      e => {
        const frame = e.shadowRoot.querySelector('.frame'), origin = frame.getBoundingClientRect();
        return [...frame.querySelectorAll('*')].filter(part => part.checkVisibility()).map(part => {
          const box = part.getBoundingClientRect(), style = getComputedStyle(part);
          const place = [box.x - origin.x, box.y - origin.y, box.width, box.height];
          return [part.localName, ...place.map(pixels => Math.round(64 * pixels)),
              ...[...style].map(name => style.getPropertyValue(name))].join();
        });
      }
      """;

  @Test
  void hostileRulesChangeNothingInsideAndNoneAreAdded() {
    Tab tab = embed(WINDOW, element("controls=fov,view"));
    Object before = tab.call(LOOKS);
    assertThat((List<?>) before).hasSizeGreaterThan(30);
    assertThat(tab.call("() => document.styleSheets.length + document.adoptedStyleSheets.length"))
        .isEqualTo(0);

    tab.page().addStyleTag(new Page.AddStyleTagOptions().setContent(HOSTILE));
    assertThat(tab.waitFrames(3).call(LOOKS)).isEqualTo(before);
  }

  @Test
  void theBarTheInspectorAndTheDialogsFitIn320Pixels() {
    String overflowing =
        """
        e => [...e.shadowRoot.querySelectorAll('button, input, select, textarea, dd, raster-scape')]
            .filter(part => part.getBoundingClientRect().right > 320).map(part => part.outerHTML)
        """;
    Tab tab = embed(Device.sized(320, 568), element("pixel=160,200"));
    assertThat(part(tab, ".verdict")).containsText("Worked out");
    assertThat(part(tab, ".labs").evaluate("l => l.scrollWidth - l.clientWidth")).isEqualTo(0);
    for (String dialog : List.of("Help", "Embed")) {
      button(tab, dialog).click();
      assertThat(tab.waitFrames(2).call(overflowing)).as(dialog).isEqualTo(List.of());
      button(tab, "Close").click();
    }
  }

  @Test
  void itPrintsAsItsPictureAlone() throws IOException {
    Tab tab = embed(WINDOW, element("veiw=depth"));
    List<?> size = (List<?>) tab.call("e => e.capture().then(c => [c.width, c.height])");
    Image shown = tab.capture((Integer) size.get(0), (Integer) size.get(1));
    byte[] pdf = tab.page().pdf();
    String text = new String(pdf, StandardCharsets.ISO_8859_1);
    assertThat(text.contains("/Font")).as("has words on it").isFalse();

    Matcher image =
        Pattern.compile("(?s)/Subtype /Image\\s+/Width (\\d+)\\s+/Height (\\d+).*?stream\n")
            .matcher(text);
    assertThat(image.find()).as("has an image").isTrue();
    assertThat(List.of(Integer.valueOf(image.group(1)), Integer.valueOf(image.group(2))))
        .isEqualTo(size);
    InputStream stream = new ByteArrayInputStream(pdf, image.end(), pdf.length);
    byte[] rgb = new InflaterInputStream(stream).readAllBytes();
    Image printed = new Image(shown.width(), shown.height());
    for (int i = 0; i < printed.rgba().length; i++) {
      printed.rgba()[i] = i % 4 == 3 ? -1 : rgb[i / 4 * 3 + i % 4];
    }
    assertThat(new ImageDifference(shown, printed).largest()).isZero();
  }

  @Test
  void wrongSettingsGetPlainNoticesAndTheRestApplies() {
    Tab tab =
        embed(
            WINDOW,
            element("view=wirefrme fov=NaN grid=1e99 color='<img src=x>' near=0.5 controls=fob"));
    assertThat(part(tab, ".notice")).hasCount(5);
    assertThat(part(tab, ".notices").innerText())
        .contains("view cannot be", "normals", "Did you mean wireframe?", "Did you mean fov?")
        .contains("fov cannot be", "from 1 to 170", "grid cannot be", "<img src=x>");
    assertThat(part(tab, "img")).hasCount(0);
    assertThat(tab.get("near")).isEqualTo("0.5");
    assertThat(tab.stats().triangles()).isEqualTo(2 * 100 * 100);
  }
}
