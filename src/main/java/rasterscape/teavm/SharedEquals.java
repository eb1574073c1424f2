package rasterscape.teavm;

import com.google.javascript.rhino.Node;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives records, and JOML's vectors and matrices, one {@code equals} and one {@code hashCode} that
 * go through the fields. TeaVM keeps each class's own once an instance may be in any collection.
 */
final class SharedEquals {
  private static final String RUNTIME =
      """
      var $rt_equalFields = (self, other) => {
        if (self === other) return 1;
        if (!other || other.constructor !== self.constructor) return 0;
        for (let field of Object.keys(self)) {
          let mine = self[field];
          if (!Object.is(mine, other[field])
              && !(mine instanceof jl_Object && mine.$equals(other[field]))) return 0;
        }
        return 1;
      },
      $rt_hashFields = self => {
        let hash = 0;
        for (let value of Object.values(self)) {
          hash = 31 * hash
              + (typeof value == "number" ? value * 1000003 | 0 : value ? $rt_call$hashCode(value) : 0) | 0;
        }
        return hash;
      };
      """;

  /** All that the {@code equals} which javac asks for may call. */
  private static final Set<String> COMPARISONS =
      Set.of(
          "jl_Object_getClass",
          "$rt_cls",
          "ju_Objects_equals",
          "$rt_equalDoubles",
          "Long_eq",
          "Long_ne");

  private SharedEquals() {}

  static void apply(Script script) {
    Map<String, String> ofObject = script.type(JavaClass.OBJECT).methods();
    if (!ofObject.containsKey("$equals") || !ofObject.containsKey("$hashCode")) {
      return;
    }
    script.define(RUNTIME);
    for (JavaClass type : script.classes().values()) {
      if (isPlainRecord(type, script)
          || type.name().matches("oj_(Vector\\d|Matrix\\d|Quaternion)d")) {
        share(script, type, "$equals", "$rt_equalFields");
        share(script, type, "$hashCode", "$rt_hashFields");
      }
      String toString = type.methods().get("$toString");
      if (toString != null && Js.has(script.value(toString), SharedEquals::isRefusalToPrint)) {
        if (!script.defines("$rt_refuseToPrint")) {
          script.define("$rt_refuseToPrint", script.value(toString).cloneTree());
        }
        type.methods().put("$toString", "$rt_refuseToPrint");
      }
    }
    moveUp(script);
  }

  private static boolean isRefusalToPrint(Node node) {
    return node.isStringLit() && node.getString().equals(LeanText.NO_TO_STRING);
  }

  /** Also where TeaVM calls the method directly, so that a class has only one hash. */
  private static void share(Script script, JavaClass type, String method, String shared) {
    String own = type.name() + "_" + method.substring(1);
    if (script.defines(own)) {
      String form = method.equals("$equals") ? "(a, b) => %s(a, b)" : "a => %s(a)";
      script.define(own, Template.fill(form.formatted(shared)));
      type.methods().replace(method, own, shared);
    }
  }

  /** What is shared goes to {@code Record}. A record without such a method is never asked. */
  private static void moveUp(Script script) {
    JavaClass parent = script.classes().get("jl_Record");
    if (parent != null) {
      parent.methods().put("$equals", "$rt_equalFields");
      parent.methods().put("$hashCode", "$rt_hashFields");
      if (script.defines("$rt_refuseToPrint")) {
        parent.methods().put("$toString", "$rt_refuseToPrint");
      }
    }
  }

  /** A record of numbers alone keeps its own methods: it may be the key of a busy map. */
  private static boolean isPlainRecord(JavaClass type, Script script) {
    String equals = type.methods().get("$equals");
    if (!type.parent().equals("jl_Record")
        || equals == null
        || type.fields().values().stream().noneMatch(Node::isNull)) {
      return false;
    }
    Node body = script.value(equals);
    return Js.has(body, node -> Js.isCallOf(node, "$rt_cls"))
        && Js.all(body, Node::isCall).stream()
            .allMatch(call -> COMPARISONS.contains(Js.print(call.getFirstChild())))
        && Js.all(body, Node::isGetProp).stream()
            .map(Node::getString)
            .collect(Collectors.toSet())
            .equals(type.fields().keySet());
  }
}
