package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows the control flow of a function, to find where the value of a variable is read. */
final class Flow {
  private static final Set<Token> UNKNOWN =
      Set.of(
          Token.FUNCTION,
          Token.FOR,
          Token.FOR_IN,
          Token.FOR_OF,
          Token.DO,
          Token.CONST,
          Token.CLASS);

  private final String variable;
  private final List<Node> reads = new ArrayList<>();
  private final Set<Node> entered = new HashSet<>();
  private final Deque<Node> open = new ArrayDeque<>();

  private Flow(String variable) {
    this.variable = variable;
  }

  /** Whether a function has only the statements that TeaVM makes of Java, and no function in it. */
  static boolean understands(Node function) {
    if (!function.isArrowFunction() || !function.getLastChild().isBlock()) {
      return false;
    }
    Node body = function.getLastChild();
    return !Js.has(
        body,
        node ->
            UNKNOWN.contains(node.getToken())
                || (node.isTry() && node.getChildCount() > 2)
                || (Js.isDeclared(node)
                    && !node.getParent().isCatch()
                    && (node.hasChildren() || node.getGrandparent() != body)));
  }

  /** Whether a variable is declared at the top of the function that it is used in. */
  static boolean isLocal(Node name) {
    Node function = NodeUtil.getEnclosingFunction(name);
    if (function == null || !function.isArrowFunction()) {
      return false;
    }
    Stream<Node> declarations =
        Stream.concat(
            Stream.of(function.getSecondChild()),
            Js.children(function.getLastChild()).stream().takeWhile(NodeUtil::isNameDeclaration));
    return declarations.anyMatch(list -> !Js.mentions(list, name.getString()).isEmpty());
  }

  /** Every read that may get the value which this statement gives its variable. */
  static List<Node> readsOf(Node assignment) {
    Flow flow = new Flow(Js.variableSetBy(assignment));
    flow.leave(assignment);
    for (Node around : assignment.getAncestors()) {
      if (around.isTry()) {
        flow.open.add(handler(around));
      }
    }
    return flow.follow();
  }

  /** Every read that may get the value which the caller gives this parameter. */
  static List<Node> readsOfArgument(Node parameter) {
    Flow flow = new Flow(parameter.getString());
    flow.open.add(parameter.getParent().getNext());
    return flow.follow();
  }

  private List<Node> follow() {
    while (!open.isEmpty()) {
      Node statement = open.pop();
      if (entered.add(statement)) {
        enter(statement);
      }
    }
    return reads;
  }

  private void enter(Node statement) {
    switch (statement.getToken()) {
      case BLOCK -> enterOrLeave(statement.getFirstChild(), statement);
      case LABEL -> open.add(statement.getLastChild());
      case RETURN, THROW -> read(statement);
      case BREAK -> leave(target(statement));
      case CONTINUE -> open.add(target(statement));
      case TRY -> open.addAll(List.of(statement.getFirstChild(), handler(statement)));
      case IF, WHILE -> {
        read(statement.getFirstChild());
        open.add(statement.getSecondChild());
        if (!statement.getFirstChild().isTrue()) {
          enterOrLeave(statement.getSecondChild().getNext(), statement);
        }
      }
      case SWITCH -> {
        read(statement.getFirstChild());
        Js.siblingsFrom(statement.getSecondChild())
            .forEach(branch -> open.add(branch.getLastChild()));
        leave(statement);
      }
      default -> {
        read(statement);
        if (!Js.variableSetBy(statement).equals(variable)) {
          leave(statement);
        }
      }
    }
  }

  private void enterOrLeave(@Nullable Node part, Node whole) {
    if (part != null) {
      open.add(part);
    } else {
      leave(whole);
    }
  }

  private void leave(Node statement) {
    Node parent = statement.getParent();
    switch (parent.getToken()) {
      case FUNCTION -> {}
      case BLOCK -> enterOrLeave(statement.getNext(), parent);
      case WHILE -> open.add(parent);
      case CASE, DEFAULT_CASE ->
          enterOrLeave(parent.getNext() == null ? null : parent.getNext().getLastChild(), parent);
      default -> leave(parent);
    }
  }

  private void read(Node code) {
    reads.addAll(
        Js.all(
            code,
            node ->
                Js.isName(node, variable)
                    && !Js.isDeclared(node)
                    && !(Js.isTarget(node) && node.getParent().isAssign())));
  }

  private static Node handler(Node tryStatement) {
    return tryStatement.getSecondChild().getFirstChild().getLastChild();
  }

  /** The statement that a {@code break} ends, or the loop that a {@code continue} repeats. */
  static Node target(Node jump) {
    for (Node around : jump.getAncestors()) {
      if (!jump.hasChildren()) {
        if (Js.isLoop(around) || (around.isSwitch() && jump.isBreak())) {
          return around;
        }
      } else if (around.isLabel()
          && around.getFirstChild().getString().equals(jump.getFirstChild().getString())) {
        return around;
      }
    }
    throw new UnknownFormException("a jump to nowhere");
  }

  /** Whether a statement may return, or jump to a place outside of itself. */
  static boolean canLeave(Node statement) {
    return Js.has(
        statement,
        node ->
            node.isReturn()
                || ((node.isBreak() || node.isContinue())
                    && !target(node).isDescendantOf(statement)));
  }

  static List<Node> breaksOf(Node statement) {
    return Js.all(statement, node -> node.isBreak() && target(node) == statement);
  }

  /** False only if the statement after this one is sure not to run next. */
  static boolean canComplete(Node statement) {
    return switch (statement.getToken()) {
      case RETURN, THROW, BREAK, CONTINUE -> false;
      case BLOCK -> !statement.hasChildren() || canComplete(statement.getLastChild());
      case IF ->
          statement.getChildCount() == 2
              || canComplete(statement.getSecondChild())
              || canComplete(statement.getLastChild());
      case WHILE -> !statement.getFirstChild().isTrue() || !breaksOf(statement).isEmpty();
      case LABEL -> canComplete(statement.getLastChild()) || !breaksOf(statement).isEmpty();
      case SWITCH ->
          Js.children(statement).stream().noneMatch(Node::isDefaultCase)
              || canComplete(statement.getLastChild().getLastChild())
              || !breaksOf(statement).isEmpty();
      default -> true;
    };
  }
}
