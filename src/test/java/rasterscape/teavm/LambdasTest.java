package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** {@link Lambdas} and {@link Closures}. */
class LambdasTest {
  private static final String MAKE = "b = new r_$lambda$_0; b.$_0 = a; ";
  private static final String ADD = "return self.$_0 + x;";

  @Test
  void capturesAVariableThatKeepsItsValue() {
    assertThat(convert(ADD, MAKE + "g(b); c.$apply(1);", ""))
        .isEqualTo("(a,b,c)=>{g(x=>{return a+x});(0,c)(1)}");
  }

  @Test
  void copiesAVariableThatChanges() {
    assertThat(convert(ADD, MAKE + "g(b); a = h(); g(a, a);", ""))
        .contains("g(($_0=a,x=>{return $_0+x}))");
  }

  @Test
  void bindsInALoop() {
    assertThat(convert(ADD, "while (h()) {" + MAKE + "g(b); }", ""))
        .contains("g($rt_bind(r_$lambda$_0_apply,a))");
  }

  @Test
  void becomesAMethodWhereAClassHasOneOfThatName() {
    String other =
        Scripts.type("r_Memo", "jl_Object", List.of(), "apply") + "let r_Memo_apply = a => 0;";

    assertThat(convert(ADD, MAKE + "g(b); c.$apply(1);", other))
        .contains("g({$apply:x=>{return a+x}});c.$apply(1)");
  }

  @Test
  void keepsItsClassIfOthersReadItsFieldsOrItPassesItselfOn() {
    assertThat(convert(ADD, MAKE + "g(b); g(c.$_0);", "")).contains("new r_$lambda$_0");
    assertThat(convert("return g(self);", MAKE + "g(b);", "")).contains("new r_$lambda$_0");
  }

  private static String convert(String lambda, String user, String more) {
    Script script =
        Scripts.of(
            Scripts.type("r_$lambda$_0", "jl_Object", List.of("_0"), "apply")
                + more
                + "let r_$lambda$_0_apply = (self, x) => {%s}, f = (a, b, c) => {%s};"
                    .formatted(lambda, user));
    Lambdas.apply(script);
    LeanScript.tidy(script.value("f"), script::defines, new Surroundings(script));
    Closures.apply(script);
    return Scripts.print(script, "f").replace("$in0", "").replaceAll("var [\\w$]+;", "");
  }
}
