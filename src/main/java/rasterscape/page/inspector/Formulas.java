package rasterscape.page.inspector;

import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Node;
import rasterscape.page.dom.Dom;

/**
 * Typesets a line of a worked solution: {@code w[A]} gets a subscript, {@code x^1.5} a superscript,
 * and each vertex and its weight a color of their own.
 */
final class Formulas {
  private Formulas() {}

  /** A new last child with the text typeset in it. */
  static HTMLElement add(Node parent, String tag, String className, String text) {
    HTMLElement line = Dom.add(parent, tag, className);
    StringBuilder plain = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int vertex = vertexAt(text, at);
      int end = at + 1;
      if (c == '[' && text.indexOf(']', at) > 0) {
        end = text.indexOf(']', at) + 1;
        add(flush(line, plain), "sub", "", text.substring(at + 1, end - 1));
      } else if (c == '^') {
        end = endOfExponent(text, at + 1);
        Dom.add(
            flush(line, plain),
            "sup",
            "",
            text.substring(at + 1, end).replace("(", "").replace(")", ""));
      } else if (vertex >= 0) {
        end += charAt(text, end) == '′' ? 1 : 0;
        Dom.add(flush(line, plain), "b", classOf(vertex), text.substring(at, end));
      } else {
        plain.append(c == '-' && isDigit(charAt(text, end)) ? '−' : c);
      }
      at = end;
    }
    return flush(line, plain);
  }

  /** The style of vertex 0, 1 or 2. */
  static String classOf(int vertex) {
    return "vertex-" + vertex;
  }

  /** Which vertex a character stands for, or -1. The "A" that starts a sentence is none. */
  private static int vertexAt(String text, int at) {
    char c = text.charAt(at);
    boolean inWord = isLetter(charAt(text, at - 1)) || isLetter(charAt(text, at + 1));
    boolean article = c == 'A' && charAt(text, at + 1) == ' ' && isLetter(charAt(text, at + 2));
    return inWord || article ? -1 : "ABCαβγ".indexOf(c) % 3;
  }

  private static int endOfExponent(String text, int start) {
    if (charAt(text, start) == '(') {
      return Math.max(start, text.indexOf(')', start) + 1);
    }
    int end = start;
    while (isLetter(charAt(text, end)) || isDigit(charAt(text, end)) || charAt(text, end) == '.') {
      end++;
    }
    return end;
  }

  private static HTMLElement flush(HTMLElement line, StringBuilder plain) {
    line.appendChild(HTMLDocument.current().createTextNode(plain.toString()));
    plain.setLength(0);
    return line;
  }

  private static char charAt(String text, int at) {
    return at >= 0 && at < text.length() ? text.charAt(at) : ' ';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
