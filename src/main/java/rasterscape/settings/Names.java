package rasterscape.settings;

import java.util.ArrayList;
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

  /** The parts of a text between separators, empty ones too. */
  public static List<String> split(String text, char separator) {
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
      int edits =
          Math.abs(typed.length() - name.length()) < fewestEdits
              ? editDistance(typed, name)
              : fewestEdits;
      if (edits < fewestEdits) {
        fewestEdits = edits;
        suggestion = " Did you mean " + name + "?";
      }
    }
    return suggestion;
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbors between two texts. */
  private static int editDistance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        int fewest = i + j;
        if (i > 0 && j > 0) {
          int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
          fewest = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        }
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          fewest = Math.min(fewest, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = fewest;
      }
    }
    return edits[from.length()][to.length()];
  }
}
