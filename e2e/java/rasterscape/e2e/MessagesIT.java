package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Frame;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A host page that drives an iframe by postMessage. */
class MessagesIT extends HostTest {
  private static final String DRIVER =
      """
      <script>
        heard = [];
        addEventListener('message', event => heard.push(event.data));
        kinds = () => heard.map(message => message.rasterscape);
        ask = async request => {
          frames[0].postMessage(request, '*');
          for (const end = Date.now() + 20000; Date.now() < end; await pause(10)) {
            const answer = heard.find(message => message.id === request.id);
            if (answer) return answer;
          }
        };
      </script>
      """;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theParentGetsSetsAndHearsOfChanges(boolean sandboxed) {
    Tab tab = host(WINDOW, DRIVER + frame(sandboxed));
    until(tab, "heard.length");
    assertThat(run(tab, "heard")).isEqualTo(List.of(Map.of("rasterscape", "ready")));

    assertThat(run(tab, "ask({rasterscape: 'set', settings: {fov: 33}, id: 0})"))
        .isEqualTo(Map.of("rasterscape", "result", "id", 0));
    assertThat(tab.page().frames().get(1).evaluate("all()[0].stats.frames")).isEqualTo(2);
    assertThat(run(tab, "kinds()")).isEqualTo(List.of("ready", "change", "result"));
    assertThat((String) run(tab, "heard[1].link")).contains("index.html?", "fov=33");

    assertThat(run(tab, "ask({rasterscape: 'get', name: 'fob', id: 1})").toString())
        .contains("rasterscape=error", "Did you mean fov?");
    assertThat(
            run(tab, "ask({rasterscape: 'set', settings: {fov: 9, near: NaN}, id: 2})").toString())
        .contains("rasterscape=error", "near cannot be");
    assertThat(run(tab, "ask({rasterscape: 'set', settings: 'fov=9', id: 3})").toString())
        .contains("rasterscape=error", "as an object");
    run(
        tab,
        "heard = [], [null, 'get', 7, {rasterscape: 'x'}].map(m => frames[0].postMessage(m, '*'))");
    run(tab, "ask({rasterscape: 'get', name: 'fov'})");
    assertThat(run(tab, "heard"))
        .isEqualTo(List.of(Map.of("rasterscape", "result", "value", "33")));
  }

  @Test
  void aSandboxedFrameOutOfSightAnswersAndLetsGoOfItsContext() {
    Tab tab = host(WINDOW, DRIVER + "<div style='height: 3000px'></div>" + frame(true));
    run(tab, "pause(300)");
    assertThat(run(tab, "heard")).isEqualTo(List.of());
    assertThat(run(tab, "ask({rasterscape: 'set', settings: {fov: 33}, id: 'a'})"))
        .isEqualTo(Map.of("rasterscape", "result", "id", "a"));
    until(tab.page().frames().get(1), "all()[0].stats.frames === 1 && contexts() === 0");
  }

  @Test
  void aSiblingIsNotHeardAndAnElementInSomeonesPageDoesNotListen() {
    serve("lesson.html", "<script src=rasterscape.js></script>" + element("ui=none fov=40"));
    Tab tab = host(WINDOW, DRIVER + frame(false) + "<iframe src=lesson.html></iframe>");
    Frame sibling = tab.page().frames().get(2);
    until(tab, "heard.length && frames[1].all()[0].stats.frames");
    String set = ".postMessage({rasterscape: 'set', settings: {fov: 33}}, '*')";
    sibling.evaluate("parent.frames[0]" + set);
    run(tab, "frames[1]" + set + ", pause(300)");

    assertThat(run(tab, "ask({rasterscape: 'get', name: 'fov', id: 1})"))
        .isEqualTo(Map.of("rasterscape", "result", "id", 1, "value", "40"));
    assertThat(sibling.evaluate("all()[0].get('fov')")).isEqualTo("40");
    assertThat(run(tab, "kinds()")).isEqualTo(List.of("ready", "result"));
  }

  private static String frame(boolean sandboxed) {
    return "<iframe %s src='index.html?ui=none&fov=40&%s'></iframe>"
        .formatted(sandboxed ? "sandbox=allow-scripts" : "", SMALL);
  }
}
