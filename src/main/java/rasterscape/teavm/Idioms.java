package rasterscape.teavm;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.List;
import java.util.Map;

/** Writes the minified script's loops and choices as a person would, which is shorter. */
final class Idioms {
  private static final Map<Token, Token> MIRRORED =
      Map.of(
          Token.LT,
          Token.GT,
          Token.GT,
          Token.LT,
          Token.LE,
          Token.GE,
          Token.GE,
          Token.LE,
          Token.EQ,
          Token.EQ,
          Token.NE,
          Token.NE,
          Token.SHEQ,
          Token.SHEQ,
          Token.SHNE,
          Token.SHNE);

  private Idioms() {}

  /** Takes Closure Compiler's output, after {@link Declarations}. */
  static void apply(Node root) {
    Js.all(root, Node::isHook).forEach(Idioms::assignOnce);
    for (Node loop : Js.all(root, Node::isVanillaFor)) {
      liftCondition(loop);
      liftCounter(loop);
    }
    Js.all(root, Node::isCall).forEach(Idioms::callDirectly);
    putConstantsLast(root);
    Template.rewrite(root, "A + -1 | 0", "A - 1 | 0");
  }

  /**
   * Closure Compiler writes {@code 0 < x}. With the constant last, more of what follows repeats.
   */
  private static void putConstantsLast(Node root) {
    for (Node test : Js.all(root, node -> MIRRORED.containsKey(node.getToken()))) {
      if (test.getFirstChild().isNumber() || test.getFirstChild().isNull()) {
        test.addChildToBack(test.removeFirstChild());
        test.setToken(MIRRORED.get(test.getToken()));
      }
    }
  }

  /** {@code c ? x = 1 : (f(), x = 2)} becomes {@code x = c ? 1 : (f(), 2)}. */
  private static void assignOnce(Node choice) {
    Node yes = end(choice.getSecondChild());
    Node no = end(choice.getLastChild());
    if (yes.isAssign()
        && no.isAssign()
        && yes.getFirstChild().isName()
        && yes.getFirstChild().isEquivalentTo(no.getFirstChild())) {
      yes.replaceWith(yes.getLastChild().detach());
      no.replaceWith(no.getLastChild().detach());
      Template.wrap(choice, "variable = A");
      choice.getPrevious().setString(yes.getFirstChild().getString());
    }
  }

  /** {@code for (;;) { if (c) break; f(); }} becomes {@code for (; !c;) f();}. */
  private static void liftCondition(Node loop) {
    Node first = loop.getLastChild().getFirstChild();
    if (!loop.getSecondChild().isEmpty()
        || first == null
        || !first.isIf()
        || !first.hasTwoChildren()
        || !first.getLastChild().hasOneChild()) {
      return;
    }
    Node jump = first.getLastChild().getFirstChild();
    if (jump.isBreak() && Flow.target(jump) == loop) {
      loop.getSecondChild().replaceWith(first.detach().removeFirstChild());
      Node test = end(loop.getSecondChild());
      if (test.isNot()) {
        test.replaceWith(test.removeFirstChild());
      } else {
        Template.wrap(test, "!A");
      }
    }
  }

  /**
   * {@code for (; i < n;) f(), i = i + 1 | 0;} becomes {@code for (; i < n; i++) f();}. Below an
   * int, the counter cannot overflow.
   */
  private static void liftCounter(Node loop) {
    Node update = loop.getChildAtIndex(2);
    Node body = loop.getLastChild();
    if (!update.isEmpty()
        || !body.hasChildren()
        || !body.getLastChild().isExprResult()
        || Js.has(
            body, node -> node.isContinue() && (node.hasChildren() || Flow.target(node) == loop))) {
      return;
    }
    Node step = end(body.getLastChild().getFirstChild());
    Node[] counter = Template.match("A = A + 1 | 0", step);
    if (counter != null && counter[0].isName()) {
      String name = counter[0].getString();
      Js.removePart(step);
      boolean isBounded =
          isBelowSomething(name, end(loop.getSecondChild()))
              && !Js.has(body, node -> Js.isName(node, name) && Js.isTarget(node));
      update.replaceWith(isBounded ? Template.fill("A++", counter[0]) : step);
    }
  }

  private static boolean isBelowSomething(String name, Node test) {
    for (String form : List.of("A < B", "B > A", "!(A >= B)", "!(B <= A)")) {
      Node[] parts = Template.match(form, test);
      if (parts != null && Js.isName(parts[0], name)) {
        return true;
      }
    }
    return false;
  }

  /** {@code x.f.call(x, y)} becomes {@code x.f(y)}. */
  private static void callDirectly(Node call) {
    Node callee = call.getFirstChild();
    Node self = callee.getNext();
    if (Js.isProperty(callee, "call")
        && callee.getFirstChild().isGetProp()
        && self != null
        && self.isName()
        && self.isEquivalentTo(callee.getFirstFirstChild())) {
      callee.replaceWith(callee.removeFirstChild());
      self.detach();
    }
  }

  /** The part of a sequence that gives it its value. */
  private static Node end(Node expression) {
    return expression.isComma() ? end(expression.getLastChild()) : expression;
  }
}
