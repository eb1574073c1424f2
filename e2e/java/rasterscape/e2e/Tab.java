package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import rasterscape.image.Image;

/** A browser tab, and the script interface of the first {@code <raster-scape>} in it. */
final class Tab {
  /** The element's counters. */
  record Stats(int frames, int triangles, int drawCalls, int subpixelBits) {}

  /** Only a guard against waiting forever: generous, since the GPU is software. */
  private static final int PATIENCE_MS = 120_000;

  /** Playwright puts no time limit on a promise. */
  private static final String CALL_WITH_TIME_LIMIT =
      """
      async (element, argument) => {
        let timer;
        const limit = new Promise((_, reject) => {
          timer = setTimeout(() => reject(new Error('The promise never settled')), %d);
        });
        try {
          return await Promise.race([(%s)(element, argument), limit]);
        } finally {
          clearTimeout(timer);
        }
      }
      """;

  /** A locator waits for the element, but costs three round trips and a script in each new page. */
  private static final String CALL_IF_AT_HAND =
      """
      argument => {
        const first = document.querySelector('raster-scape');
        return !first ? '%s' : (%s)(first, argument);
      }
      """;

  private static final String ABSENT = "The element is not in the document.";

  private static final String CAPTURE_AS_BASE64 =
      """
      async (element, size) => {
        const {data} = await element.capture(size);
        let bytes = '';
        for (let i = 0; i < data.length; i += 8192) {
          bytes += String.fromCharCode.apply(null, data.subarray(i, i + 8192));
        }
        return btoa(bytes);
      }
      """;

  private final String siteUrl;
  private final Problems problems;
  private final BrowserContext context;
  private final Page page;
  private boolean abandoned;

  Tab(Browser browser, Device device, String siteUrl, Problems problems) {
    this.siteUrl = siteUrl;
    this.problems = problems;
    context =
        browser.newContext(
            new Browser.NewContextOptions()
                .setViewportSize(device.width(), device.height())
                .setDeviceScaleFactor(device.pixelRatio())
                .setHasTouch(device.touch()));
    problems.watch(context);
    page = context.newPage();
  }

  /** Playwright's page, for keys, the mouse and all else. */
  Page page() {
    return page;
  }

  /** The element. Locators made from it see into its shadow tree. */
  Locator element() {
    return page.locator("raster-scape").first();
  }

  /** Runs a script before those of every page that is loaded from now on. */
  Tab withInitScript(String script) {
    context.addInitScript(script);
    return this;
  }

  /** Loads {@code index.html?SETTINGS}, and waits for the first frame. */
  Tab open(String settings) {
    return visit("index.html?" + settings).ready();
  }

  /** Loads a served file, or a whole URL, without waiting for a frame. */
  Tab visit(String address) {
    problems.collectGlErrors(page);
    boolean whole = address.startsWith("http:") || address.startsWith("file:");
    page.navigate(whole ? address : siteUrl + address);
    return this;
  }

  /** Waits until the element has drawn its first frame. */
  Tab ready() {
    call("async e => { await customElements.whenDefined(e.localName); await e.ready; }");
    return this;
  }

  String get(String name) {
    return (String) call("(e, name) => e.get(name)", name);
  }

  Tab set(String name, String value) {
    return set(Map.of(name, value));
  }

  /** Changes settings, and waits until they are drawn. Throws if the element refuses them. */
  Tab set(Map<String, String> settings) {
    call("async (e, settings) => { await e.set(settings); }", settings);
    return this;
  }

  String link() {
    return (String) call("e => e.link");
  }

  Stats stats() {
    Map<?, ?> stats =
        (Map<?, ?>)
            call(
                "({stats: {frames, triangles, drawCalls, subpixelBits}}) =>"
                    + " ({frames, triangles, drawCalls, subpixelBits})");
    ToIntFunction<String> count = name -> ((Number) stats.get(name)).intValue();
    return new Stats(
        count.applyAsInt("frames"),
        count.applyAsInt("triangles"),
        count.applyAsInt("drawCalls"),
        count.applyAsInt("subpixelBits"));
  }

  /** The picture at the given size, from the renderer that draws it on screen. */
  Image capture(int width, int height) {
    String base64 = (String) call(CAPTURE_AS_BASE64, Map.of("width", width, "height", height));
    byte[] rgba = Base64.getDecoder().decode(base64);
    Image image = new Image(width, height);
    assertThat(rgba.length).as("bytes captured").isEqualTo(image.rgba().length);
    System.arraycopy(rgba, 0, image.rgba(), 0, rgba.length);
    return image;
  }

  /** Lets so many animation frames pass. */
  Tab waitFrames(int count) {
    call("async (_, n) => { while (n--) await new Promise(requestAnimationFrame); }", count);
    return this;
  }

  /** Calls a JavaScript function with the element, and waits for its result. */
  Object call(String function) {
    return call(function, null);
  }

  /** Calls a JavaScript function with the element and an argument, and waits for its result. */
  Object call(String function, Object argument) {
    String limited = CALL_WITH_TIME_LIMIT.formatted(PATIENCE_MS, function);
    Object result = page.evaluate(CALL_IF_AT_HAND.formatted(ABSENT, limited), argument);
    return ABSENT.equals(result) ? element().evaluate(limited, argument) : result;
  }

  /** What has gone wrong since this was last asked. It is then the caller's to report. */
  List<String> takeProblems() {
    problems.collectGlErrors(page);
    return takeLoggedProblems();
  }

  /** The same without asking for GL errors, which waits for the GPU. Most are logged too. */
  List<String> takeLoggedProblems() {
    return problems.take();
  }

  /** Closes a tab that may no longer answer, and drops its problems. */
  void abandon() {
    context.close();
    problems.take();
    abandoned = true;
  }

  void close() {
    if (abandoned) {
      return;
    }
    try (context) {
      context.pages().forEach(problems::collectGlErrors);
    }
  }
}
