package rasterscape.teavm;

import com.google.javascript.rhino.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Lets a switch compare an enum's constants themselves. javac goes through a table from ordinals to
 * cases, which it keeps in a class of its own, with an initializer.
 */
final class EnumSwitches {
  static final String TABLE = "_$SwitchMap$";

  private EnumSwitches() {}

  static void apply(Script script) {
    Map<String, List<Node>> uses = script.uses();
    Map<String, List<String>> tablesByClass =
        script.names().stream()
            .filter(name -> name.contains(TABLE))
            .collect(Collectors.groupingBy(name -> name.substring(0, name.indexOf(TABLE))));
    tablesByClass.forEach(
        (type, tables) -> {
          String initializer = type + EagerClasses.INITIALIZER;
          boolean isDone = true;
          for (String table : tables) {
            Map<Double, Node> constants = constants(script.value(initializer), table);
            for (Node use : uses.getOrDefault(table, List.of())) {
              isDone &= Script.owner(use).equals(initializer) || rewrite(use, constants);
            }
          }
          if (isDone) {
            EagerClasses.dropGuard(script, type, uses);
          }
        });
  }

  /** The initializer sets one table after the other, each by {@code t[CONSTANT.$ordinal] = 1}. */
  private static Map<Double, Node> constants(Node initializer, String table) {
    Map<Double, Node> constants = new HashMap<>();
    String present = "";
    for (Node assignment : Js.all(initializer, Node::isAssign)) {
      Node target = assignment.getFirstChild();
      Node[] entry = Template.match("A[B.$ordinal] = C", assignment);
      if (target.isName() && target.getString().contains(TABLE)) {
        present = target.getString();
      } else if (entry != null
          && present.equals(table)
          && entry[1].isName()
          && entry[2].isNumber()
          && !Flow.isLocal(entry[1])) {
        constants.put(entry[2].getDouble(), entry[1]);
      }
    }
    return constants;
  }

  private static boolean rewrite(Node table, Map<Double, Node> constants) {
    Node selector = table.getGrandparent();
    Node[] parts = Template.match("A.data[B.$ordinal]", selector);
    if (parts == null || !selector.getParent().isSwitch()) {
      return false;
    }
    List<Node> numbers =
        Js.siblingsFrom(selector.getNext()).stream()
            .filter(Node::isCase)
            .map(Node::getFirstChild)
            .toList();
    if (!numbers.stream()
        .allMatch(number -> number.isNumber() && constants.containsKey(number.getDouble()))) {
      return false;
    }
    numbers.forEach(
        number ->
            number.replaceWith(
                Objects.requireNonNull(constants.get(number.getDouble())).cloneNode()));
    selector.replaceWith(parts[1].detach());
    return true;
  }
}
