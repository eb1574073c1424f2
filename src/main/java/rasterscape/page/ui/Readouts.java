package rasterscape.page.ui;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Decimals;
import rasterscape.lab.Readout;
import rasterscape.page.dom.Dom;

/** The lab's live numbers. Vectors are rows, and a matrix is set as one, between brackets. */
final class Readouts {
  private static final int PLACES = 3;

  private final HTMLElement box;
  private final HTMLElement list;

  /** For each readout, the elements that hold its texts. */
  private final List<List<HTMLElement>> cells = new ArrayList<>();

  private List<String> labels = List.of();
  private boolean advised;

  Readouts(HTMLElement parent) {
    box = Dom.add(parent, "details", "readouts");
    box.setHidden(true);
    Dom.add(box, "summary", "", "Readouts");
    list = Dom.add(box, "dl", "");
  }

  /** Unfolds or folds them when the advice changes. In between, the reader decides. */
  void advise(boolean unfolded) {
    if (unfolded != advised) {
      advised = unfolded;
      Dom.setFlag(box, "open", unfolded);
    }
  }

  void show(List<Readout> readouts) {
    List<String> newLabels = new ArrayList<>();
    readouts.forEach(readout -> newLabels.add(readout.label()));
    if (!newLabels.equals(labels)) {
      labels = newLabels;
      box.setHidden(readouts.isEmpty());
      Dom.clear(list);
      cells.clear();
      readouts.forEach(readout -> cells.add(add(readout)));
    }
    for (int i = 0; i < readouts.size(); i++) {
      List<String> texts = texts(readouts.get(i));
      for (int cell = 0; cell < texts.size(); cell++) {
        Dom.setText(cells.get(i).get(cell), texts.get(cell));
      }
    }
  }

  /** A readout's words or numbers in reading order: a matrix goes row by row. */
  static List<String> texts(Readout readout) {
    List<String> texts = new ArrayList<>();
    if (readout instanceof Readout.Text text) {
      texts.add(text.text());
    } else if (readout instanceof Readout.Vector vector) {
      for (int axis = 0; axis < 3; axis++) {
        texts.add(number(vector.value().get(axis)));
      }
    } else if (readout instanceof Readout.Matrix matrix) {
      // JOML stores column after column.
      double[] elements = matrix.value().get(new double[16]);
      for (int cell = 0; cell < 16; cell++) {
        texts.add(number(elements[cell % 4 * 4 + cell / 4]));
      }
    }
    return texts;
  }

  private List<HTMLElement> add(Readout readout) {
    boolean matrix = readout instanceof Readout.Matrix;
    Dom.add(list, "dt", matrix ? "wide" : "", readout.label());
    HTMLElement value = Dom.add(list, "dd", matrix ? "wide" : "");
    if (readout instanceof Readout.Text) {
      return List.of(value);
    }
    HTMLElement table = Dom.add(value, "table", matrix ? "matrix" : "");
    Dom.with(table, "aria-label", readout.label());
    List<HTMLElement> numbers = new ArrayList<>();
    for (int row = 0; row < (matrix ? 4 : 1); row++) {
      HTMLElement line = Dom.add(table, "tr", "");
      for (int column = 0; column < (matrix ? 4 : 3); column++) {
        numbers.add(Dom.add(line, "td", ""));
      }
    }
    return numbers;
  }

  /** With a true minus sign. Large numbers give up decimals to stay in their column. */
  private static String number(double value) {
    int digits = Decimals.magnitude(Math.max(Math.abs(value), 1)) + 1;
    return Decimals.fixed(value, Math.max(0, Math.min(PLACES, 6 - digits))).replace('-', '−');
  }
}
