package rasterscape.page;

import org.teavm.jso.JSObject;
import rasterscape.base.Resources;
import rasterscape.page.dom.Browser;
import rasterscape.page.viewer.TracerPool;
import rasterscape.page.viewer.TracingWorker;

/**
 * Where the script starts: it defines {@code <raster-scape>}, unless a copy of it already has. In a
 * worker it traces rays instead.
 */
public final class Main {
  private static final String TAG = "raster-scape";

  private Main() {}

  public static void main(String[] args) {
    if (TracingWorker.isThisOne()) {
      TracingWorker.serve();
      return;
    }
    if (CustomElement.isDefined(TAG)) {
      return;
    }
    String scriptUrl = Browser.scriptUrl();
    TracerPool.runWorkersFrom(scriptUrl);
    JSObject styles =
        CustomElement.styleSheet(
            Resources.text("web/element.css")
                + Resources.text("web/inspector.css")
                + Resources.text("web/editor.css"));
    CustomElement.define(
        TAG,
        Attributes.names().toArray(new String[0]),
        host ->
            new ScriptInterface(new Scape(CustomElement.attachShadow(host, styles), scriptUrl)));
  }
}
