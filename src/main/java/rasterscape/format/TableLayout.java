package rasterscape.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rasterscape.base.BadInputException;

/**
 * Works out which rows and columns of a table are heights, and which are titles, headers, labels
 * and margins. Wherever numbers are taken as labels, or might have been, a note says so.
 */
final class TableLayout {
  /** So many numbers that count 0, 1, 2 ... are no accident. */
  private static final int TELLING_COUNT = 5;

  /** Three columns with more rows than this are much more likely to be points than a grid. */
  private static final int MOST_ROWS_OF_THREE = 8;

  private final InputFile file;
  private final List<String> notes = new ArrayList<>();
  private final List<TableRow> gridRows = new ArrayList<>();

  /** The row with the most values: a measure of what a row of heights looks like. */
  private final TableRow typical;

  private List<TableRow> body;
  private @Nullable TableRow header;
  private int start;
  private int end;

  /** Takes the rows that are not empty. */
  TableLayout(InputFile file, List<TableRow> rows) {
    this.file = file;
    body = rows;
    typical = fullest(file, rows);
    dropCaptions();
    measure();
    dropLabels();
    refuseRaggedRows();
    refusePointList();
    listRows();
  }

  static BadInputException pointList(InputFile file) {
    return file.refusal(
        "looks like a list of x, y, z points, not a grid. Write a row of heights on each line."
            + " If it is a grid, say so with two lines on top: ncols N and nrows N,"
            + " and put spaces between the values.");
  }

  /** The rows of the grid. One that is empty is all no-data. */
  List<TableRow> rows() {
    return gridRows;
  }

  int firstColumn() {
    return start;
  }

  int width() {
    return end - start;
  }

  List<String> notes() {
    return notes;
  }

  private static TableRow fullest(InputFile file, List<TableRow> rows) {
    TableRow fullest = new TableRow(0, 0, 0);
    for (TableRow row : rows) {
      fullest = row.values() >= fullest.values() ? row : fullest;
    }
    if (fullest.values() == 0) {
      throw file.refusal(rows.isEmpty() ? "is empty." : "has text, but no rows of numbers.");
    }
    return fullest;
  }

  private void dropCaptions() {
    int from = 0;
    int to = body.size();
    while (isCaption(body.get(from))) {
      header = body.get(from++);
    }
    // Below the heights, a row of their width or with a name like theirs is a damaged one.
    while (isCaption(body.get(to - 1)) && body.get(to - 1).end != typical.end && !typical.isNamed) {
      to--;
    }
    if (to < body.size()) {
      notes.add("the text from line " + body.get(to).line + " on was left out");
    }
    body = body.subList(from, to);
  }

  /** Text may have numbers in it ("Survey of 2024"), but a row with a typing error is not text. */
  private boolean isCaption(TableRow row) {
    if (row == typical || row.words == 0) {
      return false;
    }
    boolean hasOddText = row.words > 1 || (row.isNamed && !typical.isNamed);
    return row.values() == 0
        || (hasOddText && row.end != typical.end)
        || (row.isNamed && row.words > row.values());
  }

  /** Leaves out the columns on either side that are empty in every row. */
  private void measure() {
    start = Integer.MAX_VALUE;
    end = 0;
    for (TableRow row : body) {
      start = Math.min(start, row.start);
      end = Math.max(end, row.end);
    }
  }

  private void dropLabels() {
    if (body.size() > 1 && isNumberedHeader(body.get(0), body.subList(1, body.size()))) {
      header = body.get(0);
      body = body.subList(1, body.size());
      notes.add("line " + header.line + " was taken as column labels");
      measure();
    }
    Series labels = column(body, false);
    // pandas and R leave the corner above the row labels empty, or leave it out.
    boolean lacksCorner = header != null && header.filled() == width() - 1 && header.filled() > 1;
    boolean hasEmptyCorner = header != null && header.start == start + 1 && header.end == end;
    boolean hasNamedCorner = header != null && header.isNamed && header.numbers == width() - 1;
    if (areNamed(body)) {
      start++;
    } else if ((lacksCorner && (hasEmptyCorner || labels.isCounting()))
        || (hasNamedCorner && labels.isEven())
        || (isTelling(labels) && !column(body, true).isEven())) {
      start++;
      notes.add("the first column was taken as row labels");
    } else if (looksLikeLabels(labels, column(body, true))) {
      notes.add("the first column looks like labels, but was taken as heights");
    }
    if (body.size() > 1 && looksLikeLabels(body.get(0).series, body.get(1).series)) {
      notes.add("line " + body.get(0).line + " looks like labels, but was taken as heights");
    }
  }

