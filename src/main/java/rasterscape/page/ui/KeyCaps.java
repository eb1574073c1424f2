package rasterscape.page.ui;

import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;

/** Shows keys with the characters that are on them in the reader's own layout. */
final class KeyCaps {
  private KeyCaps() {}

  /** Adds a key for each code. */
  static void add(HTMLElement parent, String... codes) {
    for (String code : codes) {
      HTMLElement cap = Dom.add(parent, "kbd", "", onUsKeyboard(code));
      // Every layout prints the digits there, even those that need Shift to type them.
      if (!code.startsWith("Digit")) {
        Browser.askKeyLabel(code, cap::setTextContent);
      }
    }
  }

  private static String onUsKeyboard(String code) {
    return switch (code) {
      case "ArrowLeft" -> "←";
      case "ArrowRight" -> "→";
      case "ArrowUp" -> "↑";
      case "ArrowDown" -> "↓";
      case "Equal" -> "=";
      case "Minus" -> "-";
      case "Escape" -> "Esc";
      default -> code.substring(code.length() - 1);
    };
  }
}
