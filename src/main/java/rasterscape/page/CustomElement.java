package rasterscape.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.ShadowRoot;

/** Defines a custom element whose every member is answered by a Java object. */
final class CustomElement {
  private CustomElement() {}

  /** The element's life cycle, and the members that scripts use. Those are public interface. */
  interface Members extends JSObject {
    void connectedCallback();

    void disconnectedCallback();

    void attributeChangedCallback(String name);

    JSObject ready();

    JSObject finished();

    String link();

    JSObject stats();

    String get(JSObject name);

    JSObject set(JSObject values);

    void draw(JSObject values);

    JSObject capture(JSObject size);

    JSObject explain(JSObject x, JSObject y, JSObject size);

    JSObject load(JSObject files);

    JSObject convertColor(JSObject color);
  }

  /** Makes the Java side of a new element. */
  @JSFunctor
  interface Factory extends JSObject {
    Members create(HTMLElement host);
  }

  @JSBody(params = "tag", script = "return !!customElements.get(tag);")
  static native boolean isDefined(String tag);

  @JSBody(
      params = {"tag", "attributes", "factory"},
      script =
          """
          var inner = new WeakMap();
          function RasterScape() {
            var host = Reflect.construct(HTMLElement, [], RasterScape);
            inner.set(host, factory(host));
            return host;
          }
          Object.setPrototypeOf(RasterScape.prototype, HTMLElement.prototype);
          RasterScape.observedAttributes = attributes;
          function forward(name) {
            return function(a, b, c) { return inner.get(this)[name](a, b, c); };
          }
          ['connectedCallback', 'disconnectedCallback', 'attributeChangedCallback',
           'get', 'set', 'draw', 'capture', 'explain', 'load', 'convertColor'].forEach(function(name) {
            RasterScape.prototype[name] = forward(name);
          });
          ['ready', 'finished', 'link', 'stats'].forEach(function(name) {
            Object.defineProperty(RasterScape.prototype, name, {get: forward(name)});
          });
          customElements.define(tag, RasterScape);
          """)
  static native void define(String tag, String[] attributes, Factory factory);

  /** A constructed style sheet. Unlike a style element, it passes a strict content policy. */
  @JSBody(
      params = "css",
      script = "var sheet = new CSSStyleSheet(); sheet.replaceSync(css); return sheet;")
  static native JSObject styleSheet(String css);

  @JSBody(
      params = {"host", "sheet"},
      script =
          "var root = host.attachShadow({mode: 'open'});"
              + "root.adoptedStyleSheets = [sheet];"
              + "return root;")
  static native ShadowRoot attachShadow(HTMLElement host, JSObject sheet);

  @JSBody(
      params = "host",
      script = "host.dispatchEvent(new CustomEvent('change', {bubbles: true}));")
  static native void dispatchChange(HTMLElement host);

  /** It does not bubble: at the window it would pass for an uncaught exception. */
  @JSBody(
      params = {"host", "message"},
      script = "host.dispatchEvent(new CustomEvent('error', {detail: {message: message}}));")
  static native void dispatchError(HTMLElement host, String message);
}
