package rasterscape.page.ui;

import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Settings;

/** The dialog that turns the present view into something to paste in a course page. */
final class EmbedDialog {
  private final String page;
  private final EmbedPreview preview;
  private final EmbedChoices choices;
  private final Offer iframe;
  private final Offer element;
  private final Offer link;

  private EmbedDialog(HTMLElement body, Settings view, String page) {
    this.page = page;
    HTMLElement left = Dom.add(body, "div", "");
    HTMLElement right = Dom.add(body, "div", "");
    preview = new EmbedPreview(left);
    choices = new EmbedChoices(left, view, this::update);
    addWarnings(right, view);
    iframe = new Offer(right, "Iframe", "For learning platforms, which strip scripts.", 6);
    element = new Offer(right, "Element", "For a site of your own. Scripts can drive it.", 6);
    link = new Offer(right, "Link", "For mail, slides and handouts.", 3);
  }

  /** Opens the dialog for a view, and the link that leads to it now. */
  static void open(Layout layout, Settings view, String link) {
    HTMLElement body = Dialog.open(layout, "Embed this view", "embed");
    new EmbedDialog(body, Sharing.portable(view), link.substring(0, link.indexOf('?'))).update();
  }

  private void update() {
    Snippets snippets = choices.snippets(page);
    preview.show(snippets);
    iframe.show(snippets.iframe());
    element.show(snippets.element());
    link.show(snippets.link());
  }

  private void addWarnings(HTMLElement parent, Settings view) {
    String dropped = Sharing.droppedFiles(view);
    if (!dropped.isEmpty()) {
      warn(parent, dropped + " cannot travel with these. Put it on the web, and load it by URL.");
    }
    if (Sharing.isLocal(page)) {
      warn(
          parent,
          "This address works only on your computer, so not for students. Put the Rasterscape"
              + " folder on a web server, and press Embed there.");
      return;
    }
    for (FileSetting<?> file : FileSetting.allOf(view.schema())) {
      String location = file.in(view).location();
      if (!location.isEmpty() && Sharing.isLocal(location)) {
        warn(parent, location + " works only on your computer, so not for students.");
      }
    }
  }

  private static void warn(HTMLElement parent, String text) {
    Dom.add(parent, "p", "warning", text);
  }

  /** One text, with its Copy button. */
  private static final class Offer {
    private final HTMLElement field;
    private final HTMLElement status;

    Offer(HTMLElement parent, String name, String use, int rows) {
      HTMLElement head = Dom.add(parent, "div", "offer");
      Dom.add(head, "h3", "", name);
      status = Dom.with(Dom.add(head, "span", "note"), "role", "status");
      Dom.with(Dom.button(head, "", "Copy", this::copy), "aria-label", "Copy " + name);
      Dom.add(parent, "p", "note", use);
      field = Dom.with(Dom.add(parent, "textarea", ""), "aria-label", name);
      Dom.with(Dom.with(field, "readonly", ""), "rows", "" + rows);
    }

    void show(String text) {
      field.setTextContent(text);
      Dom.clear(status);
    }

    private void copy() {
      Browser.copy(
          field.getTextContent(),
          () -> status.setTextContent("Copied."),
          () -> {
            status.setTextContent("Selected: press Ctrl+C or ⌘C.");
            Browser.select(field);
          });
    }
  }
}
