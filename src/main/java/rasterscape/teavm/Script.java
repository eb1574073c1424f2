package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * TeaVM's script, taken apart: what it defines, its classes, and what it runs at the start.
 *
 * <p>A definition's name begins with {@code $rt_} in TeaVM's runtime, and otherwise with the
 * initials of a Java package, as in {@code jl_String_length}.
 */
final class Script {
  private final Node root;
  private final Map<String, Node> definitions = new LinkedHashMap<>();
  private final Map<String, JavaClass> classes = new LinkedHashMap<>();

  Script(String source) {
    root = Js.parse(source);
    for (Node statement : Js.children(root)) {
      if (statement.isFunction()) {
        String name = statement.getFirstChild().getString();
        statement.getFirstChild().setString("");
        Node place = IR.empty();
        statement.replaceWith(place);
        place.replaceWith(declaration(IR.name(name), statement));
      } else if (NodeUtil.isNameDeclaration(statement)) {
        for (Node name : Js.children(statement)) {
          declaration(name.detach(), name.removeFirstChild()).insertBefore(statement);
        }
        statement.detach();
      }
    }
  }

  private Node declaration(Node name, @Nullable Node value) {
    name.addChildToBack(value != null ? value : NodeUtil.newUndefinedNode(null));
    definitions.put(name.getString(), name);
    return new Node(Token.VAR, name);
  }

  Node root() {
    return root;
  }

  Map<String, JavaClass> classes() {
    return classes;
  }

  JavaClass type(String name) {
    JavaClass type = classes.get(name);
    if (type == null) {
      throw new UnknownFormException("no class " + name);
    }
    return type;
  }

  /** A class and those it extends, {@code Object} first. */
  List<JavaClass> lineage(JavaClass type) {
    List<JavaClass> lineage =
        type.parent().isEmpty() ? new ArrayList<>() : lineage(type(type.parent()));
    lineage.add(type);
    return lineage;
  }

  /** These interfaces and all that they extend. */
  Set<String> supertypes(List<String> interfaces) {
    return reach(interfaces, name -> type(name).interfaces());
  }

  List<String> names() {
    return List.copyOf(definitions.keySet());
  }

  boolean defines(String name) {
    return definitions.containsKey(name);
  }

  Node value(String name) {
    Node declared = definitions.get(name);
    if (declared == null) {
      throw new UnknownFormException("no definition of " + name);
    }
    return declared.getFirstChild();
  }

  /** The name of the definition that a node is part of, or else an empty string. */
  static String owner(Node node) {
    Node statement = node;
    while (!statement.getParent().isScript()) {
      statement = statement.getParent();
    }
    return statement.isVar() ? statement.getFirstChild().getString() : "";
  }

  /** Replaces a definition, or adds one at the top. */
  void define(String name, Node value) {
    if (defines(name)) {
      value(name).replaceWith(value);
    } else {
      root.addChildToFront(declaration(IR.name(name), value));
    }
  }

  /** Takes over each definition in a piece of source. */
  void define(String source) {
    Script other = new Script(source);
    other.names().forEach(name -> define(name, other.value(name).detach()));
  }

  void remove(String name) {
    value(name).getGrandparent().detach();
    definitions.remove(name);
  }

  /** The statements at the top level that define nothing. */
  List<Node> actions() {
    return Js.children(root).stream().filter(statement -> !statement.isVar()).toList();
  }

  /** Every use of each definition. */
  Map<String, List<Node>> uses() {
    return Js.all(root, this::isUse).stream().collect(Collectors.groupingBy(Node::getString));
  }

  boolean isUse(Node node) {
    return node.isName() && defines(node.getString()) && !Js.isDeclared(node);
  }

  /** The definitions that a definition mentions. A class mentions its parent and its members. */
  Set<String> needs(String name) {
    Set<String> needed = new HashSet<>();
    Js.all(value(name), this::isUse).forEach(use -> needed.add(use.getString()));
    JavaClass type = classes.get(name);
    if (type != null && !type.parent().isEmpty()) {
      needed.add(type.parent());
    }
    if (type != null) {
      needed.addAll(type.methods().values());
      type.fields().values().stream().filter(Node::isName).forEach(n -> needed.add(n.getString()));
    }
    return needed;
  }

  /** Removes the definitions that no action leads to. The classes stay known. */
  void dropUnused() {
    List<String> roots = new ArrayList<>();
    actions().forEach(action -> Js.all(action, this::isUse).forEach(n -> roots.add(n.getString())));
    Set<String> used = reach(roots, this::needs);
    names().stream().filter(name -> !used.contains(name)).forEach(this::remove);
  }

  /** These names and all that they lead to. */
  static Set<String> reach(Collection<String> roots, Function<String, Collection<String>> next) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      String name = open.pop();
      if (reached.add(name)) {
        open.addAll(next.apply(name));
      }
    }
    return reached;
  }
}
