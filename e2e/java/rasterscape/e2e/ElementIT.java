package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ElementIT extends PageTest {
  private static final String LISTEN =
      "<script>heard = []; for (const type of ['change', 'error'])"
          + " document.querySelector('raster-scape').addEventListener(type,"
          + " event => heard.push(event.detail?.message ?? type));</script>";

  @Test
  void setTakesEveryKindOfValueAndDrawsOnce() {
    Tab tab = embed(WINDOW, element("ui=none class=wide data-week=3") + LISTEN);
    assertThat(frames(tab)).isEqualTo(1);
    assertThat(tab.stats().triangles()).isEqualTo(2 * 8 * 8);
    tab.call("e => e.set({fov: 61.5, antialias: true, eye: [1, 2e-7, 3], view: 'normals'})");
    assertThat(tab.call("e => ['fov', 'antialias', 'eye', 'view'].map(name => e.get(name))"))
        .isEqualTo(List.of("61.5", "on", "1,0.0000002,3", "normals"));
    assertThat(frames(tab)).isEqualTo(2);
    assertThat(tab.call("() => heard")).isEqualTo(List.of("change"));
    assertThat(tab.link()).startsWith(url("index.html?v=1&")).contains("fov=61.5");
  }

  @Test
  void setChangesNothingWhenAnyPartFails() {
    expectProblem("404");
    Tab tab = embed(WINDOW, element("ui=none") + LISTEN);
    String link = tab.link();
    assertThatThrownBy(() -> tab.call("e => e.set({fov: 20, near: NaN})"))
        .hasMessageContaining("near cannot be");
    assertThatThrownBy(() -> tab.set(Map.of("fov", "20", "heightmap", "gone.png")))
        .hasMessageContainingAll("gone.png", "404");
    assertThatThrownBy(() -> tab.call("e => e.draw({fov: 20, fob: 1})"))
        .hasMessageContaining("Did you mean fov?");
    assertThatThrownBy(() -> tab.get("fob")).hasMessageContaining("Did you mean fov?");
    assertThat(tab.link()).isEqualTo(link);
    assertThat(frames(tab)).isEqualTo(1);
    assertThat((List<?>) tab.call("() => heard")).hasSize(2).noneMatch("change"::equals);
  }

  @Test
  void drawIssuesAFrameBeforeItReturns() {
    Tab tab = openSmall("&controls=fov");
    assertThat(tab.call("e => [30, 31, 32].map(fov => (e.draw({fov}), e.stats.frames)).join()"))
        .isEqualTo("2,3,4");
    await(tab, "e.shadowRoot.getElementById('setting-fov').value === '32'");
    assertThat(frames(tab)).isEqualTo(4);
  }

  @Test
  void captureHasTheSizeAskedForOrElseThatOfTheCanvas() {
    Tab tab = embed(WINDOW, element("ui=none style=width:300px;height:200px"));
    String size =
        "async (e, size) => { const c = await e.capture(size); return [c.width, c.height]; }";
    assertThat(tab.call(size)).isEqualTo(List.of(300, 200));
    assertThat(tab.call(size, Map.of("width", 30))).isEqualTo(List.of(30, 20));
    assertThat(tab.call(size, Map.of("width", 7, "height", 9))).isEqualTo(List.of(7, 9));
    for (String width : List.of("0", "-1", "1.5", "NaN", "1e10")) {
      assertThatThrownBy(() -> tab.call("e => e.capture({height: 5, width: " + width + "})"))
          .hasMessageContaining("pixels");
    }
    assertThat(frames(tab)).isEqualTo(1);
  }

  @Test
  void attributesAreFollowedAndABadOneIsOnlyANotice() {
    Tab tab = embed(WINDOW, element("fov=40 veiw=depth near='<b>x'") + LISTEN);
    assertThat(tab.get("fov")).isEqualTo("40");
    assertThat(part(tab, ".notices").innerText()).contains("Did you mean view?", "<b>x");
    assertThat((List<?>) tab.call("() => heard")).hasSize(2);

    tab.call("e => e.setAttribute('fov', '70')");
    assertThat(tab.get("fov")).isEqualTo("70");
    tab.call("e => e.setAttribute('preset', 'plain')");
    assertThat(tab.link()).contains("preset=plain", "fov=70");
    tab.call("e => e.removeAttribute('fov')");
    assertThat(tab.link()).doesNotContain("fov");
  }

  @Test
  void anElementMadeByScriptSurvivesBeingMoved() {
    Tab tab = embed(WINDOW, element("ui=none"));
    tab.call(
        """
        async old => {
          const e = document.createElement('raster-scape');
          e.setAttribute('preset', 'classic');
          const drawn = e.set({grid: 4});
          old.replaceWith(e);
          await drawn;
          e.remove();
          document.body.append(e);
        }
        """);
    await(tab, "e.stats.frames >= 2 && e.shadowRoot.querySelectorAll('canvas').length === 1");
    assertThat(tab.stats().triangles()).isEqualTo(32);
  }

  @Test
  void worksUnderAStrictContentPolicyAndIncludedTwice() {
    serve(
        "strict.html",
        "<!doctype html><meta http-equiv=Content-Security-Policy content=\"default-src 'self'\">"
            + "<script src=rasterscape.js></script>".repeat(2)
            + element("ui=compact"));
    Tab tab = newTab(WINDOW).visit("strict.html").ready();
    assertThat(part(tab, "canvas").boundingBox().height).isGreaterThan(300);
    assertThat(part(tab, ".presets").isVisible()).isFalse();
    assertThat(part(tab, ".row").first().isVisible()).isTrue();
  }
}
