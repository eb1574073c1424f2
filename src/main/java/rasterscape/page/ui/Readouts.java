package rasterscape.page.ui;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.diagram.Ink;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.page.dom.Dom;

/** The lab's live numbers: named values, formulas with their matrices, and listings. */
final class Readouts {
  private final HTMLElement box;
  private final HTMLElement list;
  private final List<HTMLElement> items = new ArrayList<>();
  private List<Readout> shown = List.of();
  private boolean advised;

  Readouts(HTMLElement parent) {
    box = Dom.add(parent, "details", "readouts");
    box.setHidden(true);
    Dom.add(box, "summary", "", "Readouts");
    list = Dom.with(Dom.add(box, "dl", ""), "tabindex", "0");
  }

  /** Moves them up or down the panel. */
  void placeBefore(HTMLElement next) {
    next.getParentNode().insertBefore(box, next);
  }

  /** Unfolds or folds them when the advice changes. In between, the reader decides. */
  void advise(boolean unfolded) {
    if (unfolded != advised) {
      advised = unfolded;
      Dom.setFlag(box, "open", unfolded);
    }
  }

  /** Sets anew only those that have changed. */
  void show(List<Readout> readouts) {
    box.setHidden(readouts.isEmpty());
    while (items.size() > readouts.size()) {
      list.removeChild(items.remove(items.size() - 1));
    }
    for (int i = 0; i < readouts.size(); i++) {
      if (i == items.size()) {
        items.add(Dom.add(list, "div", ""));
      }
      if (i >= shown.size() || !readouts.get(i).equals(shown.get(i))) {
        fill(items.get(i), readouts.get(i));
      }
    }
    shown = readouts;
  }

  private static void fill(HTMLElement item, Readout readout) {
    Dom.clear(item);
    HTMLElement label = Dom.add(item, "dt", "", readout.label());
    HTMLElement value = Dom.add(item, "dd", "");
    item.setClassName("pair");
    item.removeAttribute("tabindex");
    if (readout instanceof Readout.Text text) {
      value.setTextContent(text.text());
      if (!text.ink().equals(Ink.TEXT)) {
        color(label, text.ink());
      }
    } else if (readout instanceof Readout.Vector vector) {
      addTable(value, new Formula.Term("", 3, Lists.of(vector.value()), List.of(Ink.TEXT)));
    } else if (readout instanceof Formula formula) {
      item.setClassName("terms");
      formula.terms().forEach(term -> addTerm(value, term));
    } else if (readout instanceof Readout.Table table) {
      item.setClassName("rows");
      addRows(Dom.add(value, "table", ""), table);
    } else if (readout instanceof Readout.Log log) {
      Dom.with(item, "tabindex", "0").setClassName("listing log");
      log.lines()
          .forEach(line -> Dom.add(value, line.startsWith("draw") ? "mark" : "code", "", line));
    } else if (readout instanceof Readout.Listing listing) {
      item.setClassName("listing");
      for (int i = 0; i < listing.lines().size(); i++) {
        Dom.add(value, i == listing.current() ? "mark" : "code", "", listing.lines().get(i));
      }
    }
  }

  private static void addRows(HTMLElement element, Readout.Table table) {
    HTMLElement heads = Dom.add(element, "tr", "");
    table.heads().forEach(head -> Dom.add(heads, "th", "", head));
    for (Readout.Row row : table.rows()) {
      HTMLElement line = Dom.add(element, "tr", row.marked() ? "marked" : "");
      Dom.add(line, "th", "", "" + row.number());
      row.cells().forEach(cell -> color(Dom.add(line, "td", "", cell.text()), cell.ink()));
    }
  }

  private static void addTerm(HTMLElement formula, Formula.Term term) {
    HTMLElement box = Dom.add(formula, "div", term.columns() == 0 ? "" : "named");
    if (term.columns() > 0) {
      addTable(box, term).setClassName("matrix");
    }
    color(Dom.add(box, "span", "", term.text()), term.inks().get(term.inks().size() - 1));
  }

  private static HTMLElement addTable(HTMLElement parent, Formula.Term term) {
    HTMLElement table = Dom.add(parent, "table", "");
    HTMLElement row = table;
    for (int i = 0; i < term.numbers().size(); i++) {
      row = i % term.columns() == 0 ? Dom.add(table, "tr", "") : row;
      HTMLElement cell = Dom.add(row, "td", "", Decimals.brief(term.numbers().get(i)));
      color(cell, term.inks().get(i % term.inks().size()));
    }
    return table;
  }

  private static void color(HTMLElement element, Ink ink) {
    element
        .getStyle()
        .setProperty("color", "light-dark(" + ink.hex(false) + "," + ink.hex(true) + ")");
  }
}
