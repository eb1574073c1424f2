package rasterscape.page.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.lab.CameraSettings;
import rasterscape.page.dom.Dom;
import rasterscape.page.input.KeyPair;
import rasterscape.settings.Settings;

/**
 * The dialog that lists every key and gesture. Its keys come from the tables that do the flying.
 */
final class Help {
  private Help() {}

  static void open(Layout layout, Settings settings) {
    if (settings.schema().has(CameraSettings.FLIGHT.name())) {
      openFlying(layout);
      return;
    }
    HTMLElement columns = Dialog.open(layout, "How to work the picture", "columns");
    HTMLElement knobs = list(Dom.add(columns, "div", ""), "Knobs", "The dots with a halo.");
    row(knobs, "Drag", "Move one");
    KeyCaps.add(row(knobs, "", "Choose one"), "Tab");
    row(knobs, "Arrow keys", "Move it; with Shift, farther");
    HTMLElement views =
        list(Dom.add(columns, "div", ""), "Views in 3D", "Knobs move parallel to the screen.");
    row(views, "Drag, or arrow keys", "Go around");
    row(views, "Wheel, pinch, + and −", "Closer, farther");
    row(views, "Click or tap", "Explain a pixel");
  }

  private static void openFlying(Layout layout) {
    HTMLElement columns = Dialog.open(layout, "How to fly", "columns");

    HTMLElement first = Dom.add(columns, "div", "");
    addKeys(
        list(first, "Relative", "By the camera's own axes."),
        KeyPair.of(CameraSettings.FlightMode.RELATIVE));
    HTMLElement always = list(first, "In both modes", "");
    addKeys(always, List.of(KeyPair.SPEED));
    KeyCaps.add(row(always, "", "Stop flying by keys"), "Escape");

    addKeys(
        list(Dom.add(columns, "div", ""), "Absolute", "Raise, lower a world coordinate."),
        KeyPair.of(CameraSettings.FlightMode.ABSOLUTE));

    HTMLElement last = Dom.add(columns, "div", "");
    HTMLElement mouse = list(last, "Mouse", "");
    row(mouse, "Drag", "Yaw and pitch");
    row(mouse, "Shift or right drag", "Sideways, up, down");
    row(mouse, "Alt or middle drag", "Roll; forward, back");
    row(mouse, "Wheel", "Forward, back");
    row(mouse, "Click", "Explain a pixel");
    HTMLElement touch = list(last, "Touch", "");
    row(touch, "One finger", "Yaw and pitch");
    row(touch, "Two fingers", "Sideways, up, down");
    row(touch, "Pinch", "Forward, back");
    row(touch, "Twist", "Roll");
    row(touch, "Tap", "Explain a pixel");
  }

  private static HTMLElement list(HTMLElement column, String title, String remark) {
    Dom.add(column, "h3", "", title);
    if (!remark.isEmpty()) {
      Dom.add(column, "p", "note", remark);
    }
    return Dom.add(column, "dl", "");
  }

  /** Pairs that do the same share a row. */
  private static void addKeys(HTMLElement list, List<KeyPair> pairs) {
    Map<String, HTMLElement> rows = new HashMap<>();
    for (KeyPair pair : pairs) {
      HTMLElement keys = rows.computeIfAbsent(pair.description(), what -> row(list, "", what));
      if (keys.hasChildNodes()) {
        Dom.add(keys, "span", "", " or ");
      }
      KeyCaps.add(keys, pair.first(), pair.second());
    }
  }

  private static HTMLElement row(HTMLElement list, String how, String what) {
    HTMLElement term = Dom.add(list, "dt", "", how);
    Dom.add(list, "dd", "", what);
    return term;
  }
}
