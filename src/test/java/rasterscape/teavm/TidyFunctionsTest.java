package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.rhino.Node;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Temporaries}, {@link Branches}, {@link Guards} and {@link Declarations}. */
class TidyFunctionsTest {
  @Property(tries = 1000, seed = "1")
  void aFunctionStillDoesTheSame(@ForAll long seed) {
    String source = new RandomFunction(seed).source();

    assertThat(run(tidy(source))).as("%s%n%s", source, tidy(source)).isEqualTo(run(source));
  }

  @Property(tries = 500, seed = "2")
  void aFunctionDoesTheSameWithItsStatementsJoined(@ForAll long seed) {
    String source = new RandomFunction(seed).source().replace(";b = ", ";var b = ");

    assertThat(run(tighten(source).replaceAll(";$", ""))).as(source).isEqualTo(run(source));
  }

  @Test
  void joinsStatementsAfterOneDeclaration() {
    assertThat(tighten("a => { var b = f(); if (b) { var c = g(); h(c); } return '' + b + 'x'; }"))
        .isEqualTo("a=>{var b,c;return b=f(),b&&(c=g(),h(c)),b+\"x\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      a = o.$x; b = f(); g(a, b);                                 # g(o.$x,f())
      a = o.$fixed; f(); g(a);                                    # f();g(o.$fixed)
      a = o.$x; poke(b); f(a);                                    # poke(b);f(o.$x)
      a = twice(b); f(); g(a);                                    # f();g(twice(b))
      a = b; f(a); g(a);                                          # f(b);g(b)
      a = o.$x; o.$y = 1; return a;                               # o.$y=1;return o.$x
      x: { y: { if (a) break y; if (b) break y; c = 1; break x; } c = 0; } f(c); # f(!a&&!b?1:0)
      y: { switch (a) { case 1: break y; default: } throw b; } return f(); # case 1:return f();default:}throw b
      x: { while (f()) { if (g()) { a = 1; break x; } } a = 0; } return a; # while(f())if(g())return 1;return 0
      """)
  void shortens(String before, String after) {
    String tidy = tidy("(a, b, c) => {" + before + "}");

    assertThat(tidy).contains(after);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a=o.$x;f();g(a)",
        "a=f();b=g();h(b,a,b)",
        "a=f();if(b)g(a)",
        "a=o.$x;while(f())g(a)",
        "a=peek(b);poke(b);f(a)",
        "a=check(b);f(b.$fixed,a)",
        "a=check(b);poke(b);f(a)",
        "a=f();g(a,a)"
      })
  void leavesWhatWouldChange(String body) {
    assertThat(tidy("(a, b) => {" + body + "}")).isEqualTo("(a,b)=>{" + body + "}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a => { f(() => a); }",
        "a => { for (;;) {} }",
        "a => { try {} finally {} }",
        "a => { let b = a; }"
      })
  void doesNotUnderstandHandwrittenCode(String source) {
    assertThat(Flow.understands(Js.parse(source).getFirstFirstChild())).isFalse();
  }

  private static String tighten(String source) {
    Node root = Js.parse(source);
    Declarations.tighten(root);
    return Js.print(root);
  }

  private static String tidy(String source) {
    Script script = new Script(RandomFunction.SURROUNDINGS + "var tested = " + source);
    Node function = script.value("tested");
    assertThat(Flow.understands(function)).isTrue();
    LeanScript.tidy(
        function, name -> name.matches("\\w+") && !name.equals("global"), new Surroundings(script));
    return Js.print(function);
  }

  private static String run(String function) {
    return Scripts.run(RandomFunction.SURROUNDINGS + "run(" + function + ")");
  }
}
