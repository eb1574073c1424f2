package rasterscape.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import rasterscape.base.BadInputException;
import rasterscape.base.Lists;

/** Matches the names that people type, and words the refusal when none fits. */
public final class Names {
  private Names() {}

  /** A name as links spell it: trimmed, in lower case, with hyphens between its words. */
  public static String normalize(String name) {
    if (isNormal(name)) {
      return name;
    }
    char[] letters = name.trim().toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char c = letters[i];
      letters[i] = c == '_' || c == ' ' ? '-' : c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c;
    }
    return new String(letters);
  }

  /** Most names are, and a script may set some in every frame. */
  private static boolean isNormal(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '-' && (c < 'a' || c > 'z')) {
        return false;
      }
    }
    return true;
  }

  /** The option that {@code text} names, as the value of the setting {@code what}. */
  public static <T> T pick(String what, String text, List<T> options, Function<T, String> nameOf) {
    List<String> names = Lists.map(options, nameOf);
    int index = names.indexOf(normalize(text));
    if (index < 0) {
      throw refusal(what, text, either(names), names);
    }
    return options.get(index);
  }

  /** The trimmed items of a list with commas between them or, if it has none, spaces. */
  static List<String> items(String list) {
    boolean commas = list.indexOf(',') >= 0;
    List<String> items = Lists.map(split(list, commas ? ',' : ' '), String::trim);
    if (!commas) {
      items.removeAll(List.of(""));
    }
    return items;
  }

  static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int end; (end = text.indexOf(separator, start)) >= 0; start = end + 1) {
      parts.add(text.substring(start, end));
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** The words as "a, b or c". */
  static String either(List<String> words) {
    int last = words.size() - 1;
    return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " or ") + words.get(last);
  }

  static BadInputException refusal(String what, String text, String allowed, List<String> known) {
    return new BadInputException(
        what
            + " cannot be "
            + BadInputException.quote(text)
            + ". It takes "
            + allowed
            + "."
            + suggestion(text, known));
  }

  /** A sentence that offers the known name nearest to {@code text}, or nothing if none is near. */
  static String suggestion(String text, List<String> known) {
    String typed = normalize(text);
    String suggestion = "";
    int fewestEdits = Math.min(typed.length() / 2, 4) + 1;
    for (String name : known) {
      int edits = editDistance(typed, name);
      if (edits < fewestEdits) {
        fewestEdits = edits;
        suggestion = " Did you mean " + name + "?";
      }
    }
    return suggestion;
  }

  /** Levenshtein's distance, one row of its table at a time. */
  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, column -> column);
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
