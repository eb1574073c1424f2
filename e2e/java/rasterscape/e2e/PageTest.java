package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import org.joml.Vector3dc;
import rasterscape.settings.VectorType;

/** What the tests of the page and the element share: a cheap scene, and ways to look at it. */
abstract class PageTest extends BrowserTest {
  /** A level camera over few triangles. */
  static final String SMALL =
      "preset=classic&grid=8&antialias=off&eye=0,30,60&target=0,30,50&up=0,1,0&speed=10";

  static final Device WINDOW = Device.sized(800, 480);

  /** A heightmap of 3×3 samples, and so of 8 triangles. */
  static final String HILL = "P2 3 3 9  0 0 0  0 9 0  0 0 0\n";

  /** A model of 4 triangles, with uvs. */
  static final String TENT =
      """
      v -1 0 1
      v 1 0 1
      v 0 0 -1
      v 0 2 0
      vt 0 0
      vt 1 0
      vt 0.5 1
      f 1/1 2/2 4/3
      f 2/1 3/2 4/3
      f 3/1 1/2 4/3
      f 1/1 3/2 2/3
      """;

  final Tab openSmall(String more) {
    return newTab(WINDOW).open(SMALL + more);
  }

  /** A course page with this markup in it, and room to scroll. */
  final Tab embed(Device device, String markup) {
    serve(
        "course.html",
        "<!doctype html><html lang=en><meta name=viewport content='width=device-width'>"
            + "<title>Course</title><script src=rasterscape.js defer></script>"
            + "<body style='margin: 0; height: 3000px'>"
            + markup);
    return newTab(device).visit("course.html").ready();
  }

  /** The element with the small scene, and more attributes. */
  static String element(String attributes) {
    return "<raster-scape " + attributes + " " + SMALL.replace('&', ' ') + "></raster-scape>";
  }

  static Vector3dc vector(Tab tab, String name) {
    return new VectorType().parse(tab.get(name));
  }

  static Locator button(Tab tab, String name) {
    return tab.element()
        .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true));
  }

  static Locator part(Tab tab, String selector) {
    return tab.element().locator(selector);
  }

  /** Waits until a JavaScript expression about the element {@code e} holds. */
  static void await(Tab tab, String condition) {
    tab.call(
        """
        async e => {
          for (const end = performance.now() + 20000; !(%s); ) {
            if (performance.now() > end) throw new Error('It never came to pass');
            await new Promise(resolve => setTimeout(resolve, 20));
          }
        }
        """
            .formatted(condition));
  }

  /** Holds a key until a setting changes. */
  static void holdUntilChanged(Tab tab, String key, String setting) {
    String before = tab.get(setting);
    tab.page().keyboard().down(key);
    await(tab, "e.get('" + setting + "') !== '" + before + "'");
    tab.page().keyboard().up(key);
  }

  static void assertAtRest(Tab tab) {
    String link = tab.link();
    assertThat(tab.waitFrames(5).link()).isEqualTo(link);
  }

  static int frames(Tab tab) {
    return (Integer) tab.call("e => e.stats.frames");
  }

  /** Sends a command of the DevTools protocol, for input that Playwright has no words for. */
  static void send(CDPSession devTools, String command, String json) {
    devTools.send(command, JsonParser.parseString(json).getAsJsonObject());
  }

  static CDPSession devTools(Tab tab) {
    return tab.page().context().newCDPSession(tab.page());
  }
}
