package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What host pages and browsers do to an element over time. */
class LifeCycleIT extends HostTest {
  private static final String SIZE = "style=width:160px;height:90px";

  private static final String ROUNDS =
      """
      async ([markup, rounds]) => {
        while (rounds--) {
          document.querySelector('main').innerHTML = markup;
          await all()[0].ready;
          window.gone = [...window.gone ?? [], new WeakRef(all()[0])];
          all()[0].remove();
        }
        await pause(500);
      }
      """;

  @Test
  void aLostContextComesBackWithTheLoadedFile() {
    Tab tab = host(WINDOW, element("ui=none " + SIZE)).ready();
    tab.call("(e, hill) => e.load([new File([hill], 'hill.pgm')])", HILL);
    byte[] before = tab.page().screenshot();
    int frames = frames(tab);
    tab.call(
        "e => e.shadowRoot.querySelector('canvas').getContext('webgl2')"
            + ".getExtension('WEBGL_lose_context').loseContext()");
    await(tab, "e.stats.frames > " + frames);
    assertThat(tab.stats().triangles()).isEqualTo(8);
    assertThat(tab.call("showsItsScene")).isEqualTo(true);
    assertThat(tab.page().screenshot()).isEqualTo(before);
  }

  @Test
  void anElementIsAddedLateHiddenMovedRemovedAndAddedAgain() {
    Tab tab = host(WINDOW, "<script src=rasterscape.js></script><main></main><aside></aside>");
    tab.page()
        .evaluate(
            "markup => { document.querySelector('main').innerHTML = markup; window.e = all()[0]; }",
            element("hidden ui=none " + SIZE));
    run(tab, "pause(200)");
    assertThat(run(tab, "[e.stats.frames, contexts()]")).isEqualTo(List.of(0, 0));

    assertDrawsAfter(tab, "e.hidden = false");
    run(tab, "e.parentNode.style.display = 'none'");
    until(tab, "contexts() === 0");
    assertDrawsAfter(tab, "document.querySelector('aside').append(e)");
    assertThat(run(tab, "e.remove(), e.setAttribute('fov', '33'), contexts()")).isEqualTo(0);
    assertDrawsAfter(tab, "document.body.append(e)");
    assertThat(tab.get("fov")).isEqualTo("33");
  }

  @Test
  void aHundredRoundsLeakNothing() {
    Tab tab = host(WINDOW, "<main></main>");
    CDPSession devTools = devTools(tab);
    String markup = element("ui=compact style=width:200px;height:300px");
    // The first rounds have the browser compile the script, and that code is on the heap too.
    tab.page().evaluate(ROUNDS, List.of(markup, 100));
    JsonObject before = census(devTools);
    tab.page().evaluate(ROUNDS, List.of(markup, 100));
    JsonObject after = census(devTools);

    assertThat(run(tab, "[contexts(), gone.filter(e => e.deref()).length]"))
        .isEqualTo(List.of(0, 0));
    for (String count : List.of("nodes", "jsEventListeners")) {
      assertThat(after.get(count).getAsInt())
          .as(count)
          .isLessThanOrEqualTo(before.get(count).getAsInt());
    }
    assertThat(after.get("heap").getAsDouble() - before.get("heap").getAsDouble())
        .isLessThan(250e3);
  }

  private static void assertDrawsAfter(Tab tab, String action) {
    Object frames = run(tab, "e.stats.frames");
    run(tab, action);
    until(tab, "e.stats.frames > " + frames);
    assertThat(run(tab, "showsItsScene(e)")).as(action).isEqualTo(true);
    assertThat(run(tab, "[contexts(), shown(e).length]")).isEqualTo(List.of(1, 160 * 90 * 4));
  }

  private static JsonObject census(CDPSession devTools) {
    for (int i = 0; i < 3; i++) {
      devTools.send("HeapProfiler.collectGarbage");
    }
    JsonObject counts = devTools.send("Memory.getDOMCounters");
    counts.add("heap", devTools.send("Runtime.getHeapUsage").get("usedSize"));
    return counts;
  }
}
