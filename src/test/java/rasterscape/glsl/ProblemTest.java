package rasterscape.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.scene.ShaderPair;

class ProblemTest {
  @Test
  void readsTheLogOfAngle() {
    String log =
        "WARNING: 0:2: 'x' : extension is not supported\nERROR: 0:12: 'a' : undeclared identifier\n"
            + "ERROR: -1:-1: Missing main()\n\0";
    assertThat(Problem.ofCompiler(1, log))
        .containsExactly(
            new Problem(1, 12, "'a' : undeclared identifier"), new Problem(1, 0, "Missing main()"));
  }

  @Test
  void readsTheLogOfMesa() {
    String log = "0:3(9): warning: `b' used uninitialized\n0:107(15): error: `a' undeclared\n";
    assertThat(Problem.ofCompiler(0, log)).containsExactly(new Problem(0, 107, "`a' undeclared"));
  }

  @Test
  void keepsALineOfAnUnknownForm() {
    assertThat(Problem.ofCompiler(0, "2 errors: no code"))
        .containsExactly(new Problem(0, 0, "2 errors: no code"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FRAGMENT varying vFog does not match any VERTEX varying",
        "error: fragment shader input `vFog' has no matching output in the previous stage"
      })
  void aLinkErrorGoesToTheLineOfItsVariable(String log) {
    ShaderPair pair =
        new ShaderPair("", "// vFog does not\nin vec2 vUv;\nin float vFog, vOther;", false);
    assertThat(Problem.ofLinker(pair, log))
        .containsExactly(new Problem(1, 3, log.replace("error: ", "")));
  }
}
