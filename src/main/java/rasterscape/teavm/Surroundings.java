package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the whole script tells about the fields and functions that a piece of it uses. */
final class Surroundings {
  private final Script script;

  /** The variables and the fields that some statement sets. */
  private final Set<String> assigned = new HashSet<>();

  private final Set<String> entered = new HashSet<>();
  private final Map<String, Effects> known = new HashMap<>();

  Surroundings(Script script) {
    this.script = script;
    Js.all(script.root(), node -> (node.isName() || node.isGetProp()) && Js.isTarget(node)).stream()
        .filter(target -> !isInConstructor(target))
        .forEach(target -> assigned.add(target.getString()));
  }

  /** Whether a field or a definition keeps the value that it is made with. */
  boolean isFinal(String name) {
    return !assigned.contains(name);
  }

  /** Making an instance of a Java class only fills its fields. Java's constructor is a call. */
  boolean isClass(Node node) {
    return node.isName()
        && (script.classes().containsKey(node.getString())
            || (isConstant(node.getString())
                && Js.isCallOf(script.value(node.getString()), "$rt_class")));
  }

  /** What a call may do, or null if it may do anything, as is assumed of recursion. */
  @Nullable Effects effectsOf(String name) {
    if (entered.add(name) && isConstant(name) && isPlainFunction(script.value(name))) {
      Node function = script.value(name);
      Effects effects = new Effects(Js.locals(function), this::isConstant, this);
      effects.add(function.getLastChild());
      known.put(name, effects);
    }
    return known.get(name);
  }

  boolean isConstant(String name) {
    return script.defines(name) && isFinal(name);
  }

  /** Loops over keys, patterns and default values do more than {@link Effects} sees. */
  private static boolean isPlainFunction(Node value) {
    return value.isArrowFunction()
        && Js.own(value).stream()
            .noneMatch(
                node ->
                    NodeUtil.isEnhancedFor(node)
                        || node.isDestructuringPattern()
                        || node.isDefaultValue());
  }

  /** There a field gets its first value. */
  private static boolean isInConstructor(Node target) {
    return target.isGetProp()
        && target.getFirstChild().isThis()
        && Js.isCallOf(NodeUtil.getEnclosingFunction(target).getParent(), "$rt_class");
  }
}
