package rasterscape.page.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.teavm.jso.dom.events.WheelEvent;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.PointerEvent;
import rasterscape.page.dom.ShadowRoot;

/** Follows the mouse, its wheel, and fingers on the picture. */
final class Pointers {
  private static final int RIGHT_BUTTON = 2;
  private static final int MIDDLE_BUTTON = 4;

  /** Seconds of flight for each pixel of scrolling. A notch of the wheel is about 100 pixels. */
  private static final double WHEEL_SECONDS = 0.002;

  private static final double PIXELS_PER_LINE = 33;

  private final ShadowRoot root;
  private final HTMLElement stage;
  private final Engagement engagement;
  private final Pilot pilot;
  private final Taps taps;
  private final Gestures gestures;

  /** Where each pointer that is down was last seen, in picture heights. */
  private final Map<Integer, Vector2dc> down = new LinkedHashMap<>();

  private double pictureHeight = 1;

  Pointers(ShadowRoot root, HTMLElement stage, Engagement engagement, Pilot pilot, Taps taps) {
    this.taps = taps;
    this.root = root;
    this.stage = stage;
    this.engagement = engagement;
    this.pilot = pilot;
    this.gestures = new Gestures(pilot);
  }

  void listen() {
    stage.addEventListener("pointerdown", (PointerEvent event) -> onDown(event));
    stage.addEventListener("pointermove", (PointerEvent event) -> onMove(event));
    for (String ending : List.of("pointerup", "pointercancel", "lostpointercapture")) {
      stage.addEventListener(ending, (PointerEvent event) -> down.remove(event.getPointerId()));
    }
    stage.addEventListener("wheel", (WheelEvent event) -> onWheel(event));
    stage.addEventListener("contextmenu", event -> event.preventDefault());
  }

  private void onDown(PointerEvent event) {
    if (pilot.canFly() && (event.isMouse() || engagement.takesScrolling())) {
      engagement.engage();
      pictureHeight = Dom.box(stage).getHeight();
      down.put(event.getPointerId(), position(event));
      Dom.capturePointer(stage, event.getPointerId());
    }
  }

  private void onMove(PointerEvent event) {
    if (!pilot.canFly()) {
      // A script may have turned to another lab in the middle of a drag.
      down.clear();
    } else if (root.getPointerLockElement() != null) {
      pictureHeight = Dom.box(stage).getHeight();
      steer(event, event.getMovementX() / pictureHeight, event.getMovementY() / pictureHeight);
      return;
    }
    Vector2dc from = down.get(event.getPointerId());
    if (from == null || taps.isUndecided()) {
      return;
    }
    Vector2dc to = position(event);
    down.put(event.getPointerId(), to);
    if (event.isMouse()) {
      steer(event, to.x() - from.x(), to.y() - from.y());
    } else if (down.size() == 1) {
      gestures.look(from.x() - to.x(), from.y() - to.y());
    } else if (down.size() == 2) {
      for (Map.Entry<Integer, Vector2dc> finger : down.entrySet()) {
        if (finger.getKey() != event.getPointerId()) {
          gestures.twoFingers(finger.getValue(), from, to);
        }
      }
    }
  }

  private void steer(PointerEvent event, double dx, double dy) {
    if (dx == 0 && dy == 0) {
      return;
    }
    boolean right = (event.getButtons() & RIGHT_BUTTON) != 0;
    boolean middle = (event.getButtons() & MIDDLE_BUTTON) != 0;
    if (middle || event.getAltKey() || (right && event.getShiftKey())) {
      gestures.rollAndAdvance(dx, dy);
    } else if (right || event.getShiftKey()) {
      gestures.slide(dx, dy);
    } else {
      gestures.look(dx, dy);
    }
  }

  private void onWheel(WheelEvent event) {
    boolean zoomsPage = event.getCtrlKey() || event.getMetaKey();
    if (engagement.takesScrolling() && pilot.canFly() && !zoomsPage && event.getDeltaY() != 0) {
      event.preventDefault();
      gestures.advance(-scrolledPixels(event) * WHEEL_SECONDS);
    }
  }

  private Vector2dc position(PointerEvent event) {
    return new Vector2d(event.getX(), event.getY()).div(pictureHeight);
  }

  /** How far a wheel was turned toward the reader. */
  static double scrolledPixels(WheelEvent event) {
    return event.getDeltaY()
        * (event.getDeltaMode() == WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
  }
}
