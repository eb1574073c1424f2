package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes TeaVM's table of classes out of the script, and describes them as {@link JavaClass}. */
final class ClassReader {
  /** What {@link ClassWriter} still tells the script about a class. */
  private static final Set<String> KEPT_FACTS =
      Set.of("parent", "itemType", "primitiveKind", "arrayType", "classObject");

  private ClassReader() {}

  static void read(Script script) {
    for (Node action : script.actions()) {
      Node call = action.isExprResult() ? action.getFirstChild() : action;
      if (Js.isCallOf(call, "$rt_metadata")) {
        Iterator<Node> table = Js.children(call.getLastChild()).iterator();
        while (table.hasNext()) {
          JavaClass type = readRow(table, script);
          script.classes().put(type.name(), type);
        }
        action.detach();
      } else if (Js.isCallOf(call, "$rt_packages")) {
        action.detach();
      }
    }
    script.type(JavaClass.OBJECT);
  }

  /** Refuses a script that asks for a class's name, its modifiers or its enum constants. */
  static void refuseReflection(Script script) {
    for (Node key : Js.mentions(script.root(), "$rt_meta")) {
      Node fact = key.getGrandparent();
      boolean isKept = fact.isGetProp() && KEPT_FACTS.contains(fact.getString());
      String owner = Script.owner(key);
      if (!isKept && !ClassWriter.RUNTIME_NAMES.contains(owner)) {
        throw new UnknownFormException("reflection in " + owner);
      }
    }
  }

  /** A row is: class, name, parent, interfaces, modifiers, outer class, initializer, methods. */
  private static JavaClass readRow(Iterator<Node> row, Script script) {
    String name = row.next().getString();
    if (row.next().isStringLit()) {
      // The number of its package follows a name.
      row.next();
    }
    Node parent = row.next();
    List<String> interfaces = Js.children(row.next()).stream().map(Node::getString).toList();
    row.next();
    row.next();
    row.next();
    Map<String, String> methods = methods(row.next());
    Map<String, Node> fields = fields(script.value(name));
    script.define(name, IR.nullNode());
    return new JavaClass(
        name, parent.isName() ? parent.getString() : "", interfaces, fields, methods);
  }

  /** Pairs of a name, or a list of names, and {@code $rt_wrapFunction2(function)}. */
  private static Map<String, String> methods(Node table) {
    Map<String, String> methods = new LinkedHashMap<>();
    for (Node key = table.getFirstChild(); key != null; key = key.getNext().getNext()) {
      List<Node> names = Js.all(key.getNext(), n -> n.isName() && Js.isCallee(n));
      Node wrapper = key.getNext();
      if (names.size() != 1) {
        throw new UnknownFormException("the method " + Js.print(wrapper));
      }
      Node function = wrapper.isCall() ? wrapper.getLastChild() : names.get(0);
      Js.all(key, Node::isStringLit).forEach(n -> methods.put(n.getString(), function.getString()));
    }
    return methods;
  }

  /** A constructor is {@code function() { Parent.call(this); this.$field = 0; }}. */
  private static Map<String, Node> fields(Node constructor) {
    Map<String, Node> fields = new LinkedHashMap<>();
    for (Node assignment : Js.all(constructor, Node::isAssign)) {
      fields.put(assignment.getFirstChild().getString(), assignment.getLastChild());
    }
    return fields;
  }
}
