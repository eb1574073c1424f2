package rasterscape.page.ui;

import java.util.List;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.lab.course.Stop;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;
import rasterscape.page.viewer.Viewer;

/** The dialog that lists every preset with its picture, and searches them. */
final class CourseMap {
  private final Viewer viewer;
  private final HTMLElement body;
  private final HTMLInputElement search;
  private final HTMLElement status;
  private final HTMLElement list;

  /**
   * One column of pictures, in teaching order. Where the script is served alone, the cards go
   * without.
   */
  private final String thumbnails;

  private CourseMap(Layout layout, Viewer viewer, Host host) {
    this.viewer = viewer;
    thumbnails = host.siteFile("course.jpg");
    body = Dialog.open(layout, "Course map", "course");
    HTMLElement line = Dom.add(body, "div", "offer");
    search = Dom.input(line, "search");
    Dom.with(
        Dom.with(search, "aria-label", "Search the course"),
        "placeholder",
        "Search: Bresenham, mipmap, metamer");
    status = Dom.with(Dom.add(line, "span", "note"), "role", "status");
    list = Dom.add(body, "div", "");
  }

  static void open(Layout layout, Viewer viewer, Host host) {
    CourseMap map = new CourseMap(layout, viewer, host);
    Dom.on(map.search, "input", map::fill);
    // Enter opens the best.
    map.search.addEventListener(
        "keydown",
        event -> {
          List<Stop> found = Stop.find(map.search.getValue());
          if (((KeyboardEvent) event).getKey().equals("Enter") && !found.isEmpty()) {
            event.preventDefault();
            map.goTo(found.get(0));
          }
        });
    map.fill();
    Dom.focus(map.search);
  }

  private void fill() {
    List<Stop> all = Stop.all();
    boolean searches = !search.getValue().trim().isEmpty();
    List<Stop> shown = searches ? Stop.find(search.getValue()) : all;
    List<String> order = Lists.map(all, CourseMap::name);
    Dom.setText(status, shown.isEmpty() ? "Nothing found" : shown.size() + " of " + all.size());
    Dom.clear(list);
    HTMLElement cards = Dom.add(list, "div", "cards");
    for (Stop stop : shown) {
      if (!searches && stop.preset().name().equals(stop.lab().presets().get(0).name())) {
        Dom.add(cards, "h3", "", stop.lab().title());
      }
      HTMLElement card =
          Dom.with(Dom.button(cards, "", "", () -> goTo(stop)), "title", stop.preset().notice());
      card.setAttribute("aria-current", String.valueOf(stop.isAt(viewer.settings())));
      HTMLElement picture =
          Dom.with(Dom.with(Dom.add(card, "img", ""), "alt", ""), "src", thumbnails);
      picture
          .getStyle()
          .setProperty(
              "object-position",
              "0 " + Decimals.fixed(100.0 * order.indexOf(name(stop)) / (all.size() - 1), 4) + "%");
      Dom.on(picture, "error", () -> picture.setHidden(true));
      Dom.add(card, "span", "", searches ? name(stop) : stop.preset().title());
    }
  }

  private static String name(Stop stop) {
    return stop.lab().title() + ": " + stop.preset().title();
  }

  private void goTo(Stop stop) {
    Browser.closeDialog((HTMLElement) body.getParentNode());
    viewer.changes().applyValid(stop.way());
  }
}
