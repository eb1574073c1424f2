package rasterscape.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.BadInputException;

/**
 * Works out which rows and columns of a table are heights, and which are titles, headers, labels
 * and margins. Wherever numbers are left out as labels, or might be labels, a note says so.
 */
final class TableLayout {
  private final InputFile file;
  private final List<String> notes = new ArrayList<>();
  private final List<TableRow> gridRows = new ArrayList<>();

  /** The row with the most values: a measure of what a row of heights looks like. */
  private final TableRow typical;

  private final TableBlock body;
  private final int firstColumn;
  private @Nullable TableRow header;

  /** Takes the rows that are not empty. */
  TableLayout(InputFile file, List<TableRow> rows) {
    this.file = file;
    typical = fullest(rows);
    if (typical.values() == 0) {
      throw file.refusal(rows.isEmpty() ? "is empty." : "has text, but no rows of numbers.");
    }
    TableBlock block = new TableBlock(withoutCaptions(rows));
    if (startsWithColumnLabels(block)) {
      header = block.top;
      notes.add("line " + block.top.line + " was taken as column labels");
      block = block.withoutTop();
    }
    body = block;
    firstColumn = body.start + (body.isNamed() ? 1 : countRowLabels());
    refuseOtherShapes();
    noteDoubts();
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
    return firstColumn;
  }

  int width() {
    return body.end - firstColumn;
  }

  List<String> notes() {
    return notes;
  }

  private static TableRow fullest(List<TableRow> rows) {
    TableRow fullest = TableRow.empty();
    for (TableRow row : rows) {
      fullest = row.values() >= fullest.values() ? row : fullest;
    }
    return fullest;
  }

  private List<TableRow> withoutCaptions(List<TableRow> rows) {
    int from = 0;
    boolean hadNumbers = false;
    for (; isCaption(rows.get(from)); from++) {
      header = rows.get(from);
      hadNumbers |= header.numbers > 0;
    }
    if (hadNumbers) {
      notes.add("the text before line " + rows.get(from).line + " was left out");
    }
    int to = rows.size();
    // Below the heights, a row of their width or with a name like theirs is a damaged one.
    while (isCaption(rows.get(to - 1)) && rows.get(to - 1).end != typical.end && !typical.isNamed) {
      to--;
    }
    if (to < rows.size()) {
      notes.add("the text from line " + rows.get(to).line + " on was left out");
    }
    return rows.subList(from, to);
  }

  /** Text may have numbers in it ("Survey of 2024"), but a row with a typing error is not text. */
  private boolean isCaption(TableRow row) {
    if (row == typical || row.words == 0) {
      return false;
    }
    boolean hasOddText = row.words > 1 || (row.isNamed && !typical.isNamed);
    boolean hasOddShape = row.end != typical.end && 2 * row.values() <= typical.values() + 1;
    return row.values() == 0
        || (hasOddText && hasOddShape)
        || (row.isNamed && row.words > row.values());
  }

  private boolean startsWithColumnLabels(TableBlock block) {
    TableRow top = block.top;
    if (block.rows.size() < 2 || top.words > (top.isNamed ? 1 : 0)) {
      return false;
    }
    TableBlock below = block.withoutTop();
    boolean hasCorner = top.isNamed ? !below.isNamed() : top.start > below.start;
    if (hasCorner && below.isNumbered()) {
      return true;
    }
    if (top.numbers == below.width() - 1 && top.markers == 0) {
      return labelsBothEdges(top.series, below, hasCorner);
    }
    // pandas numbers the columns even when it is told to leave out the index.
    boolean standsOut = top.first == 0 && top.series.isCounting() && below.top.hasFractions;
    return header == null
        && top.numbers == below.width()
        && (standsOut || top.series.isLongCount())
        && !below.top.series.isEven();
  }

  /** The corner may be empty, named, or lost among blanks; or it may be a missing height. */
  private static boolean labelsBothEdges(Series across, TableBlock below, boolean hasCorner) {
    Series down = below.firstColumn;
    boolean bothEven = across.isEven() && down.isEven() && across.count() > 2 && down.count() > 2;
    return (across.isCounting() && down.isCounting())
        || (hasCorner && (bothEven || across.isLongCount() || below.isNamed()));
  }

  /** 1 if the numbers in the first column are labels, or else 0. */
  private int countRowLabels() {
    boolean areLabels = body.isNumbered();
    if (header != null) {
      // pandas and R leave the corner above the row labels empty, or leave it out.
      boolean lacksCorner = header.filled() == body.width() - 1 && header.filled() > 1;
      boolean hasEmptyCorner = header.start == body.start + 1 && header.end == body.end;
      boolean hasNamedCorner = header.isNamed && header.numbers == body.width() - 1;
      areLabels |= lacksCorner && (hasEmptyCorner || body.firstColumn.isCounting());
      areLabels |= hasNamedCorner && body.firstColumn.isEven();
    }
    if (areLabels) {
      notes.add("the first column was taken as row labels");
    }
    return areLabels ? 1 : 0;
  }

  private void refuseOtherShapes() {
    TableRow ragged = body.raggedRow();
    if (ragged != null) {
      String cause = "the row has " + ragged.cells + (ragged.cells == 1 ? " cell" : " cells");
      cause += ", but line " + body.top.line + " has " + body.top.cells + ".";
      throw file.refusalAt("line " + ragged.line, cause);
    }
    boolean hasThreeColumns = width() == 3 || body.width() == 3;
    if ((header != null && header.coordinateNames > 1)
        || (hasThreeColumns && body.hasCoordinates())) {
      throw pointList(file);
    }
    if (body.isCurve()) {
      throw file.refusal("looks like a curve of x, y points, not a grid of heights.");
    }
  }

  private void noteDoubts() {
    if (firstColumn == body.start && body.firstColumn.standsOutFrom(body.secondColumn)) {
      notes.add("the first column looks like labels, but was taken as heights");
    }
    if (body.rows.size() > 1 && body.top.series.standsOutFrom(body.rows.get(1).series)) {
      notes.add("line " + body.top.line + " looks like labels, but was taken as heights");
    }
    if (header != null && header.cells == body.top.cells && header.end > body.end) {
      notes.add("columns with only empty cells were left out");
    }
  }

  /** A line of only separators is blank, unless empty cells are this table's no-data. */
  private void listRows() {
    boolean hasEmptyCells = false;
    for (TableRow row : body.rows) {
      hasEmptyCells |= row.filled() < body.width();
    }
    boolean skipped = false;
    for (TableRow row : body.rows) {
      for (int i = 0; row != body.top && i < row.emptyRowsBefore; i++) {
        if (!hasEmptyCells || gridRows.size() > Heightmaps.MAX_SIDE) {
          skipped = true;
          break;
        }
        gridRows.add(TableRow.empty());
      }
      gridRows.add(row);
    }
    if (skipped) {
      notes.add("rows with only empty cells were left out");
    }
  }
}
