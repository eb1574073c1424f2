package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Initializes most classes when the script starts. TeaVM calls a guard before each use of a static
 * field. A class keeps that guard if its initializer fills a large array of numbers, asks the
 * browser for something, or may depend on a class that depends on it.
 */
final class EagerClasses {
  private static final String GUARD = "_$callClinit";
  static final String INITIALIZER = "__clinit_";
  private static final int LARGEST_SMALL_ARRAY = 64;
  private static final Set<String> LANGUAGE =
      Set.of(
          "",
          "Math",
          "Object",
          "Array",
          "String",
          "Number",
          "BigInt",
          "NaN",
          "Infinity",
          "isNaN",
          "isFinite",
          "undefined");

  private final Script script;
  private final Map<String, Set<String>> needs = new HashMap<>();
  private final Map<String, Boolean> costly = new HashMap<>();

  /** For each class with an initializer, the classes that it may initialize, itself included. */
  private final Map<String, Set<String>> reached = new LinkedHashMap<>();

  private EagerClasses(Script script) {
    this.script = script;
  }

  /** Removes the guards, and returns the initializers that are to run at the start, in order. */
  static List<String> removeGuards(Script script) {
    script.define("var $rt_nothing = () => {};");
    Template.rewrite(script.root(), "$rt_eraseClinit(A)", "$rt_nothing");
    List<String> eager = new EagerClasses(script).choose();
    Map<String, List<Node>> uses = script.uses();
    eager.forEach(type -> dropGuard(script, type, uses));
    List<String> initializers = eager.stream().map(type -> type + INITIALIZER).toList();
    Node start = script.root().getLastChild();
    initializers.forEach(name -> Template.statement(name + "()").insertBefore(start));
    return initializers;
  }

  static void dropGuard(Script script, String type, Map<String, List<Node>> uses) {
    for (Node use : uses.getOrDefault(type + GUARD, List.of())) {
      if (Js.isCallee(use) && use.getGrandparent().isExprResult()) {
        use.getGrandparent().detach();
      }
    }
    script.define(type + GUARD, IR.name("$rt_nothing"));
  }

  private List<String> choose() {
    for (String name : script.names()) {
      // Where two classes share a name, TeaVM numbers guards and initializers independently.
      if (name.endsWith(GUARD) && needs(name).contains(typeOf(name) + INITIALIZER)) {
        reached.put(
            typeOf(name),
            Script.reach(List.of(name), this::needs).stream()
                .filter(other -> other.endsWith(GUARD))
                .map(EagerClasses::typeOf)
                .collect(Collectors.toSet()));
      }
    }
    // A class reaches more classes than any that it depends on.
    return reached.keySet().stream()
        .filter(type -> !isInCycle(type))
        .filter(
            type ->
                Script.reach(List.of(type + INITIALIZER), this::calls).stream()
                    .noneMatch(this::isCostly))
        .sorted(Comparator.comparingInt(type -> reachedBy(type).size()))
        .toList();
  }

  private static String typeOf(String guard) {
    return guard.substring(0, guard.length() - GUARD.length());
  }

  private Set<String> reachedBy(String type) {
    return reached.getOrDefault(type, Set.of());
  }

  private boolean isInCycle(String type) {
    return reachedBy(type).stream()
        .anyMatch(other -> !other.equals(type) && reachedBy(other).contains(type));
  }

  private Set<String> needs(String name) {
    return needs.computeIfAbsent(name, script::needs);
  }

  private List<String> calls(String name) {
    return Js.all(script.value(name), node -> script.isUse(node) && Js.isCallee(node)).stream()
        .map(Node::getString)
        .toList();
  }

  /** The runtime and the JDK are costly only through what they are asked to do. */
  private boolean isCostly(String name) {
    return costly.computeIfAbsent(
        name,
        unused -> {
          Node function = script.value(name);
          Set<String> locals = Js.locals(function);
          return !name.matches("(\\$rt|Long|j[a-z]+)_.*")
              && Js.has(
                  function,
                  node ->
                      isLargeArray(node)
                          || (isOfBrowser(node) && !locals.contains(node.getString())));
        });
  }

  private static boolean isLength(Node node) {
    return node.isGetProp() && node.getString().matches("length|\\$size\\d*");
  }

  private boolean isOfBrowser(Node node) {
    return node.isName()
        && !script.defines(node.getString())
        && !LANGUAGE.contains(node.getString());
  }

  /** One as long as a list or another array is only large if that is. */
  private static boolean isLargeArray(Node node) {
    return node.isCall()
        && node.getFirstChild().isName()
        && node.getFirstChild().getString().matches("\\$rt_create\\w+Array")
        && !isLength(node.getLastChild())
        && !(node.getLastChild().isNumber()
            && node.getLastChild().getDouble() <= LARGEST_SMALL_ARRAY);
  }

  /**
   * Puts the initializers' code at the top level, where {@code field = value} can declare the
   * field. Closure Compiler then sees a constant.
   */
  static void unfold(Script script, List<String> initializers) {
    for (Node action : script.actions()) {
      Node callee = action.isExprResult() ? action.getFirstFirstChild() : null;
      if (callee == null || !callee.isName() || !initializers.contains(callee.getString())) {
        continue;
      }
      String name = callee.getString();
      Node function = script.value(name);
      // Variables at the top level would keep what they last held.
      if (Js.has(
          function,
          node ->
              Js.isLoop(node)
                  || (node.isReturn() && NodeUtil.getEnclosingFunction(node) == function))) {
        continue;
      }
      script.remove(name);
      Js.renameLocals(function, "$" + name);
      Node body = function.getLastChild();
      splitVariables(function);
      for (Node statement : Js.children(body)) {
        String field = Js.variableSetBy(statement);
        if (script.defines(field)
            && field.startsWith(name.substring(0, name.length() - INITIALIZER.length()) + "_")) {
          script.remove(field);
          statement.replaceWith(IR.var(IR.name(field), Js.valueSetBy(statement).detach()));
        }
      }
      Js.splice(action, body);
    }
  }

  /** In code without branches, each value of a variable can be a constant of its own. */
  private static void splitVariables(Node function) {
    List<Node> statements = Js.children(function.getLastChild());
    if (!statements.stream()
        .allMatch(node -> node.isExprResult() || NodeUtil.isNameDeclaration(node))) {
      return;
    }
    Set<String> variables = Js.locals(function);
    for (Node target : Js.all(function, node -> node.isName() && Js.isTarget(node))) {
      if (!statements.contains(target.getGrandparent()) || !target.getParent().isAssign()) {
        variables.remove(target.getString());
      }
    }
    for (int i = statements.size() - 1; i >= 0; i--) {
      Node statement = statements.get(i);
      String variable = Js.variableSetBy(statement);
      if (variables.contains(variable)) {
        String constant = variable + "$" + i;
        for (Node later : Js.siblingsFrom(statement.getNext())) {
          Js.mentions(later, variable).forEach(mention -> mention.setString(constant));
        }
        statement.replaceWith(IR.var(IR.name(constant), Js.valueSetBy(statement).detach()));
      }
    }
  }
}
