package rasterscape.page.input;

import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.PointerEvent;
import rasterscape.page.dom.ShadowRoot;
import rasterscape.page.viewer.Picture;
import rasterscape.page.viewer.Viewer;

/** Tells a click or a tap from a drag, and picks the pixel under it. */
final class Taps {
  /** How far a pointer may slip, in CSS pixels, before it counts as dragging. */
  private static final double MOUSE_SLIP = 3;

  private static final double FINGER_SLIP = 8;

  private final HTMLElement stage;
  private final Viewer viewer;
  private @Nullable PointerEvent start;
  private boolean picks;

  Taps(ShadowRoot root, HTMLElement stage, Engagement engagement, Viewer viewer) {
    this.stage = stage;
    this.viewer = viewer;
    stage.addEventListener(
        "pointerdown",
        (PointerEvent event) -> {
          start = event.isPrimary() && event.getButton() == 0 ? event : null;
          // The click that turns to an embedded element does only that.
          picks = engagement.takesScrolling() && root.getPointerLockElement() == null;
        });
    stage.addEventListener("pointermove", (PointerEvent event) -> onMove(event));
    Dom.on(stage, "click", this::onClick);
  }

  /** Whether the press may still become a click, and so should not move the picture under it. */
  boolean isUndecided() {
    return start != null;
  }

  /** Says that the press was for something else. */
  void cancel() {
    start = null;
  }

  private void onMove(PointerEvent event) {
    double slip = event.isMouse() ? MOUSE_SLIP : FINGER_SLIP;
    if (start != null
        && Vector2d.distance(event.getX(), event.getY(), start.getX(), start.getY()) > slip) {
      start = null;
    }
  }

  /** A click's own position is rounded to CSS pixels, so the press tells where. */
  private void onClick() {
    PointerEvent press = start;
    start = null;
    if (press != null
        && picks
        && viewer.frames().picture().hasScene()
        && viewer.settings().get(ViewerSettings.UI) != ViewerSettings.Ui.NONE) {
      Dom.Box box = Dom.box(stage);
      Picture picture = viewer.frames().picture();
      viewer.pick(
          (int) ((press.getX() - box.getLeft()) * picture.width() / box.getWidth()),
          (int) ((press.getY() - box.getTop()) * picture.height() / box.getHeight()));
    }
  }
}
