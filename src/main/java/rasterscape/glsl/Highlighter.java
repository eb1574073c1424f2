package rasterscape.glsl;

import java.util.ArrayList;
import java.util.List;

/** Cuts GLSL into pieces that an editor can color. It takes any text, however broken. */
public final class Highlighter {
  /**
   * A piece of one line, or the line break after it.
   *
   * @param kind "comment", "keyword", "number", "call", or empty for anything else
   */
  public record Token(String kind, String text) {}

  private static final String KEYWORDS =
      " bool break case const continue default define discard do else endif false flat float for"
          + " highp if ifdef in inout int layout lowp mediump out precision return sampler2D struct"
          + " switch true uint uniform version void while ";

  /** Followed by a size, these are types. */
  private static final String SIZED = " vec bvec ivec uvec mat mat2x mat3x mat4x ";

  private Highlighter() {}

  /** The pieces in order. Joined, they are the text again. */
  public static List<Token> tokens(String glsl) {
    List<Token> tokens = new ArrayList<>();
    int commentEnd = 0;
    for (int at = 0, end; at < glsl.length(); at = end) {
      if (at >= commentEnd && glsl.startsWith("/*", at)) {
        commentEnd = Math.min(find(glsl, "*/", at + 2) + 2, glsl.length());
      } else if (at >= commentEnd && glsl.startsWith("//", at)) {
        commentEnd = find(glsl, "\n", at);
      }
      String kind = "";
      if (glsl.charAt(at) == '\n') {
        end = at + 1;
      } else if (at < commentEnd) {
        end = Math.min(commentEnd, find(glsl, "\n", at));
        kind = "comment";
      } else if (isDigit(glsl, glsl.charAt(at) == '.' ? at + 1 : at)) {
        end = endOfRun(glsl, at, true);
        kind = "number";
      } else if (isInWord(glsl.charAt(at))) {
        end = endOfRun(glsl, at, false);
        kind =
            isKeyword(glsl.substring(at, end))
                ? "keyword"
                : glsl.startsWith("(", end) ? "call" : "";
      } else {
        end = at + 1;
      }
      tokens.add(new Token(kind, glsl.substring(at, end)));
    }
    return tokens;
  }

  /** The first line on which a name stands outside comments, from 1. It is 0 if there is none. */
  static int lineOf(String name, String glsl) {
    int line = 1;
    for (Token token : tokens(glsl)) {
      if (token.text().equals(name)) {
        return line;
      }
      line += token.text().equals("\n") ? 1 : 0;
    }
    return 0;
  }

  static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static boolean isKeyword(String word) {
    int last = word.length() - 1;
    return KEYWORDS.contains(" " + word + " ")
        || (isDigit(word, last) && SIZED.contains(" " + word.substring(0, last) + " "));
  }

  /** Where a word ends, or a number, which may hold a point and the sign of an exponent. */
  private static int endOfRun(String glsl, int from, boolean isNumber) {
    int at = from + 1;
    while (at < glsl.length()
        && (isInWord(glsl.charAt(at))
            || (isNumber && (glsl.charAt(at) == '.' || glsl.startsWith("e-", at - 1))))) {
      at++;
    }
    return at;
  }

  /** All past ASCII counts as a letter, so that no character is cut in two. */
  private static boolean isInWord(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c > '~';
  }

  private static int find(String glsl, String wanted, int from) {
    int at = glsl.indexOf(wanted, from);
    return at < 0 ? glsl.length() : at;
  }
}
