package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Moves a value to the one place that reads it: {@code x = a.b; f(x);} becomes {@code f(a.b);}.
 * TeaVM leaves many such variables, and reuses each for several values.
 */
final class Temporaries {
  private final Set<String> locals;
  private final Predicate<String> isConstant;
  private final Surroundings surroundings;

  private Temporaries(Node function, Predicate<String> isConstant, Surroundings surroundings) {
    this.locals = Js.locals(function);
    this.isConstant = isConstant;
    this.surroundings = surroundings;
  }

  /**
   * Takes a function that {@link Flow} understands, and returns whether it changed.
   *
   * @param isConstant which names from outside keep their values while the function runs
   */
  static boolean remove(Node function, Predicate<String> isConstant, Surroundings surroundings) {
    removeIdle(function);
    Temporaries pass = new Temporaries(function, isConstant, surroundings);
    List<Node> assignments = Js.all(function, node -> pass.locals.contains(Js.variableSetBy(node)));
    Collections.reverse(assignments);
    boolean changed = false;
    for (Node assignment : assignments) {
      changed |= pass.forward(assignment);
    }
    return changed;
  }

  /** Removes what is left of a cast: {@code x;} or {@code x = x;}. */
  static void removeIdle(Node function) {
    for (Node statement : Js.all(function, Node::isExprResult)) {
      Node expression = statement.getFirstChild();
      if (expression.isName()
          || (Js.isProperty(expression, "data") && expression.getFirstChild().isName())
          || Js.isName(
              expression.isAssign() ? expression.getLastChild() : expression,
              Js.variableSetBy(statement))) {
        statement.detach();
      }
    }
  }

  private boolean forward(Node assignment) {
    Node value = Js.valueSetBy(assignment);

    List<Node> reads = Flow.readsOf(assignment);
    if (reads.isEmpty()) {
      assignment.getFirstChild().replaceWith(value.detach());
      return true;
    }
    boolean isCopy = value.isName() && locals.contains(value.getString());
    if ((reads.size() > 1 && !isCopy)
        || !reads.stream().allMatch(read -> canMove(assignment, read, isCopy))) {
      return false;
    }
    reads.forEach(read -> read.replaceWith(isCopy ? value.cloneNode() : value.detach()));
    assignment.detach();
    return true;
  }

  /** Climbs from the read to the assignment's block, and gathers all that runs between the two. */
  private boolean canMove(Node assignment, Node read, boolean isCopy) {
    Effects between = new Effects(locals, isConstant, surroundings);
    boolean isSure = true;
    Node node = read;
    for (; node.getParent() != assignment.getParent(); node = node.getParent()) {
      Node parent = node.getParent();
      if (parent.isFunction() || ((parent.isWhile() || parent.isTry()) && !isCopy)) {
        return false;
      }
      if (parent.isWhile() || parent.isTry()) {
        between.add(parent);
      }
      isSure &= addEarlier(node, null, between) && !isBranch(node);
    }
    if (!Js.siblingsFrom(assignment.getNext()).contains(node) || Js.isTarget(read)) {
      return false;
    }
    isSure &= addEarlier(node, assignment, between);
    Effects moved = new Effects(locals, isConstant, surroundings);
    moved.add(Js.valueSetBy(assignment));
    // A handler would see which of the two ran first.
    boolean isWatched =
        NodeUtil.getEnclosingType(assignment, Token.TRY) != null && between.changesAnything();
    return !between.changes(read.getString())
        && moved.canFollow(between)
        && (!moved.changesAnything() || (isSure && !isWatched));
  }

  static boolean isBranch(Node node) {
    Node parent = node.getParent();
    return node.getPrevious() != null
        && (parent.isIf()
            || parent.isHook()
            || parent.isAnd()
            || parent.isOr()
            || parent.isSwitch()
            || parent.isNullishCoalesce()
            || NodeUtil.isOptChainNode(parent));
  }

  /** Adds the siblings that run before a node, and returns whether they are sure to reach it. */
  static boolean addEarlier(Node node, @Nullable Node until, Effects effects) {
    boolean isSure = true;
    Node parent = node.getParent();
    for (Node earlier = node.getPrevious();
        earlier != until && earlier != null;
        earlier = earlier.getPrevious()) {
      if ((parent.isIf() || parent.isHook()) && earlier.getPrevious() != null) {
        continue;
      }
      boolean isMethod = Js.isCallee(earlier) && earlier.isGetProp();
      if (isMethod || (parent.isAssign() && Js.isTarget(earlier))) {
        effects.addOperands(earlier);
      } else {
        effects.add(earlier);
      }
      isSure &= !parent.isBlock() || !Flow.canLeave(earlier);
    }
    return isSure;
  }
}
