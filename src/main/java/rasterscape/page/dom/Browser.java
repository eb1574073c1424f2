package rasterscape.page.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLElement;

/** Services of the browser. Each one that may be refused says what happens then. */
public final class Browser {
  private Browser() {}

  /** Runs as soon as the present script has ended, before anything is painted. */
  @JSBody(params = "callback", script = "queueMicrotask(callback);")
  public static native void afterScript(Callback callback);

  /** Runs after waiting input and painting, without the 4 ms that a timer would add. */
  @JSBody(
      params = "callback",
      script =
          "var channel = new MessageChannel();"
              + "channel.port1.onmessage = function() { channel.port1.close(); callback(); };"
              + "channel.port2.postMessage(0);")
  public static native void afterEvents(Callback callback);

  /** When an event happened, in milliseconds on the clock of {@code performance.now()}. */
  @JSBody(params = "event", script = "return event.timeStamp;")
  public static native double timeOf(Event event);

  @JSBody(script = "return window.top === window;")
  public static native boolean isTopLevel();

  @JSBody(script = "return matchMedia('(prefers-reduced-motion: reduce)').matches;")
  public static native boolean prefersReducedMotion();

  @JSBody(script = "return matchMedia('(prefers-color-scheme: dark)').matches;")
  public static native boolean prefersDark();

  /**
   * The address of the running script, only while it first runs. It is empty in a bundle, which is
   * someone else's script: a worker must not run that, and the site does not lie beside it.
   */
  @JSBody(
      script =
          "if (typeof module == 'object' && module && module.exports) return '';"
              + "return document.currentScript && document.currentScript.src || '';")
  public static native String scriptUrl();

  /** A whole URL from one that may be relative to the page, or null if it is none. */
  @JSBody(
      params = "url",
      script = "try { return new URL(url, document.baseURI).href; } catch (e) { return null; }")
  public static native @Nullable String resolve(String url);

  /** The URL of a relative path from the folder of a file on a server. Null if it is on none. */
  @JSBody(
      params = {"url", "path"},
      script =
          "var base = new URL(url, document.baseURI);"
              + "return /^https?:/.test(base.href)"
              + "  ? new URL('./' + path.replace(/%(?!20)|[?#]/g, encodeURIComponent),"
              + " base).href : null;")
  public static native @Nullable String resolveBeside(String url, String path);

  /** Changes the query in the address bar, and tells whether that was allowed. */
  @JSBody(
      params = "query",
      script =
          "try { history.replaceState(null, '', '?' + query + location.hash); return true; }"
              + "catch (e) { return false; }")
  public static native boolean replaceQuery(String query);

  @JSBody(
      params = {"text", "copied", "refused"},
      script =
          "var policy = document.featurePolicy;"
              + "if (!navigator.clipboard || policy &&"
              + " policy.features().includes('clipboard-write')"
              + "    && !policy.allowsFeature('clipboard-write')) refused();"
              + "else navigator.clipboard.writeText(text).then(copied, refused);")
  public static native void copy(String text, Callback copied, Callback refused);

  /** Selects all of a text field, ready for the reader's own copy command. */
  @JSBody(params = "field", script = "field.focus(); field.select();")
  public static native void select(HTMLElement field);

  @JSBody(script = "return !!document.fullscreenEnabled;")
  public static native boolean offersFullScreen();

  @JSBody(
      params = {"element", "refused"},
      script =
          "(element.matches(':fullscreen') ? document.exitFullscreen()"
              + " : element.requestFullscreen()).then(null, refused);")
  public static native void toggleFullScreen(HTMLElement element, Callback refused);

  /** Asks to hide and hold the pointer. Older browsers refuse without calling back. */
  @JSBody(
      params = {"element", "refused"},
      script =
          "new Promise(function(resolve) { resolve(element.requestPointerLock()); })"
              + ".then(null, refused);")
  public static native void lockPointer(HTMLElement element, Callback refused);

  /** Tells the character on a physical key, if the browser knows the layout and may say. */
  @JSBody(
      params = {"code", "callback"},
      script =
          "if (navigator.keyboard && navigator.keyboard.getLayoutMap)"
              + "  navigator.keyboard.getLayoutMap().then(function(layout) {"
              + "    if (layout.get(code)) callback(layout.get(code).toUpperCase());"
              + "  }, function() {});")
  public static native void askKeyLabel(String code, TextCallback callback);

  /** Calls back when an element's size changes, for as long as the element lives. */
  @JSBody(
      params = {"element", "callback"},
      script = "new ResizeObserver(function() { callback(); }).observe(element);")
  public static native void onResize(HTMLElement element, Callback callback);

  @JSBody(params = "dialog", script = "dialog.showModal();")
  public static native void openDialog(HTMLElement dialog);

  @JSBody(params = "dialog", script = "dialog.close();")
  public static native void closeDialog(HTMLElement dialog);
}
