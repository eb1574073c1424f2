package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the statements that decide whether to break out of a block into one condition. */
final class Guards {
  private final List<Node> breaks;

  private Guards(List<Node> breaks) {
    this.breaks = breaks;
  }

  /**
   * {@code { if (a) break; if (b) break; c; }} becomes {@code { if (!a && !b) c; }}.
   *
   * @param breaks all that end this block, in order
   */
  static boolean join(Node block, List<Node> breaks) {
    List<Node> statements = Js.children(block);
    int end = indexOf(breaks.get(breaks.size() - 1), statements) + 1;
    List<Node> deciding = statements.subList(indexOf(breaks.get(0), statements), end);
    Node passes = new Guards(breaks).passes(deciding);
    if (passes == null) {
      return false;
    }
    deciding.forEach(Node::detach);
    block.addChildToBack(IR.ifNode(passes, Js.block(statements.subList(end, statements.size()))));
    return true;
  }

  private static int indexOf(Node part, List<Node> statements) {
    int index = 0;
    while (!part.isDescendantOf(statements.get(index))) {
      index++;
    }
    return index;
  }

  /** An expression that runs the statements, and tells whether they end without a break. */
  private @Nullable Node passes(List<Node> statements) {
    if (statements.isEmpty()) {
      return IR.trueNode();
    }
    Node first = statements.get(0);
    if (breaks.contains(first)) {
      return IR.falseNode();
    }
    Node rest = passes(statements.subList(1, statements.size()));
    if (rest == null) {
      return null;
    }
    if (first.isExprResult()) {
      // Work that decides nothing is better left in a branch.
      return isFixed(rest) ? null : Template.fill("A, B", first.getFirstChild().cloneTree(), rest);
    }
    Node own = first.isIf() ? passes(first) : null;
    return own == null || rest.isTrue() ? own : Template.fill("A && B", own, rest);
  }

  private @Nullable Node passes(Node branch) {
    Node yes = passes(Js.children(branch.getSecondChild()));
    Node no = branch.hasTwoChildren() ? IR.trueNode() : passes(Js.children(branch.getLastChild()));
    if (yes == null || no == null) {
      return null;
    }
    String form = !no.isTrue() ? "A ? B : C" : yes.isFalse() ? "!A" : "!A || B";
    return Template.fill(form, branch.getFirstChild().cloneTree(), yes, no);
  }

  private static boolean isFixed(Node condition) {
    return condition.isTrue() || condition.isFalse();
  }
}
