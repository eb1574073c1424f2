package rasterscape.page.ui;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Figure;
import rasterscape.lab.Handle;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;
import rasterscape.page.viewer.Picture;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.Settings;

/**
 * The strip along the picture's foot: one line on how to fly, and buttons for that and for the
 * inspector.
 */
final class FlyingAids {
  private final HTMLElement strip;
  private final HTMLElement keys;
  private final HTMLElement figureLine;
  private final Picture picture;
  private CameraSettings.@Nullable FlightMode shownMode;

  FlyingAids(Layout layout, Overlay overlay, Viewer viewer) {
    strip = Dom.add(layout.view, "div", "aids");
    HTMLElement line = Dom.with(Dom.add(strip, "p", "how"), "id", "how");
    layout.stage().setAttribute("aria-describedby", "description how");
    keys = Dom.add(line, "span", "for-mouse");
    HTMLElement touch = Dom.add(line, "span", "for-touch");
    Dom.add(touch, "span", "until-engaged", "Tap to start. ");
    Dom.add(touch, "span", "", "Drag to look, pinch to fly, tap a pixel");

    figureLine = Dom.add(line, "span", "for-figure");
    picture = viewer.frames().picture();
    Dom.button(
        strip,
        "for-mouse explain",
        "Explain a pixel",
        () -> viewer.pick(picture.width() / 2, picture.height() / 2));
    Vector3dc upright = new Vector3d(0, 1, 0);
    Runnable level = () -> viewer.change(settings -> settings.with(CameraSettings.UP, upright));
    Dom.with(Dom.button(strip, "", "Level", level), "title", "Level the horizon: up = 0, 1, 0");
    Runnable lock =
        () -> {
          Dom.focus(layout.stage());
          Browser.lockPointer(
              layout.stage(), () -> overlay.toast("The browser kept the pointer. Drag to look."));
        };
    HTMLElement lockButton = Dom.button(strip, "for-mouse", "Mouse look", lock);
    Dom.with(lockButton, "title", "Look around without dragging, until you press Escape");
  }

  void show(Settings settings) {
    boolean flies = settings.schema().has(CameraSettings.FLIGHT.name());
    strip.setClassName(
        flies ? "aids" : picture.hasScene() ? "aids lesson-aids" : "aids lesson-aids flat");
    Figure figure = picture.figure().shown();
    Dom.setText(figureLine, figure == null ? "" : howToWork(figure));
    if (!flies || settings.get(CameraSettings.FLIGHT) == shownMode) {
      return;
    }
    shownMode = settings.get(CameraSettings.FLIGHT);
    boolean relative = shownMode == CameraSettings.FlightMode.RELATIVE;
    Dom.clear(keys);
    Dom.add(keys, "span", "until-engaged", "Click to start. ");
    Dom.add(keys, "span", "", relative ? "Drag to look, " : "");
    KeyCaps.add(keys, "KeyW", "KeyA", "KeyS", "KeyD");
    Dom.add(keys, "span", "", relative ? " to fly" : " move the eye, arrows the target");
    Dom.add(keys, "span", "", ". Click a pixel to explain it");
  }

  private static String howToWork(Figure figure) {
    boolean hasKnobs = false;
    for (Handle handle : figure.handles()) {
      hasKnobs |= handle.keyStep() > 0;
      if (handle.hovers()) {
        return figure.orbits().isEmpty() ? "Point at the picture" : "Point at it, or drag the view";
      }
    }

    if (figure.orbits().isEmpty()) {
      return hasKnobs ? "Drag the knobs" : "";
    }
    return hasKnobs ? "Drag the knobs, or the view" : "Drag to go around";
  }
}
