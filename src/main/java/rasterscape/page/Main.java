package rasterscape.page;

import org.teavm.jso.dom.html.HTMLDocument;

/** Runs once, when the script loads. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    HTMLDocument.current().setTitle("Rasterscape");
  }
}
