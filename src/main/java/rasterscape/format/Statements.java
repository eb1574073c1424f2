package rasterscape.format;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.base.Task;

/**
 * Splits an OBJ or MTL file into statements, and these into words. A statement is a line, with the
 * next one if it ends in a backslash. Numbers are read straight from the bytes, so that millions
 * pass without an allocation.
 */
final class Statements {
  /** In bytes. Refusing longer statements keeps every step short. */
  static final int LONGEST = 1 << 19;

  /** The largest size of a number, which leaves room in a {@code float}. */
  private static final double LARGEST = 1e30;

  private final Text text;
  private final int unitSize;

  /** The cursor's offset in bytes, and the code unit there. */
  private int at;

  private int unit;
  private int line = 1;
  private int statementStart;
  private int wordStart;

  Statements(InputFile file) {
    text = new Text(file);
    unitSize = text.unitSize();
    moveTo(text.position());
  }

  /** Runs {@code read} at the first word of each statement, and passes over what it leaves. */
  <T> Task<T> readAll(Runnable read, Supplier<T> result) {
    BooleanSupplier step =
        () -> {
          for (int pause = at + Steps.SIZE; unit != Text.END && at < pause; passLineBreak()) {
            statementStart = at;
            if (hasWord()) {
              read.run();
              skipWords();
            }
          }
          return unit != Text.END;
        };
    return Steps.repeat(step, () -> (double) at / Math.max(1, text.file().size()), result);
  }

  int line() {
    return line;
  }

  /** Moves to the next word of the statement, if there is one. */
  boolean hasWord() {
    while (isBlank(unit) || isContinuation()) {
      if (unit == '\\') {
        skipLine();
        passLineBreak();
      } else {
        advance();
      }
    }
    if (unit == '#') {
      skipLine();
    }
    wordStart = at;
    return !isLineEnd(unit);
  }

  /** Passes over the rest of the statement, and returns how many words that was. */
  int skipWords() {
    int count = 0;
    for (; hasWord(); count++) {
      finishWord();
    }
    return count;
  }

  /** Takes the character under the cursor if it is this one. */
  boolean take(char wanted) {
    boolean isThere = unit == wanted;
    if (isThere) {
      advance();
    }
    return isThere;
  }

  /** Whether the cursor has reached the end of a word. */
  boolean endsWord() {
    if (unit > '#' && unit < '\\') {
      return false;
    }
    // A comment may follow at once, but 1.#INF is how Windows prints infinity.
    boolean isComment = unit == '#' && text.unitAt(at - unitSize) != '.';
    return isBlank(unit) || isLineEnd(unit) || isContinuation() || isComment;
  }

  /** Moves to the end of the present word, and returns all of it in lower case. */
  String word() {
    finishWord();
    return Text.lowerCase(decode(wordStart));
  }

  /** Goes back to the start of the present word. */
  void rewind() {
    moveTo(wordStart);
  }

  /** The rest of the statement as a name. It may have blanks, and a # as in "Material #2". */
  String name() {
    int start = at;
    skipWords();
    String name = decode(start).replace("\\\n", " ").replace('\t', ' ').replace('\u00a0', ' ');
    return name.substring(0, (name + " # ").indexOf(" # ")).trim();
  }

  /** The digits under the cursor as a number, which is 0 if there are none. */
  double digits() {
    double value = 0;
    for (; unit >= '0' && unit <= '9'; advance()) {
      value = 10 * value + (unit - '0');
    }
    return value;
  }

  /** The next word's value, or NaN if there is none, or it is no number or out of range. */
  double numberOrNaN() {
    if (!hasWord()) {
      return Double.NaN;
    }
    double sign = take('-') ? -1 : 1;
    int firstDigit = at;
    double value = digits();
    double scale = 1;
    boolean hasDigits = at > firstDigit;
    for (boolean hasPoint = take('.'); hasPoint && unit >= '0' && unit <= '9'; advance()) {
      value = 10 * value + (unit - '0');
      scale *= 10;
    }
    // Exponents, decimal commas and other rare forms take the slow way.
    boolean isPlain = hasDigits && endsWord() && value < LARGEST;
    value = isPlain ? sign * value / scale : Decimals.parse(word().replace(',', '.'));
    return Math.abs(value) <= LARGEST ? value : Double.NaN;
  }

  /** The next word's value. Anything but a number is refused. */
  double number() {
    double value = numberOrNaN();
    if (Double.isNaN(value)) {
      throw at == wordStart
          ? refusal("a number is missing at the end.")
          : wordRefusal("is not a number from -1e30 to 1e30.");
    }
    return value;
  }

  BadInputException refusal(String cause) {
    return text.file().refusalAt("line " + line, cause);
  }

  /** A refusal that quotes the present word; {@code predicate} goes on from there. */
  BadInputException wordRefusal(String predicate) {
    finishWord();
    return refusal(BadInputException.quote(decode(wordStart)) + " " + predicate);
  }

  /** Refuses a count that is past its limit. */
  void checkLimit(int count, int limit, String things) {
    if (count > limit) {
      throw refusal("this is past the limit of " + Decimals.grouped(limit) + " " + things + ".");
    }
  }

  /** The text from an offset up to the cursor. */
  private String decode(int start) {
    StringBuilder decoded = new StringBuilder();
    for (text.moveTo(start, line); text.position() < at; text.advance()) {
      decoded.append((char) text.peek());
    }
    return decoded.toString();
  }

  private void finishWord() {
    while (!endsWord()) {
      advance();
    }
  }

  private void skipLine() {
    while (!isLineEnd(unit)) {
      advance();
    }
  }

  private void passLineBreak() {
    take('\r');
    take('\n');
    line++;
  }

  private boolean isContinuation() {
    if (unit != '\\') {
      return false;
    }
    int after = at + unitSize;
    while (isBlank(text.unitAt(after)) && after - at < LONGEST) {
      after += unitSize;
    }
    return isLineEnd(text.unitAt(after));
  }

  private void advance() {
    moveTo(at + unitSize);
    if (at - statementStart > LONGEST) {
      throw refusal("it goes on for more than " + LONGEST + " bytes without a break.");
    }
  }

  private void moveTo(int offset) {
    at = offset;
    unit = text.unitAt(offset);
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r' || c == Text.END;
  }

  /** With the bytes of a web page's no-break space, and of the byte-order marks in joined files. */
  private static boolean isBlank(int c) {
    return c < 0xa0
        ? c == ' ' || c == '\t'
        : "\u00c2\u00a0\u00ef\u00bb\u00bf\ufeff".indexOf(c) >= 0;
  }
}
