package rasterscape.teavm;

import com.google.javascript.rhino.Node;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What some code reads and writes, to tell whether it can trade places with other code. */
final class Effects {
  /** Any field, element or static variable: what a call may touch. */
  private static final String ANYTHING = ".*";

  /** These depend on their arguments alone, and change nothing. */
  private static final Set<String> PURE =
      Set.of(
          Lambdas.BIND,
          "$rt_objects",
          "$rt_imul",
          "$rt_compare",
          "$rt_compare_less",
          "$rt_createIntArrayFromData",
          "$rt_createDoubleArrayFromData",
          "Long_fromInt");

  private final Set<String> locals;
  private final Predicate<String> isConstant;

  /** Local variables by name. All other places begin with a dot. */
  private final Set<String> reads = new HashSet<>();

  private final Set<String> writes = new HashSet<>();

  Effects(Set<String> locals, Predicate<String> isConstant) {
    this.locals = locals;
    this.isConstant = isConstant;
  }

  void add(Node code) {
    boolean isCall =
        code.isCall()
            && !(code.getFirstChild().isName() && PURE.contains(code.getFirstChild().getString()));
    if (isCall || code.isNew() || code.isThrow() || code.isDelProp()) {
      writes.add(ANYTHING);
    }
    String place = place(code);
    if (place != null) {
      (Js.isTarget(code) ? writes : reads).add(place);
    }
    addOperands(code);
  }

  void addOperands(Node code) {
    for (Node child = code.getFirstChild(); child != null; child = child.getNext()) {
      add(child);
    }
  }

  private @Nullable String place(Node node) {
    if (node.isName()) {
      String name = node.getString();
      return locals.contains(name) ? name : isConstant.test(name) ? null : "." + name;
    }
    if (node.isGetProp() && node.getString().startsWith("$")) {
      return "." + node.getString();
    }
    // An array never trades its data for other data. What else the browser has may do anything.
    boolean isFixed = Js.isProperty(node, "data") && !Js.isTarget(node);
    return (node.isGetProp() && !isFixed) || node.isGetElem() ? ANYTHING : null;
  }

  boolean changesAnything() {
    return !writes.isEmpty();
  }

  boolean changes(String variable) {
    return writes.contains(variable);
  }

  boolean commutesWith(Effects other) {
    return !overlap(writes, other.reads)
        && !overlap(writes, other.writes)
        && !overlap(reads, other.writes);
  }

  private static boolean overlap(Set<String> some, Set<String> others) {
    return !Collections.disjoint(some, others)
        || (some.contains(ANYTHING) && others.stream().anyMatch(place -> place.startsWith(".")))
        || (others.contains(ANYTHING) && some.stream().anyMatch(place -> place.startsWith(".")));
  }
}
