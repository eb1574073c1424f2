package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Declares all of a function's variables in one place. Its other statements are then mostly
 * expressions, which are strung together with commas.
 */
final class Declarations {
  private Declarations() {}

  static void tighten(Node root) {
    hoist(root);
    joinExpressions(root);
    // What is left of the empty string that each concatenation begins with.
    for (Node sum : Js.all(root, Node::isAdd)) {
      Node[] parts = Template.match("'' + A + B", sum);
      if (parts != null && parts[1].isStringLit()) {
        sum.getFirstChild().replaceWith(parts[0].detach());
      }
    }
  }

  private static void hoist(Node root) {
    for (Node function : Js.all(root, node -> node.isFunction() && node.getLastChild().isBlock())) {
      Set<String> names = new LinkedHashSet<>();
      for (Node declaration :
          Js.all(
              function, node -> node.isVar() && NodeUtil.getEnclosingFunction(node) == function)) {
        if (!NodeUtil.isEnhancedFor(declaration.getParent())
            && !Js.has(declaration, Node::isDestructuringLhs)) {
          Js.children(declaration).forEach(name -> names.add(name.getString()));
          assignInstead(declaration);
        }
      }
      Js.children(function.getSecondChild())
          .forEach(parameter -> names.remove(parameter.isName() ? parameter.getString() : ""));

      if (!names.isEmpty()) {
        Node declaration = new Node(Token.VAR);
        names.forEach(name -> declaration.addChildToBack(IR.name(name)));
        function.getLastChild().addChildToFront(declaration);
      }
    }
  }

  private static void assignInstead(Node declaration) {
    Node assignments =
        Js.children(declaration).stream()
            .filter(Node::hasChildren)
            .map(name -> IR.assign(IR.name(name.getString()), name.removeFirstChild()))
            .reduce(IR::comma)
            .orElseGet(IR::empty);
    if (declaration.getParent().isVanillaFor()) {
      declaration.replaceWith(assignments);
    } else if (assignments.isEmpty()) {
      declaration.detach();
    } else {
      declaration.replaceWith(IR.exprResult(assignments));
    }
  }

  /** Works from the inside out, so a whole branch or body may become one expression. */
  private static void joinExpressions(Node root) {
    for (Node node : Js.all(root, n -> n.isBlock() || n.isIf() || n.isArrowFunction())) {
      if (node.isBlock()) {
        Js.children(node).forEach(Declarations::joinPrevious);
      } else if (node.isIf()) {
        joinBranches(node);

      } else if (node.getLastChild().isBlock() && isOnly(node.getLastChild(), Token.RETURN)) {
        node.getLastChild().replaceWith(node.getLastChild().getFirstFirstChild().detach());
      }
    }
  }

  private static void joinPrevious(Node statement) {
    Node previous = statement.getPrevious();
    boolean beginsWithValue =
        statement.isExprResult()
            || statement.isIf()
            || statement.isSwitch()
            || statement.isThrow()
            || statement.isVanillaFor()
            || statement.isReturn();
    Node first = statement.getFirstChild();
    if (previous != null
        && previous.isExprResult()
        && beginsWithValue
        && first != null
        && !NodeUtil.isNameDeclaration(first)) {
      Node earlier = previous.detach().removeFirstChild();
      statement.addChildToFront(first.detach().isEmpty() ? earlier : comma(earlier, first));
    }
  }

  /** Leans to the left, or else it would be printed with parentheses. */
  private static Node comma(Node first, Node rest) {
    return rest.isComma()
        ? IR.comma(comma(first, rest.removeFirstChild()), rest.removeFirstChild())
        : IR.comma(first, rest);
  }

  private static void joinBranches(Node branch) {
    Node yes = branch.getSecondChild();
    Node no = branch.getLastChild();
    if (isOnly(yes, Token.EXPR_RESULT) && isOnly(no, Token.EXPR_RESULT)) {
      Node test = branch.getFirstChild();
      Node earlier = null;
      if (test.isComma()) {
        earlier = test.getFirstChild().detach();
        test = test.getFirstChild();
      }
      Node joined =
          yes != no
              ? Template.fill("A ? B : C", test, yes.getFirstFirstChild(), no.getFirstFirstChild())
              : test.isNot()
                  ? Template.fill("A || B", test.getFirstChild(), yes.getFirstFirstChild())
                  : Template.fill("A && B", test, yes.getFirstFirstChild());
      branch.replaceWith(IR.exprResult(earlier == null ? joined : IR.comma(earlier, joined)));
    }
  }

  private static boolean isOnly(Node block, Token kind) {
    return block.hasOneChild()
        && block.getFirstChild().getToken() == kind
        && block.getFirstChild().hasChildren();
  }

  /** {@code var a = 1; var b = 2;} becomes {@code var a = 1, b = 2;}. */
  static void joinTopLevel(Node root) {
    for (Node statement : Js.children(root)) {
      Node previous = statement.getPrevious();
      if (statement.isVar() && previous != null && previous.isVar()) {
        previous.addChildrenToBack(statement.detach().removeChildren());
      }
    }
  }
}
