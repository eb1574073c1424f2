package rasterscape.page.inspector;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.xml.Element;
import rasterscape.base.BadInputException;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Svg;
import rasterscape.page.dom.Timer;
import rasterscape.page.ui.Layout;
import rasterscape.page.ui.Overlay;
import rasterscape.page.viewer.Inspection;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.Settings;

/** Keeps the explanation of the chosen pixel in step with the picture. */
public final class Inspector {
  /** How often the numbers follow a moving picture. */
  private static final double FOLLOW_MILLIS = 120;

  /** Until the picture rests, an update is followed by a pause so many times as long. */
  private static final double PAUSE_FACTOR = 8;

  private final Layout layout;
  private final Overlay overlay;
  private final Viewer viewer;
  private final Element marks;
  private final Tabs tabs;
  private final Worksheet sheet;
  private final Timer follow = new Timer(FOLLOW_MILLIS, this::updateIfAffordable);
  private boolean open;
  private boolean refused;
  private double changedAt;
  private double pausedUntil;
  private @Nullable Settings shownSettings;
  private int shownFrame;

  /** Whether the magnifier shows traced pixels that were still being refined. */
  private boolean showsDraft;

  /** Builds an inspector, which is worth doing only once a pixel is chosen. */
  public Inspector(Layout layout, Overlay overlay, Viewer viewer) {
    this.layout = layout;
    this.overlay = overlay;
    this.viewer = viewer;
    marks = Svg.add(layout.stage(), "svg", "marks");
    marks.setAttribute("preserveAspectRatio", "none");
    marks.setAttribute("aria-hidden", "true");
    tabs = new Tabs(layout.panel(), this::close);
    sheet = new Worksheet(layout.panel(), overlay, viewer);
    layout.frame().addEventListener("keydown", (KeyboardEvent event) -> onKey(event));
  }

  /** Follows a change of the settings, or a new frame. */
  public void follow() {
    boolean wanted = !viewer.settings().get(ViewerSettings.PIXEL).isNone();
    if (wanted != open) {
      open = wanted;
      tabs.setHidden(!open);
      showProblem("");
      marks.setTextContent("");
      shownSettings = null;
    }
    Dom.setFlag(layout.frame(), "data-outdated", isOutdated());
    if (isOutdated()) {
      changedAt = Performance.now();
      follow.start();
    }
  }

  /** Shows the pixel that the reader has just picked, and gives the arrow keys to it. */
  public void showPick() {
    follow();
    tabs.choose(true);
    update();
    if (!Dom.matches(layout.panel(), ":has(.inspector:focus-within)")) {
      sheet.focus();
    }
  }

  private boolean isOutdated() {
    return !viewer.settings().get(ViewerSettings.PIXEL).isNone()
        && (shownFrame != viewer.frames().picture().frames()
            || !viewer.settings().equals(shownSettings)
            || (showsDraft && !isRefining()));
  }

  private boolean isRefining() {
    return viewer.frames().picture().traced().progress() < 1;
  }

  private void updateIfAffordable() {
    if (Performance.now() >= Math.min(pausedUntil, changedAt + FOLLOW_MILLIS)) {
      update();
    } else {
      follow.start();
    }
  }

  private void update() {
    if (open && viewer.isAttached() && isRefining()) {
      follow.start();
    }
    if (!isOutdated() || !viewer.isAttached()) {
      return;
    }
    if (!viewer.stills().canInspect()) {
      follow.start();
      return;
    }
    double start = Performance.now();
    double cssWidth = Math.max(1, Dom.box(layout.stage()).getWidth());
    try {
      Inspection inspection = viewer.stills().inspect();
      if (inspection == null) {
        follow.start();
        return;
      }
      showProblem("");
      Outline.mark(marks, inspection.trace(), inspection.screen().width() / cssWidth);
      tabs.show(inspection.trace());
      sheet.show(inspection);
    } catch (BadInputException refusal) {
      marks.setTextContent("");
      showProblem(refusal.reason() + " Pick another, or make the picture larger.");
    }
    Dom.setFlag(layout.frame(), "data-outdated", false);
    shownSettings = viewer.settings();
    showsDraft = isRefining();
    shownFrame = viewer.frames().picture().frames();
    pausedUntil = Performance.now() + PAUSE_FACTOR * (Performance.now() - start);
  }

  /** It lasts only while it is true: a wider window may bring the pixel back. */
  private void showProblem(String text) {
    overlay.showPixelProblem(text);
    if (refused == text.isEmpty()) {
      refused = !refused;
      Dom.setClass(layout.panel(), "no-trace", refused);
      tabs.choose(open && !refused);
    }
  }

  private void onKey(KeyboardEvent event) {
    boolean closable = open && viewer.settings().get(ViewerSettings.UI) != ViewerSettings.Ui.NONE;
    if (closable
        && "Escape".equals(event.getKey())
        && !Dom.matches(layout.frame(), ":has(dialog[open])")) {
      event.stopPropagation();
      close();
    }
  }

  private void close() {
    viewer.change(settings -> settings.without(ViewerSettings.PIXEL));
    follow();
    Dom.focus(layout.stage());
  }
}
