package rasterscape.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;

/**
 * A spectrum as an instrument or a spreadsheet exports it: the longest run of lines in which the
 * wavelength only rises or only falls, with any text above and below.
 *
 * @param points nanometers in x and the value in y, by rising wavelength
 * @param descending whether the file has them the other way around
 * @param lines the first and the last that were read, from 1
 */
public record SpectrumTable(List<Vector2dc> points, boolean descending, List<Integer> lines) {
  /** Ten times what an array spectrometer writes, and little enough to read in one go. */
  public static final int MAX_BYTES = 2_000_000;

  private static final double VISIBLE_FROM = 380;
  private static final double VISIBLE_TO = 780;

  /** A comma comes last: beside any of the others, it is a decimal mark. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ' ', ',');

  /** Reads a file, or refuses it with the cause. */
  public static SpectrumTable read(String fileName, byte[] bytes) {
    InputFile file = new InputFile(fileName, bytes);
    file.checkSize(bytes.length, MAX_BYTES);
    List<String> lines = lines(file);
    List<List<SpectrumRow>> runs = List.of();
    char best = ',';
    for (char separator : SEPARATORS) {
      List<List<SpectrumRow>> others = runs(lines, separator);
      if (longest(others).size() > longest(runs).size()) {
        runs = others;
        best = separator;
      }
    }
    List<SpectrumRow> rows = longest(runs);
    if (rows.size() < 2) {
      throw file.refusal(
          "has no table of wavelengths and values. Save just those two columns as CSV.");
    }
    refuseIfAmbiguous(file, lines, runs, rows);
    refuseIfSpoiled(file, lines, best, rows.get(0), rows.get(1));
    refuseIfSpoiled(file, lines, best, last(rows), rows.get(rows.size() - 2));
    List<Vector2dc> points =
        Lists.map(rows, row -> new Vector2d(row.nanometers(), row.values().get(0)));
    if (falls(rows)) {
      Collections.reverse(points);
    }
    double least = points.get(0).x();
    double most = points.get(points.size() - 1).x();
    if (most <= VISIBLE_FROM || least >= VISIBLE_TO) {
      throw file.refusal(
          "runs from "
              + Decimals.brief(least)
              + " to "
              + Decimals.brief(most)
              + ", and so has nothing between 380 and 780 nm. The first column has to be in"
              + " nanometers.");
    }
    return new SpectrumTable(points, falls(rows), List.of(rows.get(0).line(), last(rows).line()));
  }

  private static void refuseIfAmbiguous(
      InputFile file, List<String> lines, List<List<SpectrumRow>> runs, List<SpectrumRow> rows) {
    for (SpectrumRow row : rows) {
      if (row.values().size() > 1) {
        throw file.refusalAt(
            "line " + row.line(),
            row.values().size()
                + " values follow the wavelength. Keep one, and separate with semicolons if commas are decimal marks.");
      }
    }
    for (List<SpectrumRow> run : runs) {
      boolean before = run.get(0).line() < rows.get(0).line();
      SpectrumRow end = last(before ? run : rows);
      SpectrumRow start = (before ? rows : run).get(0);
      boolean other = !run.get(0).equals(rows.get(0));
      // A run that takes up the wavelengths where the other left off is the same table, broken.
      boolean near = start.line() - end.line() <= 3 || run.size() > 2;
      if (other
          && near
          && (start.nanometers() < end.nanometers()) == falls(rows)
          && start.line() > end.line() + 1) {
        int line = end.line();
        while (lines.get(line).trim().isEmpty()) {
          line++;
        }
        throw file.refusalAt(
            "line " + (line + 1),
            "the table is broken by " + BadInputException.quote(lines.get(line).trim()) + ".");
      }
      // A coarser table of the same spectrum is left out, but it has to stand apart.
      if (other
          && (start.line() == end.line() + 1 ? run.size() > 1 : 2 * run.size() > rows.size())) {
        throw file.refusalAt(
            "line " + start.line(),
            "the wavelengths repeat or turn back. Keep one spectrum, in order.");
      }
    }
  }

  /** A spoiled row at an end of the table would otherwise pass for a title or a footer. */
  private static void refuseIfSpoiled(
      InputFile file, List<String> lines, char separator, SpectrumRow end, SpectrumRow inner) {
    int line = end.line() + (end.line() < inner.line() ? -1 : 1);
    if (line >= 1
        && line <= lines.size()
        && SpectrumRow.lenient(line, lines.get(line - 1), separator)
            .isSpoiledRowBeyond(end, inner)) {
      throw file.refusalAt(
          "line " + line,
          "the table is broken by " + BadInputException.quote(lines.get(line - 1).trim()) + ".");
    }
  }

  /** Blank lines do not end a run. */
  private static List<List<SpectrumRow>> runs(List<String> lines, char separator) {
    List<List<SpectrumRow>> runs = new ArrayList<>();
    List<SpectrumRow> run = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).trim().isEmpty()) {
        continue;
      }
      SpectrumRow row = SpectrumRow.of(i + 1, lines.get(i), separator);
      if (row == null || !goesOn(run, row)) {
        run = new ArrayList<>();
      }
      if (row != null) {
        run.add(row);
        if (run.size() == 1) {
          runs.add(run);
        }
      }
    }
    return runs;
  }

  private static boolean goesOn(List<SpectrumRow> run, SpectrumRow row) {
    double step = run.isEmpty() ? 1 : row.nanometers() - last(run).nanometers();
    return step != 0 && (run.size() < 2 || (step < 0) == falls(run));
  }

  private static boolean falls(List<SpectrumRow> run) {
    return run.get(1).nanometers() < run.get(0).nanometers();
  }

  private static SpectrumRow last(List<SpectrumRow> run) {
    return run.get(run.size() - 1);
  }

  private static List<SpectrumRow> longest(List<List<SpectrumRow>> runs) {
    List<SpectrumRow> longest = List.of();
    for (List<SpectrumRow> run : runs) {
      longest = run.size() > longest.size() ? run : longest;
    }
    return longest;
  }

  private static List<String> lines(InputFile file) {
    List<String> lines = new ArrayList<>();
    for (Text text = new Text(file); text.peek() != Text.END; text.advance()) {
      StringBuilder line = new StringBuilder();
      for (; text.peek() != '\n' && text.peek() != Text.END; text.advance()) {
        line.append((char) text.peek());
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
