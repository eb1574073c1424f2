package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Sorts the definitions by name, so that gzip, which looks back 32 kB, finds related code. Classes
 * without methods are more like each other than like that code, so they stand together.
 */
final class DefinitionOrder {
  private final Script script;
  private final Set<String> placed = new HashSet<>();
  private final Node sorted = IR.block();

  private DefinitionOrder(Script script) {
    this.script = script;
  }

  static void apply(Script script) {
    DefinitionOrder order = new DefinitionOrder(script);

    // These run while the others are defined.
    Stream.of("$rt_meta", "$rt_class", JavaClass.OBJECT).forEach(order::place);
    script.names().stream()
        .filter(order::isPlainClass)
        .sorted(Comparator.comparing(name -> Js.print(script.value(name))))
        .forEach(order::place);
    script.names().stream().sorted().forEach(order::place);
    script.root().addChildrenToFront(order.sorted.removeChildren());
  }

  private boolean isPlainClass(String name) {
    Node value = script.value(name);
    return Js.isCallOf(value, "$rt_class") && !Js.has(value, Node::isStringKey);
  }

  /**
   * What a definition needs at once comes before it. A function needs nothing until it is called.
   */
  private void place(String name) {
    if (!placed.add(name)) {
      return;
    }
    Node value = script.value(name);
    for (Node use : Js.all(value, script::isUse)) {
      if (NodeUtil.getEnclosingFunction(use) == null) {
        place(use.getString());
      }
    }
    sorted.addChildToBack(value.getGrandparent().detach());
  }
}
