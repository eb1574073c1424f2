package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.javascript.rhino.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      var F=a=>a.x,G=a=>a.x;F(1);G(2)           # var F=a=>a.x;F(1);F(2)
      var F=a=>{var b;return b=a.x,b*b};F(1)    # var F=(a,b)=>(b=a.x,b*b);F(1)
      var F=a=>a.x,G=a=>({m:F});use(G)          # use(a=>({m:a=>a.x}))
      """)
  void shortens(String before, String after) {
    assertThat(tighten(before)).isEqualTo(after);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var F=()=>1,G=()=>1;G=null;F();G()",
        "var F=()=>1,G=()=>1;G.x=1;F();G()",
        "var F=a=>{var b;return b};F(1,2)",
        "var F=a=>{var b;return b};F(...c)",
        "var F=a=>{var b;return b};use(F,F)",
        "var F=()=>use(F)",
        "var F=()=>1;for(;;)use(F)"
      })
  void leavesWhatWouldChangeOrSlowDown(String source) {
    assertThat(tighten(source)).isEqualTo(source);
  }

  @Test
  void refusesAVariableThatHidesADefinition() {
    assertThatThrownBy(() -> tighten("var x=1,F=()=>x;use(x=>F)"))
        .isInstanceOf(UnknownFormException.class)
        .hasMessageContaining("hides x");
  }

  private static String tighten(String source) {
    Node root = Js.parse(source);
    Functions.tighten(root);
    Functions.spareDeclarations(root);
    return Js.print(root);
  }
}
