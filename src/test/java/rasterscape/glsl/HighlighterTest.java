package rasterscape.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;

class HighlighterTest {
  @Test
  void tellsKeywordsNumbersCallsAndComments() {
    assertThat(colored("in vec3 vec3x = pow(x2, 1.5e-3) - .5 + v.x; // in 2\nmat2x3 inner"))
        .containsExactly(
            "keyword in",
            "keyword vec3",
            "call pow",
            "number 1.5e-3",
            "number .5",
            "comment // in 2",
            "keyword mat2x3");
  }

  @Test
  void aBlockCommentIsCutAtLinesAndMayStayOpen() {
    assertThat(colored("/*/ a // b\nc */ 1 // /*\n2 /* d"))
        .containsExactly(
            "comment /*/ a // b",
            "comment c */",
            "number 1",
            "comment // /*",
            "number 2",
            "comment /* d");
  }

  @Property(tries = 300)
  void anyTextIsKeptWholeAndNoPieceSpansLines(
      @ForAll @Chars({'/', '*', '\n', '.', '1', 'e', '-', 'i', 'n', ' ', '(', 'é'}) String text) {
    List<String> pieces = Lists.map(Highlighter.tokens(text), Highlighter.Token::text);
    assertThat(String.join("", pieces)).isEqualTo(text);
    assertThat(pieces).allMatch(piece -> piece.matches("\n|[^\n]+"));
  }

  private static Stream<String> colored(String glsl) {
    return Highlighter.tokens(glsl).stream()
        .filter(token -> !token.kind().isEmpty())
        .map(token -> token.kind() + " " + token.text());
  }
}
