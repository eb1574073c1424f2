package rasterscape.page.inspector;

import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.Dom;
import rasterscape.raster.PixelTrace;

/** Switches the panel between the trace and the controls. Each keeps its scroll position. */
final class Tabs {
  private final HTMLElement panel;
  private final HTMLElement strip;
  private final HTMLElement traceTab;
  private final HTMLElement controlsTab;
  private boolean onTrace;
  private int otherScroll;

  Tabs(HTMLElement panel, Runnable close) {
    this.panel = panel;
    strip = Dom.create("div", "tabs");
    panel.insertBefore(strip, panel.getFirstChild());
    traceTab = Dom.button(strip, "tab", "Pixel", () -> choose(true));
    controlsTab = Dom.button(strip, "tab", "Controls", () -> choose(false));
    HTMLElement closer =
        Dom.with(Dom.button(strip, "quiet", "×", close), "title", "Close (Escape)");
    Dom.with(closer, "aria-label", "Close the inspector");
  }

  void setHidden(boolean hidden) {
    choose(!hidden);
    strip.setHidden(hidden);
  }

  void choose(boolean trace) {
    if (trace != onTrace) {
      int scroll = panel.getScrollTop();
      onTrace = trace;
      Dom.setClass(panel, "tracing", trace);
      traceTab.setAttribute("aria-current", String.valueOf(trace));
      controlsTab.setAttribute("aria-current", String.valueOf(!trace));
      panel.setScrollTop(otherScroll);
      otherScroll = scroll;
    }
  }

  /** The pixel and its color stay in sight beside the controls, and far down the trace. */
  void show(PixelTrace trace) {
    traceTab.setTextContent("Pixel " + trace.x() + ", " + trace.y());
    Solution.addSwatch(traceTab, trace.rgb());
  }
}
