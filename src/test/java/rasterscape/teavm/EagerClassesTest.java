package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link EagerClasses} and {@link EnumSwitches}. */
class EagerClassesTest {
  @Test
  void initializesWhatIsNeededFirst() {
    Script script =
        Scripts.of(
            type("r_A", "r_B_$callClinit(); r_A_X = r_B_X;")
                + type("r_B", "r_B_X = 1;")
                + "main();");

    EagerClasses.unfold(script, EagerClasses.removeGuards(script));

    assertThat(Js.print(script.root())).endsWith("var r_B_X=1;var r_A_X=r_B_X;main()");
  }

  @Test
  void makesAConstantOfEachValueOfAVariable() {
    Script script = Scripts.of(type("r_A", "let t; t = 1; t = t * 2; r_A_X = t;") + "main();");

    EagerClasses.unfold(script, EagerClasses.removeGuards(script));

    assertThat(Js.print(script.root()).replace("$r_A__clinit_", ""))
        .endsWith("var t$1=1;var t$2=t$1*2;var r_A_X=t$2;main()");
  }

  @Test
  void leavesAGuardWhoseInitializerHasAnotherName() {
    Script script =
        Scripts.of(
            type("r_A", "r_A_X = 1;").replace("{ r_A__clinit_(); }", "{ r_A__clinit_0(); }")
                + "let r_A__clinit_0 = () => {}; main();");

    assertThat(EagerClasses.removeGuards(script)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r_A_X = $rt_createIntArray(65);",
        "r_A_X = performance.now();",
        "r_B_$callClinit();"
      })
  void leavesWhatIsCostlyOrCircular(String initializer) {
    Script script =
        Scripts.of(
            "let $rt_createIntArray = n => 0;"
                + type("r_A", initializer)
                + type("r_B", "r_A_$callClinit();")
                + "main();");

    assertThat(EagerClasses.removeGuards(script)).isEmpty();
  }

  @Test
  void switchesOnTheConstantsThemselves() {
    Script script =
        Scripts.of(
            type(
                    "r_A",
                    "let t; t = f(); r_A_$SwitchMap$E = t; t.data[r_E_UP.$ordinal] = 1; t.data[r_E_ON.$ordinal] = 2;")
                + """
        let r_A_$SwitchMap$E = null,
        g = e => { r_A_$callClinit(); switch (r_A_$SwitchMap$E.data[e.$ordinal]) { case 2: return 5; } };
        """);

    EnumSwitches.apply(script);

    assertThat(Scripts.print(script, "g")).isEqualTo("e=>{switch(e){case r_E_ON:return 5}}");
  }

  private static String type(String name, String initializer) {
    return "let %1$s_X = null, %1$s_$callClinit = () => { %1$s__clinit_(); }, %1$s__clinit_ = () => {%2$s};"
        .formatted(name, initializer);
  }
}
