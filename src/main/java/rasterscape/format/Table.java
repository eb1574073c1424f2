package rasterscape.format;

import java.util.ArrayList;
import java.util.List;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;

/**
 * Reads a grid of heights from CSV and its kin. A table declares nothing, so this goes over it
 * twice: once to find where the heights are, and once to read them.
 */
final class Table {
  /** Lines and cells allowed beyond the largest grid, for titles, labels and margins. */
  private static final int SLACK = 100;

  private final Text text;
  private final Fields fields;
  private final DecimalMarks marks;
  private final List<TableRow> rows = new ArrayList<>();
  private int emptyRows;
  private int numbers;

  private Table(Text text, char separator) {
    this.text = text;
    this.fields = new Fields(text, separator);
    this.marks = new DecimalMarks(separator);
  }

  static Task<HeightGrid> read(InputFile file) {
    return Separators.find(file)
        .then(0.01, separator -> new Table(new Text(file), separator).read());
  }

  private Task<HeightGrid> read() {
    return fields
        .readAll(this::surveyLine, () -> new TableLayout(text.file(), rows))
        .then(0.45, this::readHeights);
  }

  private void surveyLine() {
    TableRow row = new TableRow(text.position(), text.line(), emptyRows);
    do {
      fields.next();
      if (row.cells == 0 && isComment()) {
        fields.skipLine();
        return;
      }
      row.add(fields);
      if (row.cells > Heightmaps.MAX_SIDE + SLACK) {
        throw pastLimit("the line has more than " + Heightmaps.MAX_SIDE + " values.");
      }
      if (text.position() - row.position > 4 * Fields.LONGEST) {
        throw fields.refusal("is on a line of more than " + 4 * Fields.LONGEST + " bytes.");
      }
    } while (!fields.endsLine());

    if (row.isEmpty()) {
      emptyRows = Math.min(emptyRows + (row.cells > 1 ? 1 : 0), Heightmaps.MAX_SIDE);
      return;
    }
    rows.add(row);
    emptyRows = 0;
    numbers += row.numbers;
    if (rows.size() > Heightmaps.MAX_SIDE + SLACK) {
      throw row.span() == 3
          ? TableLayout.pointList(text.file())
          : pastLimit("the table has more than " + Heightmaps.MAX_SIDE + " rows.");
    }
    if (numbers > Heightmaps.MAX_SAMPLES + 4 * Heightmaps.MAX_SIDE) {
      throw pastLimit("the table has too many values.");
    }
  }

  /** A spreadsheet's errors, such as #N/A and #DIV/0!, start with the same sign. */
  private boolean isComment() {
    boolean isError = fields.length() > 1 && fields.charAt(1) >= 'A' && fields.charAt(1) <= 'Z';
    return fields.length() > 0 && fields.charAt(0) == '#' && !isError;
  }

  private Task<HeightGrid> readHeights(TableLayout layout) {
    HeightGrid grid = new HeightGrid(text.file(), layout.width(), layout.rows().size());
    grid.notes.addAll(layout.notes());
    return Task.loop(grid.height, y -> readRow(layout, grid, y), () -> grid).map(marks::settle);
  }

  private void readRow(TableLayout layout, HeightGrid grid, int y) {
    TableRow row = layout.rows().get(y);
    if (row.isEmpty()) {
      for (int x = 0; x < grid.width; x++) {
        grid.set(y * grid.width + x, Double.NaN);
      }
      return;
    }
    text.moveTo(row.position, row.line);
    for (int cell = 0; cell < row.cells; cell++) {
      fields.next();
      int x = cell - layout.firstColumn();
      if (x >= 0 && x < grid.width) {
        grid.set(y * grid.width + x, fields);
        marks.observe(fields);
      }
    }
  }

  private BadInputException pastLimit(String cause) {
    return text.file().refusalAt("line " + fields.line(), cause + " " + Heightmaps.LIMIT);
  }
}
