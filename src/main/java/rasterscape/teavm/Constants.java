package rasterscape.teavm;

import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.Map;

/** Finds the constants that Closure Compiler's inlining has hidden at the top level. */
final class Constants {
  private Constants() {}

  static void apply(Script script) {
    declareWhereSet(script);
    dropAliases(script);
  }

  /** {@code var x; f(); x = 1;} becomes {@code f(); var x = 1;}, as does {@code var y = x = 1}. */
  private static void declareWhereSet(Script script) {
    for (Node statement : Js.children(script.root())) {
      Node assignment =
          statement.isVar() ? statement.getFirstFirstChild() : statement.getFirstChild();
      if (assignment == null
          || !assignment.isAssign()
          || !(statement.isVar() || statement.isExprResult())) {
        continue;
      }
      Node target = assignment.getFirstChild();
      if (script.isUse(target) && script.value(target.getString()).isVoid()) {
        script.define(target.getString(), assignment.getLastChild().detach());
        script.value(target.getString()).getGrandparent().detach().insertBefore(statement);
        assignment.replaceWith(target.detach());
        if (statement.isExprResult()) {
          statement.detach();
        }
      }
    }
  }

  /** After {@code var y = x}, x serves for both, if neither ever changes. */
  private static void dropAliases(Script script) {
    Surroundings surroundings = new Surroundings(script);
    Map<String, List<Node>> uses = script.uses();
    for (Node statement : Js.children(script.root())) {
      Node value = statement.isVar() ? statement.getFirstFirstChild() : statement;
      if (script.isUse(value) && surroundings.isConstant(value.getString())) {
        String alias = statement.getFirstChild().getString();
        if (surroundings.isConstant(alias)) {
          uses.getOrDefault(alias, List.of()).forEach(use -> use.setString(value.getString()));
          script.remove(alias);
        }
      }
    }
  }
}
