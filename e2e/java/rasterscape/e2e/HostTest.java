package rasterscape.e2e;

import com.microsoft.playwright.Frame;

/** What the tests of host pages share. None of it asks an element for a frame. */
abstract class HostTest extends PageTest {
  /** Functions for the tests' scripts, in every frame. */
  private static final String HELPERS =
      """
      window.contexts = () => [...new Set(window[Symbol.for('gl contexts')].map(r => r.deref()))]
          .filter(gl => gl && !gl.isContextLost()).length;
      window.all = () => [...document.querySelectorAll('raster-scape')];
      window.pause = millis => new Promise(resolve => setTimeout(resolve, millis));
      window.shown = e => {
        const canvas = e.shadowRoot.querySelector('.stage canvas');
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        return copy.getImageData(0, 0, canvas.width, canvas.height).data;
      };
      window.showsItsScene = async e => {
        const screen = shown(e), {data} = await e.capture();
        const wrong = data.filter((value, i) => !(Math.abs(value - screen[i]) <= 2)).length;
        return new Set(screen).size > 8 && wrong < data.length / 100;
      };
      """;

  /** A page with the script and this markup. */
  final Tab host(Device device, String markup) {
    serve(
        "host.html",
        "<!doctype html><title>Host</title><script src=rasterscape.js></script>"
            + "<style>body { margin: 0 } iframe { border: 0 }</style>"
            + markup);
    return newTab(device).withInitScript(HELPERS).visit("host.html");
  }

  static Object run(Tab tab, String script) {
    return tab.page().evaluate(script);
  }

  static void until(Tab tab, String condition) {
    until(tab.page().mainFrame(), condition);
  }

  /** Polls by the clock, since a frame that is out of sight may get no animation callbacks. */
  static void until(Frame frame, String condition) {
    frame.waitForFunction(
        condition, null, new Frame.WaitForFunctionOptions().setPollingInterval(30));
  }
}
