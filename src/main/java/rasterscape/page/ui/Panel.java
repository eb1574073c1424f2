package rasterscape.page.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Lists;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Readout;
import rasterscape.lab.ShaderSettings;
import rasterscape.lab.Stepper;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.course.Stop;
import rasterscape.page.dom.Dom;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Preset;
import rasterscape.settings.Schema;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/**
 * The presets, what to notice and try, this preset's controls, the readouts, and the rest folded.
 */
final class Panel {
  /**
   * The first two decide which controls there are, and as controls could take themselves away. The
   * pixel is picked in the picture, and the steps have a bar of their own.
   */
  private static final List<String> WITHOUT_CONTROL =
      List.of(
          ViewerSettings.UI.name(),
          ViewerSettings.CONTROLS.name(),
          ViewerSettings.PIXEL.name(),
          Stepper.STEP.name(),
          Stepper.PLAY.name());

  private final Layout layout;
  private final Viewer viewer;
  private final Host host;
  private final HTMLElement lesson;
  private final HTMLElement featured;
  private final Readouts readouts;
  private final HTMLElement more;
  private final HTMLElement folded;
  private final HTMLElement next;
  private final List<Control> controls = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private @Nullable ShaderEditor editor;

  /** What the present contents were built for. */
  private String shape = "";

  Panel(Layout layout, Viewer viewer, Host host) {
    this.layout = layout;
    this.viewer = viewer;
    this.host = host;
    lesson = Dom.add(layout.panel, "div", "lesson");
    featured = Dom.add(layout.panel, "div", "");
    readouts = new Readouts(layout.panel);
    more = Dom.add(layout.panel, "details", "more");
    Dom.add(more, "summary", "", "More settings");
    folded = Dom.add(more, "div", "");
    next =
        Dom.button(
            layout.panel,
            "next",
            "",
            () -> viewer.changes().applyValid(Stop.after(viewer.settings()).way()));
    next.setId("next");
  }

  void show(Settings settings) {
    List<String> chosen = featuredNames(settings);
    boolean offersAll = settings.get(ViewerSettings.CONTROLS).isEmpty();
    String wanted = Surroundings.title(settings) + chosen;
    if (!wanted.equals(shape)) {
      shape = wanted;
      rebuild(settings, chosen);
    }
    more.setHidden(!offersAll);
    // They say what was read from a file, and what the camera's fields come to.
    readouts.advise(
        settings.preset().isLesson() || chosen.contains("eye") || !loadedFiles(settings).isEmpty());
    controls.forEach(control -> control.show(settings));
    showEditor(settings);
  }

  void showReadouts(List<Readout> values) {
    readouts.show(values);
    if (editor != null) {
      editor.showResults();
    }
  }

  /** Controls that a host has asked for by name always stay. */
  void hideIdle(List<Setting<?>> idle) {
    List<String> asked = viewer.settings().get(ViewerSettings.CONTROLS);
    rows.forEach(row -> row.setHidden(asked.isEmpty() && idle.contains(row.setting)));
  }

  /** It outlives its preset, and so does what was typed in it. */
  private void showEditor(Settings settings) {
    boolean wanted = Layout.showsEditor(settings);
    Dom.setClass(layout.frame, "editing", wanted);
    if (wanted) {
      editor = editor == null ? new ShaderEditor(layout, viewer) : editor;
      editor.show(settings);
    }
    if (editor != null) {
      editor.setHidden(!wanted);
    }
  }

  /** The settings that are not folded away. Loaded files and absolute flying bring theirs along. */
  static List<String> featuredNames(Settings settings) {
    List<String> names = new ArrayList<>(settings.get(ViewerSettings.CONTROLS));
    if (names.isEmpty()) {
      settings.preset().controls().forEach(setting -> names.add(setting.name()));
      names.addAll(loadedFiles(settings));
      if (settings.schema().has(CameraSettings.FLIGHT.name())
          && settings.get(CameraSettings.FLIGHT) == CameraSettings.FlightMode.ABSOLUTE) {
        names.addAll(List.of("flight", "eye", "target", "up"));
      }
    }
    return names;
  }

  /**
   * The sections of the present preset, and one for any setting that they lack but is asked for.
   */
  static List<Section> sections(Settings settings) {
    Schema schema = settings.schema();
    List<Section> sections = new ArrayList<>(schema.sections(settings.preset()));
    List<Setting<?>> others = Lists.map(settings.get(ViewerSettings.CONTROLS), schema::setting);
    if (!others.contains(ViewerSettings.THEME)) {
      others.add(ViewerSettings.THEME);
    }
    sections.forEach(section -> others.removeAll(section.settings()));
    if (!others.isEmpty()) {
      sections.add(new Section("Page", others));
    }
    return sections;
  }

