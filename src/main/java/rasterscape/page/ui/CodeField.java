package rasterscape.page.ui;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;
import rasterscape.base.Scalars;
import rasterscape.glsl.Highlighter;
import rasterscape.page.dom.Dom;
import rasterscape.settings.ShaderText;

/**
 * A native text area with invisible letters, over a colored copy of its text. Typing, selecting,
 * undoing and Tab are all the browser's own.
 */
final class CodeField {
  private final HTMLElement copy;
  private final HTMLTextAreaElement area;
  private final List<HTMLElement> lines = new ArrayList<>();

  CodeField(Row row, Runnable onInput, Runnable onLeave) {
    HTMLElement sheet = Dom.add(row.inputs, "div", "code");
    copy = Dom.with(Dom.add(sheet, "div", ""), "aria-hidden", "true");
    area = row.labeled((HTMLTextAreaElement) Dom.add(sheet, "textarea", ""));
    area.setAttribute("spellcheck", "false");
    List.of("autocapitalize", "autocomplete", "autocorrect")
        .forEach(aid -> area.setAttribute(aid, "off"));
    Dom.on(area, "input", this::color);
    Dom.on(area, "input", onInput);
    Dom.on(area, "change", onLeave);
    area.addEventListener("keydown", event -> onKey((KeyboardEvent) event));
  }

  String text() {
    return area.getValue();
  }

  void setText(String text) {
    if (!text.equals(text())) {
      area.setValue(text);
      color();
    }
  }

  /** Marks these lines, from 1, and no others. */
  void mark(List<Integer> wrong) {
    for (int i = 0; i < lines.size(); i++) {
      Dom.setClass(lines.get(i), "wrong", wrong.contains(i + 1));
    }
  }

  /** Puts the caret at the start of a line, from 1, and brings that into sight. */
  void goTo(int line) {
    int index = Scalars.clamp(line, 1, lines.size()) - 1;
    int start = 0;
    for (int i = 0; i < index; i++) {
      start = text().indexOf('\n', start) + 1;
    }
    Dom.focus(area);
    place(area, start, lines.get(index));
  }

  private void color() {
    String text = text();
    Dom.clear(copy);
    lines.clear();
    HTMLElement line = addLine();
    if (text.length() > ShaderText.LIMIT) {
      line.setTextContent(text); // It is refused, and may be far too long to color.
      return;
    }
    for (Highlighter.Token token : Highlighter.tokens(text)) {
      if (token.text().equals("\n")) {
        line = addLine();
      } else if (token.kind().isEmpty()) {
        append(line, token.text());
      } else {
        Dom.add(line, "span", token.kind(), token.text());
      }
    }
  }

  private HTMLElement addLine() {
    HTMLElement line = Dom.add(copy, "div", "");
    lines.add(line);
    return line;
  }

  private void onKey(KeyboardEvent key) {
    // A slide show around us cannot see that this is a text area, and would turn its page.
    key.stopPropagation();
    if ("Enter".equals(key.getKey()) && !key.isComposing()) {
      String before = text().substring(0, area.getSelectionStart());
      int start = before.lastIndexOf('\n') + 1;
      int end = start;
      while (before.startsWith(" ", end) || before.startsWith("\t", end)) {
        end++;
      }
      if (end > start && type("\n" + before.substring(start, end))) {
        key.preventDefault();
      }
    }
  }

  /** The only way to insert text that leaves it undoable. Tells whether it worked. */
  @JSBody(params = "text", script = "return document.execCommand('insertText', false, text);")
  private static native boolean type(String text);

  /** Lengthens the last text node. Each node's width is rounded, and the text area has but one. */
  @JSBody(
      params = {"line", "text"},
      script =
          "var last = line.lastChild; last && last.data ? last.data += text : line.append(text);")
  private static native void append(HTMLElement line, String text);

  @JSBody(
      params = {"area", "at", "line"},
      script = "area.setSelectionRange(at, at); line.scrollIntoView({block: 'nearest'});")
  private static native void place(HTMLElement area, int at, HTMLElement line);
}
