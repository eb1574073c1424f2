package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Gathers the long strings in one table. Within the 32 kB that gzip looks back, a sentence then
 * finds other sentences, and code finds more code.
 */
final class Texts {
  /** A shorter string gains less than its index costs. */
  private static final int SHORTEST = 24;

  private static final String TABLE = "$rt_texts";

  /** One character between two texts is cheaper than two quotes and a comma. */
  private static final String SEPARATOR = "`";

  private Texts() {}

  static void gather(Node root) {
    Map<String, Integer> indices = new LinkedHashMap<>();
    for (Node text : Js.all(root, Texts::fits)) {
      int index = indices.computeIfAbsent(text.getString(), unused -> indices.size());
      text.replaceWith(IR.getelem(IR.name(TABLE), IR.number(index)));
    }
    Node all = IR.string(String.join(SEPARATOR, indices.keySet()));
    Node table = Template.fill("A.split(B)", all, IR.string(SEPARATOR));
    root.addChildToFront(IR.var(IR.name(TABLE), table));
  }

  private static boolean fits(Node node) {
    return node.isStringLit()
        && node.getString().length() >= SHORTEST
        && !node.getString().contains(SEPARATOR);
  }
}
