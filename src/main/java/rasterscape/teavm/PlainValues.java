package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lets any JavaScript value stand for a Java object: a string, a function or an object of the
 * browser's. TeaVM would wrap each. Here, the few operations that apply to every object look at
 * what they are given, and no prototype of the browser's is touched.
 */
final class PlainValues {
  private static final String RUNTIME =
      """
      var $rt_ids = new WeakMap(),
      $rt_idOf = value => Object(value) !== value ? 1
          : $rt_ids.get(value) || $rt_ids.set(value, $rt_nextId()).get(value),
      $rt_classOf = value => value instanceof jl_Object ? value.constructor
          : typeof value == "string" ? jl_String : jl_Object;
      """;

  private static final Set<String> REPLACED_ACTIONS =
      Set.of(
          "jl_String.prototype.toString",
          "jl_String.prototype.valueOf",
          "jl_Object.prototype.__teavm_class__",
          "$rt_export_main.javaException");

  private PlainValues() {}

  static void apply(Script script) {
    Node root = script.root();
    for (Node action : script.actions()) {
      if (action.isExprResult()
          && action.getFirstChild().isAssign()
          && REPLACED_ACTIONS.contains(Js.print(action.getFirstFirstChild()))) {
        action.detach();
      }
    }
    for (String function : List.of("wrap", "unwrap", "maybeWrap", "maybeUnwrap")) {
      Template.rewrite(root, "otji_JSWrapper_" + function + "(A)", "A");
    }
    for (Node read : Js.all(root, node -> Js.isProperty(node, "constructor"))) {
      if (Script.owner(read).startsWith("jl_") && !read.getParent().isNew()) {
        read.replaceWith(Template.fill("$rt_classOf(A)", read.getFirstChild()));
      }
    }
    Template.rewrite(root, "A.$id$ = B", "0");
    Template.rewrite(root, "A.$id$", "$rt_idOf(A)");
    script.type(JavaClass.OBJECT).fields().remove("$id$");
    script.define(RUNTIME);
    routeCalls(script);
  }

  /** Refuses a script that still tells wrapped values from others. */
  static void refuseWrappers(Script script) {
    for (String name : script.names()) {
      if (name.startsWith("otji_JSWrapper")) {
        throw new UnknownFormException("a wrapped JavaScript value, in " + name);
      }
    }
  }

  /** A virtual call that may meet a plain value goes through a function that looks first. */
  private static void routeCalls(Script script) {
    Map<String, String> ofObject = script.type(JavaClass.OBJECT).methods();
    Map<String, String> ofString = new LinkedHashMap<>(ofObject);
    ofString.putAll(script.type(JavaClass.STRING).methods());
    for (Node callee :
        Js.all(script.root(), n -> n.isGetProp() && ofString.containsKey(n.getString()))) {
      if (Js.isCallee(callee)) {
        callee.removeFirstChild().insertAfter(callee);
        callee.getParent().putBooleanProp(Node.FREE_CALL, true);
        callee.replaceWith(IR.name("$rt_call" + callee.getString()));
      }
    }
    ofString.forEach(
        (method, function) -> {
          int arity = script.value(function).getSecondChild().getChildCount() - 1;
          String rest =
              IntStream.range(0, arity).mapToObj(i -> "p" + i).collect(Collectors.joining(","));
          script.define(
              """
              var $rt_call%1$s = (value, %2$s) =>
                  typeof value == "string" ? %3$s(value, %2$s)
                  : value === null || value instanceof jl_Object ? value.%1$s(%2$s)
                  : %4$s(value, %2$s);
              """
                  .formatted(method, rest, function, ofObject.getOrDefault(method, function)));
        });
    script.type(JavaClass.STRING).methods().clear();
  }
}
