package rasterscape.page.inspector;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Lists;
import rasterscape.color.Srgb;
import rasterscape.explain.Figures;
import rasterscape.explain.Step;
import rasterscape.page.dom.Dom;
import rasterscape.raster.PixelTrace;

/** The steps of a trace, top to bottom. What the reader has folded stays so for the next trace. */
final class Solution {
  /** A formula this short only names its value, and can share a line with the label. */
  private static final int LONGEST_SYMBOL = 2;

  private final HTMLElement box;

  /** Every fold that has been shown, by its place. Its first child is its summary. */
  private final Map<String, HTMLElement> folds = new HashMap<>();

  private List<String> titles = List.of();

  Solution(HTMLElement parent) {
    box = Dom.add(parent, "div", "solution");
  }

  void show(PixelTrace trace, List<Step> steps) {
    // Steps that stay in place keep the focus and the scroll position.
    List<String> newTitles = Lists.map(steps, Step::title);
    boolean rearranged = !newTitles.equals(titles);
    titles = newTitles;
    if (rearranged) {
      Dom.clear(box);
    }
    for (Step step : steps) {
      HTMLElement fold = emptyFold(step.title(), "step", !hasMatrices(step));
      Dom.setText((HTMLElement) fold.getFirstChild(), step.title());
      if (rearranged) {
        box.appendChild(fold);
      }
      Formulas.add(fold, "p", "", step.sentence());
      int tables = 0;
      for (Step.Item item : step.items()) {
        if (item instanceof Step.Table table && table.folded()) {
          HTMLElement detail = emptyFold(step.title() + tables++, "detail", false);
          HTMLElement summary = (HTMLElement) detail.getFirstChild();
          Dom.clear(summary);
          Formulas.add(summary, "span", "", table.caption());
          addTable(detail, table);
          fold.appendChild(detail);
        } else {
          add(fold, trace, item);
        }
      }
    }
  }

  /** A step with matrices is so long that it would push all others out of sight. */
  private static boolean hasMatrices(Step step) {
    return Lists.map(step.items(), item -> item instanceof Step.Matrix).contains(true);
  }

  private HTMLElement emptyFold(String place, String className, boolean openAtFirst) {
    HTMLElement fold = folds.get(place);
    if (fold == null) {
      fold = Dom.create("details", className);
      Dom.add(fold, "summary", "");
      Dom.setFlag(fold, "open", openAtFirst);
      folds.put(place, fold);
    }
    while (fold.getChildNodes().getLength() > 1) {
      fold.removeChild(fold.getLastChild());
    }
    return fold;
  }

  private static void add(HTMLElement parent, PixelTrace trace, Step.Item item) {
    if (item instanceof Step.Value value) {
      addValue(parent, value);
    } else if (item instanceof Step.Matrix matrix) {
      addMatrix(parent, matrix);
    } else if (item instanceof Step.Table table) {
      HTMLElement block = Dom.add(parent, "div", "");
      Formulas.add(block, "p", "note", table.caption());
      addTable(block, table);
    } else if (item instanceof Step.Remark remark) {
      Formulas.add(parent, "p", "remark", remark.text());
    } else if (item instanceof Step.Drawing drawing) {
      WeightsDrawing.add(parent, trace, drawing.triangle());
    }
  }

  private static void addValue(HTMLElement parent, Step.Value value) {
    HTMLElement line = Dom.add(parent, "div", "value");
    Formulas.add(line, "span", "note", value.label());
    HTMLElement equation = Dom.add(line, "span", "equation");
    String numbers = String.join(", ", value.texts());
    numbers = value.numbers().size() == 1 ? numbers : "(" + numbers + ")";
    if (!value.formula().isEmpty()) {
      Formulas.add(equation, "span", "formula", value.formula());
      numbers = "= " + numbers;
      Dom.setClass(line, "worked", value.formula().length() > LONGEST_SYMBOL);
    }
    HTMLElement result = Formulas.add(equation, "span", "result", numbers);
    if (value.kind() != Step.Kind.NUMBERS) {
      int rgb = 0;
      for (double channel : value.numbers()) {
        rgb =
            rgb << 8
                | (value.kind() == Step.Kind.BYTES ? (int) channel : Srgb.encodeToByte(channel));
      }
      addSwatch(result, rgb);
    }
  }

  private static void addMatrix(HTMLElement parent, Step.Matrix matrix) {
    HTMLElement block = Dom.add(parent, "div", "");
    Dom.add(block, "p", "note", matrix.label());
    HTMLElement table = Dom.add(Dom.add(block, "div", "numbers"), "table", "matrix");
    for (int row = 0; row < 4; row++) {
      HTMLElement line = Dom.add(table, "tr", "");
      for (int column = 0; column < 4; column++) {
        Formulas.add(line, "td", "", Figures.of(matrix.value().get(column, row)));
      }
    }
  }

  private static void addTable(HTMLElement parent, Step.Table table) {
    HTMLElement grid = Dom.add(Dom.add(parent, "div", "numbers"), "table", "");
    HTMLElement head = Dom.add(grid, "tr", "head");
    table.head().forEach(title -> Dom.add(head, title.isEmpty() ? "td" : "th", "", title));
    for (int row = 0; row < table.rows().size(); row++) {
      HTMLElement line = Dom.add(grid, "tr", "");
      List<HTMLElement> cells =
          Lists.map(table.rows().get(row), text -> Formulas.add(line, "td", "", text));
      if (!table.swatches().isEmpty()) {
        addSwatch(cells.get(cells.size() - 1), table.swatches().get(row));
      }
    }
  }

  /** A patch of the color 0xRRGGBB. */
  static void addSwatch(HTMLElement parent, int rgb) {
    String color = "rgb(" + (rgb >> 16) + " " + (rgb >> 8 & 0xff) + " " + (rgb & 0xff) + ")";
    Dom.add(parent, "span", "swatch").getStyle().setProperty("background", color);
  }
}
