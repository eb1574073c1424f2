package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.PlaywrightException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The other browser tests are worth only as much as the harness notices. */
class HarnessIT extends BrowserTest {
  /** An element whose answers are known, so that only the harness is under test. */
  private static final String KNOWN_ELEMENT =
      """
      <raster-scape></raster-scape>
      <script>
        customElements.define('raster-scape', class extends HTMLElement {
          values = {};
          ready = new Promise(resolve => setTimeout(resolve, 50)).then(() => this.values.a = 'set');
          stats = {frames: 1, triangles: 2, drawCalls: 3, subpixelBits: 4};
          get(name) { return this.values[name]; }
          async set(values) {
            if (values.a === 'bad') throw new Error('refused');
            Object.assign(this.values, values);
          }
          async capture({width, height}) {
            const data = Uint8ClampedArray.from({length: 4 * width * height}, (_, i) => i % 251);
            return new ImageData(data, width, height);
          }
        });
      </script>
      """;

  @Test
  void speaksTheScriptInterface() {
    serve("index.html", KNOWN_ELEMENT);
    Tab tab = open("");

    assertThat(tab.get("a")).isEqualTo("set");
    assertThat(tab.set("a", "changed").waitFrames(2).get("a")).isEqualTo("changed");
    assertThatThrownBy(() -> tab.set("a", "bad"))
        .isInstanceOf(PlaywrightException.class)
        .hasMessageContaining("refused");
    assertThat(tab.stats()).isEqualTo(new Tab.Stats(1, 2, 3, 4));
    byte[] expected = new byte[4 * 100 * 70];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = (byte) (i % 251);
    }
    assertThat(tab.capture(100, 70).rgba()).isEqualTo(expected);
  }

  @Test
  void emulatesADevice() {
    Tab tab = newTab(Device.PHONE).withInitScript("window.early = 7");
    serve("empty.html", "<!doctype html>");

    Object seen =
        tab.visit("empty.html")
            .page()
            .evaluate("[innerWidth, devicePixelRatio, navigator.maxTouchPoints > 0, early]");

    assertThat(seen).isEqualTo(List.of(390, 2, true, 7));
  }

  @Test
  void drawsWithTheChosenGpu() {
    Object renderer =
        newTab(Device.LAPTOP)
            .page()
            .evaluate(
                """
                () => {
                  const gl = document.createElement('canvas').getContext('webgl2');
                  const names = gl.getExtension('WEBGL_debug_renderer_info');
                  return gl.getParameter(names.UNMASKED_RENDERER_WEBGL);
                }
                """);

    assertThat(renderer.toString()).containsIgnoringCase(Chromium.gpu());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          console.error("logged")                                         | logged
          throw new Error("thrown")                                       | thrown
          console.warn("WebGL: warned")                                   | warned
          document.createElement("canvas").getContext("webgl2").enable(1) | GL error 0x500
          """)
  void failsOn(String script, String message) {
    serve("bad.html", "<script>" + script + "</script>");
    Problems problems = new Problems();
    new Tab(browser(), Device.LAPTOP, url(""), problems).visit("bad.html").close();

    assertThatThrownBy(problems::check).hasMessageContaining(message);
  }

  @Test
  void allowsAnExpectedProblem() {
    expectProblem("404");
    newTab(Device.LAPTOP).visit("missing.html");
  }

  @Test
  void failsWhenAnExpectedProblemNeverComes() {
    Problems problems = new Problems();
    problems.expect("never");

    assertThatThrownBy(problems::check).hasMessageContaining("never");
  }
}
