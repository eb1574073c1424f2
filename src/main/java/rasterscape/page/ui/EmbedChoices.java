package rasterscape.page.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import rasterscape.base.Decimals;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Dom;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** The form in which an author chooses how an embedded view looks, and what students can set. */
final class EmbedChoices {
  private static final int SHORTEST_SIDE = 200;
  private static final int LONGEST_SIDE = 2000;

  private final Settings view;
  private final Runnable onChange;
  private final String usualTitle;
  private final HTMLInputElement title;
  private final HTMLSelectElement ui;
  private final HTMLElement controls;
  private final HTMLElement summary;
  private final List<String> ticked;
  private int width = 800;
  private int height = 450;

  EmbedChoices(HTMLElement parent, Settings view, Runnable onChange) {
    this.view = view;
    this.onChange = onChange;
    ticked = Panel.featuredNames(view);
    usualTitle = "Rasterscape: " + view.preset().title() + " (" + view.schema().title() + ")";

    HTMLElement fields = Dom.add(parent, "div", "fields");
    title = Dom.input(Dom.add(fields, "label", "wide", "Title, for screen readers"), "text");
    title.setValue(usualTitle);
    Dom.on(title, "input", onChange);
    ui = (HTMLSelectElement) Dom.add(Dom.add(fields, "label", "", "Interface"), "select", "");
    Dom.with(Dom.add(ui, "option", "", "Compact"), "value", "compact");
    Dom.with(Dom.add(ui, "option", "", "Full, with presets"), "value", "full");
    Dom.with(Dom.add(ui, "option", "", "Picture only"), "value", "none");
    Dom.on(ui, "change", this::changed);
    addSide(fields, "Width", width, pixels -> width = pixels);
    addSide(fields, "Height", height, pixels -> height = pixels);

    controls = Dom.add(parent, "details", "ticks");
    summary = Dom.add(controls, "summary", "");
    HTMLElement list = Dom.add(controls, "div", "");
    Panel.sections(view).forEach(section -> addSection(list, section));
    showCount();
  }

  /** The view as students will get it. */
  private Settings settings() {
    List<String> atFirst = Panel.featuredNames(view);
    boolean untouched = atFirst.containsAll(ticked) && ticked.containsAll(atFirst);
    Settings chosen =
        untouched ? view : view.with(ViewerSettings.CONTROLS, new ArrayList<>(ticked));
    return chosen.withText(ViewerSettings.UI, ui.getValue());
  }

  Snippets snippets(String page) {
    String typed = title.getValue().trim();
    return new Snippets(
        page, settings().query(), typed.isEmpty() ? usualTitle : typed, width, height);
  }

  private void addSide(HTMLElement fields, String name, int initial, IntConsumer take) {
    HTMLInputElement field = Dom.input(Dom.add(fields, "label", "", name), "number");
    Dom.with(Dom.with(field, "min", "" + SHORTEST_SIDE), "max", "" + LONGEST_SIDE);
    field.setValue("" + initial);
    HTMLElement refusal = Dom.with(Dom.add(fields, "p", "refusal wide"), "role", "alert");
    String rule = name + " must be from " + SHORTEST_SIDE + " to " + LONGEST_SIDE + " pixels.";
    Dom.on(
        field,
        "change",
        () -> {
          double pixels = Decimals.parse(field.getValue());
          boolean allowed = pixels >= SHORTEST_SIDE && pixels <= LONGEST_SIDE;
          Dom.setText(refusal, allowed ? "" : rule);
          if (allowed) {
            take.accept((int) pixels);
            changed();
          }
        });
  }

  private void addSection(HTMLElement list, Section section) {
    HTMLElement group = Dom.add(list, "fieldset", "");
    Dom.add(group, "legend", "note", section.title());
    for (Setting<?> setting : section.settings()) {
      if (Panel.hasControl(setting)) {
        HTMLElement label = Dom.add(group, "label", "");
        HTMLInputElement box = Dom.input(label, "checkbox");
        Dom.add(label, "span", "", setting.label());
        box.setChecked(ticked.contains(setting.name()));
        Dom.on(box, "change", () -> tick(setting.name(), box.isChecked()));
      }
    }
  }

  private void tick(String name, boolean on) {
    ticked.removeIf(name::equals);
    if (on) {
      ticked.add(name);
    }
    changed();
  }

  private void changed() {
    controls.setHidden(ui.getValue().equals("none"));
    showCount();
    onChange.run();
  }

  private void showCount() {
    String count = ticked.isEmpty() ? "none ticked, so the preset's own" : "" + ticked.size();
    Dom.setText(summary, "Controls that students get: " + count);
  }
}
