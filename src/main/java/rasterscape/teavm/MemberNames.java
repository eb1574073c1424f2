package rasterscape.teavm;

import com.google.javascript.rhino.Node;
import java.util.HashMap;
import java.util.Map;

/**
 * Shortens the names of Java's fields and methods, each of which is unique and begins with {@code
 * $}. The fields of every class become {@code a}, {@code b}, {@code c} and so on after those it
 * inherits. That makes classes look alike, which is what gzip needs.
 */
final class MemberNames {
  private static final int LETTERS = 26;

  private MemberNames() {}

  /** The short name of each member. The properties of the browser's objects keep their names. */
  static Map<String, String> choose(Script script) {
    Map<String, String> shortNames = new HashMap<>();
    for (JavaClass type : script.classes().values()) {
      int slot =
          script.lineage(type).stream().mapToInt(owner -> owner.fields().size()).sum()
              - type.fields().size();
      for (String field : type.fields().keySet()) {
        if (shortNames.put(field, letters(slot++, 'a')) != null) {
          throw new UnknownFormException("two fields named " + field);
        }
      }
    }
    // In capitals, so that no field hides a method.
    int methods = 0;
    for (Node key : Js.all(script.root(), Node::isStringKey)) {
      if (key.getString().startsWith("$") && !shortNames.containsKey(key.getString())) {
        shortNames.put(key.getString(), letters(methods++, 'A'));
      }
    }
    return shortNames;
  }

  static void shorten(Node root, Map<String, String> shortNames) {
    for (Node member : Js.all(root, node -> node.isGetProp() || node.isStringKey())) {
      member.setString(shortNames.getOrDefault(member.getString(), member.getString()));
    }
  }

  /** Counts like the columns of a spreadsheet: a to z, then aa. */
  private static String letters(int index, char first) {
    String head = index < LETTERS ? "" : letters(index / LETTERS - 1, first);
    return head + (char) (first + index % LETTERS);
  }
}
