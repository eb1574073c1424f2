package rasterscape.teavm;

import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Brings back JOML's {@code v.add(w)}, which TeaVM turns into {@code add(v, w, v)}. Mentioned once,
 * v needs no variable, and calls can be chained again.
 */
final class InPlaceCalls {
  /** With fewer calls, the short form costs more than it gains. */
  private static final int FEWEST = 4;

  private InPlaceCalls() {}

  static void apply(Script script) {
    Map<String, List<Node>> calls = new TreeMap<>();
    for (Node call :
        Js.all(script.root(), node -> isInPlace(node) && script.isUse(node.getFirstChild()))) {
      String name = call.getFirstChild().getString() + "$inPlace" + call.getChildCount();
      calls.computeIfAbsent(name, unused -> new ArrayList<>()).add(call);
    }
    calls.values().removeIf(alike -> alike.size() < FEWEST);
    calls.forEach(
        (name, alike) -> {
          String function = alike.get(0).getFirstChild().getString();
          String parameters =
              IntStream.range(0, alike.get(0).getChildCount() - 2)
                  .mapToObj(i -> "p" + i)
                  .collect(Collectors.joining(","));
          script.define(
              name, Template.fill("(%s) => %s(%1$s, p0)".formatted(parameters, function)));
          script
              .value(name)
              .getGrandparent()
              .detach()
              .insertAfter(script.value(function).getGrandparent());
          for (Node call : alike) {
            call.getFirstChild().setString(name);
            call.getLastChild().detach();
          }
        });
  }

  private static boolean isInPlace(Node node) {
    if (!node.isCall() || node.getChildCount() < 3 || !node.getSecondChild().isName()) {
      return false;
    }
    String self = node.getSecondChild().getString();
    return node.getFirstChild().isName()
        && node.getFirstChild().getString().startsWith("oj_")
        && Js.isName(node.getLastChild(), self)
        && Flow.isLocal(node.getLastChild())
        && !Js.has(node, part -> part.isSpread() || (Js.isName(part, self) && Js.isTarget(part)));
  }
}
