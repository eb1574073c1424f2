package rasterscape.page.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.WheelEvent;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.lab.Figure;
import rasterscape.lab.Handle;
import rasterscape.lab.Orbit;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.PointerEvent;
import rasterscape.page.viewer.FigureLayer;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.Settings;

/** Moves a figure's handles and goes around its 3D views, by mouse, touch and keys. */
final class FigureInput {
  /** How far a pointer may be from a knob's center to take it, in the figure's pixels. */
  private static final double REACH = 22;

  /** Two presses that are nearer than this mean the same place. */
  private static final double SAME_PLACE = 3;

  /** Radians for a drag across the figure's height, and for an arrow key. */
  private static final double DRAG_TURN = Math.PI;

  private static final double KEY_TURN = Math.toRadians(5);

  /** Shift makes an arrow key count so many times. */
  private static final int STRIDE = 5;

  private final HTMLElement stage;
  private final Viewer viewer;
  private final Engagement engagement;
  private final Taps taps;
  private final FigureLayer layer;

  /** Where each pointer that is down was last seen, in the figure's pixels. */
  private final Map<Integer, Vector2dc> down = new LinkedHashMap<>();

  /**
   * What the present drag does with a pointer's place. It goes by the figure in which it began, so
   * that a figure which follows the drag does not move the goal.
   */
  private Consumer<Vector2dc> drag = place -> {};

  private double farther = 1;

  /** The settings at the last press. A drag ends with their preset. */
  private Settings pressed;

  FigureInput(HTMLElement stage, Viewer viewer, Engagement engagement, Taps taps) {
    this.stage = stage;
    this.viewer = viewer;
    this.engagement = engagement;
    this.taps = taps;
    this.pressed = viewer.settings();
    this.layer = viewer.frames().picture().figure();
  }

  void listen() {
    stage.addEventListener("pointerdown", (PointerEvent event) -> onDown(event));
    stage.addEventListener("pointermove", (PointerEvent event) -> onMove(event));
    for (String ending : List.of("pointerup", "pointercancel")) {
      stage.addEventListener(ending, (PointerEvent event) -> down.remove(event.getPointerId()));
    }
    stage.addEventListener("pointerup", (PointerEvent event) -> onUp(event));
    stage.addEventListener("wheel", (PointerEvent event) -> onWheel(event));
    stage.addEventListener("keydown", (KeyboardEvent event) -> onKey(event));
  }

  private void onDown(PointerEvent event) {
    Figure figure = figure();
    if (figure == null || event.getButton() != 0) {
      return;
    }
    Vector2dc place = place(event, figure);
    // A finger that lands beside the handles of an embedded view means to scroll the host page.
    boolean welcome =
        event.isMouse() || engagement.takesScrolling() || layer.handleOf(event.getTarget()) != null;
    if (welcome && (!event.isPrimary() || grabHandle(figure, place) || grabOrbit(figure, place))) {
      if (event.isPrimary()) {
        down.clear();
      }
      pressed = viewer.settings();
      down.put(event.getPointerId(), place);
      Dom.capturePointer(stage, event.getPointerId());
    }
  }

