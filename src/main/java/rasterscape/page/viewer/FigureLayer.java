package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Decimals;
import rasterscape.diagram.Rect;
import rasterscape.lab.Figure;
import rasterscape.lab.Handle;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.SvgNodes;

/** The figure on the stage: its SVG, and over that a button for each handle to take the focus. */
public final class FigureLayer {
  private final HTMLElement box;
  private final SvgNodes svg;
  private final InsetLayer insets;
  private final List<HTMLElement> buttons = new ArrayList<>();
  private @Nullable Figure shown;

  FigureLayer(HTMLElement stage) {
    box = Dom.add(stage, "div", "figure");
    box.setHidden(true);
    insets = new InsetLayer(box);
    svg = new SvgNodes(box, "svg", "");
    svg.node().setAttribute("aria-hidden", "true");
  }

  /** The figure that is on screen. */
  public @Nullable Figure shown() {
    return shown;
  }

  /** The handle whose button this is. */
  public @Nullable Handle handleOf(@Nullable JSObject element) {
    for (int i = 0; shown != null && i < buttons.size(); i++) {
      // In a list, TeaVM wraps a browser object. A variable of its own type unwraps it.
      HTMLElement button = buttons.get(i);
      if (button == element) {
        return shown.handles().get(i);
      }
    }
    return null;
  }

  /** Gives the keys to a handle of the figure that is on screen. */
  public void focus(int handle) {
    Dom.focus(buttons.get(handle));
  }

  /** Shows a figure in a picture of so many device pixels. */
  void show(@Nullable Figure figure, int width, int height) {
    if (figure != null || shown != null) {
      box.setHidden(figure == null);
    }
    shown = figure;
    insets.show(figure, width, height);
    if (figure == null) {
      return;
    }
    svg.show(figure.svg());
    Dom.setClass(box, "still", figure.orbits().isEmpty());
    List<Handle> handles = figure.handles();
    while (buttons.size() > handles.size()) {
      box.removeChild(buttons.remove(buttons.size() - 1));
    }
    for (int i = 0; i < handles.size(); i++) {
      if (i == buttons.size()) {
        buttons.add(Dom.with(Dom.add(box, "button", ""), "type", "button"));
      }
      place(buttons.get(i), handles.get(i), figure.diagram().area());
    }
  }

  private static void place(HTMLElement button, Handle handle, Rect whole) {
    boolean moves = handle.keyStep() > 0;
    button.setClassName(handle.hovers() ? "handle follower" : moves ? "handle" : "hotspot");
    String how = handle.hovers() ? ": point at it" : ": drag it";
    button.setTitle(handle.label() + (moves ? how + ", or use the arrow keys" : ""));
    Rect box = handle.box();
    share(button, "left", box.left() / whole.width());
    share(button, "top", box.top() / whole.height());
    share(button, "width", box.width() / whole.width());
    share(button, "height", box.height() / whole.height());
  }

  private static void share(HTMLElement element, String property, double share) {
    element.getStyle().setProperty(property, Decimals.fixed(100 * share, 2) + "%");
  }
}
