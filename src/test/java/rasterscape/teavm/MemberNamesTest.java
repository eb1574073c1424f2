package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class MemberNamesTest {
  private static final String CLASSES =
      """
      function jl_Object() { this.$id$ = 0; }
      function Shape() { jl_Object.call(this); this.$color = 0; }
      let Round = $rt_classWithoutFields(Shape);
      function Circle() { let a = this; Round.call(a); a.$radius = 0; }
      function Light() { jl_Object.call(this); this.$power = 0; }
      """;

  @Test
  void numbersFieldsAfterTheInheritedOnes() throws IOException {
    String uses = "alert(x.$color, x.$radius, x.$power, x.width, 'x.$color');";

    assertThat(ScriptOptimizer.optimize(CLASSES + uses))
        .contains("alert(x.b,x.c,x.b,x.width,\"x.$color\")");
  }

  @Test
  void renamesMethodsInTablesAndCalls() throws IOException {
    String uses = "$rt_metadata([['$area', f, '$draw', g, '$area', h]]); x.$draw(x.$area());";

    assertThat(ScriptOptimizer.optimize(uses)).contains("[\"A\",f,\"B\",g,\"A\",h]", "x.B(x.A())");
  }

  @Test
  void refusesAFieldOfTwoClasses() {
    String twin = "function Lamp() { this.$power = 0; }";

    assertThatThrownBy(() -> ScriptOptimizer.optimize(CLASSES + twin))
        .hasStackTraceContaining("Two members are named $power");
  }
}
