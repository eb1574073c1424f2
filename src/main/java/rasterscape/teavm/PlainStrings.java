package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Makes Java's strings JavaScript's own, and writes each constant where it is used. TeaVM keeps a
 * string in a field of an object and numbers the constants, and such numbers do not compress.
 */
final class PlainStrings {
  private static final String FIELD = "$nativeString";

  /** Longer ones are shaders and style sheets, which compress better next to each other. */
  private static final int LONGEST_INLINE = 400;

  private static final String HASH_CODE =
      """
      var jl_String_hashCode = text => {
        let hash = 0;
        for (let i = 0; i < text.length; i++) hash = 31 * hash + text.charCodeAt(i) | 0;
        return hash;
      };
      """;

  private PlainStrings() {}

  static void apply(Script script) {
    Node root = script.root();
    inlineConstants(script);
    Template.rewrite(root, "$rt_str(A)", "A");
    Template.rewrite(root, "$rt_ustr(A)", "A");
    Template.rewrite(root, "A instanceof jl_String", "typeof A == 'string'");
    Template.rewrite(root, "jl_String_equals(A, B)", "A === B ? 1 : 0");
    script.define(HASH_CODE);
    script.names().stream()
        .filter(name -> isConstructor(script, name))
        .toList()
        .forEach(name -> returnTheText(script, name));
    Template.rewrite(root, "new jl_String", "''");
    for (Node access : Js.all(root, node -> Js.isProperty(node, FIELD))) {
      if (Js.isTarget(access) && !isBeingMade(access)) {
        throw new UnknownFormException("a string that changes, in " + Script.owner(access));
      }
      access.replaceWith(access.removeFirstChild());
    }
    Map<String, Node> fields = script.type(JavaClass.STRING).fields();
    if (Js.has(root, node -> node.isGetProp() && fields.containsKey(node.getString()))) {
      throw new UnknownFormException("a field of String");
    }
    fields.clear();
  }

  private static void inlineConstants(Script script) {
    Node pool = Js.all(script.root(), node -> Js.isCallOf(node, "$rt_stringPool")).get(0);
    List<Node> constants = Js.children(pool.getLastChild());
    pool.getParent().detach();
    for (Node use : Js.all(script.root(), node -> Js.isCallOf(node, "$rt_s"))) {
      int index = (int) use.getLastChild().getDouble();
      // TeaVM writes a long one as a sum.
      String text =
          Js.all(constants.get(index), Node::isStringLit).stream()
              .map(Node::getString)
              .collect(Collectors.joining());
      if (text.length() > LONGEST_INLINE) {
        script.define("$text" + index, IR.string(text));
        use.replaceWith(IR.name("$text" + index));
      } else {
        use.replaceWith(IR.string(text));
      }
    }
  }

  /** As opposed to the function of a like name that makes the object and calls the constructor. */
  private static boolean isConstructor(Script script, String name) {
    return name.startsWith("jl_String__init_")
        && !Js.has(script.value(name), node -> Js.isName(node, JavaClass.STRING));
  }

  /** A constructor cannot fill in a plain string, so it returns one, which its caller keeps. */
  private static void returnTheText(Script script, String constructor) {
    Node function = script.value(constructor);
    Node self = function.getSecondChild().getFirstChild();
    function.getLastChild().addChildToBack(IR.returnNode());
    Js.all(function, Node::isReturn).forEach(exit -> exit.addChildToBack(self.cloneNode()));
    for (Node call : Js.all(script.root(), node -> Js.isCallOf(node, constructor))) {
      if (!call.getParent().isExprResult() || !call.getSecondChild().isName()) {
        throw new UnknownFormException("a new string in " + Script.owner(call));
      }
      Node statement = call.getParent();
      statement.addChildToBack(Template.fill("A = B", call.getSecondChild().cloneNode(), call));
    }
  }

  /** Whether the one variable that holds the string is a constructor's own, or was just set. */
  private static boolean isBeingMade(Node access) {
    Node holder = access.getFirstChild();
    Node previous = access.getGrandparent().getPrevious();
    Node self = NodeUtil.getEnclosingFunction(access).getSecondChild().getFirstChild();
    if (Script.owner(access).startsWith("jl_String__init_")
        && self != null
        && holder.isEquivalentTo(self)) {
      return true;
    }
    return holder.isName()
        && previous != null
        && Js.variableSetBy(previous).equals(holder.getString())
        && !Js.valueSetBy(previous).isName();
  }
}
