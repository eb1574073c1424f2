package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.Map;

/** Moves a lambda's function to the one place that makes it, where it needs no name. */
final class Closures {
  private final Script script;
  private final Map<String, List<Node>> uses;
  private int moved;

  private Closures(Script script) {
    this.script = script;
    uses = script.uses();
  }

  static void apply(Script script) {
    for (Node call : Js.all(script.root(), node -> Js.isCallOf(node, "otji_JS_function"))) {
      // The browser is to be given a method as a function, and here it is one already.
      Node method =
          call.getSecondChild().isObjectLit() ? call.getSecondChild().getFirstChild() : null;
      if (method != null
          && method.getString().equals(NodeUtil.getStringValue(call.getLastChild()))) {
        call.replaceWith(method.removeFirstChild());
      }
    }
    Closures closures = new Closures(script);
    Js.all(script.root(), node -> Js.isCallOf(node, Lambdas.BIND)).forEach(closures::move);
  }

  private void move(Node bind) {
    String name = bind.getSecondChild().getString();
    Node home = NodeUtil.getEnclosingFunction(bind);
    if (bind.hasTwoChildren()) {
      bind.replaceWith(bind.getLastChild().detach());
      return;
    }
    // In a loop, each turn needs values of its own, and a captured variable would be slower.
    if (uses.getOrDefault(name, List.of()).size() != 1
        || Script.owner(bind).equals(name)
        || hasLoop(home)) {
      return;
    }
    Node function = script.value(name);
    script.remove(name);
    Js.renameLocals(function, "$in" + moved++);
    Node result = function.detach();
    List<Node> values = Js.siblingsFrom(bind.getSecondChild().getNext());
    List<Node> parameters = Js.children(function.getSecondChild());
    for (int i = values.size() - 1; i >= 0; i--) {
      Node value = values.get(i);
      Node parameter = parameters.get(i).detach();
      if (value.isName() && isFinal(value, home)) {
        Js.mentions(function, parameter.getString())
            .forEach(use -> use.setString(value.getString()));
      } else {
        Js.declare(parameter.getString(), bind);
        result = Template.fill("A = B, C", parameter, value, result);
      }
    }
    bind.replaceWith(result);
  }

  private static boolean hasLoop(Node node) {
    return Js.isLoop(node)
        || Js.children(node).stream().anyMatch(child -> !child.isFunction() && hasLoop(child));
  }

  /** Whether a variable keeps its value from here on, in a function without loops. */
  private boolean isFinal(Node variable, Node home) {
    String name = variable.getString();
    List<Node> events =
        Js.all(
            home,
            node ->
                node == variable
                    || (node.hasChildren()
                        && Js.isName(node.getFirstChild(), name)
                        && Js.isTarget(node.getFirstChild())));
    return !script.defines(name) && events.get(events.size() - 1) == variable;
  }
}
