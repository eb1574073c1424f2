package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import rasterscape.format.MemoryHost;
import rasterscape.format.Model;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.scene.Scenes;
import rasterscape.settings.Attachment;
import rasterscape.settings.Query;

/** The GPU's shadow map against the rasterizer's. */
class ShadowsIT extends BrowserTest {
  private static final String LOSE_CONTEXT =
      """
      async e => {
        const canvas = e.shadowRoot.querySelector('.stage canvas');
        const loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
        const event = name => new Promise(done => canvas.addEventListener(name, () => setTimeout(done)));
        loser.loseContext();
        await event('webglcontextlost');
        loser.restoreContext();
        await event('webglcontextrestored');
      }
      """;

  @Test
  void agreesAtAnyResolutionAndFilterAndAfterALostContext() {
    Tab tab =
        newTab(Device.sized(160, 90)).open("lab=shading&preset=shadows&antialias=off&ui=none");
    for (String query :
        List.of(
            "map-size=16&filter-width=0",
            "map-size=1024&filter-width=1",
            "map-size=100&filter-width=8&slope-bias=7",
            "map-size=64&filter-width=0&bias=0&slope-bias=0",
            "map-size=256&filter-width=2&bias=0.6&slope-bias=2.5&sun-position=3,1,-2",
            "bias=0.01&antialias=on")) {
      Agreement.of(tab.set(Query.parse(query))).check();
    }
    tab.call(LOSE_CONTEXT);
    Agreement.of(tab.set("sun-position", "1,3,2")).check();

    // A leaning sheet that shows the eye its back.
    String obj = "v -1 -1 1\nv 1 -1 1\nv 0 1 -1\nf 1 3 2\n";
    tab.call("(e, text) => e.load([new File([text], 'a.obj')]).then(() => {})", obj);
    Model model =
        Model.read("a.obj", obj.getBytes(StandardCharsets.UTF_8), new MemoryHost()).finish();
    Attachment<Model> own = new Attachment<>("", "a.obj", model);
    Agreement.of(tab, Scenes.settings(tab.link()).with(Exhibit.MODEL, own)).check();
  }

  /** A capture is drawn off screen. Without antialiasing, the screen's frame is not. */
  @Test
  void theCanvasShowsWhatACaptureDoes() {
    Tab tab =
        newTab(Device.sized(320, 180)).open("lab=shading&preset=shadows&antialias=off&ui=none");
    List<?> codes =
        (List<?>)
            tab.call(
                """
                async e => {
                  await e.set({'map-size': 64});
                  const canvas = e.shadowRoot.querySelector('.stage canvas');
                  const {width, height} = canvas;
                  const copy = new OffscreenCanvas(width, height).getContext('2d');
                  copy.drawImage(canvas, 0, 0);
                  const shown = copy.getImageData(0, 0, width, height).data;
                  const {data} = await e.capture({width, height});
                  return [shown.filter((code, i) => Math.abs(code - data[i]) > 2).length, data.length];
                }
                """);
    assertThat((int) codes.get(0)).isLessThan((int) codes.get(1) / 200);
  }
}