  static boolean hasControl(Setting<?> setting) {
    return !WITHOUT_CONTROL.contains(setting.name());
  }

  /** The editor has the controls of its own settings. Without steps, no bar has Play. */
  private static boolean hasRow(Settings settings, Setting<?> setting) {
    if (ShaderEditor.SETTINGS.contains(setting)) {
      return setting.equals(ShaderSettings.EXAMPLE) && !Layout.showsEditor(settings);
    }
    return hasControl(setting)
        || (setting.equals(Stepper.PLAY) && ShaderSettings.applyTo(settings));
  }

  private static List<String> loadedFiles(Settings settings) {
    List<String> names = new ArrayList<>();
    for (FileSetting<?> file : FileSetting.allOf(settings.schema())) {
      if (file.in(settings).content() != null) {
        names.add(file.name());
      }
    }
    return names;
  }

  private void rebuild(Settings settings, List<String> chosen) {
    HTMLElement focused = layout.root.getActiveElement();
    int scrolled = layout.panel.getScrollTop();
    controls.clear();
    rows.clear();
    List.of(lesson, featured, folded).forEach(Dom::clear);
    addLesson(settings);
    Stop stop = Stop.after(settings);
    Dom.setText(
        next,
        "Next: "
            + (stop.lab().equals(settings.schema()) ? "" : stop.lab().title() + ", ")
            + stop.preset().title()
            + " →");
    // A lesson's numbers belong with its picture, so they come before its controls.
    readouts.placeBefore(settings.preset().isLesson() ? featured : more);
    for (Section section : sections(settings)) {
      addSection(
          featured,
          section,
          setting -> hasRow(settings, setting) && chosen.contains(setting.name()));
      addSection(
          folded,
          section,
          setting -> hasRow(settings, setting) && !chosen.contains(setting.name()));
    }
    layout.panel.setScrollTop(scrolled);
    if (focused != null && layout.root.getActiveElement() == null) {
      HTMLElement successor = layout.root.getElementById(focused.getId());
      (successor == null ? layout.frame : successor).focus();
    }
  }

  private void addLesson(Settings settings) {
    HTMLElement presets = Dom.with(Dom.add(lesson, "div", "presets"), "role", "group");
    Dom.with(presets, "aria-label", "Presets");
    for (Preset preset : settings.schema().presets()) {
      Runnable open = () -> viewer.changes().applyValid(Map.of("preset", preset.name()));
      HTMLElement button = Dom.button(presets, "", preset.title(), open);
      button.setId("preset-" + preset.name());
      boolean current = preset.name().equals(settings.preset().name());
      button.setAttribute("aria-current", String.valueOf(current));
    }
    Dom.add(lesson, "p", "", settings.preset().notice());
    HTMLElement experiment = Dom.add(lesson, "p", "try");
    Dom.add(experiment, "b", "", "Try ");
    Dom.add(experiment, "span", "", settings.preset().experiment());
  }

  private void addSection(HTMLElement parent, Section section, Predicate<Setting<?>> belongs) {
    HTMLElement group = Dom.with(Dom.create("div", "section"), "role", "group");
    Dom.with(group, "aria-label", section.title());
    HTMLElement head = Dom.add(group, "div", "section-head");
    Dom.add(head, "h2", "", section.title());
    addHelpToggle(head, section.title());
    int before = controls.size();
    for (Setting<?> setting : section.settings()) {
      if (belongs.test(setting)) {
        Row row = new Row(group, setting, viewer, layout.stage());
        rows.add(row);
        controls.add(Control.of(row, host));
      }
    }
    if (controls.size() > before) {
      parent.appendChild(group);
    }
  }

  /** The style sheet unfolds the help under each row of a section whose toggle is pressed. */
  private static void addHelpToggle(HTMLElement head, String title) {
    HTMLElement toggle = Dom.with(Dom.add(head, "button", "quiet"), "aria-pressed", "false");
    Dom.with(Dom.with(toggle, "aria-label", "About " + title), "title", "What these do");
    Icon.HELP.addTo(toggle);
    Dom.on(
        toggle,
        "click",
        () -> {
          boolean pressed = Dom.matches(toggle, "[aria-pressed=true]");
          toggle.setAttribute("aria-pressed", String.valueOf(!pressed));
        });
  }
}
