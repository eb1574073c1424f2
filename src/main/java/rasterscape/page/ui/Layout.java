package rasterscape.page.ui;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.lab.ShaderSettings;
import rasterscape.lab.Stepper;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.course.Course;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.ShadowRoot;
import rasterscape.settings.Names;
import rasterscape.settings.Settings;

/**
 * The empty boxes of the element. The style sheet gives them their sizes before anything is in
 * them, so the first frame can be drawn first and is still the right size afterward.
 */
public final class Layout {
  final ShadowRoot root;
  final HTMLElement frame;
  final HTMLElement bar;
  final HTMLElement view;
  final HTMLElement stepper;
  final HTMLElement panel;
  final HTMLElement description;
  private final HTMLElement stage;

  public Layout(ShadowRoot root) {
    this.root = root;
    HTMLElement box = Dom.add(root, "div", "box");
    // The frame takes the focus from clicks that land on nothing, so that keys go on working.
    frame = Dom.with(Dom.add(box, "div", "frame"), "tabindex", "-1");
    bar = Dom.add(frame, "div", "bar");
    view = Dom.add(frame, "div", "view");
    stage = Dom.with(Dom.add(view, "div", "stage"), "tabindex", "0");
    Dom.with(stage, "role", "application");
    Dom.with(stage, "aria-label", "Rasterscape");
    Dom.with(stage, "aria-describedby", "description");
    description = Dom.with(Dom.add(view, "p", ""), "id", "description");
    description.setHidden(true);
    stepper = Dom.add(frame, "div", "stepper");
    panel = Dom.add(frame, "div", "panel");
  }

  /** The box that the picture fills. */
  public HTMLElement stage() {
    return stage;
  }

  /** The box around everything. */
  public HTMLElement frame() {
    return frame;
  }

  /** The box beside or below the picture. */
  public HTMLElement panel() {
    return panel;
  }

  /** Follows the settings that decide the picture's size and the colors around it. */
  public void arrange(Settings settings) {
    String classes =
        "frame ui-"
            + settings.text(ViewerSettings.UI)
            + " "
            + settings.text(ViewerSettings.THEME)
            + " readouts-"
            + Names.normalize(Course.labOf(settings).readoutPlace(settings).name())
            + (hasSteps(settings) ? " stepped" : "")
            + (showsEditor(settings) ? " editing" : "");
    if (!classes.equals(frame.getClassName())) {
      frame.setClassName(classes);
    }
  }

  /** It has both shaders, so to ask for the control of either is to ask for it. */
  static boolean showsEditor(Settings settings) {
    List<String> names = Panel.featuredNames(settings);
    return settings.get(ViewerSettings.UI) != ViewerSettings.Ui.NONE
        && ShaderSettings.applyTo(settings)
        && (names.contains(ShaderSettings.VERTEX.name())
            || names.contains(ShaderSettings.FRAGMENT.name()));
  }

  static boolean hasSteps(Settings settings) {
    return settings.preset().controls().contains(Stepper.STEP);
  }
}
