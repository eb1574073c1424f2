package rasterscape.format;

import java.util.List;

/** What a first look at one line of a table finds. Columns count from 0. */
final class TableRow {
  private static final List<String> COORDINATES =
      List.of("x", "y", "lon", "long", "longitude", "lat", "latitude", "easting", "northing");

  /** The line's offset in bytes, and its number. */
  final int position;

  final int line;

  /** How many lines of nothing but separators come right before it. */
  final int emptyRowsBefore;

  /** How many cells it has in all, and of each kind. A marker is a word like NA. */
  int cells;

  int numbers;
  int markers;
  int words;
  int coordinateNames;
  boolean hasFractions;

  /** The column of the first cell that is not empty, and the one after the last. */
  int start;

  int end;

  /** Whether the first cell that is not empty is a word, as a row's name would be. */
  boolean isNamed;

  /** The values of the first two cells from {@link #start}; NaN if they are not numbers. */
  double first = Double.NaN;

  double second = Double.NaN;

  /** The numbers in the row. */
  final Series series = new Series();

  TableRow(int position, int line, int emptyRowsBefore) {
    this.position = position;
    this.line = line;
    this.emptyRowsBefore = emptyRowsBefore;
  }

  static TableRow empty() {
    return new TableRow(0, 0, 0);
  }

  /** Takes note of the next cell. */
  void add(Fields cell) {
    int column = cells++;
    if (cell.length() == 0) {
      return;
    }
    double value = cell.number();
    boolean isWord = Double.isNaN(value) && !cell.meansNoData();
    if (isEmpty()) {
      start = column;
      first = value;
      isNamed = isWord;
    } else if (column == start + 1) {
      second = value;
    }
    end = column + 1;
    if (isWord) {
      words++;
      coordinateNames += COORDINATES.contains(cell.word()) ? 1 : 0;
    } else if (Double.isNaN(value)) {
      markers++;
    } else {
      numbers++;
      series.add(value);
      hasFractions |= value != Math.floor(value);
    }
  }

  boolean isEmpty() {
    return end == 0;
  }

  /** The number of cells from the first that is not empty to the last. */
  int span() {
    return end - start;
  }

  /** How many cells hold a height, or say that there is none. */
  int values() {
    return numbers + markers;
  }

  /** How many cells are not empty. */
  int filled() {
    return values() + words;
  }
}
