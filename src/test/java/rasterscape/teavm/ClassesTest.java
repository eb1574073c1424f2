package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@link ClassReader}, {@link ClassWriter}, {@link MemberNames} and {@link DefinitionOrder}. */
class ClassesTest {
  private static final String SHAPES =
      Scripts.type("r_Shape", "jl_Object", List.of("color"), "area")
          + Scripts.type("r_Circle", "r_Shape", List.of("radius"), "draw")
          + Scripts.type("r_Light", "jl_Object", List.of("power"))
          + "let r_Shape_area = a => 0, r_Circle_draw = a => 0;";

  @Test
  void aClassSetsItsInheritedFieldsAndListsItsOwnMethods() {
    Script script = Scripts.of(SHAPES);
    script.type("r_Circle").methods().put("$area", "r_Shape_area");

    ClassWriter.write(script, Map.of("r_Circle", List.of("$radius")));

    assertThat(Scripts.print(script, "r_Circle"))
        .isEqualTo(
            "$rt_class(function(p0){this.$id$=0;this.$color=null;this.$radius=p0},{$draw:r_Circle_draw},r_Shape)");
  }

  @Test
  void numbersFieldsAfterTheInheritedOnesAndMethodsInCapitals() {
    Script script =
        Scripts.of(
            SHAPES
                + "let f = x => [{$run: 1}, x.$run(x.$color, x.$radius, x.$power, x.width, 'x.$color')];");

    MemberNames.shorten(script.root(), MemberNames.choose(script));

    assertThat(Scripts.print(script, "f"))
        .isEqualTo("x=>[{A:1},x.A(x.b,x.c,x.b,x.width,\"x.$color\")]");
  }

  @Test
  void setsTheGivenFieldsFirst() {
    Script script = Scripts.of(Scripts.type("r_Pair", "jl_Object", List.of("x", "y", "z")));

    ClassWriter.write(script, Map.of("r_Pair", List.of("$z", "$y")));

    assertThat(Scripts.print(script, "r_Pair")).contains("this.$z=p0;this.$y=p1;this.$x=null");
  }

  @Test
  void putsClassesWithoutMethodsFirst() {
    Script script = Scripts.of(SHAPES);
    ClassWriter.installRuntime(script);
    ClassWriter.write(script, Map.of());

    DefinitionOrder.apply(script);

    assertThat(Js.print(script.root())).containsSubsequence("var r_Light=", "var r_Circle=");
  }

  @Test
  void refusesAFieldOfTwoClasses() {
    Script script = Scripts.of(SHAPES + Scripts.type("r_Lamp", "jl_Object", List.of("power")));

    assertThatThrownBy(() -> MemberNames.choose(script)).hasMessage("two fields named $power");
  }

  @Test
  void definesAParentAndMethodsBeforeTheirClass() {
    Script script = Scripts.of(SHAPES);
    ClassWriter.installRuntime(script);
    ClassWriter.write(script, Map.of());

    DefinitionOrder.apply(script);

    assertThat(Js.print(script.root()))
        .containsSubsequence(
            "var $rt_class=",
            "var jl_Object=",
            "var r_Circle_draw=",
            "var r_Shape=",
            "var r_Circle=");
  }

  @Test
  void keepsWhatAFieldBeginsWith() {
    Script script =
        Scripts.of(
            "let Long_ZERO = 0n, unused = 1; function r_A() { this.$a = Long_ZERO; }"
                + "$rt_metadata([r_A, 0, jl_Object, [], 1, 0, 0, 0]); new r_A;");

    script.dropUnused();

    assertThat(script.names()).contains("Long_ZERO").doesNotContain("unused");
  }

  @Test
  void refusesReflection() {
    Script script = Scripts.of("let getName = type => type[$rt_meta].name;");

    assertThatThrownBy(() -> ClassReader.refuseReflection(script))
        .hasMessage("reflection in getName");
  }

  @Test
  void refusesATestForAnArrayOfObjects() {
    Script script = Scripts.of("let f = x => $rt_isInstance(x, $rt_arraycls(jl_String));");

    assertThatThrownBy(() -> ClassWriter.installRuntime(script))
        .isInstanceOf(UnknownFormException.class);
  }
}
