package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names variables so that functions look alike. Each function counts from {@code a}, in the order
 * in which its variables appear. The top level has the capitals, the last small letters, and names
 * of two characters.
 */
final class ShortNames {
  private static final String SMALL = "abcdefghijklmnopqrstuvwxyz";
  private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  /** Few functions have so many variables that they would need the last small letters. */
  private static final String SINGLE = CAPITALS + "$_zyxwvu";

  private static final String SIGNS = "0123456789$_";
  private static final Set<String> KEYWORDS =
      Set.of("do", "if", "in", "for", "let", "new", "try", "var");

  /** A variable: its mentions, and its name once that is chosen. */
  private static final class Variable {
    final List<Node> mentions = new ArrayList<>();
    String name = "";
  }

  /** A function or the top level. All variables of one name in it count as one. */
  private record Scope(@Nullable Scope outer, Map<String, Variable> own, Set<Variable> borrowed) {}

  private final List<Scope> scopes = new ArrayList<>();
  private final Set<String> ofBrowser = new HashSet<>(KEYWORDS);

  private ShortNames() {}

  /**
   * Takes Closure Compiler's output, in which a variable of a block never hides another that its
   * function uses.
   */
  static void apply(Node root) {
    ShortNames names = new ShortNames();
    names.enter(root, null);
    names.nameTopLevel(List.copyOf(names.scopes.get(0).own().values()));
    names.scopes.stream().skip(1).forEach(names::nameLocals);
  }

  private void enter(Node owner, @Nullable Scope outer) {
    Scope scope = new Scope(outer, new LinkedHashMap<>(), new HashSet<>());
    scopes.add(scope);
    List<Node> parts = new ArrayList<>();
    Js.children(owner).forEach(child -> gather(child, parts));
    parts.stream()
        .filter(part -> Js.isDeclared(part) || (part.isFunction() && NodeUtil.isStatement(part)))
        .forEach(
            part ->
                scope
                    .own()
                    .putIfAbsent(
                        (part.isName() ? part : part.getFirstChild()).getString(), new Variable()));
    for (Node part : parts) {
      if (!part.isFunction()) {
        resolve(part, scope);
      } else {
        enter(part, scope);
      }
    }
  }

  /** Names and functions, without looking into the functions. */
  private static void gather(Node node, List<Node> parts) {
    if (node.isFunction() || (node.isName() && !node.getString().isEmpty())) {
      parts.add(node);
    }
    if (!node.isFunction()) {
      Js.children(node).forEach(child -> gather(child, parts));
    }
  }

  private void resolve(Node name, Scope innermost) {
    List<Scope> crossed = new ArrayList<>();
    for (Scope scope = innermost; scope != null; scope = scope.outer()) {
      Variable variable = scope.own().get(name.getString());
      if (variable != null) {
        variable.mentions.add(name);
        crossed.forEach(inner -> inner.borrowed().add(variable));
        return;
      }
      crossed.add(scope);
    }
    ofBrowser.add(name.getString());
  }

  /** The most used get one letter. The others count up, so that neighbors share a letter. */
  private void nameTopLevel(List<Variable> variables) {
    List<Variable> busiest =
        variables.stream()
            .sorted(Comparator.comparingInt(variable -> -variable.mentions.size()))
            .limit(SINGLE.length())
            .toList();
    Iterator<String> names =
        Stream.concat(
                SINGLE.chars().mapToObj(Character::toString),
                names(SMALL + CAPITALS, SMALL + CAPITALS + SIGNS).filter(name -> name.length() > 1))
            .filter(name -> !ofBrowser.contains(name))
            .iterator();
    Stream.concat(busiest.stream(), variables.stream())
        .distinct()
        .forEach(variable -> rename(variable, names.next()));
  }

  private void nameLocals(Scope scope) {
    Set<String> taken =
        scope.borrowed().stream().map(variable -> variable.name).collect(Collectors.toSet());
    Iterator<String> names =
        names(SMALL, SMALL)
            .filter(name -> !taken.contains(name) && !ofBrowser.contains(name))
            .iterator();
    scope.own().values().forEach(variable -> rename(variable, names.next()));
  }

  private static void rename(Variable variable, String name) {
    variable.name = name;
    variable.mentions.forEach(mention -> mention.setString(name));
  }

  /** The first letter changes fastest: a, b, aa, ba, ab, bb. */
  private static Stream<String> names(String first, String later) {
    return Stream.iterate(0, index -> index + 1).map(index -> name(index, first, later));
  }

  private static String name(int index, String first, String later) {
    int rest = index / first.length();
    return first.charAt(index % first.length()) + (rest == 0 ? "" : name(rest - 1, later, later));
  }
}
