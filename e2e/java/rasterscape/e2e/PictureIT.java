package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PictureIT extends PageTest {
  private static final String CANVAS = "e.shadowRoot.querySelector('canvas')";

  /** Makes every frame take as long as its pixels would on a slow device, and notes its width. */
  private static final String SLOW_GPU =
      """
      window.widths = [];
      const {drawElements, drawArrays} = WebGL2RenderingContext.prototype;
      let busy = false;
      const slow = draw => function(...args) {
        if (!busy) {
          busy = true;
          queueMicrotask(() => busy = false);
          widths.push(this.canvas.width);
          const end = performance.now() + 200 * (this.canvas.width / innerWidth) ** 2;
          while (performance.now() < end);
        }
        draw.apply(this, args);
      };
      Object.assign(WebGL2RenderingContext.prototype,
          {drawElements: slow(drawElements), drawArrays: slow(drawArrays)});
      """;

  @Test
  void theCanvasHasTheScreensPixelsAfterAResizeOrAZoom() {
    Device laptop = Device.sized(400, 300).withPixelRatio(1.5);
    Tab tab = embed(laptop, element("ui=none style=max-width:322px;height:200px"));
    awaitCanvas(tab, 483, 300);
    tab.page().setViewportSize(300, 300);
    awaitCanvas(tab, 450, 300);
    tab.page().setViewportSize(400, 300);
    awaitCanvas(tab, 483, 300);
    // Zooming in: the element keeps its size in CSS pixels.
    send(
        devTools(tab),
        "Emulation.setDeviceMetricsOverride",
        "{width: 350, height: 250, deviceScaleFactor: 2, mobile: false}");
    awaitCanvas(tab, 644, 400);
  }

  @Test
  void nothingIsDrawnWhileNothingChanges() {
    Tab tab = openSmall("");
    tab.page().mouse().move(100, 200);
    tab.page().mouse().click(120, 200);
    button(tab, "Help").click();
    tab.page().waitForTimeout(500);
    assertThat(frames(tab)).isEqualTo(1);
  }

  @Test
  void aSlowDeviceFliesWithFewerPixelsAndRestsWithAll() {
    Tab tab = newTab(Device.sized(320, 200)).withInitScript(SLOW_GPU).open(SMALL + "&ui=none");
    tab.page().keyboard().down("KeyS");
    await(tab, "widths.at(-1) <= 160");
    tab.page().keyboard().up("KeyS");
    awaitCanvas(tab, 320, 200);
    int atRest = frames(tab);
    tab.page().waitForTimeout(400);
    assertThat(frames(tab)).isEqualTo(atRest);

    tab.set("resolution", "full").call("() => widths = []");
    tab.page().keyboard().down("KeyS");
    await(tab, "widths.length >= 4");
    assertThat(tab.call("() => Math.min(...widths)")).isEqualTo(320);
  }

  @Test
  void aLostContextComesBackWhetherOrNotTheBrowserRestoresIt() {
    Tab tab = newTab(Device.sized(320, 200)).open(SMALL + "&ui=none&target=0,0,0");
    byte[] before = tab.page().screenshot();
    for (boolean restored : List.of(true, false)) {
      int frames = frames(tab);
      tab.call(
          """
          (e, restored) => {
            const canvas = e.shadowRoot.querySelector('canvas');
            const loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
            if (restored) {
              canvas.addEventListener('webglcontextlost',
                  () => setTimeout(() => loser.restoreContext()), {once: true});
            }
            loser.loseContext();
          }
          """,
          restored);
      await(tab, "e.stats.frames > " + frames);
      assertThat(tab.page().screenshot()).isEqualTo(before);
    }
  }

  private static void awaitCanvas(Tab tab, int width, int height) {
    await(tab, CANVAS + ".width === " + width + " && " + CANVAS + ".height === " + height);
  }
}
