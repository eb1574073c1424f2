package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes one expression of a new object or a filled array. TeaVM allocates first, then computes the
 * arguments and then calls the constructor, which takes a variable and several statements.
 */
final class Creations {
  private static final int LONGEST_LITERAL = 200;

  /** For each way to allocate an array, the way to make it of a list. */
  private static final Map<String, String> ARRAYS =
      Map.of(
          "$rt_newObjects", "$rt_objects",
          "$rt_createIntArray", "$rt_createIntArrayFromData",
          "$rt_createFloatArray", "$rt_createFloatArrayFromData",
          "$rt_createDoubleArray", "$rt_createDoubleArrayFromData");

  private final Script script;
  private int arrays;

  private Creations(Script script) {
    this.script = script;
  }

  static void apply(Script script) {
    Creations creations = new Creations(script);
    // TeaVM's own functions that make an object begin with "let x = new Type();".
    for (Node declaration : Js.all(script.root(), node -> node.isLet() && node.hasOneChild())) {
      Node name = declaration.getFirstChild();
      if (name.hasChildren() && creations.isAllocation(name.getFirstChild())) {
        Template.statement("A = B", name.cloneNode(), name.getFirstChild())
            .insertAfter(declaration);
      }
    }
    for (Node statement : Js.all(script.root(), node -> !Js.variableSetBy(node).isEmpty())) {
      Node value = Js.valueSetBy(statement);
      if (!Flow.isLocal(statement.getFirstFirstChild())) {
        continue;
      }
      if (creations.isAllocation(value)) {
        creations.joinConstructor(statement, value.getFirstChild().getString());
      } else if (value.isCall()
          && value.getFirstChild().isName()
          && value.getLastChild().isNumber()) {
        creations.joinElements(value);
      }
    }
  }

  private boolean isAllocation(Node value) {
    return value.isNew()
        && value.getFirstChild().isName()
        && script.classes().containsKey(value.getFirstChild().getString());
  }

  private void joinElements(Node allocation) {
    String ofList = ARRAYS.get(allocation.getFirstChild().getString());
    int length = (int) allocation.getLastChild().getDouble();
    if (ofList == null || !script.defines(ofList) || length > LONGEST_LITERAL) {
      return;
    }
    Filling filling =
        Filling.of(allocation, IntStream.range(0, length).mapToObj(i -> "A[" + i + "]").toList());
    if (filling != null) {
      Node list = IR.arraylit();
      filling.replace(Template.fill(ofList + "(A)", list), list, "$element" + arrays++);
    }
  }

  /** Allocating has no effect, so it can wait until the object is first needed. */
  private void joinConstructor(Node statement, String type) {
    String variable = Js.variableSetBy(statement);
    Node next = statement.getNext();
    while (next != null && Js.mentions(next, variable).isEmpty() && !Flow.canLeave(next)) {
      next = next.getNext();
    }
    if (next == null || Js.mentions(next, variable).isEmpty()) {
      return;
    }
    statement.detach().insertBefore(next);
    Node call = next.getFirstChild();
    if (next.isExprResult()
        && call.isCall()
        && call.getFirstChild().isName()
        && call.getFirstChild().getString().contains("__init_")
        && Js.mentions(next, variable).equals(List.of(call.getSecondChild()))) {
      call.getSecondChild().detach();
      Node constructor = call.getFirstChild();
      constructor.setString(factory(type, constructor.getString(), call.getChildCount() - 1));
      Js.valueSetBy(statement).replaceWith(call.detach());
      next.detach();
    }
  }

  private String factory(String type, String constructor, int arity) {
    String name = type + "_new$" + constructor;
    if (!script.defines(name)) {
      String parameters =
          IntStream.range(0, arity).mapToObj(i -> "p" + i).collect(Collectors.joining(","));
      script.define(
          "var %s = (%s) => { var made; made = new %s; %s(made, %2$s); return made; }"
              .formatted(name, parameters, type, constructor));
    }
    return name;
  }
}
