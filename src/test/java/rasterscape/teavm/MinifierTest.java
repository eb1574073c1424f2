package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinifierTest {
  @Test
  void keepsTheLinesOfAShader() {
    String source = "#version 300 es\n/* two\n   lines */\n  float/**/a; // a /* note\n  int b;\n";

    assertThat(Minifier.glsl(source)).isEqualTo("#version 300 es\n\n\nfloat a;\nint b;\n");
  }

  @Test
  void keepsOnlyTheSpacesThatAShaderNeeds() {
    String source = "#define A (1 + 2)\nfloat a = b - -c * (d + 1.0);\n";

    assertThat(Minifier.glsl(source)).isEqualTo("#define A (1 + 2)\nfloat a=b- -c*(d+1.0);\n");
  }

  @Test
  void stripsAStyleSheet() {
    String source = "/* it's a note */\na,\nb {\n  color: red;\n}\n";

    assertThat(Minifier.css(source)).isEqualTo("a,b{color:red}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a :hover{width:calc(1px + 2%)}",
        "a{content:\"  /* $1 */ , : \\\" ;}\"}",
        "a{background:url('data:image/svg+xml,<svg xmlns=\"http://www.w3.org/2000/svg\"/>')}"
      })
  void keepsStringsAndMeaningfulSpaces(String css) {
    assertThat(Minifier.css(css)).isEqualTo(css);
  }
}
