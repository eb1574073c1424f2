package rasterscape.explain;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector4d;
import rasterscape.base.Lists;
import rasterscape.raster.PixelTrace;

/** A worked solution as plain text, for a terminal or a clipboard. */
public final class ExplanationText {
  private static final String INDENT = "   ";
  private static final int WIDTH = 96;

  private final StringBuilder text = new StringBuilder();

  private ExplanationText() {}

  public static String of(PixelTrace trace, List<Step> steps) {
    ExplanationText out = new ExplanationText();
    out.text.append(
        "Pixel "
            + trace.x()
            + ","
            + trace.y()
            + " of "
            + trace.width()
            + "x"
            + trace.height()
            + " is "
            + Figures.of(Lists.ofRgb(trace.rgb()))
            + "\n");
    for (int i = 0; i < steps.size(); i++) {
      out.text.append("\n" + (i + 1) + ". " + steps.get(i).title() + "\n");
      out.paragraph(steps.get(i).sentence());
      out.text.append('\n');
      steps.get(i).items().forEach(out::item);
    }
    return out.text.toString();
  }

  /** A drawing has no text form. */
  private void item(Step.Item item) {
    if (item instanceof Step.Value value) {
      paragraph(
          value.label()
              + ": "
              + (value.formula().isEmpty() ? "" : value.formula() + " = ")
              + Figures.of(value.numbers()));
    } else if (item instanceof Step.Remark remark) {
      paragraph(remark.text());
    } else if (item instanceof Step.Table table) {
      List<List<String>> rows = new ArrayList<>(table.rows());
      rows.add(0, table.head());
      grid(table.caption(), rows);
    } else if (item instanceof Step.Matrix matrix) {
      grid(
          matrix.label(),
          Lists.map(
              List.of(0, 1, 2, 3),
              row ->
                  Lists.map(
                      Lists.of(matrix.value().getRow(row, new Vector4d())),
                      number -> Figures.of(number))));
    }
  }

  private void grid(String caption, List<List<String>> rows) {
    paragraph(caption);
    for (List<String> row : rows) {
      text.append(INDENT);
      for (int column = 0; column < row.size(); column++) {
        int width = 0;
        for (List<String> other : rows) {
          width = Math.max(width, other.get(column).length());
        }
        text.append(" ".repeat(width + 2 - row.get(column).length())).append(row.get(column));
      }
      text.append('\n');
    }
  }

  private void paragraph(String words) {
    String rest = words;
    String indent = INDENT;
    for (int space;
        rest.length() > WIDTH && (space = rest.lastIndexOf(' ', WIDTH)) > 0;
        indent = INDENT + " ") {
      text.append(indent).append(rest.substring(0, space)).append('\n');
      rest = rest.substring(space + 1);
    }
    text.append(indent).append(rest).append('\n');
  }
}
