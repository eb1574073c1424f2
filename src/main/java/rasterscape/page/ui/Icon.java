package rasterscape.page.ui;

import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;
import rasterscape.page.dom.Svg;

/** Line drawings on a 16×16 grid, as SVG paths. */
enum Icon {
  RESET("M2.5 2.5v3.5h3.5M2.8 6a5.5 5.5 0 1 1-.2 3"),
  LINK(
      "M6 10l4-4M7.2 4.2l1.3-1.3a3.2 3.2 0 0 1 4.6 4.6l-1.3 1.3M8.8 11.8l-1.3 1.3a3.2 3.2"
          + " 0 0 1-4.6-4.6l1.3-1.3"),
  EMBED("M5 4.5L1.5 8 5 11.5M11 4.5L14.5 8 11 11.5M9.2 3L6.8 13"),
  SAVE("M8 2v8M4.8 7l3.2 3.2L11.2 7M2.5 11v2.5h11V11"),
  FULL_SCREEN("M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10"),
  COURSE("M2.5 2.5h4.5v4.5h-4.5zM9 2.5h4.5v4.5H9zM2.5 9h4.5v4.5h-4.5zM9 9h4.5v4.5H9z"),
  START("M4 3v10M12.5 3L7 8l5.5 5"),
  BACK("M10.5 3L5 8l5.5 5"),
  PLAY("M4.5 2.5v11L13.5 8z"),
  PAUSE("M5.5 3v10M10.5 3v10"),
  FORWARD("M5.5 3L11 8l-5.5 5"),
  HELP("M8 1.5a6.5 6.5 0 1 0 .01 0M6.1 6.3a1.9 1.9 0 1 1 2.8 1.7q-.9.5-.9 1.2M8 11.5v.01");

  private final String path;

  Icon(String path) {
    this.path = path;
  }

  void addTo(HTMLElement parent) {
    Element svg = Svg.add(parent, "svg", "");
    svg.setAttribute("viewBox", "0 0 16 16");
    svg.setAttribute("aria-hidden", "true");
    Svg.path(svg, "", path);
  }
}
