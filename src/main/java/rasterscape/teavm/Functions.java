package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Spares the minified script's top-level functions a name, a copy or a declaration. */
final class Functions {
  private final Node root;
  private final Map<String, List<Node>> uses;

  private Functions(Node root) {
    this.root = root;
    uses =
        Js.all(root, node -> node.isName() && !isDefinition(node)).stream()
            .collect(Collectors.groupingBy(Node::getString));
  }

  /** Takes Closure Compiler's output, after {@link Declarations}. */
  static void tighten(Node root) {
    refuseHiding(root);
    new Functions(root).mergeTwins();
    new Functions(root).moveToOnlyUse();
  }

  /** Comes last, as it takes away the list of a function's variables. */
  static void spareDeclarations(Node root) {
    new Functions(root).declareAsParameters();
  }

  /** Names and code can move freely only if a top-level name means the same everywhere. */
  private static void refuseHiding(Node root) {
    Set<String> topLevel = new HashSet<>();
    Js.all(root, Functions::isDefinition).forEach(name -> topLevel.add(name.getString()));
    for (Node name : Js.all(root, node -> Js.isDeclared(node) && !isDefinition(node))) {
      if (topLevel.contains(name.getString())) {
        throw new UnknownFormException("a variable that hides " + name.getString());
      }
    }
  }

  private static boolean isDefinition(Node node) {
    return node.isName() && node.getParent().isVar() && node.getGrandparent().isScript();
  }

  /** Of functions with the same code, the first serves for all. */
  private void mergeTwins() {
    Map<String, String> firstByCode = new HashMap<>();
    for (Node name : constantFunctions()) {
      String first = firstByCode.putIfAbsent(Js.print(name.getFirstChild()), name.getString());
      if (first != null) {
        usesOf(name).forEach(use -> use.setString(first));
        remove(name);
      }
    }
  }

  /**
   * {@code a => { var b; return c; }} becomes {@code (a, b) => c}, if no call can give b a value.
   */
  private void declareAsParameters() {
    for (Node name : constantFunctions()) {
      Node parameters = name.getFirstChild().getSecondChild();
      Node body = parameters.getNext();
      if (body.isBlock()
          && body.hasChildren()
          && body.getFirstChild().isVar()
          && Js.children(body.getFirstChild()).stream().noneMatch(Node::hasChildren)
          && Js.children(parameters).stream().allMatch(Node::isName)
          && usesOf(name).stream().allMatch(use -> passesAtMost(use, parameters.getChildCount()))) {
        parameters.addChildrenToBack(body.removeFirstChild().removeChildren());
        if (body.hasOneChild()
            && body.getFirstChild().isReturn()
            && body.getFirstChild().hasChildren()) {
          body.replaceWith(body.getFirstFirstChild().detach());
        }
      }
    }
  }

  private static boolean passesAtMost(Node use, int count) {
    List<Node> arguments = Js.siblingsFrom(use.getNext());
    return Js.isCallee(use)
        && arguments.size() <= count
        && arguments.stream().noneMatch(Node::isSpread);
  }

  /** A method or a lambda that is mentioned once is written there. */
  private void moveToOnlyUse() {
    for (Node name : constantFunctions()) {
      List<Node> mentions = usesOf(name);
      if (mentions.size() == 1 && canStandFor(mentions.get(0), name)) {
        mentions.get(0).replaceWith(name.removeFirstChild());
        remove(name);
      }
    }
  }

  /** Where it is called or in a loop, making the function anew each time would be slower. */
  private static boolean canStandFor(Node use, Node name) {
    return !Js.isCallee(use)
        && !use.isDescendantOf(name)
        && NodeUtil.getEnclosingNode(use, Js::isLoop) == null;
  }

  /** The names of the arrow functions that are never replaced, and have no properties. */
  private List<Node> constantFunctions() {
    return Js.all(root, Functions::isDefinition).stream()
        .filter(name -> name.hasChildren() && name.getFirstChild().isArrowFunction())
        .filter(
            name ->
                usesOf(name).stream()
                    .noneMatch(use -> Js.isTarget(use) || use.getParent().isGetProp()))
        .toList();
  }

  private List<Node> usesOf(Node name) {
    return uses.getOrDefault(name.getString(), List.of());
  }

  private static void remove(Node name) {
    (name.getParent().hasOneChild() ? name.getParent() : name).detach();
  }
}
