package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns the class that TeaVM makes for a lambda into a function, with what it captures bound to its
 * first parameters. Where classes have a method of the same name, the function becomes that method
 * of a small object. {@link Closures} later moves it to where it was written.
 */
final class Lambdas {
  static final String BIND = "$rt_bind";

  /** A lambda that can do without its class. */
  private record Lambda(
      JavaClass type, String method, String function, List<Filling> sites, @Nullable Node export) {}

  private final Script script;
  private final Map<String, List<Node>> uses;
  private final Map<String, List<Node>> properties;
  private int sites;

  private Lambdas(Script script) {
    this.script = script;
    uses = script.uses();
    properties =
        Js.all(script.root(), Node::isGetProp).stream()
            .collect(Collectors.groupingBy(Node::getString));
  }

  static void apply(Script script) {
    script.define("var $rt_bind = (method, ...values) => method.bind(null, ...values);");
    new Lambdas(script).convertAll();
  }

  private void convertAll() {
    List<Lambda> lambdas =
        script.classes().values().stream().map(this::recognize).filter(Objects::nonNull).toList();
    lambdas.forEach(lambda -> script.classes().remove(lambda.type().name()));
    Set<String> bare =
        lambdas.stream()
            .map(Lambda::method)
            .filter(name -> name.startsWith("$"))
            .collect(Collectors.toCollection(HashSet::new));
    script.classes().values().stream()
        .filter(type -> script.defines(type.name()))
        .forEach(type -> bare.removeAll(type.methods().keySet()));
    lambdas.forEach(lambda -> convert(lambda, bare.contains(lambda.method())));
    for (Node callee : Js.all(script.root(), n -> n.isGetProp() && bare.contains(n.getString()))) {
      callee.replaceWith(Template.fill("(0, A)", callee.getFirstChild()));
    }
  }

  private @Nullable Lambda recognize(JavaClass type) {
    if (!type.name().contains("$lambda$")
        || !script.defines(type.name())
        || script.supertypes(type.interfaces()).stream().anyMatch(this::isTestedFor)) {
      return null;
    }
    Map<String, String> methods = new HashMap<>(type.methods());
    List<Filling> fillings = new ArrayList<>();
    Node export = null;
    List<String> fields = type.fields().keySet().stream().map(field -> "A." + field).toList();
    for (Node use : usesOf(type.name())) {
      Node statement = NodeUtil.getEnclosingStatement(use);
      if (Js.isProperty(use.getParent(), "prototype") && addExport(statement, methods)) {
        export = statement;
        continue;
      }
      Filling filling = use.getParent().isNew() ? Filling.of(use.getParent(), fields) : null;
      if (filling == null) {
        return null;
      }
      fillings.add(filling);
    }
    if (methods.isEmpty() && script.defines(onlyFunction(type))) {
      // TeaVM calls this one directly everywhere.
      methods.put("$call", onlyFunction(type));
    }
    if (methods.size() != 1) {
      return null;
    }
    Map.Entry<String, String> only = methods.entrySet().iterator().next();
    Lambda lambda = new Lambda(type, only.getKey(), only.getValue(), fillings, export);
    return keepsToItself(lambda) ? lambda : null;
  }

  private boolean isTestedFor(String type) {
    return !type.equals(JavaClass.OBJECT) && !usesOf(type).isEmpty();
  }

  /** The name of the lambda's one method, or else an empty string. */
  private String onlyFunction(JavaClass type) {
    List<String> functions =
        script.names().stream().filter(name -> name.startsWith(type.name() + "_")).toList();
    return functions.size() == 1 ? functions.get(0) : "";
  }

  /** For the browser: {@code c = Type.prototype; c.name = $rt_callWithReceiver(function);}. */
  private static boolean addExport(Node statement, Map<String, String> methods) {
    Node next = statement.getNext();
    Node[] parts =
        next == null ? null : Template.match("A = $rt_callWithReceiver(B)", next.getFirstChild());
    if (next == null
        || parts == null
        || !parts[0].isGetProp()
        || (next.getNext() != null && Js.variableSetBy(next.getNext()).isEmpty())) {
      return false;
    }
    methods.put(parts[0].getString(), parts[1].getString());
    return true;
  }

  /** Whether only its function reads its fields, and uses the receiver for nothing else. */
  private boolean keepsToItself(Lambda lambda) {
    if (!lambda.function().equals(onlyFunction(lambda.type()))) {
      return false;
    }
    Node function = script.value(lambda.function());
    if (!Flow.understands(function)) {
      return false;
    }
    Temporaries.removeIdle(function);
    List<Node> reads = receiverUses(function);
    String receiver = function.getSecondChild().getFirstChild().getString();
    for (Node reuse : Js.all(function, node -> Js.variableSetBy(node).equals(receiver))) {
      if (!Collections.disjoint(Flow.readsOf(reuse), reads)) {
        return false;
      }
    }
    Set<String> fields = lambda.type().fields().keySet();
    int accesses =
        fields.stream().mapToInt(field -> properties.getOrDefault(field, List.of()).size()).sum();
    List<Node> own = reads.stream().map(Node::getParent).toList();
    return own.stream().allMatch(read -> read.isGetProp() && fields.contains(read.getString()))
        && accesses == own.size() + fields.size() * lambda.sites().size();
  }

  /** TeaVM may reuse the receiver's variable, so not every read of it counts. */
  private static List<Node> receiverUses(Node function) {
    return Flow.readsOfArgument(function.getSecondChild().getFirstChild());
  }

  private void convert(Lambda lambda, boolean isBare) {
    Node function = script.value(lambda.function());
    for (Node use : receiverUses(function)) {
      use.getParent().replaceWith(IR.name(use.getParent().getString()));
    }
    Node receiver = function.getSecondChild().getFirstChild();
    lambda.type().fields().keySet().forEach(field -> IR.name(field).insertBefore(receiver));
    receiver.detach();
    Js.declare(receiver.getString(), function.getLastChild());
    for (Node use : usesOf(lambda.function())) {
      if (Js.isCallee(use)) {
        use.replaceWith(IR.getprop(use.getNext().detach(), lambda.method()));
      }
    }
    if (lambda.export() != null) {
      lambda.export().getNext().detach();
      lambda.export().detach();
    }
    for (Filling site : lambda.sites()) {
      Node bound = Template.fill(BIND + "(A)", IR.name(lambda.function()));
      Node whole = isBare ? bound : IR.objectlit(IR.stringKey(lambda.method(), bound));
      site.replace(whole, bound, "$captured" + sites++);
    }
    script.remove(lambda.type().name());
  }

  private List<Node> usesOf(String name) {
    return uses.getOrDefault(name, List.of());
  }
}
