package rasterscape.format;

/** The body of a text format whose header gave the size: samples in order, wrapped anywhere. */
final class SampleList {
  private final Fields fields;
  private final HeightGrid grid;
  private final DecimalMarks marks = new DecimalMarks(Fields.BLANKS);
  private int count;

  SampleList(Fields fields, HeightGrid grid) {
    this.fields = fields;
    this.grid = grid;
  }

  /** Takes the present field as the next sample. */
  void add() {
    if (count == grid.samples.length) {
      throw fields.refusal("is one more than the " + promise());
    }
    grid.set(count++, fields);
    marks.observe(fields);
  }

  /** The grid, once the file has ended. */
  HeightGrid end(InputFile file) {
    if (count < grid.samples.length) {
      throw file.refusalAt(
          "line " + fields.line(), "the file ends after " + count + " of the " + promise());
    }
    return marks.settle(grid);
  }

  private String promise() {
    return grid.width + " × " + grid.height + " samples that the header promises.";
  }
}
