package rasterscape.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Some rows of a table, without the columns on either side that are empty in all of them. */
final class TableBlock {
  /** Three columns with more rows than this are much more likely to be points than a grid. */
  private static final int MOST_ROWS_OF_THREE = 8;

  final List<TableRow> rows;
  final TableRow top;

  /** The first column, and the one after the last. */
  final int start;

  final int end;

  /** The numbers down the first two columns. */
  final Series firstColumn = new Series();

  final Series secondColumn = new Series();

  TableBlock(List<TableRow> rows) {
    this.rows = rows;
    top = rows.get(0);
    int least = top.start;
    int most = top.end;
    for (TableRow row : rows) {
      least = Math.min(least, row.start);
      most = Math.max(most, row.end);
    }
    start = least;
    end = most;
    for (TableRow row : rows) {
      firstColumn.add(row.start == start ? row.first : Double.NaN);
      secondColumn.add(row.start == start ? row.second : Double.NaN);
    }
  }

  int width() {
    return end - start;
  }

  TableBlock withoutTop() {
    return new TableBlock(rows.subList(1, rows.size()));
  }

  /** Whether every row starts with a word. */
  boolean isNamed() {
    for (TableRow row : rows) {
      if (!row.isNamed || row.start != start) {
        return false;
      }
    }
    return true;
  }

  /** Whether the first column counts the rows, and not as part of a ramp. */
  boolean isNumbered() {
    return firstColumn.isLongCount() && !secondColumn.isEven();
  }

  /** Whether the first two columns could be the x and y of points with one more value. */
  boolean hasCoordinates() {
    if (rows.size() > MOST_ROWS_OF_THREE) {
      return true;
    }
    Set<Double> xs = new HashSet<>();
    Set<Double> ys = new HashSet<>();
    for (TableRow row : rows) {
      xs.add(row.first);
      ys.add(row.second);
    }
    return xs.size() > 1 && ys.size() > 1 && xs.size() * ys.size() == rows.size();
  }

  /** Whether this is a list of x and y, as a spectrum or a profile is. */
  boolean isCurve() {
    return width() == 2 && rows.size() > MOST_ROWS_OF_THREE && firstColumn.isEven();
  }

  /** A row with too many or too few cells. Extra separators after equal rows do no harm. */
  @Nullable TableRow raggedRow() {
    boolean endTogether = true;
    TableRow ragged = null;
    for (TableRow row : rows) {
      endTogether &= row.end == end;
      ragged = ragged == null && row.cells != top.cells ? row : ragged;
    }
    return endTogether ? null : ragged;
  }
}
