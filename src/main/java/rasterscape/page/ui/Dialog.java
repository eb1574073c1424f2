package rasterscape.page.ui;

import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;

/** A modal dialog with a title and a Close button. It is in the page only while it is open. */
final class Dialog {
  private Dialog() {}

  /** Opens a dialog, and gives the scrolling box for its contents. */
  static HTMLElement open(Layout layout, String title, String className) {
    HTMLElement dialog = Dom.with(Dom.add(layout.frame, "dialog", ""), "aria-label", title);
    HTMLElement head = Dom.add(dialog, "div", "dialog-head");
    Dom.add(head, "h2", "", title);
    Dom.button(head, "", "Close", () -> Browser.closeDialog(dialog));
    Dom.on(dialog, "close", () -> layout.frame.removeChild(dialog));
    HTMLElement body = Dom.add(dialog, "div", "dialog-body " + className);
    Browser.openDialog(dialog);
    return Dom.with(body, "tabindex", "0");
  }
}
