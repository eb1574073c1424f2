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
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (char c : (text + separator).toCharArray()) {
      if (c == '"') {
        quoted = !quoted;
      } else if (quoted || c != separator) {
        cell.append(c == ',' ? '.' : c == '−' ? '-' : c);
      } else {
        cells.add(cell.toString().trim());
        cell.setLength(0);
      }
    }
    cells.removeIf(String::isEmpty);
    if (cells.size() < 2) {
      return null;
    }
    double nanometers = wavelength(cells.remove(0));
    List<Double> values = Lists.map(cells, number -> Decimals.parse(number));
    boolean numbers = nanometers > 0 && Double.isFinite(nanometers);
    for (double value : values) {
      numbers &= Double.isFinite(value);
    }
    return numbers ? new SpectrumRow(line, nanometers, values) : null;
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
