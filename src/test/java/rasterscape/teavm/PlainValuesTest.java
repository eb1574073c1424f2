package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** {@link PlainStrings}, {@link PlainValues} and {@link PlainErrors}. */
class PlainValuesTest {
  private static final String POOL = "$rt_stringPool(['one', 'tw' + 'o']);";

  @Test
  void writesConstantsInPlace() {
    Script script =
        Scripts.of(
            POOL
                + "let f = x => x instanceof jl_String ? $rt_ustr($rt_s(1)) : x.$nativeString.length;");

    PlainStrings.apply(script);

    assertThat(Scripts.print(script, "f")).isEqualTo("x=>typeof x==\"string\"?\"two\":x.length");
  }

  @Test
  void aStringConstructorReturnsItsText() {
    Script script =
        Scripts.of(
            POOL
                + """
        let jl_String__init_ = (self, x) => { self.$nativeString = x; },
        f = x => { let s = new jl_String; jl_String__init_(s, x); return s; };
        """);

    PlainStrings.apply(script);

    assertThat(Scripts.print(script, "jl_String__init_"))
        .isEqualTo("(self,x)=>{self=x;return self}");
    assertThat(Scripts.print(script, "f")).contains("s=jl_String__init_(s,x)");
  }

  @Test
  void refusesAStringThatOthersMayHold() {
    Script script = Scripts.of(POOL + "let f = (a, b) => { b = a; b.$nativeString = ''; };");

    assertThatThrownBy(() -> PlainStrings.apply(script)).hasMessage("a string that changes, in f");
  }

  @Test
  void routesOnlyTheCallsThatAPlainValueMayGet() {
    Script script =
        Scripts.of("let f = (a, b) => a.$equals(otji_JSWrapper_wrap(b)) + a.$area() + a.$id$;");

    PlainValues.apply(script);

    assertThat(Scripts.print(script, "f"))
        .isEqualTo("(a,b)=>$rt_call$equals(a,b)+a.$area()+$rt_idOf(a)");
    assertThat(Scripts.print(script, "$rt_call$equals"))
        .contains("\"string\"?jl_String_equals(value,p0)", ":jl_Object_equals(value,p0)");
  }

  @Test
  void refusesATestForAWrapper() {
    Script script = Scripts.of("let otji_JSWrapper_isJs = x => 1;");

    assertThatThrownBy(() -> PlainValues.refuseWrappers(script))
        .isInstanceOf(UnknownFormException.class);
  }

  @Test
  void throwsWithAStatement() {
    Script script = Scripts.of("let f = x => { $rt_throw(x); };");

    PlainErrors.apply(script);

    assertThat(Scripts.print(script, "f")).isEqualTo("x=>{throw $rt_exception(x);}");
  }
}
