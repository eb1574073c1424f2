package rasterscape.teavm;

import com.google.javascript.rhino.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * TeaVM's script in plainer JavaScript, for Closure Compiler to minify. Fields and methods are
 * shortened later, as {@link Effects} tells them apart by their long names.
 */
record LeanScript(String source, Map<String, String> shortMemberNames) {
  /** Throws {@link UnknownFormException} rather than guess. */
  static LeanScript of(String source) {
    Script script = new Script(source);
    Set<String> original = new HashSet<>(script.names());
    ClassReader.read(script);
    ClassWriter.installRuntime(script);
    PlainStrings.apply(script);
    PlainValues.apply(script);
    PlainErrors.apply(script);
    SharedEquals.apply(script);
    Creations.apply(script);
    script.dropUnused();
    Constructors.inline(script);
    Lambdas.apply(script);
    script.dropUnused();
    ClassReader.refuseReflection(script);
    PlainValues.refuseWrappers(script);
    List<String> initializers = EagerClasses.removeGuards(script);
    Map<String, List<String>> parameters = Constructors.takeFields(script);
    tidyFunctions(script, initializers);
    EnumSwitches.apply(script);
    Closures.apply(script);
    script.dropUnused();
    ClassWriter.write(script, parameters);
    Map<String, String> shortMemberNames = MemberNames.choose(script);
    DefinitionOrder.apply(script);
    refuseLosses(script, original);
    EagerClasses.unfold(script, initializers);
    return new LeanScript(Js.print(script.root()), shortMemberNames);
  }

  /** A name that has lost its definition would otherwise only fail in the browser. */
  private static void refuseLosses(Script script, Set<String> original) {
    script.names().forEach(original::remove);
    for (Node name : Js.all(script.root(), Node::isName)) {
      if (original.contains(name.getString())) {
        throw new UnknownFormException(
            "a use of " + name.getString() + " in " + Script.owner(name));
      }
    }
  }

  private static void tidyFunctions(Script script, List<String> initializers) {
    Surroundings surroundings = new Surroundings(script);
    Set<String> variables = new HashSet<>();
    for (Node target : Js.all(script.root(), node -> script.isUse(node) && Js.isTarget(node))) {
      if (!initializers.contains(Script.owner(target))
          && !target.getString().contains(EnumSwitches.TABLE)) {
        variables.add(target.getString());
      }
    }
    for (String name : script.names()) {
      Node function = script.value(name);
      if (Flow.understands(function)) {
        Set<String> changing = new HashSet<>();
        Js.all(function, node -> node.isName() && Js.isTarget(node))
            .forEach(n -> changing.add(n.getString()));
        tidy(
            function,
            other ->
                script.defines(other) && !variables.contains(other) && !changing.contains(other),
            surroundings);
      }
    }
  }

  /** Each of the two passes makes work for the other. */
  static void tidy(Node function, Predicate<String> isConstant, Surroundings surroundings) {
    boolean changed = true;
    while (changed) {
      changed = Temporaries.remove(function, isConstant, surroundings);
      changed |= Branches.simplify(function);
    }
  }
}
