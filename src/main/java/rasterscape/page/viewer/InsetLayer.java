package rasterscape.page.viewer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Decimals;
import rasterscape.diagram.Diagram;
import rasterscape.lab.Figure;
import rasterscape.page.dom.DiagramPixels;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.InsetCanvases;

/** The canvas under a diagram's SVG that shows its insets. It has the screen's own pixels. */
final class InsetLayer {
  private final HTMLElement parent;
  private @Nullable HTMLElement canvas;
  private InsetCanvases sources = new InsetCanvases();

  /** All that the canvas shows, so that it is painted only when some of that changes. */
  private List<Object> shown = List.of();

  InsetLayer(HTMLElement parent) {
    this.parent = parent;
  }

  void show(@Nullable Figure figure, int width, int height) {
    if (figure == null || figure.diagram().insets().isEmpty()) {
      if (canvas != null) {
        parent.removeChild(canvas);
        sources = new InsetCanvases();
      }
      canvas = null;
      shown = List.of();
      return;
    }
    Diagram diagram = figure.diagram();
    List<Object> wanted =
        List.of(diagram.insets(), diagram.isDark(), diagram.area(), width, height);
    if (canvas == null) {
      canvas = Dom.create("canvas", "");
      parent.insertBefore(canvas, parent.getFirstChild());
    }
    if (!wanted.equals(shown)) {
      // Sizing a canvas also clears it.
      Dom.with(Dom.with(canvas, "width", "" + width), "height", "" + height);
      DiagramPixels.paintUnder(diagram, !figure.overScene(), canvas, width, height, sources);
      if (shown.isEmpty() || !wanted.subList(3, 5).equals(shown.subList(3, 5))) {
        pin(canvas, width);
      }
    }
    shown = wanted;
  }

  /**
   * A browser may round a stretched canvas to another size than its own, which would blur every
   * row. So it is scaled by the pixel ratio instead, unless it is reduced or its host is scaled.
   */
  private void pin(HTMLElement layer, int width) {
    double pixel = 1 / Window.current().getDevicePixelRatio();
    Dom.setClass(layer, "exact", Math.abs(width * pixel - parent.getClientWidth()) < 2);
    layer.getStyle().setProperty("--pixel", Decimals.print(pixel));
  }
}
