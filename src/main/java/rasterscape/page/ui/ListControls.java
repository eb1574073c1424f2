package rasterscape.page.ui;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import rasterscape.page.dom.Dom;
import rasterscape.settings.Names;
import rasterscape.settings.OrderType;

/** Controls for values that are lists. */
final class ListControls {
  private ListControls() {}

  /** A field that takes the value as a link writes it. */
  static Control text(Row row) {
    HTMLInputElement field = row.labeled(Dom.input(row.inputs, "text"));
    Dom.on(field, "change", () -> row.set(field.getValue()));
    return row.showing(field::setValue);
  }

  /** A line for each item, with a button that swaps it with the one before. */
  static Control order(Row row, OrderType type) {
    HTMLElement list = Dom.add(row.inputs, "ol", "");
    List<HTMLElement> names = new ArrayList<>();
    List<String> order = new ArrayList<>(type.items());
    for (int i = 0; i < order.size(); i++) {
      HTMLElement line = Dom.add(list, "li", "");
      names.add(Dom.add(line, "span", ""));
      int place = i;
      Runnable raise =
          () -> {
            List<String> swapped = new ArrayList<>(order);
            swapped.add(place - 1, swapped.remove(place));
            row.set(type.print(swapped));
          };
      if (place > 0) {
        row.part(Dom.button(line, "", "↑ Earlier", raise), "earlier-" + (place + 1));
      }
    }
    return row.showing(
        text -> {
          order.clear();
          order.addAll(Names.split(text, ','));
          for (int i = 0; i < order.size(); i++) {
            names.get(i).setTextContent(i + 1 + ". " + ChoiceControls.inWords(order.get(i)));
          }
        });
  }
}
