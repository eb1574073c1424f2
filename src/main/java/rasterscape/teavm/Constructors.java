package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Passes the values of an object's fields to {@code new}, where every place that makes one sets the
 * same fields first. That is so for records and enums, which then need no other code to be made.
 */
final class Constructors {
  private final Script script;
  private int count;

  private Constructors(Script script) {
    this.script = script;
  }

  /** Returns, for each class, the fields that its JavaScript constructor is now given. */
  static Map<String, List<String>> takeFields(Script script) {
    Constructors pass = new Constructors(script);

    Map<String, List<Node>> uses = script.uses();
    Map<String, List<String>> parameters = new HashMap<>();
    for (JavaClass type : script.classes().values()) {
      List<Node> sites =
          uses.getOrDefault(type.name(), List.of()).stream()
              .filter(use -> use.getParent().isNew() && use.getPrevious() == null)
              .map(Node::getParent)
              .toList();
      parameters.put(type.name(), sites.isEmpty() ? List.of() : pass.join(type, sites));
    }
    return parameters;
  }

  private List<String> join(JavaClass type, List<Node> sites) {
    List<String> fields =
        script.lineage(type).stream().flatMap(owner -> owner.fields().keySet().stream()).toList();
    List<String> shared = new ArrayList<>(storedAfter(sites.get(0)));
    shared.retainAll(fields);
    // With few of its fields given, a constructor would be unlike any other, and cost more.
    for (;
        !shared.isEmpty() && shared.size() * 2 >= fields.size();
        shared.remove(shared.size() - 1)) {
      List<String> parts = shared.stream().map(field -> "A." + field).toList();
      List<Filling> fillings =
          sites.stream().map(site -> Filling.of(site, parts)).filter(Objects::nonNull).toList();
      if (fillings.size() == sites.size()) {
        for (int i = 0; i < sites.size(); i++) {
          Node whole = sites.get(i).cloneTree();
          fillings.get(i).replace(whole, whole, "$field" + count++);
        }
        return shared;
      }
    }
    return List.of();
  }

  /** The fields that the statements after an allocation set, in order. */
  private static Set<String> storedAfter(Node allocation) {
    Set<String> stored = new LinkedHashSet<>();
    Node creation = NodeUtil.getEnclosingStatement(allocation);
    for (Node statement : Js.siblingsFrom(creation.getNext())) {
      Node target = statement.isExprResult() ? statement.getFirstFirstChild() : null;
      if (target != null
          && target.isGetProp()
          && Js.isName(target.getFirstChild(), Js.variableSetBy(creation))) {
        stored.add(target.getString());
      }
    }
    return stored;
  }

  /** Inlines Java's constructors that are called once, or only store their arguments. */
  static void inline(Script script) {
    new Constructors(script).inlineAll();
  }

  private void inlineAll() {
    Map<String, List<Node>> uses = script.uses();
    List<String> names =
        script.names().stream()
            .filter(name -> name.contains("__init_") && !name.contains("_new$"))
            .toList();
    for (String name : names) {
      Node function = script.value(name);
      if (uses.getOrDefault(name, List.of()).size() == 1 && !onlyStores(function)) {
        inline(function, uses.getOrDefault(name, List.of()).get(0));
      }
    }
    script.dropUnused();
    Set<String> simple =
        names.stream()
            .filter(name -> script.defines(name) && onlyStores(script.value(name)))
            .collect(Collectors.toSet());
    for (Node use :
        Js.all(script.root(), node -> script.isUse(node) && simple.contains(node.getString()))) {
      inline(script.value(use.getString()).cloneTree(), use);
    }
    script.dropUnused();
  }

  private static boolean onlyStores(Node function) {
    return !Js.has(
        function, node -> node.isCall() || node.isNew() || node.isIf() || Js.isLoop(node));
  }

  private void inline(Node function, Node use) {
    Node statement = use.getGrandparent();
    Node caller = NodeUtil.getEnclosingFunction(use);
    if (!Js.isCallee(use)
        || !statement.isExprResult()
        || !use.getNext().isName()
        || caller == null
        || caller == function
        || !Flow.understands(function)
        || !Flow.understands(caller)
        || Js.has(function, node -> node.isReturn() || node.isLabel() || node.isTry())) {
      return;
    }
    String self = function.getSecondChild().getFirstChild().getString();
    if (Js.mentions(function, self).stream().anyMatch(Js::isTarget)) {
      return;
    }
    Js.renameLocals(function, "$of" + count++);
    Js.locals(function).stream().sorted().forEach(local -> Js.declare(local, use));
    List<Node> parameters = Js.children(function.getSecondChild());
    List<Node> arguments = Js.siblingsFrom(use.getNext());
    Js.mentions(function, parameters.get(0).getString())
        .forEach(name -> name.setString(arguments.get(0).getString()));
    for (int i = 1; i < parameters.size(); i++) {
      Template.statement("A = B", parameters.get(i).cloneNode(), arguments.get(i))
          .insertBefore(statement);
    }
    Js.children(function.getLastChild()).stream()
        .filter(NodeUtil::isNameDeclaration)
        .forEach(Node::detach);
    Js.splice(statement, function.getLastChild());
  }
}
