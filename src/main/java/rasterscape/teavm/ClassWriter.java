package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Defines each class that is still used by one call, with no more than the script asks about: its
 * fields, its parent, the methods that it does not inherit, and the interfaces that are tested for.
 */
final class ClassWriter {
  /** The definitions that may read anything about a class. */
  static final Set<String> RUNTIME_NAMES =
      Set.of("$rt_meta", "$rt_class", "$rt_isAssignable", "$rt_arraycls", "$rt_createPrimitiveCls");

  private static final String RUNTIME =
      """
      var $rt_class = (type, methods, parent = jl_Object, interfaces = []) => {
        let prototype = type.prototype = Object.create(parent ? parent.prototype : {});
        prototype.constructor = type;
        type[$rt_meta] = {
          parent,
          supertypes: parent ? [parent, ...interfaces] : [],
          primitiveKind: 0, itemType: null, arrayType: null, classObject: null
        };
        for (let name in methods) {
          let method = methods[name];
          prototype[name] = function(%1$s) { return method(this, %1$s); };
        }
        return type;
      },
      $rt_createPrimitiveCls = kind => {
        let type = $rt_class(function() {}, {}, null);
        type[$rt_meta].primitiveKind = kind;
        return type;
      },
      $rt_arraycls = item => {
        let meta = item[$rt_meta];
        if (!meta.arrayType) {
          let type = meta.arrayType = $rt_class(function(data) { this.data = data; });
          type[$rt_meta].itemType = item;
          type.prototype.%2$s = function() { return new type(this.data.slice()); };
        }
        return meta.arrayType;
      },
      $rt_isAssignable = (from, to) =>
          from === to || from[$rt_meta].supertypes.some(type => $rt_isAssignable(type, to)),
      $rt_isInstance = (value, type) => value !== null && $rt_isAssignable($rt_classOf(value), type),
      $rt_newObjects = length => $rt_objects(new Array(length).fill(null)),
      $rt_objects = data => new ($rt_arraycls(jl_Object))(data);
      """;

  private final Script script;
  private final Map<String, List<String>> parameters;
  private final Set<String> tested = new HashSet<>();

  private ClassWriter(Script script, Map<String, List<String>> parameters) {
    this.script = script;
    this.parameters = parameters;
  }

  /** Replaces the part of TeaVM's runtime that deals with classes and arrays. */
  static void installRuntime(Script script) {
    Node root = script.root();
    int arity = 1;
    for (JavaClass type : script.classes().values()) {
      for (String method : type.methods().values()) {
        arity = Math.max(arity, script.value(method).getSecondChild().getChildCount() - 1);
      }
    }
    String parameters =
        IntStream.range(0, arity).mapToObj(i -> "p" + i).collect(Collectors.joining(","));
    script.define(RUNTIME.formatted(parameters, cloneName(script)));
    Template.rewrite(root, "$rt_objcls()", "jl_Object");
    Template.rewrite(root, "$rt_createPrimitiveCls(A, B, C, D)", "$rt_createPrimitiveCls(C)");
    forgetItemTypes(root);
  }

  /** TeaVM numbers the methods that share a name. */
  private static String cloneName(Script script) {
    return Js.all(script.value("$rt_arraycls"), Node::isGetProp).stream()
        .map(Node::getString)
        .filter(name -> name.startsWith("$clone"))
        .findFirst()
        .orElse("$clone");
  }

  /** Every array of objects becomes an {@code Object[]}, unless the script could tell. */
  private static void forgetItemTypes(Node root) {
    for (Node test : Js.all(root, node -> Js.isCallOf(node, "$rt_isInstance"))) {
      Node[] array = Template.match("$rt_arraycls(A)", test.getLastChild());
      if (array != null && !(array[0].isName() && array[0].getString().startsWith("$rt_"))) {
        throw new UnknownFormException("a test for an array of objects in " + Script.owner(test));
      }
    }
    Template.rewrite(root, "$rt_createArray(A, B)", "$rt_newObjects(B)");
    Template.rewrite(root, "$rt_wrapArray(A, B)", "$rt_objects(B)");
  }

  /** Takes, for each class, the fields whose values {@code new} is given. */
  static void write(Script script, Map<String, List<String>> parameters) {
    ClassWriter writer = new ClassWriter(script, parameters);
    script.uses().forEach(writer::noteTests);
    List<JavaClass> used =
        script.classes().values().stream().filter(type -> script.defines(type.name())).toList();
    script.classes().values().forEach(writer::putGivenFirst);
    used.forEach(type -> script.define(type.name(), writer.definition(type)));
  }

  /**
   * Fields are named by their order, so most constructors become {@code this.a = a, this.b = b}.
   */
  private void putGivenFirst(JavaClass type) {
    Map<String, Node> others = new LinkedHashMap<>(type.fields());
    type.fields().clear();
    for (String field : parameters.getOrDefault(type.name(), List.of())) {
      if (others.containsKey(field)) {
        type.fields().put(field, others.remove(field));
      }
    }
    type.fields().putAll(others);
  }

  /** Any use but {@code new} may end in a test. */
  private void noteTests(String name, List<Node> uses) {
    if (uses.stream().anyMatch(use -> !use.getParent().isNew())) {
      tested.add(name);
    }
  }

  private Node definition(JavaClass type) {
    Node methods = IR.objectlit();
    type.methods()
        .forEach(
            (name, function) -> {
              if (!function.equals(inherited(type, name))) {
                methods.addChildToBack(IR.stringKey(name, IR.name(function)));
              }
            });
    Node interfaces = IR.arraylit();
    script.supertypes(type.interfaces()).stream()
        .filter(name -> tested.contains(name) && !name.equals(JavaClass.OBJECT))
        .sorted()
        .forEach(name -> interfaces.addChildToBack(IR.name(name)));
    Node parent = type.parent().isEmpty() ? IR.nullNode() : IR.name(type.parent());
    String form =
        interfaces.hasChildren()
            ? "$rt_class(A, B, C, D)"
            : !type.parent().equals(JavaClass.OBJECT)
                ? "$rt_class(A, B, C)"
                : methods.hasChildren() ? "$rt_class(A, B)" : "$rt_class(A)";
    return Template.fill(form, constructor(type), methods, parent, interfaces);
  }

  private @Nullable String inherited(JavaClass type, String method) {
    if (type.parent().isEmpty()) {
      return null;
    }
    JavaClass parent = script.type(type.parent());
    String function = parent.methods().get(method);
    return function != null ? function : inherited(parent, method);
  }

  /** Sets every field, always in one order, so that the engine gives all instances one layout. */
  private Node constructor(JavaClass type) {
    List<String> given = parameters.getOrDefault(type.name(), List.of());
    Node body = IR.block();
    for (JavaClass owner : script.lineage(type)) {
      for (Map.Entry<String, Node> field : owner.fields().entrySet()) {
        int index = given.indexOf(field.getKey());
        Node value = index < 0 ? field.getValue().cloneTree() : IR.name("p" + index);
        body.addChildToBack(
            IR.exprResult(IR.assign(IR.getprop(IR.thisNode(), field.getKey()), value)));
      }
    }
    Node list = IR.paramList();
    given.forEach(field -> list.addChildToBack(IR.name("p" + list.getChildCount())));
    return IR.function(IR.name(""), list, body);
  }
}
