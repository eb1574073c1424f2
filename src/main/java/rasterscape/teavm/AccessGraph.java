package rasterscape.teavm;

import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The orders in which a function may read and write its variables, as a graph. */
final class AccessGraph {
  /** One read or write, and the steps that may come just before it. */
  static final class Step {
    final Node mention;
    final boolean writes;
    final List<Step> before;

    private Step(Node mention, boolean writes, List<Step> before) {
      this.mention = mention;
      this.writes = writes;
      this.before = new ArrayList<>(before);
    }
  }

  /** The last steps of a condition, by its outcome. */
  private record Outcomes(List<Step> yes, List<Step> no) {}

  private final Set<String> variables;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Node, List<Step>> breaks = new HashMap<>();
  private final Map<Node, List<Step>> continues = new HashMap<>();

  private AccessGraph(Set<String> variables) {
    this.variables = variables;
  }

  /** Takes a function that {@link LiveRanges} understands. A declaration counts as a write. */
  static List<Step> of(Node function, Set<String> variables) {
    AccessGraph graph = new AccessGraph(variables);
    List<Node> declared =
        new ArrayList<>(Js.own(function).stream().filter(Js::isDeclared).toList());
    // Arguments come last, so that they disturb a variable that has to begin as undefined.
    Collections.reverse(declared);
    List<Step> last = List.of();
    for (Node name : declared) {
      last = graph.step(name, true, last);
    }
    graph.walk(function.getLastChild(), last);
    return graph.steps;
  }

  /** Takes the steps that may come just before some code, and returns those that may end it. */
  private List<Step> walk(Node node, List<Step> before) {
    return switch (node.getToken()) {
      case FUNCTION, VAR -> before;
      case NAME -> step(node, false, before);
      case AND, OR -> {
        Outcomes outcomes = test(node, before);
        yield either(outcomes.yes(), outcomes.no());
      }
      case IF, HOOK -> {
        Outcomes outcomes = test(node.getFirstChild(), before);
        yield either(
            walk(node.getSecondChild(), outcomes.yes()),
            node.hasTwoChildren() ? outcomes.no() : walk(node.getLastChild(), outcomes.no()));
      }
      case FOR, WHILE, DO -> either(loop(node, before), arrivals(breaks, node));
      case SWITCH -> either(cases(node, before), arrivals(breaks, node));
      case LABEL -> either(walk(node.getLastChild(), before), arrivals(breaks, node));
      case BREAK, CONTINUE -> jump(node, before);
      case RETURN, THROW -> {
        operands(node, before);
        yield List.of();
      }
      default -> operands(node, before);
    };
  }

  private List<Step> operands(Node node, List<Step> before) {
    Node first = node.getFirstChild();
    boolean setsVariable = first != null && first.isName() && Js.isTarget(first);
    List<Step> last = before;
    for (Node child : Js.siblingsFrom(setsVariable && node.isAssign() ? first.getNext() : first)) {
      last = walk(child, last);
    }
    return setsVariable ? step(node.getFirstChild(), true, last) : last;
  }

  private Outcomes test(Node node, List<Step> before) {
    if (node.isAnd() || node.isOr()) {
      Outcomes left = test(node.getFirstChild(), before);
      Outcomes right = test(node.getLastChild(), node.isAnd() ? left.yes() : left.no());
      return node.isAnd()
          ? new Outcomes(right.yes(), either(left.no(), right.no()))
          : new Outcomes(either(left.yes(), right.yes()), right.no());
    }
    if (node.isComma()) {
      return test(node.getLastChild(), walk(node.getFirstChild(), before));
    }
    List<Step> last = walk(node, before);
    return new Outcomes(last, node.isEmpty() || node.isTrue() ? List.of() : last);
  }

  private List<Step> loop(Node loop, List<Step> before) {
    // Where the turns meet. It mentions no variable.
    Step head =
        new Step(loop, false, loop.isVanillaFor() ? walk(loop.getFirstChild(), before) : before);
    Node condition = loop.isWhile() ? loop.getFirstChild() : loop.getSecondChild();
    Node body = loop.isDo() ? loop.getFirstChild() : loop.getLastChild();
    if (loop.isDo()) {
      Outcomes outcomes =
          test(condition, either(walk(body, List.of(head)), arrivals(continues, loop)));
      head.before.addAll(outcomes.yes());
      return outcomes.no();
    }
    Outcomes outcomes = test(condition, List.of(head));
    List<Step> last = either(walk(body, outcomes.yes()), arrivals(continues, loop));
    head.before.addAll(loop.isVanillaFor() ? walk(condition.getNext(), last) : last);
    return outcomes.no();
  }

  private List<Step> cases(Node choice, List<Step> before) {
    List<Step> tested = walk(choice.getFirstChild(), before);
    List<Node> branches = Js.siblingsFrom(choice.getSecondChild());
    for (Node branch : branches) {
      tested = branch.isCase() ? either(tested, walk(branch.getFirstChild(), tested)) : tested;
    }
    List<Step> last = List.of();
    for (Node branch : branches) {
      last = walk(branch.getLastChild(), either(last, tested));
    }
    return branches.stream().anyMatch(Node::isDefaultCase) ? last : either(last, tested);
  }

  private List<Step> jump(Node jump, List<Step> before) {
    Node target = Flow.target(jump);
    while (jump.isContinue() && target.isLabel()) {
      target = target.getLastChild();
    }
    arrivals(jump.isBreak() ? breaks : continues, target).addAll(before);
    return List.of();
  }

  private static List<Step> arrivals(Map<Node, List<Step>> jumps, Node target) {
    return jumps.computeIfAbsent(target, unused -> new ArrayList<>());
  }

  private List<Step> step(Node name, boolean writes, List<Step> before) {
    if (!variables.contains(name.getString())) {
      return before;
    }
    Step step = new Step(name, writes, before);
    steps.add(step);
    return List.of(step);
  }

  private static List<Step> either(List<Step> some, List<Step> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }
}
