package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.rhino.Node;
import org.junit.jupiter.api.Test;

class TemplateTest {
  @Test
  void rewritesFromTheInsideOut() {
    Node root = Js.parse("f(f(1, 2), 3); f(1); g(1, 2);");

    Template.rewrite(root, "f(A, B)", "B - A");

    assertThat(Js.print(root)).isEqualTo("3-(2-1);f(1);g(1,2)");
  }

  @Test
  void aLetterStandsForTheSameCodeEachTime() {
    Node root = Js.parse("a.b + a.b; a.b + a.c;");

    Template.rewrite(root, "A + A", "[A, A]");

    assertThat(Js.print(root)).isEqualTo("[a.b,a.b];a.b+a.c");
  }
}