  private boolean grabHandle(Figure figure, Vector2dc place) {
    int best = -1;
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < figure.handles().size(); i++) {
      double distance = distance(figure.handles().get(i), place);
      if (distance < nearest && !figure.handles().get(i).hovers()) {
        best = i;
        nearest = distance;
      }
    }
    if (best < 0) {
      return false;
    }
    Handle handle = figure.handles().get(best);
    boolean chooses = handle.grip() == Handle.Grip.CHOOSE;
    boolean taken = nearest < (chooses ? SAME_PLACE : REACH);
    Vector2d offset = taken ? handle.box().at(0.5, 0.5).sub(place) : new Vector2d();
    drag = to -> viewer.move(now -> handle.move().to(now, new Vector2d(to).add(offset)));
    if (!(chooses && taken)) {
      taps.cancel();
    }
    engagement.engage();
    layer.focus(best);
    if (!taken) {
      drag.accept(place);
    }
    if (handle.keyStep() == 0) {
      drag = to -> {};
    }
    return true;
  }

  /** Knobs come first, by their distance, then buttons, then what answers to a whole area. */
  private static double distance(Handle handle, Vector2dc place) {
    double toCenter = handle.box().at(0.5, 0.5).distance(place);
    if (handle.keyStep() > 0 ? toCenter < REACH : handle.box().contains(place)) {
      return handle.keyStep() > 0 ? toCenter : REACH;
    }
    return handle.reach() != null && handle.reach().contains(place)
        ? 2 * REACH + toCenter
        : Double.POSITIVE_INFINITY;
  }

  private boolean grabOrbit(Figure figure, Vector2dc start) {
    Orbit orbit = orbitAt(figure, start);
    if (orbit != null) {
      double rate = DRAG_TURN / figure.diagram().area().height();
      farther = 1;
      drag =
          to ->
              viewer.move(
                  now ->
                      orbit.turn(
                          now, rate * (start.x() - to.x()), rate * (to.y() - start.y()), farther));
      engagement.engage();
    }
    return orbit != null;
  }

  /**
   * A finger cannot hover, so its tap does. A second tap there picks the pixel, as a click does.
   */
  private void onUp(PointerEvent event) {
    if (!event.isMouse() && taps.isUndecided() && hover(event)) {
      taps.cancel();
    }
  }

  /** Brings what follows the pointer to it. Tells whether that came from somewhere else. */
  private boolean hover(PointerEvent event) {
    Figure figure = figure();
    if (figure == null) {
      return false;
    }
    Vector2dc place = place(event, figure);
    for (Handle handle : figure.handles()) {
      if (handle.hovers() && handle.reach() != null && handle.reach().contains(place)) {
        Settings moved = handle.move().to(viewer.settings(), place);
        if (!moved.differsOnlyIn(viewer.settings(), List.of())) {
          viewer.move(now -> moved);
          return !handle.box().contains(place);
        }
      }
    }
    return false;
  }

  private void onMove(PointerEvent event) {
    boolean dragsNothing = down.isEmpty() && !taps.isUndecided();
    if (event.getButtons() == 0 || dragsNothing) {
      hover(event);
    }
    Figure figure = figure();
    Vector2dc from = down.get(event.getPointerId());
    if (figure == null
        || from == null
        || taps.isUndecided()
        || !pressed.sharesPresetWith(viewer.settings())) {
      return;
    }
    Vector2dc to = place(event, figure);
    down.put(event.getPointerId(), to);
    List<Vector2dc> fingers = new ArrayList<>(down.values());
    if (fingers.size() == 2) {
      Vector2dc resting = fingers.get(event.isPrimary() ? 1 : 0);
      farther *= (from.distance(resting) + 1) / (to.distance(resting) + 1);
    }
    if (event.isPrimary() || fingers.size() == 2) {

      drag.accept(fingers.get(0));
    }
  }

  private void onWheel(PointerEvent event) {
    Figure figure = figure();
    Orbit orbit = figure == null ? null : orbitAt(figure, place(event, figure));
    if (orbit != null
        && engagement.takesScrolling()
        && !event.getCtrlKey()
        && !event.getMetaKey()) {
      event.preventDefault();
      turn(orbit, 0, 0, Math.exp(0.001 * Pointers.scrolledPixels((WheelEvent) event)));
    }
  }

  private void onKey(KeyboardEvent event) {
    Figure figure = figure();
    if (figure == null || event.isCtrlKey() || event.isMetaKey() || event.isAltKey()) {
      return;
    }
    String key = String.valueOf(event.getKey());
    int stride = event.isShiftKey() ? STRIDE : 1;
    int right = stride * direction(key, "ArrowLeft", "ArrowRight");
    int up = stride * direction(key, "ArrowDown", "ArrowUp");
    int closer = direction(key, "-", "+") + direction(key, "_", "=");
    Handle handle = layer.handleOf(event.getTarget());
    boolean presses = key.equals(" ") || key.equals("Enter");
    if (handle != null && (handle.keyStep() == 0 ? presses : right != 0 || up != 0)) {
      Vector2d to = handle.box().at(0.5, 0.5).add(right * handle.keyStep(), -up * handle.keyStep());
      viewer.change(now -> handle.move().to(now, to));
    } else if (!figure.orbits().isEmpty() && (right != 0 || up != 0 || closer != 0)) {
      turn(figure.orbits().get(0), right * KEY_TURN, up * KEY_TURN, Math.pow(1.1, -closer));
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    viewer
        .frames()
        .showFigure(); // The next key may come before the next frame, and starts from here.
  }

  private void turn(Orbit orbit, double right, double up, double factor) {
    viewer.move(now -> orbit.turn(now, right, up, factor));
    viewer.frames().showFigure();
  }

  private @Nullable Figure figure() {
    return viewer.frames().picture().figureOf(viewer.settings());
  }

  private static int direction(String key, String less, String more) {
    return key.equals(more) ? 1 : key.equals(less) ? -1 : 0;
  }

  private static @Nullable Orbit orbitAt(Figure figure, Vector2dc place) {
    for (Orbit orbit : figure.orbits()) {
      if (orbit.area().contains(place)) {
        return orbit;
      }
    }
    return null;
  }

  private Vector2dc place(PointerEvent event, Figure figure) {
    Dom.Box box = Dom.box(stage);
    return figure
        .diagram()
        .area()
        .at(
            (event.getX() - box.getLeft()) / box.getWidth(),
            (event.getY() - box.getTop()) / box.getHeight());
  }
}
