package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A new object or array, and the later statements that fill in its parts, turned into one
 * expression. Each part waits in a variable of its own, so everything is still computed in order.
 */
final class Filling {
  private final Node allocation;
  private final List<Node> stores = new ArrayList<>();
  private final List<Node> aliasings = new ArrayList<>();

  private Filling(Node allocation) {
    this.allocation = allocation;
  }

  /**
   * Null unless the parts are stored in order, in this block, before anything else uses the value.
   *
   * @param allocation the right side of a statement like {@code x = new Type;}
   * @param parts how each part is reached, with A for the object or for the array's data
   */
  static @Nullable Filling of(Node allocation, List<String> parts) {
    Filling filling = new Filling(allocation);
    Node creation = allocation.getGrandparent();
    if (!parts.isEmpty()
        && (Js.variableSetBy(creation).isEmpty() || !Flow.isLocal(allocation.getPrevious()))) {
      return null;
    }
    Set<String> holders = new HashSet<>(Set.of(Js.variableSetBy(creation)));
    for (Node next = creation.getNext();
        filling.stores.size() < parts.size();
        next = next.getNext()) {
      if (next == null || Flow.canLeave(next)) {
        return null;
      }
      int mentions =
          Js.all(next, node -> node.isName() && holders.contains(node.getString())).size();
      if (mentions == 0) {
        continue;
      }
      Node expression = next.isExprResult() ? next.getFirstChild() : next;
      Node[] store = Template.match(parts.get(filling.stores.size()) + " = B", expression);
      Node[] alias = Template.match("A = B.data", expression);
      if (mentions == 1 && store != null && holders.contains(holder(store[0]))) {
        filling.stores.add(next);
      } else if (mentions == 1
          && alias != null
          && alias[0].isName()
          && holders.contains(holder(alias[1]))) {
        holders.add(alias[0].getString());
        filling.aliasings.add(next);
      } else {
        return null;
      }
    }
    return filling;
  }

  private static String holder(Node node) {
    Node object = Js.isProperty(node, "data") ? node.getFirstChild() : node;
    return object.isName() ? object.getString() : "";
  }

  /** Appends the parts to a list, which is part of the expression that now makes the value. */
  void replace(Node whole, Node list, String prefix) {
    Node creation = allocation.getGrandparent();
    for (Node store : stores) {
      String part = prefix + "$" + stores.indexOf(store);
      Js.declare(part, store);
      store.getFirstFirstChild().replaceWith(IR.name(part));
      list.addChildToBack(IR.name(part));
    }
    allocation.replaceWith(whole);
    if (!stores.isEmpty()) {
      creation.detach().insertAfter(stores.get(stores.size() - 1));
    }
    aliasings.forEach(aliasing -> aliasing.detach().insertAfter(creation));
  }
}
