package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Splits a function's variables into the values that they hold one after the other. Unlike {@link
 * Flow}, it follows assignments within expressions, as minified code has them.
 */
final class LiveRanges {
  private static final Set<Token> UNKNOWN =
      Set.of(
          Token.TRY,
          Token.FOR_IN,
          Token.FOR_OF,
          Token.LET,
          Token.CONST,
          Token.CLASS,
          Token.COALESCE,
          Token.OPTCHAIN_CALL,
          Token.OPTCHAIN_GETELEM,
          Token.ARRAY_PATTERN,
          Token.OBJECT_PATTERN,
          Token.DEFAULT_VALUE,
          Token.ITER_REST);

  /** Mentions that have to keep one name. Its rivals hold a value at the same time. */
  static final class Range {
    final List<Node> mentions = new ArrayList<>();
    final Set<Range> rivals = new HashSet<>();

    String name() {
      return mentions.get(0).getString();
    }

    boolean isParameter() {
      return mentions.stream().anyMatch(mention -> mention.getParent().isParamList());
    }
  }

  /** For each mention, another of its range. The chains end at one mention for each range. */
  private final Map<Node, Node> joined = new HashMap<>();

  /** For each step, a read of each variable that is still needed after it. */
  private final Map<AccessGraph.Step, Map<String, Node>> live = new HashMap<>();

  private LiveRanges() {}

  /** Takes Closure Compiler's output, after {@link Declarations}. */
  static boolean understands(Node function) {
    return function.isArrowFunction()
        && Js.own(function).stream()
            .noneMatch(
                node ->
                    UNKNOWN.contains(node.getToken())
                        || NodeUtil.isFunctionDeclaration(node)
                        || (node.isVar() && node != function.getLastChild().getFirstChild())
                        || (Js.isDeclared(node) && node.hasChildren()));
  }

  /** The parameters and variables that no inner function uses. */
  static Set<String> variables(Node function) {
    Set<String> names = new LinkedHashSet<>();
    List<Node> own = Js.own(function);
    own.stream().filter(Js::isDeclared).forEach(name -> names.add(name.getString()));
    own.stream().filter(Node::isFunction).forEach(inner -> names.removeAll(Js.borrowed(inner)));
    return names;
  }

  /** The ranges of those variables, in the order in which they begin. */
  static List<Range> of(Node function) {
    List<AccessGraph.Step> steps = AccessGraph.of(function, variables(function));
    LiveRanges pass = new LiveRanges();
    steps.stream().filter(step -> !step.writes).forEach(pass::findWrites);

    Map<Node, Range> byHead = new LinkedHashMap<>();
    Map<Node, Range> byMention = new HashMap<>();
    for (AccessGraph.Step step : steps) {
      Range range = byHead.computeIfAbsent(pass.head(step.mention), unused -> new Range());
      if (byMention.put(step.mention, range) == null) {
        range.mentions.add(step.mention);
      }
    }
    for (AccessGraph.Step step : steps) {
      if (step.writes) {
        Range written = Objects.requireNonNull(byMention.get(step.mention));
        for (Node read : pass.live.getOrDefault(step, Map.of()).values()) {
          Range other = Objects.requireNonNull(byMention.get(read));
          if (other != written) {
            other.rivals.add(written);
            written.rivals.add(other);
          }
        }
      }
    }
    return List.copyOf(byHead.values());
  }

  /** Goes back from a read to each write that may have made its value. */
  private void findWrites(AccessGraph.Step read) {
    String name = read.mention.getString();
    Deque<AccessGraph.Step> open = new ArrayDeque<>(read.before);
    while (!open.isEmpty()) {
      AccessGraph.Step step = open.pop();
      Node otherRead =
          live.computeIfAbsent(step, unused -> new HashMap<>()).putIfAbsent(name, read.mention);
      if (otherRead != null) {
        join(read.mention, otherRead);
      } else if (step.writes && Js.isName(step.mention, name)) {
        join(read.mention, step.mention);
      } else {
        open.addAll(step.before);
      }
    }
  }

  private void join(Node mention, Node other) {
    if (head(mention) != head(other)) {
      joined.put(head(mention), head(other));
    }
  }

  private Node head(Node mention) {
    Node next = joined.get(mention);
    return next == null ? mention : head(next);
  }
}
