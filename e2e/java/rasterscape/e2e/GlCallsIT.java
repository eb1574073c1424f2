package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The calls that the model preset lists, against those that reach WebGL. */
class GlCallsIT extends PageTest {
  /** Logs the calls of each script run apart, since a frame is drawn within one. */
  private static final String SPY =
      """
      window.runs = [];
      const real = WebGL2RenderingContext.prototype, uniforms = new Map();
      let run;
      for (const [name, {value}] of Object.entries(Object.getOwnPropertyDescriptors(real))) {
        if (typeof value !== 'function' || name === 'constructor') continue;
        real[name] = function (...values) {
          const result = value.apply(this, values);
          if (name === 'getUniformLocation') uniforms.set(result, values[1]);
          if (!run) {
            runs.push(run = []);
            queueMicrotask(() => { run = null; });
          }
          const shown = values.map(v => v && uniforms.get(v) || v);
          run.push({name, values: shown, watched: Object.hasOwn(this, name)});
          return result;
        };
      }
      """;

  /** Reads the list back into calls. Gives each difference from the last frame that was drawn. */
  private static final String DIFFERENCES =
      """
      e => {
        const outside = /Sync|^flush$|^isContextLost$/; // These time frames, between them.
        const made = runs.findLast(run => run.some(call => call.name === 'clear'))
            .filter(call => !outside.test(call.name));
        const log = e.shadowRoot.querySelector('.log'), wrong = [];
        const same = (text, value) =>
            typeof value === 'number' ? Math.abs(value - text.split(' | ').reduce(
                (sum, term) => sum + (WebGL2RenderingContext[term] ?? +term), 0)) < 0.00051
            : value?.length > 40 || ArrayBuffer.isView(value)
                ? text === `${value.constructor.name}(${value.length})`
            : value instanceof Object ? text === value.constructor.name
            : text.replaceAll('"', '') === String(value);
        let at = 0;
        for (const {textContent: line} of log.querySelector('dd').children) {
          const fold = line.match(/^… (\\d+) more of (\\w+)$/);
          const [, name, list] = fold ? [, fold[2]] : line.match(/^(\\w+)\\((.*)\\)$/);
          const texts = list ? list.split(', ') : [];
          for (let n = fold ? +fold[1] : 1; n > 0; n--) {
            const call = made[at++];
            const right = call?.name === name && (fold || texts.length === call.values.length
                && texts.every((text, i) => same(text, call.values[i])));
            if (!right) wrong.push(`${line} for ${call?.name}(${call?.values})`.slice(0, 200));
          }
        }
        if (at !== made.length || parseInt(log.textContent) !== at) {
          wrong.push(`${at} listed, ${made.length} made`);
        }
        return wrong;
      }
      """;

  @Test
  void theCallsListedAreTheCallsMade() {
    Tab tab = newTab(WINDOW).withInitScript(SPY).open("lab=shading&preset=model&shape=cube");
    assertListed(tab.set("antialias", "off"), "drawElements(TRIANGLES, 36, UNSIGNED_INT, 0)");
    assertListed(
        tab.set("shape", "torus"),
        "bufferData(ELEMENT_ARRAY_BUFFER, Int32Array(12288), STATIC_DRAW)");
    assertListed(tab.set("eye", "1,2,3"), "uniformMatrix4fv(uClipFromOffset, false");
    assertThat(log(tab)).doesNotContain("bufferData");
    assertListed(tab.set("shading", "flat"), "drawArrays(TRIANGLES, 0, 12288)");
    assertThat(log(tab)).contains("createShader(VERTEX_SHADER)");
    assertListed(tab.set("antialias", "on"), "COLOR_BUFFER_BIT, NEAREST)");

    assertThat(log(tab.set(Map.of("renderer", "software", "antialias", "off", "shape", "cube"))))
        .contains("None");

    tab.call("() => { runs.length = 0; }");
    tab.set(Map.of("preset", "editor", "renderer", "webgl"));
    assertThat(part(tab, ".log").count()).isZero();
    assertThat(tab.call("() => [...new Set(runs.flat().map(call => call.watched))]"))
        .as("whether another preset's calls are recorded")
        .isEqualTo(List.of(false));
  }

  @Test
  void withoutWebGlThereAreNone() {
    Tab tab = newTab(WINDOW).withInitScript(RenderersIT.NO_WEBGL).open("lab=shading&preset=model");
    assertThat(log(tab)).contains("None");
  }

  private static void assertListed(Tab tab, String call) {
    assertThat(log(tab)).contains(call);
    assertThat((List<?>) tab.call(DIFFERENCES)).isEmpty();
  }

  private static String log(Tab tab) {
    return part(tab, ".log").textContent();
  }
}
