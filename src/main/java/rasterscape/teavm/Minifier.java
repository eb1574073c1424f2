package rasterscape.teavm;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes out of a text file what only people need. */
final class Minifier {
  private static final String BLOCK_COMMENT = "/\\*[\\s\\S]*?\\*/";
  private static final String CSS_STRING = "\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+'";
  private static final Pattern GLSL_COMMENT = Pattern.compile("//.*|" + BLOCK_COMMENT);
  // A space is needed between two words, and between two signs as in "a - -b".
  private static final Pattern GLSL_SPACE =
      Pattern.compile("((?<=\\w) +(?=\\w)|(?<=[-+]) +(?=[-+]))| +");
  private static final Pattern CSS_COMMENT =
      Pattern.compile("(" + CSS_STRING + ")|" + BLOCK_COMMENT);
  private static final Pattern CSS_SPACE =
      Pattern.compile("(" + CSS_STRING + ")|(?:\\s*;(?=\\s*}))?\\s*([{};,])\\s*|(:)\\s+|\\s+");

  private Minifier() {}

  /** Keeps every line break, for the preprocessor and for the line numbers in error messages. */
  static String glsl(String source) {
    return GLSL_COMMENT
        .matcher(source)
        .replaceAll(comment -> " " + comment.group().replaceAll("[^\n]", ""))
        .lines()
        .map(line -> tighten(line.strip()) + "\n")
        .collect(Collectors.joining());
  }

  /** In a directive, a space may have a meaning anywhere. */
  private static String tighten(String line) {
    return line.startsWith("#") ? line : GLSL_SPACE.matcher(line).replaceAll("$1");
  }

  /** Leaves strings as they are, and a space wherever one may have a meaning. */
  static String css(String source) {
    String bare = CSS_COMMENT.matcher(source).replaceAll("$1");
    return CSS_SPACE
        .matcher(bare)
        .replaceAll(match -> match.group().isBlank() ? " " : "$1$2$3")
        .strip();
  }
}
