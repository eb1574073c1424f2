package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Recovers conditions and plain branches. TeaVM writes {@code a && (b || c)}, a switch or an early
 * return as labeled blocks and breaks.
 */
final class Branches {
  private Branches() {}

  /** Takes a function that {@link Flow} understands, and returns whether it changed. */
  static boolean simplify(Node function) {
    boolean changed = false;
    numberLabels(function);
    for (Node node : Js.all(function, n -> n.isLabel() || n.isIf())) {
      if (node.isIf()) {
        changed |= joinConditions(node) || joinAssignments(node);
        continue;
      }
      while (node.hasParent() && simplifyLabel(node)) {
        changed = true;
      }
    }
    return changed;
  }

  /** Gives each label a name of its own, so that code can move under other labels. */
  private static void numberLabels(Node function) {
    List<Node> labels = Js.all(function, Node::isLabel);
    Map<Node, String> names = new HashMap<>();
    for (Node name : Js.all(function, Node::isLabelName)) {
      Node label = name.getParent().isLabel() ? name.getParent() : Flow.target(name.getParent());
      names.put(name, "l" + labels.indexOf(label));
    }
    names.forEach(Node::setString);
  }

  private static boolean joinConditions(Node outer) {
    Node inner = outer.getSecondChild().getFirstChild();
    if (!outer.hasTwoChildren()
        || inner == null
        || inner.getNext() != null
        || !inner.isIf()
        || !inner.hasTwoChildren()) {
      return false;
    }
    Node body = inner.getLastChild().detach();
    outer.addChildToFront(Template.fill("A && B", outer.getFirstChild(), inner.getFirstChild()));
    outer.getLastChild().replaceWith(body);
    return true;
  }

  private static boolean joinAssignments(Node branch) {
    if (branch.hasTwoChildren()
        || !branch.getSecondChild().hasOneChild()
        || !branch.getLastChild().hasOneChild()) {
      return false;
    }
    Node yes = branch.getSecondChild().getFirstChild();
    Node no = branch.getLastChild().getFirstChild();
    String variable = Js.variableSetBy(yes);
    if (variable.isEmpty() || !variable.equals(Js.variableSetBy(no))) {
      return false;
    }
    branch.replaceWith(
        Template.statement(
            "A = B ? C : D",
            IR.name(variable),
            branch.getFirstChild(),
            Js.valueSetBy(yes),
            Js.valueSetBy(no)));
    return true;
  }

  private static boolean simplifyLabel(Node label) {
    if (!label.getParent().isBlock()
        || Js.has(label, n -> n.isContinue() && Flow.target(n) == label)) {
      return false;
    }
    if (!label.getLastChild().isBlock()) {
      label.addChildToBack(IR.block(label.getLastChild().detach()));
    }
    Node body = label.getLastChild();
    List<Node> breaks = Flow.breaksOf(label);
    if (breaks.isEmpty()) {
      Js.splice(label, body);
      return true;
    }
    return breaks.stream().anyMatch(jump -> dropAtEnd(jump, label))
        || Guards.join(body, breaks)
        || breaks.stream().anyMatch(jump -> makeElse(jump, label))
        || (breaks.size() == 1 && pullIn(label, breaks.get(0)))
        || returnAtOnce(label, breaks);
  }

  /** A break that skips nothing goes. One that only ends a loop or a switch loses its label. */
  private static boolean dropAtEnd(Node jump, Node label) {
    if (isAtEnd(jump, label)) {
      jump.detach();
      return true;
    }
    for (Node around = jump; around != label; around = around.getParent()) {
      if (around.isWhile() || around.isSwitch()) {
        return isAtEnd(around, label) && jump.removeFirstChild() != null;
      }
    }
    return false;
  }

  private static boolean isAtEnd(Node statement, Node label) {
    Node parent = statement.getParent();
    return parent == label
        || (((parent.isBlock() && statement.getNext() == null) || parent.isIf() || parent.isLabel())
            && isAtEnd(parent, label));
  }

  /** {@code if (a) { b; break; } c;} becomes {@code if (a) { b; break; } else { c; }}. */
  private static boolean makeElse(Node jump, Node label) {
    for (Node node = jump; node != label; node = node.getParent()) {
      if (node.isIf()
          && node.hasTwoChildren()
          && node.getNext() != null
          && !Flow.canComplete(node.getLastChild())
          && isAtEnd(node.getParent(), label)) {
        node.addChildToBack(Js.block(Js.siblingsFrom(node.getNext())));
        return true;
      }
    }
    return false;
  }

  /** Code that only one break leads to moves to that break. */
  private static boolean pullIn(Node label, Node jump) {
    List<Node> rest = Js.siblingsFrom(label.getNext());
    Node outer = label.getGrandparent();
    boolean goesOn = rest.isEmpty() || Flow.canComplete(label.getParent().getLastChild());
    if (Flow.canComplete(label.getLastChild())
        || (goesOn && !outer.isLabel())
        || NodeUtil.getEnclosingType(jump, Token.TRY) != NodeUtil.getEnclosingType(label, Token.TRY)
        || rest.stream().anyMatch(Branches::jumpsWithoutLabel)) {
      return false;
    }
    if (goesOn) {
      rest.add(new Node(Token.BREAK, outer.getFirstChild().cloneNode()));
    }
    Js.splice(jump, Js.block(rest));
    return true;
  }

  private static boolean jumpsWithoutLabel(Node statement) {
    return Js.has(
        statement,
        node ->
            (node.isBreak() || node.isContinue())
                && !node.hasChildren()
                && !Flow.target(node).isDescendantOf(statement));
  }

  /** A break to {@code return x;} can return by itself. */
  private static boolean returnAtOnce(Node label, List<Node> breaks) {
    Node next =
        label.getNext() == null && label.getGrandparent().isFunction()
            ? IR.returnNode()
            : label.getNext();
    if (next == null
        || !next.isReturn()
        || (next.hasChildren() && next.getFirstChild().hasChildren())) {
      return false;
    }
    breaks.forEach(jump -> jump.replaceWith(next.cloneTree()));
    return true;
  }
}
