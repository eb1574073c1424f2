package rasterscape.glsl;

import java.util.ArrayList;
import java.util.List;
import rasterscape.base.Lists;
import rasterscape.scene.ShaderPair;
import rasterscape.settings.Names;

/**
 * One reason why a pair of shaders cannot run.
 *
 * @param stage 0 for the vertex shader, and 1 for the fragment shader
 * @param line from 1, or 0 if it is about no line
 */
public record Problem(int stage, int line, String message) {
  /**
   * The errors in a compiler's log. ANGLE writes {@code ERROR: 0:12: words}, and Mesa {@code
   * 0:12(5): error: words}. A line in any other form is kept as it is.
   */
  public static List<Problem> ofCompiler(int stage, String log) {
    List<Problem> problems = new ArrayList<>();
    for (String entry : entries(log)) {
      String rest = without("-1:-1:", without("ERROR:", entry));
      int line = 0;
      if (Highlighter.isDigit(rest, 0) && rest.indexOf(':') == 1) {
        for (int at = 2; Highlighter.isDigit(rest, at); at++) {
          line = 10 * line + rest.charAt(at) - '0';
        }
        rest = rest.substring(rest.indexOf(':', 2) + 1).trim();
      }
      if (!rest.startsWith("WARNING:") && !rest.startsWith("warning:")) {
        problems.add(new Problem(stage, line, without("error:", rest)));
      }
    }
    return problems;
  }

  /** The errors in a linker's log, which has no lines. Each goes to the variable that it names. */
  public static List<Problem> ofLinker(ShaderPair pair, String log) {
    return Lists.map(
        entries(log),
        entry -> {
          int line = 0;
          for (Highlighter.Token word : Highlighter.tokens(entry)) {
            if (line == 0 && word.kind().isEmpty() && word.text().length() > 1) {
              line = Highlighter.lineOf(word.text(), pair.fragment());
            }
          }
          return new Problem(1, line, without("error:", entry));
        });
  }

  /** A problem at the first place where a name is used. */
  public static Problem about(String name, ShaderPair pair, String message) {
    int stage = Highlighter.lineOf(name, pair.vertex()) > 0 ? 0 : 1;
    return new Problem(stage, Highlighter.lineOf(name, pair.text(stage)), message);
  }

  /** Some drivers end a log with a zero, which {@code trim} takes away too. */
  private static List<String> entries(String log) {
    List<String> entries = Lists.map(Names.split(log, '\n'), String::trim);
    entries.removeIf(String::isEmpty);
    return entries;
  }

  private static String without(String start, String text) {
    return text.startsWith(start) ? text.substring(start.length()).trim() : text;
  }
}
