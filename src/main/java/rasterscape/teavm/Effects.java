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

  /** Whether the code ends by an exception. */
  private static final String OUTCOME = ".!";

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
  private final Surroundings surroundings;

  /** Local variables by name. All other places begin with a dot. */
  private final Set<String> reads = new HashSet<>();

  private final Set<String> writes = new HashSet<>();

  /** Whether it uses a field or an element, which fails if the object is null. */
  private boolean dereferences;

  Effects(Set<String> locals, Predicate<String> isConstant, Surroundings surroundings) {
    this.locals = locals;
    this.isConstant = isConstant;
    this.surroundings = surroundings;
  }

  void add(Node code) {
    if (code.isFunction()) {
      return;
    }
    if (code.isCall()) {
      addCall(code.getFirstChild());
    } else if (code.isThrow()) {
      // What was changed before it stays changed, and what comes after it does not happen.
      reads.add(ANYTHING);
      writes.add(OUTCOME);
    } else if (code.isDelProp() || (code.isNew() && !surroundings.isClass(code.getFirstChild()))) {
      writes.add(ANYTHING);
    }
    dereferences |= (code.isGetProp() && !isMath(code)) || code.isGetElem();
    String place = place(code);
    if (place != null) {
      (Js.isTarget(code) ? writes : reads).add(place);
    }
    addOperands(code);
  }

  private void addCall(Node callee) {
    if (isMath(callee) || (callee.isName() && PURE.contains(callee.getString()))) {
      return;
    }
    Effects inside =
        callee.isName() && !locals.contains(callee.getString())
            ? surroundings.effectsOf(callee.getString())
            : null;
    if (inside == null) {
      writes.add(ANYTHING);
      return;
    }
    dereferences |= inside.dereferences;
    inside.writes.stream().filter(Effects::isShared).forEach(writes::add);
    inside.reads.stream()
        .filter(place -> isShared(place) && !isConstant.test(place.substring(1)))
        .forEach(reads::add);
  }

  private static boolean isMath(Node node) {
    return node.isGetProp()
        && Js.isName(node.getFirstChild(), "Math")
        && !node.getString().equals("random");
  }

  private static boolean isShared(String place) {
    return place.startsWith(".");
  }

  void addOperands(Node code) {
    for (Node child = code.getFirstChild(); child != null; child = child.getNext()) {
      add(child);
    }
  }

  private @Nullable String place(Node node) {
    if (node.isName()) {
      String name = node.getString();
      return locals.contains(name)
          ? name
          : isConstant.test(name) || name.equals("Math") ? null : "." + name;
    }
    if (node.isGetProp() && node.getString().startsWith("$")) {
      return surroundings.isFinal(node.getString()) ? null : "." + node.getString();
    }
    // An array never trades its data for other data. What else the browser has may do anything.
    boolean isFixed = (Js.isProperty(node, "data") || isMath(node)) && !Js.isTarget(node);
    return (node.isGetProp() && !isFixed) || node.isGetElem() ? ANYTHING : null;
  }

  boolean changesAnything() {
    return !writes.isEmpty();
  }

  /** Whether the code can go if its value is not needed. To ask the browser may change things. */
  boolean isIdle() {
    return writes.isEmpty() && !reads.contains(ANYTHING);
  }

  boolean changes(String variable) {
    return writes.contains(variable);
  }

  /** Whether this code may run after the other instead. A check for null has to stay first. */
  boolean canFollow(Effects other) {
    boolean mayThrow = writes.contains(OUTCOME) || writes.contains(ANYTHING);
    return !(mayThrow && other.dereferences)
        && !overlap(writes, other.reads)
        && !overlap(writes, other.writes)
        && !overlap(reads, other.writes);
  }

  private static boolean overlap(Set<String> some, Set<String> others) {
    return !Collections.disjoint(some, others)
        || (some.contains(ANYTHING) && others.stream().anyMatch(Effects::isShared))
        || (others.contains(ANYTHING) && some.stream().anyMatch(Effects::isShared));
  }
}
