package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Does for minified code what {@link Temporaries} does for TeaVM's. Closure Compiler leaves a
 * variable for nearly every argument and result of a function that it inlines.
 */
final class Forwarding {
  private final Surroundings surroundings;
  private final Set<String> locals;

  /** Variables that have gained reads since their ranges were found. */
  private final Set<String> outdated = new HashSet<>();

  private Forwarding(Surroundings surroundings, Set<String> locals) {
    this.surroundings = surroundings;
    this.locals = locals;
  }

  /** Takes Closure Compiler's output, after {@link Declarations}. */
  static void apply(Script script) {
    Surroundings surroundings = new Surroundings(script);
    for (Node function : Js.all(script.root(), LiveRanges::understands)) {
      boolean changed = true;
      while (changed) {
        changed = new Forwarding(surroundings, LiveRanges.variables(function)).tidy(function);
      }
    }
    new Forwarding(surroundings, Set.of()).tidyTopLevel(script);
  }

  private void tidyTopLevel(Script script) {
    Map<String, List<Node>> uses = script.uses();
    for (Node statement : backwards(Js.children(script.root()))) {
      if (statement.isExprResult() && effects(statement).isIdle()) {
        statement.detach();
      } else if (statement.isVar() && !statement.getFirstFirstChild().isFunction()) {
        String name = statement.getFirstChild().getString();
        Node value = statement.getFirstFirstChild();
        List<Node> reads =
            uses.getOrDefault(name, List.of()).stream()
                .filter(use -> use.isDescendantOf(script.root()))
                .toList();
        if (reads.isEmpty() && effects(value).isIdle()) {
          script.remove(name);
        } else if (reads.size() == 1 && canMove(statement, value, reads.get(0))) {
          script.remove(name);
          reads.get(0).replaceWith(value.detach());
        }
      }
    }
  }

  private boolean tidy(Node function) {
    dropIdle(function);
    boolean changed = false;
    for (LiveRanges.Range range : backwards(LiveRanges.of(function))) {
      Node target = range.mentions.get(0);
      List<Node> reads = range.mentions.subList(1, range.mentions.size());
      if (!outdated.contains(target.getString())
          && Js.isTarget(target)
          && target.getParent().isAssign()
          && reads.stream().noneMatch(read -> Js.isTarget(read) || Js.isDeclared(read))) {
        changed |= forward(target.getParent(), reads);
      }
    }
    return changed;
  }

  private void dropIdle(Node function) {
    for (Node node : Js.own(function)) {
      if (node.hasParent() && !node.isComma() && isAlone(node) && effects(node).isIdle()) {
        Js.removePart(node);
      }
    }
  }

  private boolean forward(Node assignment, List<Node> reads) {
    Node value = assignment.getLastChild();
    if (reads.isEmpty()) {
      assignment.replaceWith(value.detach());
      return true;
    }
    if (!isAlone(assignment)
        || (reads.size() > 1 && !value.isName())
        || !reads.stream().allMatch(read -> canMove(assignment, value, read))) {
      return false;
    }
    if (value.isName()) {
      outdated.add(value.getString());
      reads.forEach(read -> read.setString(value.getString()));
    } else {
      reads.get(0).replaceWith(value.detach());
    }
    Js.removePart(assignment);
    return true;
  }

  /** Whether an expression is a statement, or a part of a sequence that gives it no value. */
  private static boolean isAlone(Node node) {
    Node parent = node.getParent();
    return parent.isExprResult() || (parent.isComma() && !NodeUtil.isExpressionResultUsed(node));
  }

  /** Climbs from the write and from the read until they meet, and gathers all that runs between. */
  private boolean canMove(Node write, Node value, Node read) {
    Effects between = effects();
    Node from = write;
    for (; !read.isDescendantOf(from.getParent()); from = from.getParent()) {
      if (!from.getParent().isComma() && !from.getParent().isExprResult()) {
        return false;
      }
      Js.siblingsFrom(from.getNext()).forEach(between::add);
    }
    Node node = read;
    boolean isSure = true;
    for (; node.getParent() != from.getParent(); node = node.getParent()) {
      Node parent = node.getParent();
      boolean repeats = repeats(node);
      if (parent.isFunction() || parent.isTry() || (repeats && !value.isName())) {
        return false;
      }
      if (repeats) {
        between.add(parent);
      }
      isSure &= Temporaries.addEarlier(node, null, between) && !Temporaries.isBranch(node);
    }
    if (Js.isLoop(from.getParent())
        || Temporaries.isBranch(from)
        || !Js.siblingsFrom(from.getNext()).contains(node)
        || !canStandFor(value, read)) {
      return false;
    }
    isSure &= Temporaries.addEarlier(node, from, between) && !Temporaries.isBranch(node);
    // TeaVM looks up a browser's method before its arguments, but the method stays the same.
    boolean isMethod = value.isGetProp() && Js.isProperty(read.getParent(), "call");
    Effects moved = effects(isMethod ? value.getFirstChild() : value);
    return moved.canFollow(between) && (isSure || !moved.changesAnything());
  }

  private static boolean repeats(Node part) {
    Node parent = part.getParent();
    return Js.isLoop(parent) && !(parent.isVanillaFor() && part.getPrevious() == null);
  }

  /** A property that is called gets its object as {@code this}. */
  private static boolean canStandFor(Node value, Node read) {
    return !Js.isTarget(read) && !(Js.isCallee(read) && NodeUtil.isNormalGet(value));
  }

  private Effects effects(Node... code) {
    Effects effects = new Effects(locals, surroundings::isConstant, surroundings);
    Arrays.stream(code).forEach(effects::add);
    return effects;
  }

  private static <T> List<T> backwards(List<T> list) {
    List<T> reversed = new ArrayList<>(list);
    Collections.reverse(reversed);
    return reversed;
  }
}
