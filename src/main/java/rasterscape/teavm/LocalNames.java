package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives each value in a function the letter with which the code around it repeats most of what
 * stands nearby. One variable may hold any values that are not needed at the same time.
 */
final class LocalNames {
  private static final int ROUNDS = 5;
  private static final int MOST_CHOICES = 8;
  private static final List<String> LETTERS = List.of("abcdefghijklmnopqrstuvwxyz".split(""));

  /** What a value is called while the script is printed, to find its places in the text. */
  private static final String MARK = "$rt_value";

  /** A range, the letters that it may ever take, and where it stands in the printed script. */
  private record Value(LiveRanges.Range range, List<String> letters, List<Integer> places) {
    void rename(String name) {
      range.mentions.forEach(mention -> mention.setString(name));
    }

    List<String> choices() {
      Set<String> taken = new HashSet<>();
      range.rivals.forEach(rival -> taken.add(rival.name()));
      return letters.stream().filter(name -> !taken.contains(name)).limit(MOST_CHOICES).toList();
    }
  }

  /** A function's {@code var}, and the names that it has to declare. */
  private record Declaration(Node statement, Set<String> captured, List<LiveRanges.Range> ranges) {
    /** Leaves no gaps in the alphabet, so that all such lists are alike. */
    void rewrite() {
      Node function = statement.getGrandparent();
      statement.detach();
      Set<String> names = new TreeSet<>(captured);
      ranges.forEach(range -> names.add(range.name()));
      int last = names.stream().mapToInt(LETTERS::indexOf).max().orElse(-1);
      Set<String> inUse = Js.borrowed(function);
      LETTERS.stream().limit(last + 1).filter(name -> !inUse.contains(name)).forEach(names::add);
      Js.children(function.getSecondChild())
          .forEach(parameter -> names.remove(parameter.getString()));
      if (!names.isEmpty()) {
        Node list = new Node(Token.VAR);
        names.forEach(name -> list.addChildToBack(IR.name(name)));
        function.getLastChild().addChildToFront(list);
      }
    }
  }

  private final List<Value> values = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();

  private LocalNames() {}

  /** Takes the script after {@link ShortNames}. */
  static void apply(Node root) {
    LocalNames names = new LocalNames();
    Js.all(root, LiveRanges::understands).forEach(names::addValues);
    names.choose(new Phrases(names.printWithPlaces(root)));
    names.declarations.forEach(Declaration::rewrite);
  }

  private void addValues(Node function) {
    Set<String> variables = LiveRanges.variables(function);
    List<LiveRanges.Range> ranges = new ArrayList<>(LiveRanges.of(function));
    List<String> letters = new ArrayList<>(LETTERS);
    Node first = function.getLastChild().getFirstChild();
    if (first != null && first.isVar()) {
      Set<String> captured = new HashSet<>();
      Js.own(function).stream()
          .filter(Js::isDeclared)
          .forEach(name -> captured.add(name.getString()));
      captured.removeAll(variables);
      letters.removeAll(captured);
      letters.removeAll(Js.borrowed(function));
      ranges.forEach(range -> range.mentions.removeIf(name -> name.getParent() == first));
      ranges.removeIf(range -> range.mentions.isEmpty());
      ranges.forEach(range -> range.rivals.removeIf(rival -> rival.mentions.isEmpty()));
      declarations.add(new Declaration(first, captured, ranges));
    } else {
      // A list of variables would cost more than a new letter gains.
      letters.retainAll(variables);
    }
    for (LiveRanges.Range range : ranges) {
      if (!range.isParameter() && range.name().length() == 1) {
        values.add(new Value(range, letters, new ArrayList<>()));
      }
    }
  }

  private void choose(Phrases phrases) {
    values.sort(Comparator.comparing(value -> value.places().get(0)));
    for (int round = 0; round < ROUNDS; round++) {
      for (Value value : values) {
        List<String> choices = value.choices();
        if (choices.size() > 1) {
          value.rename(phrases.writeBest(value.places(), choices));
        }
      }
    }
  }

  private String printWithPlaces(Node root) {
    List<String> names = values.stream().map(value -> value.range().name()).toList();
    for (int i = 0; i < values.size(); i++) {
      values.get(i).rename(MARK + i);
    }
    StringBuilder text = new StringBuilder();
    Matcher marks = Pattern.compile(Pattern.quote(MARK) + "(\\d+)").matcher(Js.print(root));
    while (marks.find()) {
      int index = Integer.parseInt(marks.group(1));
      marks.appendReplacement(text, names.get(index));
      values.get(index).places().add(text.length() - 1);
      values.get(index).rename(names.get(index));
    }
    return marks.appendTail(text).toString();
  }
}
