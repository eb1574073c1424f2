package rasterscape.format;

import java.util.function.IntConsumer;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.base.Task;

/**
 * Reads a Netpbm gray map: "P2" or "P5", the width, the height and the largest value, then the
 * samples as text (P2) or as one or two bytes each (P5).
 */
final class Pgm {
  private static final int LARGEST_MAXVAL = 65535;

  private final InputFile file;
  private final Text text;
  private final HeightGrid grid;
  private final int maxval;

  private Pgm(InputFile file) {
    this.file = file;
    this.text = file.has(0, "P5") ? Text.ofBytes(file) : new Text(file);
    skipGap();
    text.advance();
    text.advance();
    double width = headerNumber("width");
    double height = headerNumber("height");
    double largest = headerNumber("largest value");
    if (largest < 1 || largest > LARGEST_MAXVAL) {
      throw refusal("the largest value is " + Decimals.print(largest) + ", not 1 to 65535.");
    }
    maxval = (int) largest;
    grid = new HeightGrid(file, width, height);
    grid.header.put("maxval", largest);
    grid.declareNoData(Double.NaN);
  }

  /** Whether the first word is a gray map's. A table whose columns are P2, P3 ... is not one. */
  static boolean isPgm(InputFile file, String opening) {
    String start = (file.has(0, "P5") ? "p5" + (char) file.byteAt(2) : opening.trim()) + " ";
    boolean hasMagic = start.startsWith("p2") || start.startsWith("p5");
    return hasMagic
        && (start.charAt(2) <= ' ' || start.charAt(2) == '#')
        && !start.startsWith("p", 3);
  }

  static Task<HeightGrid> read(InputFile file) {
    Pgm pgm = new Pgm(file);
    return file.has(0, "P5") ? pgm.readBytes() : pgm.readText();
  }

  private Task<HeightGrid> readText() {
    Fields fields = new Fields(text, Fields.BLANKS);
    SampleList samples = new SampleList(fields, grid);
    Runnable readField =
        () -> {
          fields.next();
          if (fields.length() > 0 && fields.charAt(0) == '#') {
            fields.skipLine();
          } else if (fields.length() > 0) {
            samples.add();
            if (grid.min < 0 || grid.max > maxval) {
              throw fields.refusal(outOfRange());
            }
          }
        };
    return fields.readAll(readField, () -> samples.end(file));
  }

  private Task<HeightGrid> readBytes() {
    int sampleSize = maxval > 255 ? 2 : 1;
    int needed = sampleSize * grid.samples.length;
    // One blank ends the header. It is CRLF only if the size says so: a sample may be 10, too.
    int blank = text.position();
    int start = blank + (file.has(blank, "\r\n") && file.size() >= blank + 2 + needed ? 2 : 1);
    file.checkWhole(start + needed);
    IntConsumer readRow =
        row -> {
          for (int index = row * grid.width; index < (row + 1) * grid.width; index++) {
            int at = start + sampleSize * index;
            int value = sampleSize == 1 ? file.byteAt(at) : file.uint16At(at);
            if (value > maxval) {
              throw file.refusalAt("byte " + at, value + " " + outOfRange());
            }
            grid.set(index, value);
          }
        };
    return Steps.overRows(grid.width, grid.height, readRow, () -> grid);
  }

  private double headerNumber(String name) {
    skipGap();
    int start = text.position();
    double value = 0;
    for (; text.peek() >= '0' && text.peek() <= '9' && value < 1e12; text.advance()) {
      value = 10 * value + (text.peek() - '0');
    }
    if (text.position() == start || (text.peek() > ' ' && text.peek() != '#')) {
      throw refusal("the header needs a whole number for the " + name + ".");
    }
    return value;
  }

  /** Passes over blanks and comments. */
  private void skipGap() {
    boolean inComment = false;
    while (text.peek() != Text.END && (inComment || text.peek() <= ' ' || text.peek() == '#')) {
      inComment = text.peek() == '#' || (inComment && text.peek() != '\n');
      text.advance();
      if (text.position() > Fields.LONGEST) {
        throw refusal("the header goes on for more than " + Fields.LONGEST + " bytes.");
      }
    }
  }

  private String outOfRange() {
    return "is outside the header's range of 0 to " + maxval + ".";
  }

  private BadInputException refusal(String cause) {
    return file.refusalAt("line " + text.line(), cause);
  }
}
