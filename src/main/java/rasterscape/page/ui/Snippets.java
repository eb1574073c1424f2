package rasterscape.page.ui;

import rasterscape.settings.Query;

/**
 * The texts that put a view in another page.
 *
 * @param page the whole URL of the site's page, with no query
 * @param query the view, as in a link
 * @param width in CSS pixels; a narrower page makes it less
 */
record Snippets(String page, String query, String title, int width, int height) {
  String link() {
    return page + "?" + query;
  }

  String iframe() {
    return "<iframe"
        + attribute("src", link())
        + attribute("title", title)
        + attribute("width", "" + width)
        + attribute("height", "" + height)
        + " loading=\"lazy\" allow=\"fullscreen; clipboard-write\" allowfullscreen"
        + " style=\"max-width: 100%; border: 0\"></iframe>";
  }

  String element() {
    String script = page.substring(0, page.lastIndexOf('/') + 1) + "rasterscape.js";
    StringBuilder html = new StringBuilder("<script" + attribute("src", script));
    html.append(" defer></script>\n<raster-scape");
    Query.parse(query).forEach((name, value) -> html.append(attribute(name, value)));
    return html.append(" role=\"figure\"")
        .append(attribute("aria-label", title))
        .append(attribute("style", "max-width: " + width + "px; height: " + height + "px"))
        .append("></raster-scape>")
        .toString();
  }

  private static String attribute(String name, String value) {
    String escaped =
        value
            .replace("&", "&amp;")
            .replace("\"", "&quot;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
    return " " + name + "=\"" + escaped + "\"";
  }
}
