package rasterscape.page.inspector;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;
import rasterscape.image.Image;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Pixels;
import rasterscape.page.dom.PointerEvent;
import rasterscape.page.dom.Svg;
import rasterscape.page.viewer.Viewer;
import rasterscape.raster.PixelTrace;

/** The pixels around the chosen one, as they are on screen, under the triangle's exact edges. */
final class Magnifier {
  private static final int COLUMNS = 19;
  private static final int ROWS = 9;

  private final HTMLElement box;
  private final HTMLElement canvas;
  private final Element svg;

  // The picture's pixel in the top left corner.
  private int left = -COLUMNS;
  private int top = -ROWS;

  Magnifier(HTMLElement parent, Viewer viewer) {
    box = Dom.with(Dom.add(parent, "div", "magnifier"), "tabindex", "0");
    Dom.with(box, "role", "application");
    Dom.with(box, "aria-label", "Magnifier. The arrow keys choose a pixel.");
    canvas = Dom.add(box, "canvas", "");
    svg = Svg.add(box, "svg", "marks");
    box.addEventListener(
        "click",
        (PointerEvent event) -> {
          Dom.Box place = Dom.box(canvas);
          viewer.pick(
              left + (int) ((event.getX() - place.getLeft()) / place.getWidth() * COLUMNS),
              top + (int) ((event.getY() - place.getTop()) / place.getHeight() * ROWS));
        });
  }

  void focus() {
    Dom.focus(box);
  }

  void show(PixelTrace trace, Image screen) {
    left = follow(left, COLUMNS, trace.x());
    top = follow(top, ROWS, trace.y());
    Pixels.paint(canvas, cutOut(screen));
    Svg.reset(svg, left, top, COLUMNS, ROWS);
    StringBuilder grid = new StringBuilder();
    for (int i = 1; i < COLUMNS; i++) {
      grid.append("M" + (left + i) + " " + top + "v" + ROWS);
      grid.append("M" + left + " " + (top + i) + "h" + COLUMNS);
    }
    Svg.path(svg, "grid", grid.toString());
    Outline.addEdges(svg, trace);
    Outline.addLetters(svg, trace, 0.85, 0);
    for (String layer : List.of("halo", "sight")) {
      Svg.path(svg, layer, "M" + trace.x() + " " + trace.y() + "h1v1h-1z");
    }
    Svg.circle(svg, "dot", Outline.center(trace), 0.11);
  }

  /** The view holds still while the choice moves within it, and centers on one from afar. */
  private static int follow(int first, int count, int chosen) {
    if (chosen < first || chosen >= first + count) {
      return chosen - count / 2;
    }
    return Math.max(chosen + 3 - count, Math.min(first, chosen - 2));
  }

  /** Beyond the picture's border it stays transparent. */
  private Image cutOut(Image screen) {
    Image part = new Image(COLUMNS, ROWS);
    for (int y = Math.max(top, 0); y < Math.min(top + ROWS, screen.height()); y++) {
      for (int x = Math.max(left, 0); x < Math.min(left + COLUMNS, screen.width()); x++) {
        part.setRgb(x - left, y - top, screen.rgb(x, y));
      }
    }
    return part;
  }
}
