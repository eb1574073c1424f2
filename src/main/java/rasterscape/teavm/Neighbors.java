package rasterscape.teavm;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Orders the definitions so that each finds its phrases close by, where gzip codes them cheaply.
 */
final class Neighbors {
  private static final int ROUNDS = 14;

  /** In characters, as are the distances. */
  private static final int PHRASE = 6;

  private static final int WINDOW = 32_768;

  /** A phrase in more pieces than this is close by anywhere. */
  private static final int COMMON = 100;

  private static final int TRIES = 6;

  /** The bits for a phrase that is not in the window. */
  private static final double MISS = 20;

  /** Below this distance, coming closer gains little. */
  private static final int NEAR = 200;

  /** The weight of a shared name, in phrases. */
  private static final double NAME = 2;

  /** A top-level statement, the phrases that it shares, and its middle in the script's text. */
  private static final class Piece {
    final Node statement;
    final int length;
    final List<Phrase> phrases = new ArrayList<>();
    double place;

    Piece(Node statement, int length) {
      this.statement = statement;
      this.length = length;
    }
  }

  private record Phrase(double weight, List<Piece> pieces) {}

  private final List<Piece> pieces = new ArrayList<>();

  private Neighbors() {}

  /** Takes a script with one definition in each statement, after {@link ShortNames}. */
  static void apply(Node root) {
    Neighbors order = new Neighbors();
    order.read(root);
    // Every class needs the first one, Object, without mentioning it.
    List<Piece> definitions =
        order.pieces.stream()
            .takeWhile(piece -> piece.statement.isVar())
            .dropWhile(piece -> !isClass(piece.statement.getFirstFirstChild()))
            .toList();
    if (definitions.isEmpty()) {
      return;
    }
    Piece object = definitions.get(0);
    List<Piece> movable = new ArrayList<>(definitions.subList(1, definitions.size()));
    movable.removeIf(piece -> !canMove(piece.statement.getFirstFirstChild()));
    for (int round = 0; round < ROUNDS; round++) {
      movable.forEach(Neighbors::move);
      movable.sort(Comparator.comparingDouble(piece -> piece.place));
      layOut(movable, object.place);
    }
    // What calls a function stays behind all the rest, in its old order.
    Map<String, Node> waiting = new LinkedHashMap<>();
    Stream.concat(movable.stream(), definitions.stream().skip(1))
        .forEach(
            piece ->
                waiting.putIfAbsent(piece.statement.getFirstChild().getString(), piece.statement));
    waiting.values().forEach(Node::detach);
    Node last = object.statement;
    for (String name : List.copyOf(waiting.keySet())) {
      last = place(name, waiting, last);
    }
  }

  private static boolean canMove(Node value) {
    return value.isFunction()
        || isClass(value)
        || !Js.has(value, node -> node.isCall() || node.isNew());
  }

  private static boolean isClass(Node value) {
    return value.isCall() && value.hasMoreThanOneChild() && value.getSecondChild().isFunction();
  }

  /** What a definition needs at once comes before it. Returns the last statement so far. */
  private static Node place(String name, Map<String, Node> waiting, Node previous) {
    Node statement = waiting.remove(name);
    if (statement == null) {
      return previous;
    }
    Node last = previous;
    for (Node use :
        Js.all(statement, node -> node.isName() && NodeUtil.getEnclosingFunction(node) == null)) {
      last = place(use.getString(), waiting, last);
    }
    statement.insertAfter(last);
    return statement;
  }

  private void read(Node root) {
    Map<String, Phrase> phrases = new HashMap<>();
    for (Node statement : Js.children(root)) {
      String text = Js.print(statement);
      Piece piece = new Piece(statement, text.length() - "var ".length());
      pieces.add(piece);
      for (int i = "var ".length(); i + PHRASE <= text.length(); i++) {
        note(
            phrases.computeIfAbsent(
                text.substring(i, i + PHRASE), unused -> new Phrase(1, new ArrayList<>())),
            piece);
      }
      for (Node name : Js.all(statement, node -> node.isName() && node.getString().length() > 1)) {
        note(
            phrases.computeIfAbsent(
                name.getString(), unused -> new Phrase(NAME, new ArrayList<>())),
            piece);
      }
    }
    pieces.forEach(
        piece ->
            piece.phrases.removeIf(
                phrase -> phrase.pieces().size() == 1 || phrase.pieces().size() > COMMON));
    layOut(pieces, 0);
  }

  private static void note(Phrase phrase, Piece piece) {
    List<Piece> users = phrase.pieces();
    if (users.isEmpty() || users.get(users.size() - 1) != piece) {
      users.add(piece);
      piece.phrases.add(phrase);
    }
  }

  private static void layOut(List<Piece> pieces, double start) {
    double end = start;
    for (Piece piece : pieces) {
      piece.place = end + piece.length / 2.0;
      end += piece.length;
    }
  }

  /** Tries the places beside the pieces with which this one shares most. */
  private static void move(Piece piece) {
    Map<Piece, Double> shared = new LinkedHashMap<>();
    for (Phrase phrase : piece.phrases) {
      phrase
          .pieces()
          .forEach(
              other -> shared.merge(other, phrase.weight() / phrase.pieces().size(), Double::sum));
    }
    shared.remove(piece);
    List<Piece> likest =
        shared.keySet().stream()
            .sorted(Comparator.comparing(shared::get).reversed())
            .limit(TRIES)
            .toList();
    double least = cost(piece, piece.place);
    for (Piece other : likest) {
      for (int side = -1; side <= 1; side += 2) {
        double place = other.place + side * other.length / 2.0;
        double cost = cost(piece, place);
        if (cost < least) {
          least = cost;
          piece.place = place;
        }
      }
    }
  }

  /** What the phrases of a piece add to the script's bits, if it stands at some place. */
  private static double cost(Piece piece, double place) {
    double cost = 0;
    for (Phrase phrase : piece.phrases) {
      double back = Double.POSITIVE_INFINITY;
      double ahead = Double.POSITIVE_INFINITY;
      for (Piece other : phrase.pieces()) {
        if (other != piece && other.place < place) {
          back = Math.min(back, place - other.place);
        } else if (other != piece) {
          ahead = Math.min(ahead, other.place - place);
        }
      }
      // At a new place, the piece has yet to push its neighbors aside.
      double own = place == piece.place ? 0 : piece.length / 2.0;
      cost += phrase.weight() * (bits(back + own) + bits(ahead + own) - bits(back + ahead));
    }
    return cost;
  }

  private static double bits(double distance) {
    return distance > WINDOW ? MISS : StrictMath.log(distance + NEAR) / StrictMath.log(2);
  }
}
