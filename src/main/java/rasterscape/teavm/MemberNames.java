package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Shortens the names of Java's fields and methods in TeaVM's readable output, where each is unique
 * and begins with {@code $}. The fields of every class become {@code a}, {@code b}, {@code c} and
 * so on after those it inherits. That makes classes look alike, which is what gzip needs.
 */
final class MemberNames {
  private static final String ROOT_CLASS = "jl_Object";
  private static final int LETTERS = 26;

  private final Map<String, String> parents = new HashMap<>();
  private final Map<String, List<String>> fields = new HashMap<>();
  private final List<Node> methodTableKeys = new ArrayList<>();
  private final Map<String, String> shortNames = new HashMap<>();

  private MemberNames() {}

  /** Renames in place. The properties of the browser's objects keep their names. */
  static void shorten(Node script) {
    MemberNames names = new MemberNames();
    NodeUtil.visitPreOrder(script, names::collect);
    names.nameMethods();
    names.nameFields();
    NodeUtil.visitPreOrder(script, names::rename);
  }

  private void collect(Node node) {
    if (node.isFunction() && node.getParent().isScript()) {
      String type = node.getFirstChild().getString();
      NodeUtil.visitPreOrder(node, part -> collectFromConstructor(type, part));
    } else if (isCallOf("$rt_classWithoutFields", node)
        && node.hasTwoChildren()
        && node.getLastChild().isName()) {
      parents.put(node.getParent().getString(), node.getLastChild().getString());
    } else if (isCallOf("$rt_metadata", node)) {
      NodeUtil.visitPreOrder(node, this::collectFromMetadata);
    }
  }

  /** A constructor is {@code function Type() { Parent.call(this); this.$field = 0; }}. */
  private void collectFromConstructor(String type, Node node) {
    if (!node.isGetProp()) {
      return;
    }
    if (node.getString().equals("call") && node.getFirstChild().isName()) {
      parents.put(type, node.getFirstChild().getString());
    } else if (node.getString().startsWith("$") && node.getParent().isAssign()) {
      fields.computeIfAbsent(type, unused -> new ArrayList<>()).add(node.getString());
    }
  }

  private void collectFromMetadata(Node node) {
    if (node.isStringLit() && node.getString().startsWith("$")) {
      methodTableKeys.add(node);
    }
  }

  /** In capitals, so that no field hides a method. */
  private void nameMethods() {
    for (Node key : methodTableKeys) {
      shortNames.putIfAbsent(key.getString(), letters(shortNames.size(), 'A'));
      key.setString(shortNames.get(key.getString()));
    }
  }

  private void nameFields() {
    fields.forEach(
        (type, own) -> {
          int slot = inheritedFields(type);
          for (String field : own) {
            if (shortNames.put(field, letters(slot++, 'a')) != null) {
              throw new IllegalStateException("Two members are named " + field);
            }
          }
        });
  }

  private int inheritedFields(String type) {
    if (type.equals(ROOT_CLASS)) {
      return 0;
    }
    String parent = parents.getOrDefault(type, ROOT_CLASS);
    return inheritedFields(parent) + fields.getOrDefault(parent, List.of()).size();
  }

  private void rename(Node node) {
    if (node.isGetProp() && shortNames.containsKey(node.getString())) {
      node.setString(shortNames.get(node.getString()));
    }
  }

  private static boolean isCallOf(String function, Node node) {
    return node.isCall() && node.getFirstChild().matchesName(function);
  }

  /** Counts like the columns of a spreadsheet: a to z, then aa. */
  private static String letters(int index, char first) {
    String head = index < LETTERS ? "" : letters(index / LETTERS - 1, first);
    return head + (char) (first + index % LETTERS);
  }
}
