package rasterscape.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rasterscape.cli.SiteServer;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.ray.ParallelTracer;
import rasterscape.scene.Scenes;

/** Ray tracing in the page: who does it, when it starts over, and when it rests. */
class TracingIT extends HostTest {
  private static final Device SCREEN = Device.sized(200, 120);
  private static final String SCENE = "lab=ray&preset=versus&wipe=0&samples=4&seed=3&ui=none";

  /** Counts the workers that are alive, and the tiles that they have answered. */
  private static final String WATCH =
      """
      Object.defineProperty(navigator, 'hardwareConcurrency', {value: %d});
      window.crew = {alive: 0, tiles: 0};
      window.Worker = class extends Worker {
        constructor(url) {
          super(url);
          crew.alive++;
          this.addEventListener('message', ({data}) => crew.tiles += data.length > 0);
        }
        terminate() {
          super.terminate();
          crew.alive--;
        }
      };
      // Traces until a worker has taken over from the page's own thread.
      window.warm = async e => {
        const seed = e.get('seed');
        for (let other = 100; !crew.tiles; other++) await e.set({seed: other});
        crew.tiles = 0;
        await e.set({seed});
      };
      """;

  private static final String ON_SCREEN =
      """
      async e => {
        await e.finished;
        const canvas = e.shadowRoot.querySelector('.traced canvas');
        return [...canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data].join();
      }
      """;

  @Test
  void workersFromAnotherOriginAndThePageItselfGiveOnePicture() throws IOException {
    String element =
        "<raster-scape style=width:96px;height:54px;min-height:0 " + SCENE.replace('&', ' ') + ">";
    Map<String, byte[]> files =
        Map.of(
            "index.html",
            ("<!doctype html><script src=" + url("rasterscape.js") + "></script>" + element)
                .getBytes(StandardCharsets.UTF_8),
            "favicon.ico",
            new byte[0]);
    Object picture;
    try (SiteServer other = new SiteServer(files, 0)) {
      Tab tab = watched(3).visit(other.url()).ready();
      tab.call("warm");
      picture = tab.call(ON_SCREEN);
      assertThat(tab.call("() => [crew.alive, crew.tiles > 0]")).isEqualTo(List.of(3, true));
      assertThat(tab.call("async e => (await e.capture()).data.join()")).isEqualTo(picture);
      Image ours = ParallelTracer.render(Scenes.of(SCENE, 64, 36), 8);
      assertThat(new ImageDifference(tab.capture(64, 36), ours).fractionWithin(0))
          .isGreaterThan(0.999);
    }

    expectProblem("worker-src");
    serve(
        "strict.html",
        "<!doctype html><meta http-equiv=Content-Security-Policy content=\"worker-src 'none'\">"
            + "<script src=rasterscape.js></script>"
            + element);
    Tab strict = watched(2).visit("strict.html").ready();
    assertThat(strict.call(ON_SCREEN)).isEqualTo(picture);
    until(strict, "crew.alive === 0 && crew.tiles === 0");
  }

  @Test
  void itRestsOffScreenStartsOverOnAChangeAndLetsIdleWorkersGo() {
    serve(
        "long.html",
        "<!doctype html><script src=rasterscape.js></script><raster-scape lab=ray preset=versus"
            + " samples=1024 ui=none antialias=off style=width:96px;height:54px></raster-scape>"
            + "<div style=height:3000px></div>");
    Tab tab = watched(1);
    tab.page().clock().install();
    tab.visit("long.html").ready().call("warm");
    assertThat(part(tab, ".traced progress")).isVisible();
    double begun = progress(tab);
    assertThat(begun).isStrictlyBetween(0.0, 1.0);

    run(tab, "scrollTo(0, 2000)");
    // A worker is let go only when there has been no work for ten seconds.
    tab.page().waitForCondition(() -> isIdleAfterAWhile(tab));
    double paused = progress(tab);
    assertThat(paused).isBetween(begun, 0.5);
    run(tab, "scrollTo(0, 0)");
    tab.page().waitForCondition(() -> progress(tab) > paused + 0.003);

    double further = progress(tab);
    assertThat(progress(tab.set("wipe", "0.8")))
        .as("after the wipe")
        .isGreaterThanOrEqualTo(further);
    assertThat(tab.call("e => e.set({depth: 2}).then(() => e.stats.progress)"))
        .matches(share -> ((Number) share).doubleValue() < further);

    tab.set("samples", "1").call("e => e.finished");
    assertThat(progress(tab)).isEqualTo(1);
    assertThat(part(tab, ".traced progress")).isHidden();
    tab.page().waitForCondition(() -> isIdleAfterAWhile(tab));
    assertThat(part(tab.set("lab", "raster"), ".traced canvas")).hasCount(0);
  }

  @Test
  void withoutWebGlADragShowsTracedPicturesAllTheWay() {
    Tab tab =
        watched(1)
            .withInitScript(
                "delete window.WebGL2RenderingContext; {"
                    + "const get = HTMLCanvasElement.prototype.getContext;"
                    + "HTMLCanvasElement.prototype.getContext = function (kind, ...more) {"
                    + " return kind === 'webgl2' ? null : get.call(this, kind, ...more); }; }")
            .open("lab=ray&preset=global&samples=1024&ui=none");
    Object seen =
        tab.call(
            """
            async e => {
              const canvas = e.shadowRoot.querySelector('.traced canvas'), seen = new Set();
              for (let step = 1; step < 600 && seen.size < 4; step++) {
                e.set({eye: [step / 100, 1, 4.3]});
                await new Promise(requestAnimationFrame);
                const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
                if (data[4 * (canvas.width * (canvas.height >> 1) + (canvas.width >> 2)) + 3] < 255) return 'a gap';
                seen.add(data.join());
              }
              return canvas.checkVisibility({visibilityProperty: true}) && seen.size;
            }
            """);
    assertThat(seen).isEqualTo(4);
  }

  private Tab watched(int cores) {
    return newTab(SCREEN).withInitScript(WATCH.formatted(cores));
  }

  private static boolean isIdleAfterAWhile(Tab tab) {
    tab.page().clock().fastForward(11_000);
    return run(tab, "crew.alive").equals(0);
  }

  private static double progress(Tab tab) {
    return ((Number) tab.call("e => e.stats.progress")).doubleValue();
  }
}
