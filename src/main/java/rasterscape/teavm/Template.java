package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** JavaScript in which the names {@code A}, {@code B}, {@code C} and so on stand for any code. */
final class Template {
  private static final Map<String, Node> PARSED = new ConcurrentHashMap<>();

  private Template() {}

  /** Builds an expression. The parts leave their trees; one that is needed twice is copied. */
  static Node fill(String template, Node... parts) {
    return fill(parsed(template), parts, new boolean[parts.length]);
  }

  static Node statement(String template, Node... parts) {
    return IR.exprResult(fill(template, parts));
  }

  /** What A, B, C and so on stand for in this node, or null if it has another form. */
  static Node @Nullable [] match(String template, Node node) {
    return match(parsed(template), node);
  }

  /** Replaces every expression of one form by another form. */
  static void rewrite(Node root, String from, String to) {
    Node form = parsed(from);
    for (Node node : Js.all(root, candidate -> candidate.getToken() == form.getToken())) {
      Node[] parts = match(form, node);
      if (parts != null) {
        node.replaceWith(fill(to, parts));
      }
    }
  }

  /** Replaces an expression by a form in which it is A. */
  static void wrap(Node node, String template) {
    Node place = IR.empty();
    node.replaceWith(place);
    place.replaceWith(fill(template, node));
  }

  private static Node parsed(String template) {
    return PARSED.computeIfAbsent(
        template, text -> Js.parse("(" + text + ")").getFirstFirstChild());
  }

  private static Node fill(Node form, Node[] parts, boolean[] used) {
    int hole = hole(form);
    if (hole >= 0) {
      Node part = used[hole] ? parts[hole].cloneTree() : Js.loose(parts[hole]);
      used[hole] = true;
      return part;
    }
    Node copy = form.cloneNode();
    Js.children(form).forEach(child -> copy.addChildToBack(fill(child, parts, used)));
    return copy;
  }

  private static Node @Nullable [] match(Node form, Node node) {
    Node[] parts = new Node[8];
    return fits(form, node, parts) ? parts : null;
  }

  private static boolean fits(Node form, Node node, Node[] parts) {
    int hole = hole(form);
    if (hole >= 0) {
      parts[hole] = parts[hole] == null ? node : parts[hole];
      return parts[hole] == node || parts[hole].isEquivalentTo(node);
    }
    if (!form.isEquivalentToShallow(node)) {
      return false;
    }
    Node child = node.getFirstChild();
    for (Node part = form.getFirstChild(); part != null; part = part.getNext()) {
      if (!fits(part, child, parts)) {
        return false;
      }
      child = child.getNext();
    }
    return true;
  }

  private static int hole(Node form) {
    boolean isHole = form.isName() && form.getString().length() == 1;
    return isHole ? "ABCDEFGH".indexOf(form.getString()) : -1;
  }
}
