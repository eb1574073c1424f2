package rasterscape.page.ui;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import rasterscape.page.dom.Dom;
import rasterscape.settings.Names;

/** Controls for values that are picked rather than typed. */
final class ChoiceControls {
  /** Choices with no more letters than this, all told, fit side by side in a row. */
  private static final int LETTERS_IN_A_ROW = 17;

  /** Choices that are not written as plain words. */
  private static final String SPELLINGS =
      "DDA,Z-buffer,NDC,UV,RGB,CMY,CMYK,HSV,HLS,HSI,YIQ,XYZ,xyY,LCh ab,LCh uv,sRGB,CIE RGB,Display P3,Adobe"
          + " RGB,BT 2020,xy,PQ,HLG,RGB 332,RGB 565,RGB 8,RGB 10";

  private ChoiceControls() {}

  static Control toggle(Row row) {
    HTMLInputElement box = row.labeled(Dom.input(row.inputs, "checkbox"));
    Dom.on(box, "change", () -> row.set(box.isChecked() ? "on" : "off"));
    return row.showing(text -> box.setChecked(text.equals("on")));
  }

  /** For a switch that starts some work. It stays pressed while it is on. */
  static Control button(Row row) {
    HTMLElement button = row.labeled(Dom.add(row.inputs, "button", "", row.setting.label()));
    Dom.on(
        button, "click", () -> row.set(Dom.matches(button, "[aria-pressed=true]") ? "off" : "on"));
    return row.showing(
        text -> button.setAttribute("aria-pressed", String.valueOf(text.equals("on"))));
  }

  static Control color(Row row) {
    Control typed = ListControls.text(row);
    HTMLInputElement picker = row.part(Dom.input(row.inputs, "color"), "picker");
    Dom.on(picker, "input", () -> row.drag(picker.getValue()));
    return settings -> {
      typed.show(settings);
      picker.setValue("#" + settings.text(row.setting));
    };
  }

  static Control choice(Row row, List<String> choices) {
    boolean fits = String.join("", choices).length() <= LETTERS_IN_A_ROW;
    return fits ? buttons(row, choices) : menu(row, choices);
  }

  private static Control buttons(Row row, List<String> choices) {
    HTMLElement group = Dom.with(Dom.add(row.inputs, "div", "segments"), "role", "radiogroup");
    Dom.with(group, "aria-label", row.setting.label());
    List<HTMLInputElement> radios = new ArrayList<>();
    for (String choice : choices) {
      HTMLElement segment = Dom.add(group, "label", "");
      HTMLInputElement radio = row.part(Dom.input(segment, "radio"), choice);
      radio.setName(row.setting.name());
      Dom.add(segment, "span", "", inWords(choice));
      Dom.on(radio, "change", () -> row.set(choice));
      radios.add(radio);
    }
    releaseKeysAfterPointer(row, group);
    return row.showing(text -> radios.get(choices.indexOf(text)).setChecked(true));
  }

  private static Control menu(Row row, List<String> choices) {
    HTMLSelectElement menu = row.labeled((HTMLSelectElement) Dom.add(row.inputs, "select", ""));
    for (String choice : choices) {
      Dom.with(Dom.add(menu, "option", "", inWords(choice)), "value", choice);
    }
    Dom.on(menu, "change", () -> row.set(menu.getValue()));
    releaseKeysAfterPointer(row, menu);
    return row.showing(menu::setValue);
  }

  /** Whoever chose with the mouse means the next W to fly, not to pick "wireframe". */
  private static void releaseKeysAfterPointer(Row row, HTMLElement control) {
    Dom.on(control, "pointerdown", () -> Dom.setClass(control, "pointed", true));
    Dom.on(control, "keydown", () -> Dom.setClass(control, "pointed", false));
    Dom.on(
        control,
        "change",
        () -> {
          if (Dom.matches(control, ".pointed")) {
            row.focusPicture();
          }
        });
  }

  /** Choices are written in lower-case ASCII, with hyphens. */
  static String inWords(String choice) {
    for (String spelling : Names.split(SPELLINGS, ',')) {
      if (Names.normalize(spelling).equals(choice)) {
        return spelling;
      }
    }
    char[] letters = choice.replace('-', ' ').toCharArray();
    letters[0] = letters[0] >= 'a' ? (char) (letters[0] - 'a' + 'A') : letters[0];
    return new String(letters);
  }
}
