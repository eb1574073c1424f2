package rasterscape.format;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntConsumer;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.base.Task;

/**
 * Reads a Radiance picture: lines of text, an empty line, a size like "-Y 512 +X 1024", and then
 * scanlines of RGBE pixels, which are three mantissas with one exponent.
 */
final class Radiance extends LightFile {
  /** Whether a scanline is a column, as when the size names X first. */
  private final boolean inColumns;

  private final boolean fromRight;
  private final boolean fromBottom;
  private final int start;
  private final int lines;
  private final int length;

  /** One scanline, four bytes a pixel. */
  private final int[] rgbe;

  private double exposure = 1;
  private String encoding = "flat";

  Radiance(InputFile file) {
    super(file);
    for (String line = textUpTo('\n'); !line.isEmpty(); line = textUpTo('\n')) {
      if (line.startsWith("FORMAT=") && !line.endsWith("rgbe")) {
        throw refusal(BadInputException.quote(line) + " is not read. Save the picture as RGBE.");
      }
      if (line.startsWith("EXPOSURE=")) {
        exposure *= Decimals.parse(line.substring(9).trim());
      }
    }
    String first = word();
    inColumns = first.endsWith("X");
    boolean firstFalls = falls(first, inColumns ? "X" : "Y");
    double lineCount = side();
    boolean secondFalls = falls(word(), inColumns ? "Y" : "X");
    double lineLength = side();
    if (file.byteAt(at - 1) != '\n') {
      textUpTo('\n');
    }
    setSize(inColumns ? lineCount : lineLength, inColumns ? lineLength : lineCount);
    // The file's X runs to the right, and its Y up.
    fromRight = inColumns ? firstFalls : secondFalls;
    fromBottom = !(inColumns ? secondFalls : firstFalls);
    start = at;
    lines = (int) lineCount;
    length = (int) lineLength;
    rgbe = new int[4 * length];
  }

  private boolean falls(String word, String axis) {
    if (!word.equals("-" + axis) && !word.equals("+" + axis)) {
      throw refusal("the size should read like -Y 512 +X 1024.");
    }
    return word.startsWith("-");
  }

  @Override
  public Task<?> survey() {
    return Steps.overRows(length, lines, this::readLine, () -> this);
  }

  @Override
  public Task<?> decode(Sink sink) {
    double[] unitOfExponent = new double[256];
    Arrays.setAll(unitOfExponent, exponent -> exponent == 0 ? 0 : Math.pow(2, exponent - 136));
    at = start;
    IntConsumer decodeLine =
        line -> {
          readLine(line);
          for (int i = 0; i < length; i++) {
            int x = inColumns ? line : i;
            int y = inColumns ? i : line;
            light.set(rgbe[4 * i], rgbe[4 * i + 1], rgbe[4 * i + 2]);
            light.mul(unitOfExponent[rgbe[4 * i + 3]]);
            sink.accept(fromRight ? width - 1 - x : x, fromBottom ? height - 1 - y : y, light);
          }
        };
    return Steps.overRows(length, lines, decodeLine, () -> this);
  }

  @Override
  public Map<String, Object> traits() {
    return Map.of("encoding", encoding, "exposure", exposure);
  }

  private void readLine(int line) {
    // No real pixel starts so: one of its mantissas is at least 128.
    if (length >= 8 && file.has(at, "\2\2") && file.byteAt(at + 2) < 128) {
      at += 2;
      check((next(line) << 8 | next(line)) == length, line);
      encoding = "rle";
      for (int channel = 0; channel < 4; channel++) {
        readChannel(line, channel);
      }
    } else {
      readPixels(line);
    }
  }

  /** A count above 128 repeats the next byte. Any other is followed by so many bytes. */
  private void readChannel(int line, int channel) {
    for (int i = 0; i < length; ) {
      int code = next(line);
      int end = i + (code > 128 ? code - 128 : code);
      check(code > 0 && end <= length, line);
      int repeated = code > 128 ? next(line) : -1;
      for (; i < end; i++) {
        rgbe[4 * i + channel] = repeated < 0 ? next(line) : repeated;
      }
    }
  }

  /** Whole pixels. In old files, 1 1 1 n repeats the last; several in a row are digits of 256. */
  private void readPixels(int line) {
    int shift = 0;
    for (int i = 0; i < rgbe.length; ) {
      if (file.has(at, "\1\1\1")) {
        at += 3;
        int end = i + 4 * (next(line) << shift);
        check(i > 0 && shift <= 8 && end <= rgbe.length, line);
        for (; i < end; i++) {
          rgbe[i] = rgbe[i - 4];
        }
        shift += 8;
        encoding = "old-rle";
      } else {
        for (int end = i + 4; i < end; i++) {
          rgbe[i] = next(line);
        }
        shift = 0;
      }
    }
  }

  private int next(int line) {
    if (at >= file.size()) {
      throw file.refusal("is cut short: it ends at byte " + at + ", in " + name(line) + ".");
    }
    return file.byteAt(at++);
  }

  private void check(boolean fits, int line) {
    if (!fits) {
      throw refusal("a run does not fit " + name(line) + ". The file is damaged.");
    }
  }

  private String name(int line) {
    return "scanline " + (line + 1) + " of " + lines;
  }
}