  /** On a ramp, the numbers beside an even series are even too. */
  private static boolean looksLikeLabels(Series series, Series beside) {
    return series.isEven() && series.count() > 2 && !beside.isEven();
  }

  private boolean isNumberedHeader(TableRow top, List<TableRow> below) {
    if (!top.series.isEven() || top.markers > 0 || top.words > (top.isNamed ? 1 : 0)) {
      return false;
    }
    Series labels = column(below, false);
    TableRow next = below.get(0);
    if (top.numbers == width() - 1 && top.isNamed && next.isNamed) {
      return false;
    }
    if (top.numbers == width() - 1) {
      // A corner that is empty, named or missing, with labels along both of its edges.
      boolean isCorner = top.isNamed || top.start == start + 1;
      boolean bothCount = top.series.isCounting() && labels.isCounting();
      boolean bothEven = top.numbers > 2 && labels.count() > 2 && labels.isEven();
      return bothCount || areNamed(below) || (isCorner && (bothEven || isTelling(top.series)));
    }
    boolean standsOut = top.first == 0 && top.series.isCounting() && next.hasFractions;
    return header == null
        && top.numbers == width()
        && (standsOut || isTelling(top.series))
        && !next.series.isEven();
  }

  private static boolean isTelling(Series series) {
    return series.isCounting() && series.count() >= TELLING_COUNT;
  }

  private boolean areNamed(List<TableRow> rows) {
    for (TableRow row : rows) {
      if (!row.isNamed || row.start != start) {
        return false;
      }
    }
    return true;
  }

  /** The numbers down the first or the second column. */
  private Series column(List<TableRow> rows, boolean second) {
    Series series = new Series();
    for (TableRow row : rows) {
      series.add(row.start != start ? Double.NaN : second ? row.second : row.first);
    }
    return series;
  }

  /** Rows may differ in their separators at the end only if they all end on the same value. */
  private void refuseRaggedRows() {
    TableRow top = body.get(0);
    boolean endTogether = true;
    for (TableRow row : body) {
      endTogether &= row.end == top.end;
    }
    for (TableRow row : body) {
      if (!endTogether && row.cells != top.cells) {
        throw file.refusalAt(
            "line " + row.line,
            "the row has " + cells(row) + ", but line " + top.line + " has " + cells(top) + ".");
      }
    }
  }

  private static String cells(TableRow row) {
    return row.cells + (row.cells == 1 ? " cell" : " cells");
  }

  private void refusePointList() {
    Set<Double> xs = new HashSet<>();
    Set<Double> ys = new HashSet<>();
    for (TableRow row : body.subList(0, Math.min(body.size(), MOST_ROWS_OF_THREE))) {
      xs.add(row.first);
      ys.add(row.second);
    }
    boolean isLattice = xs.size() > 1 && ys.size() > 1 && xs.size() * ys.size() == body.size();
    boolean hasThreeColumns = width() == 3 || typical.span() == 3;
    if (width() == 2 && body.size() > MOST_ROWS_OF_THREE && column(body, false).isEven()) {
      throw file.refusal("looks like a curve of x, y points, not a grid of heights.");
    }
    if ((header != null && header.coordinateNames > 1)
        || (hasThreeColumns && (isLattice || body.size() > MOST_ROWS_OF_THREE))) {
      throw pointList(file);
    }
  }

  /** A line of only separators is blank, unless empty cells are this table's no-data. */
  private void listRows() {
    boolean hasEmptyCells = false;
    for (TableRow row : body) {
      hasEmptyCells |= row.filled() < width();
    }
    TableRow empty = new TableRow(0, 0, 0);
    int skipped = 0;
    for (TableRow row : body) {
      int emptyRows = gridRows.isEmpty() ? 0 : row.emptyRowsBefore;
      for (int i = 0;
          hasEmptyCells && i < emptyRows && gridRows.size() <= Heightmaps.MAX_SIDE;
          i++) {
        gridRows.add(empty);
      }
      skipped += hasEmptyCells ? 0 : emptyRows;
      gridRows.add(row);
    }
    if (skipped > 0) {
      notes.add("rows with only empty cells were left out");
    }
  }
}
