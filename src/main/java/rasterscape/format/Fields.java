package rasterscape.format;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.base.Task;

/**
 * Splits a text into fields, without their quotes and the blanks around them. As a character
 * sequence it is the field read last, so that millions of numbers pass without an allocation.
 */
final class Fields implements CharSequence {
  /** The separator that stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  /** In bytes. Refusing longer fields and comments keeps every step short. */
  static final int LONGEST = 1 << 17;

  private static final int KEPT_CHARACTERS = 400;
  private static final List<String> NO_DATA_WORDS =
      List.of("", "na", "nan", "-nan", "n/a", "#n/a", "<na>", "null", "none");
  private static final List<String> INFINITY_WORDS = List.of("inf", "infinity", "∞");

  private final Text text;
  private final char separator;
  private final char[] characters = new char[KEPT_CHARACTERS];
  private int length;
  private int start;
  private int line;
  private int column;
  private boolean endsLine = true;

  Fields(Text text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** Repeats {@code read}, which has to move on, until the text is used up. */
  <T> Task<T> readAll(Runnable read, Supplier<T> result) {
    BooleanSupplier step =
        () -> {
          int pause = text.position() + Steps.SIZE;
          while (hasNext() && text.position() < pause) {
            read.run();
          }
          return hasNext();
        };
    return Steps.repeat(step, text::progress, result);
  }

  boolean hasNext() {
    return text.peek() != Text.END || !endsLine;
  }

  /** Reads the next field. A blank line is one empty field. */
  void next() {
    column = endsLine ? 1 : column + 1;
    line = text.line();
    start = text.position();
    length = 0;
    skipBlanks();
    if (text.peek() == '"') {
      readQuoted();
    }
    while (!isAtLineEnd()
        && text.peek() != separator
        && !(separator == BLANKS && text.peek() == '\t')) {
      keep();
    }
    while (length > 0 && isBlank(characters[length - 1])) {
      length--;
    }
    skipBlanks();
    endsLine = isAtLineEnd();
    if (endsLine || separator != BLANKS) {
      text.advance();
    }
  }

  /** Passes over what is left of the present field's line. */
  void skipLine() {
    while (!endsLine) {
      endsLine = isAtLineEnd();
      advance();
    }
  }

  /** Whether the field is the last of its line. */
  boolean endsLine() {
    return endsLine;
  }

  int line() {
    return line;
  }

  /** The field's value, with a decimal point or comma, or NaN if it is not a number. */
  double number() {
    double value = Decimals.parse(this, 0, length, '.');
    if (!Double.isNaN(value) || length == 0) {
      return value;
    }
    value = characters[length - 1] == ',' ? value : Decimals.parse(this, 0, length, ',');
    if (!Double.isNaN(value)) {
      return value;
    }
    boolean signed = characters[0] == '-' || characters[0] == '+';
    if (INFINITY_WORDS.contains(word().substring(signed ? 1 : 0))) {
      return characters[0] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.NaN;
  }

  /** The field's value, or NaN if it says that there is none. Anything else is refused. */
  double numberOrNoData() {
    double value = number();
    if (Double.isNaN(value) && !meansNoData()) {
      throw refusal(
          "is not a number." + (hasGroups() ? " Save without thousands separators." : ""));
    }
    return value;
  }

  boolean meansNoData() {
    return length == 0 || NO_DATA_WORDS.contains(word());
  }

  /** The field in lower case. */
  String word() {
    return Text.lowerCase(this);
  }

  /** A refusal that gives the field's place and quotes it; {@code predicate} goes on from there. */
  BadInputException refusal(String predicate) {
    String place = "line " + line + ", column " + column;
    return text.file().refusalAt(place, BadInputException.quote(toString()) + " " + predicate);
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    return characters[index];
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return toString().substring(from, to);
  }

  @Override
  public String toString() {
    return new String(characters, 0, length);
  }

  /** Whether the field has nothing but digits and what may stand between groups of them. */
  boolean hasGroups() {
    for (int i = 1; i < length; i++) {
      if ("0123456789.,' \u00a0\u202f".indexOf(characters[i]) < 0) {
        return false;
      }
    }
    return length > 4;
  }

  /** A quote ends with its line at the latest, so a stray one cannot swallow rows of data. */
  private void readQuoted() {
    advance();
    skipBlanks();
    while (!isAtLineEnd()) {
      if (text.peek() == '"') {
        advance();
        if (text.peek() != '"') {
          return;
        }
      }
      keep();
    }
  }

  private void keep() {
    // A field that overflows ends in an ellipsis, and so is never taken for a shorter number.
    characters[Math.min(length, KEPT_CHARACTERS - 1)] =
        length < KEPT_CHARACTERS ? (char) text.peek() : '…';
    length = Math.min(length + 1, KEPT_CHARACTERS);
    advance();
  }

  private void skipBlanks() {
    while (isAtBlank()) {
      advance();
    }
  }

  private void advance() {
    text.advance();
    if (text.position() - start > LONGEST) {
      throw refusal("goes on for more than " + LONGEST + " bytes without a break.");
    }
  }

  private boolean isAtLineEnd() {
    return text.peek() == '\n' || text.peek() == Text.END;
  }

  private boolean isAtBlank() {
    return isBlank(text.peek()) && (separator == BLANKS || text.peek() != separator);
  }

  /** No-break spaces come with text from web pages. They pad a field, but do not end it. */
  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f' || c == 0xa0;
  }
}
