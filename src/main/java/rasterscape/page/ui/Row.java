package rasterscape.page.ui;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.Dom;
import rasterscape.page.viewer.Outcome;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.Setting;

/** What every control has: a label, a place for its inputs, its help, and a line for a refusal. */
final class Row {
  final Setting<?> setting;
  final Viewer viewer;
  final HTMLElement inputs;
  private final HTMLElement box;
  private final HTMLElement label;
  private final HTMLElement refusal;
  private final HTMLElement stage;
  private @Nullable String shownText;

  Row(HTMLElement parent, Setting<?> setting, Viewer viewer, HTMLElement stage) {
    this.setting = setting;
    this.viewer = viewer;
    this.stage = stage;
    box = Dom.add(parent, "div", "row " + setting.type().name());
    label = Dom.with(Dom.add(box, "label", "", setting.label()), "title", setting.help());
    inputs = Dom.add(box, "div", "inputs");
    Dom.add(box, "p", "note help", setting.help()).setId(id() + "-help");
    refusal = Dom.with(Dom.add(box, "p", "refusal"), "role", "alert");
  }

  /** Makes this the input that the row's label names. */
  <E extends HTMLElement> E labeled(E input) {
    input.setId(id());
    label.setAttribute("for", id());
    input.setAttribute("aria-describedby", id() + "-help");
    return input;
  }

  /** Names one of several inputs, like the x of a vector. */
  <E extends HTMLElement> E part(E input, String part) {
    input.setId(id() + "-" + part);
    input.setAttribute("aria-label", setting.label() + " " + part);
    input.setAttribute("aria-describedby", id() + "-help");
    return input;
  }

  /** A control that is shown its setting's text only when that changes, so typing is left alone. */
  Control showing(Consumer<String> show) {
    return settings -> {
      String text = settings.text(setting);
      if (!text.equals(shownText)) {
        shownText = text;
        Dom.clear(refusal);
        show.accept(text);
      }
    };
  }

  /** Sets the value. If it is refused, the row says why and the text stays to be mended. */
  void set(String text) {
    viewer
        .changes()
        .applyAll(
            Map.of(setting.name(), text),
            new Outcome<>(settings -> Dom.clear(refusal), refusal::setTextContent));
  }

  /** Sets a value that is known to be allowed, as one step of a drag. */
  void drag(String text) {
    viewer.move(settings -> settings.withText(setting, text));
  }

  void setHidden(boolean hidden) {
    if (box.isHidden() != hidden) {
      box.setHidden(hidden);
    }
  }

  /** Puts a unit after the label. */
  void addUnit(String unit) {
    if (!unit.isEmpty()) {
      Dom.add(label, "span", "unit", " (" + unit + ")");
    }
  }

  /** Hands the keys back to flying. */
  void focusPicture() {
    Dom.focus(stage);
  }

  private String id() {
    return "setting-" + setting.name();
  }
}
