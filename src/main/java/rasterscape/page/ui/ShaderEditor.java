package rasterscape.page.ui;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import rasterscape.base.BadInputException;
import rasterscape.glsl.Example;
import rasterscape.glsl.Offer;
import rasterscape.glsl.Problem;
import rasterscape.glsl.ShaderSession;
import rasterscape.lab.ShaderSettings;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Timer;
import rasterscape.page.viewer.Viewer;
import rasterscape.scene.ShaderPair;
import rasterscape.settings.Names;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** The two shaders in tabs, with the examples above them, and their errors below. */
final class ShaderEditor {
  /** The settings that have their controls here, and not in the panel's sections. */
  static final List<Setting<?>> SETTINGS =
      List.of(ShaderSettings.VERTEX, ShaderSettings.FRAGMENT, ShaderSettings.EXAMPLE);

  private static final double PAUSE_MILLIS = 300;

  /** Common servers refuse an address of more than 8 kB. */
  private static final int LONG_LINK = 8000;

  private static final List<String> STAGE_NAMES = List.of("Vertex", "Fragment");

  /** Edited texts that something else has replaced, and whether they were running. */
  private record Draft(Example example, ShaderPair texts, boolean allowed) {}

  private final HTMLElement box = Dom.create("div", "editor");
  private final HTMLElement offers = Dom.create("details", "offers");
  private final Viewer viewer;
  private final ShaderSession session;
  private final List<HTMLElement> tabs = new ArrayList<>();
  private final List<HTMLElement> pages = new ArrayList<>();
  private final List<CodeField> fields = new ArrayList<>();
  private final List<Draft> drafts = new ArrayList<>();
  private final Timer pause = new Timer(PAUSE_MILLIS, this::commit);
  private final HTMLSelectElement menu;
  private final HTMLElement edited;
  private final HTMLElement back;
  private final HTMLElement status;

  /** What the fields held when they last agreed with the settings. */
  private ShaderPair shown = new ShaderPair("", "", true);

  private Example example = Example.BLINN_PHONG;
  private String refusal = "";
  private List<?> reported = List.of();

  ShaderEditor(Layout layout, Viewer viewer) {
    this.viewer = viewer;
    session = viewer.frames().picture().shaders();
    layout.panel.insertBefore(box, layout.panel.querySelector(".lesson"));
    HTMLElement head = Dom.add(box, "div", "editor-head");
    for (Setting<?> setting : ShaderSettings.STAGES) {
      int stage = tabs.size();
      tabs.add(Dom.button(head, "tab", STAGE_NAMES.get(stage), () -> open(stage)));
      pages.add(Dom.add(box, "div", "page"));
      Row row = new Row(pages.get(stage), setting, viewer, layout.stage());
      fields.add(new CodeField(row, pause::restart, this::commit));
    }
    Row row = new Row(head, ShaderSettings.EXAMPLE, viewer, layout.stage());
    menu = row.labeled((HTMLSelectElement) Dom.add(row.inputs, "select", ""));
    edited = Dom.with(Dom.add(menu, "option", "", "Your own"), "value", "");
    for (Example choice : Example.values()) {
      Dom.with(
          Dom.add(menu, "option", "", choice.title()), "value", Names.normalize(choice.name()));
    }
    Dom.on(menu, "change", this::chooseExample);
    back = Dom.button(box, "", "Bring back my earlier text", this::bringBack);
    status = Dom.with(Dom.add(box, "div", "problems"), "role", "status");
    layout.panel.insertBefore(offers, layout.panel.querySelector(".more"));
    Dom.add(offers, "summary", "", "Inputs and uniforms");
    HTMLElement list = Dom.add(offers, "dl", "");
    for (Offer offer : Offer.ALL) {
      Dom.add(list, "dt", "", offer.declaration() + ";");
      Dom.add(list, "dd", "note", offer.meaning());
    }
    open(1);
  }

  void setHidden(boolean hidden) {
    box.setHidden(hidden);
    offers.setHidden(hidden);
  }

  /** Follows the settings, but leaves alone what is being typed unless their text has changed. */
  void show(Settings settings) {
    if (!ShaderSettings.pair(settings).equals(shown)) {
      replace(settings);
    }
    if (example != settings.get(ShaderSettings.EXAMPLE)) {
      example = settings.get(ShaderSettings.EXAMPLE);
      open(example == Example.WAVE ? 0 : 1); // The stage that it is about.
    }
    String choice =
        shown.isExample() && refusal.isEmpty() ? settings.text(ShaderSettings.EXAMPLE) : "";
    if (!choice.equals(menu.getValue())) {
      menu.setValue(choice);
    }
    edited.setHidden(!choice.isEmpty());
    back.setHidden(drafts.isEmpty());
  }

