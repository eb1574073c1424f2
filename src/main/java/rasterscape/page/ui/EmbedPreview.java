package rasterscape.page.ui;

import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Decimals;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;
import rasterscape.settings.Query;

/**
 * A second element with a snippet's settings and size, shrunk to fit the dialog. Unlike an iframe,
 * it needs nothing from a content policy or a sandbox.
 */
final class EmbedPreview {
  private final HTMLElement box;
  private final HTMLElement element = Dom.create("raster-scape", "");
  private Map<String, String> shown = Map.of();
  private int width = 1;

  EmbedPreview(HTMLElement parent) {
    HTMLElement easel = Dom.add(parent, "div", "easel");
    box = Dom.with(Dom.add(easel, "div", "preview"), "role", "group");
    Dom.with(box, "aria-label", "Preview");
    Browser.onResize(box, this::fit);
    Dom.add(parent, "p", "note", "Try it out. Changes in it are not kept.");
  }

  void show(Snippets snippets) {
    width = snippets.width();
    box.getStyle().setProperty("--width", "" + width);
    box.getStyle().setProperty("--height", "" + snippets.height());
    fit();
    Map<String, String> wanted = Query.parse(snippets.query());
    for (String name : shown.keySet()) {
      if (!wanted.containsKey(name)) {
        element.removeAttribute(name);
      }
    }
    wanted.forEach(
        (name, value) -> {
          if (!value.equals(shown.get(name))) {
            element.setAttribute(name, value);
          }
        });
    shown = wanted;
    if (element.getParentNode() == null) {
      box.appendChild(element);
    }
  }

  private void fit() {
    box.getStyle().setProperty("--scale", Decimals.fixed((double) box.getClientWidth() / width, 4));
  }
}
