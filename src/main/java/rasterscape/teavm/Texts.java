package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Gathers the long strings in one array. Within the 32 kB that gzip looks back, a sentence then
 * finds other sentences, and code finds more code.
 */
final class Texts {
  /** A shorter string gains less than its index costs. */
  private static final int SHORTEST = 24;

  private static final String TABLE = "$rt_texts";

  private Texts() {}

  static void gather(Node root) {
    Map<String, Integer> indices = new LinkedHashMap<>();
    for (Node text : Js.all(root, n -> n.isStringLit() && n.getString().length() >= SHORTEST)) {
      int index = indices.computeIfAbsent(text.getString(), unused -> indices.size());
      text.replaceWith(IR.getelem(IR.name(TABLE), IR.number(index)));
    }
    Node table = IR.arraylit();
    indices.keySet().forEach(text -> table.addChildToBack(IR.string(text)));
    root.addChildToFront(IR.var(IR.name(TABLE), table));
  }
}