  /** Lists and marks what the compiler said, once the picture is drawn. */
  void showResults() {
    List<Problem> known = refusal.isEmpty() ? session.problemsOf(shown) : null;
    List<Problem> problems = known == null ? List.of() : known;
    for (int stage = 0; stage < 2; stage++) {
      List<Integer> lines = new ArrayList<>();
      for (Problem problem : problems) {
        if (problem.stage() == stage) {
          lines.add(problem.line());
        }
      }
      fields.get(stage).mark(lines);
      Dom.setText(tabs.get(stage), STAGE_NAMES.get(stage) + (lines.isEmpty() ? "" : " ⚠"));
    }
    String summary = summary(known);
    // Screen readers would repeat it for every frame.
    if (!reported.equals(List.of(summary, problems))) {
      reported = List.of(summary, problems);
      status.setTextContent(summary);
      problems.forEach(this::list);
    }
  }

  private String summary(@Nullable List<Problem> problems) {
    if (problems == null) {
      return refusal + "Not compiled.";
    } else if (!problems.isEmpty()) {
      return "The picture keeps the last shaders that worked.";
    }
    boolean isLong = viewer.settings().query().length() > LONG_LINK;
    return isLong ? "Running. Keep a copy: some servers refuse so long a link." : "Running.";
  }

  private void list(Problem problem) {
    String place = STAGE_NAMES.get(problem.stage()) + ", line " + problem.line() + ": ";
    Runnable visit =
        () -> {
          open(problem.stage());
          fields.get(problem.stage()).goTo(problem.line());
        };
    Dom.button(status, "", (problem.line() > 0 ? place : "") + problem.message(), visit);
  }

  private void open(int stage) {
    for (int i = 0; i < 2; i++) {
      tabs.get(i).setAttribute("aria-current", String.valueOf(i == stage));
      pages.get(i).setHidden(i != stage);
    }
  }

  private ShaderPair typed() {
    return new ShaderPair(fields.get(0).text(), fields.get(1).text(), false);
  }

  /** Whoever edits shaders that wait for Run has not yet asked to run them. */
  private void commit() {
    pause.stop();
    // The box is hidden only at the frame after the settings have left the editor.
    if (!box.isHidden() && ShaderSettings.applyTo(viewer.settings())) {
      apply(example, typed(), session.allows(shown));
    }
  }

  private void apply(Example base, ShaderPair texts, boolean allowed) {
    try {
      viewer.change(now -> ShaderSettings.with(now.with(ShaderSettings.EXAMPLE, base), texts));
      refusal = "";
      shown = ShaderSettings.pair(viewer.settings());
      if (allowed) {
        session.allow(shown);
      }
    } catch (BadInputException tooLong) {
      refusal = tooLong.reason() + " ";
    }
    show(viewer.settings());
    if (!refusal.isEmpty()) {
      showResults();
    }
  }

  private void chooseExample() {
    if (!menu.getValue().isEmpty()) {
      Example chosen = ShaderSettings.EXAMPLE.parse(menu.getValue());
      swapFor(new Draft(chosen, chosen.pair(), false));
    }
  }

  /** The latest draft. What it displaces goes to the end, so that each comes up in turn. */
  private void bringBack() {
    Draft latest = drafts.remove(0);
    int others = drafts.size();
    swapFor(latest);
    if (drafts.size() > others) {
      drafts.add(drafts.remove(0));
    }
    Dom.focus(menu);
  }

  private void swapFor(Draft next) {
    fill(next.texts());
    apply(next.example(), next.texts(), next.allowed());
  }

  private void replace(Settings settings) {
    ShaderPair next = ShaderSettings.pair(settings);
    fill(next);
    shown = next;
    refusal = "";
  }

  /** Puts other texts in the fields. What the learner had written there is kept as a draft. */
  private void fill(ShaderPair next) {
    pause.stop();
    ShaderPair typed = typed();
    boolean untouched =
        typed.vertex().equals(shown.vertex()) && typed.fragment().equals(shown.fragment());
    if (!(untouched && shown.isExample())) {
      drafts.add(0, new Draft(example, typed, session.allows(shown)));
    }
    fields.get(0).setText(next.vertex());
    fields.get(1).setText(next.fragment());
  }
}
