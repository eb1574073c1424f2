package rasterscape.teavm;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Writes functions in TeaVM's style, which log all that they do and always end. */
final class RandomFunction {
  /**
   * A call changes the fields, and now and then throws. The arrow functions do less, and the passes
   * can see what.
   */
  static final String SURROUNDINGS =
      """
      var log = [], fuel = 12, global = 1, o = {$x: 2, $y: 3, $fixed: 6}, array = {data: [4, 5]};
      function call(value) {
        log.push(value); o.$x++; global += 2; array.data[0] += 3;
        if (log.length % 7 == 0) throw 'failure';
        return log.length % 3;
      }
      var twice = v => { return v + v; }, peek = v => { return v + o.$y + global; },
          poke = v => { o.$y = o.$y + v + 1; return o.$y; },
          check = v => { if (v == 1) throw 'refused'; return v; };
      function more() { return fuel-- > 0; }
      function run(f) {
        for (var i = 0; i < 8; i++) {
          fuel = 6;
          try { log.push('=' + f(i & 1, i & 2, i & 4)); } catch (e) { log.push('!' + e); }
        }
        return log.concat(o.$x, o.$y, global, array.data).join();
      }
      """;

  private final Random random;

  RandomFunction(long seed) {
    random = new Random(seed);
  }

  String source() {
    return "(a, b, c) => {" + block(4, List.of()) + "return " + expression(1) + ";}";
  }

  private String block(int depth, List<String> jumps) {
    StringBuilder block = new StringBuilder();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      block.append(statement(depth, jumps));
    }
    if (!jumps.isEmpty() && random.nextInt(3) == 0) {
      block.append(random.nextInt(5) == 0 ? "return " + variable() + ";" : pick(jumps));
    }
    return block.toString();
  }

  private String statement(int depth, List<String> jumps) {
    int inner = depth - 1;
    return switch (random.nextInt(depth == 0 ? 6 : 14)) {
      case 0, 1, 2 -> variable() + " = " + expression(2) + ";";
      case 3 ->
          pick(List.of("o.$x", "o.$y", "global", "array.data[0]")) + " = " + expression(1) + ";";
      case 4 -> "call(" + expression(1) + ");";
      case 5 -> "if (" + expression(1) + ") {" + (jumps.isEmpty() ? "" : pick(jumps)) + "}";
      case 6 -> "if (" + expression(1) + ") {" + block(inner, jumps) + "}";
      case 7 ->
          "if ("
              + expression(1)
              + ") {"
              + block(inner, jumps)
              + "} else {"
              + block(inner, jumps)
              + "}";
      case 8 -> "while (more()) {" + block(inner, with(with(jumps, "break;"), "continue;")) + "}";
      case 9 ->
          "switch (%s) { case 0: %s case 1: %s default: %s }"
              .formatted(
                  expression(1),
                  block(0, with(jumps, "break;")),
                  block(inner, with(jumps, "break;")),
                  block(0, jumps));
      case 10 -> "try {" + block(inner, jumps) + "} catch (e) {" + block(0, jumps) + "}";
      default -> "x" + depth + ": {" + block(inner, with(jumps, "break x" + depth + ";")) + "}";
    };
  }

  private String expression(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 11)) {
      case 0, 1, 2 -> variable();
      case 3 -> pick(List.of("0", "1", "o.$fixed", "o.$x", "o.$y", "global", "array.data[0]"));
      case 4, 5 -> "call(" + expression(depth - 1) + ")";
      case 9, 10 ->
          pick(List.of("twice(", "peek(", "poke(", "check(")) + expression(depth - 1) + ")";
      case 6 ->
          "(%s ? %s : %s)".formatted(expression(0), expression(depth - 1), expression(depth - 1));
      default ->
          "("
              + expression(depth - 1)
              + pick(List.of("-", "&", "&&", "||"))
              + expression(depth - 1)
              + ")";
    };
  }

  private String variable() {
    return pick(List.of("a", "b", "c"));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> with(List<String> jumps, String jump) {
    return Stream.concat(jumps.stream(), Stream.of(jump)).toList();
  }
}
