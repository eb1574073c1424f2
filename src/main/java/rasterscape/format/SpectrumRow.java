package rasterscape.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;

/**
 * A line that gives a wavelength, and the numbers after it.
 *
 * @param line from 1
 */
record SpectrumRow(int line, double nanometers, List<Double> values) {
  /** Null if it is no such line. Unless commas are the separator, they may be decimal marks. */
  static @Nullable SpectrumRow of(int line, String text, char separator) {
    SpectrumRow row = lenient(line, text, separator);
    return row.nanometers > 0 && Double.isFinite(row.nanometers + row.values.get(0)) ? row : null;
  }

  /**
   * Any line, with NaN for a wavelength or a first value that it lacks. Words after that are
   * remarks.
   */
  static SpectrumRow lenient(int line, String text, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (char c : (text + separator).toCharArray()) {
      if (c == '"') {
        quoted = !quoted;
      } else if (quoted || c != separator) {
        cell.append(
            c == ',' ? '.' : c == '−' ? '-' : c >= '０' && c <= '９' ? (char) (c - '０' + '0') : c);
      } else {
        cells.add(cell.toString().trim());
        cell.setLength(0);
      }
    }
    cells.removeIf(String::isEmpty);
    if (cells.size() < 2) {
      // A lone number may be either.
      double lone = cells.isEmpty() ? Double.NaN : Decimals.parse(cells.get(0));
      boolean second = text.indexOf(separator) == 0;
      return new SpectrumRow(line, second ? Double.NaN : lone, List.of(second ? lone : Double.NaN));
    }
    double nanometers = wavelength(cells.remove(0));
    double first = Decimals.parse(cells.remove(0));
    List<Double> values = Lists.map(cells, number -> Decimals.parse(number));
    values.removeIf(value -> !Double.isFinite(value));
    values.add(0, first);
    return new SpectrumRow(line, nanometers, values);
  }

  /**
   * Whether this is what is left of the row beyond the end of a table: half of it continues the
   * table.
   */
  boolean isSpoiledRowBeyond(SpectrumRow end, SpectrumRow inner) {
    double value = values.get(0);
    double step = end.nanometers - inner.nanometers;
    return Double.isFinite(nanometers)
        ? !Double.isFinite(value)
            && Math.abs(nanometers - end.nanometers - step) < Math.abs(step) / 2
        : Math.abs(value - end.values.get(0))
            < 2 * Math.abs(end.values.get(0) - inner.values.get(0));
  }

  /** A plain number, or one that the unit marks within a label: "Spectral Data 380[nm]". */
  private static double wavelength(String cell) {
    int end = Text.lowerCase(cell).lastIndexOf("nm");
    if (end < 0) {
      return Decimals.parse(cell);
    }
    while (end > 0 && " [(".indexOf(cell.charAt(end - 1)) >= 0) {
      end--;
    }
    return Decimals.parse(cell, cell.lastIndexOf(' ', end - 1) + 1, end, '.');
  }
}
