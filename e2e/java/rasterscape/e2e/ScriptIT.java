package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The built script is a good guest in any page, and the site needs no server. */
class ScriptIT extends BrowserTest {
  private static final String SMALL = "preset=classic&grid=4";

  @Test
  void addsNoGlobals() {
    serve(
        "host.html",
        """
        <!doctype html>
        <script>const before = Reflect.ownKeys(window);</script>
        <script src="rasterscape.js"></script>
        <raster-scape preset="classic" grid="4"></raster-scape>
        """);
    Tab tab = newTab(Device.LAPTOP).visit("host.html");

    // In one step, because Playwright's locators leave globals of their own.
    Object added =
        tab.page()
            .evaluate(
                """
                document.querySelector('raster-scape').ready.then(() =>
                    Reflect.ownKeys(window).filter(key => !before.includes(key)).map(String))
                """);

    assertThat(added).isEqualTo(List.of());
  }

  @Test
  void drawsTheSamePictureFromTheDisk() {
    Tab fromDisk = newTab(Device.LAPTOP).visit(SITE.resolve("index.html").toUri() + "?" + SMALL);

    assertThat(fromDisk.ready().stats().triangles()).isEqualTo(2 * 4 * 4);
    assertThat(fromDisk.capture(64, 36).rgba()).isEqualTo(open(SMALL).capture(64, 36).rgba());
  }
}
