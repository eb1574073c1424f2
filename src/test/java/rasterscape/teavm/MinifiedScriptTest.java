package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The passes that follow Closure Compiler, from {@link Constants} to {@link LocalNames}. */
class MinifiedScriptTest {
  @Property(tries = 400, seed = "3")
  void aProgramStillDoesTheSame(@ForAll long seed) {
    String function =
        new RandomFunction(seed)
            .source()
            .replace("(a, b, c) => {", "(a, b) => { var c, d;")
            .replace("call(a)", "call(d = a) + d")
            .replace("while (more()) {", "for (;;) { if (!more()) break;")
            // The passes leave a function with a handler alone.
            .replace("try {", "if (c) {")
            .replace("catch (e)", "else");
    String program = RandomFunction.SURROUNDINGS + "run(" + function + ")";

    String tight = ScriptOptimizer.tighten(program, Map.of());

    assertThat(Scripts.run(tight)).as("%s%n%s", function, tight).isEqualTo(Scripts.run(program));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      b = f(), c = g(), h(b, c)                      # h(f(),g())
      a ? b = f() : (g(), b = 2), h(b)               # h(a?f():(g(),2))
      b = a, f(b), g(b)                              # f(a),g(a)
      b = a.m, c = f(), b.call(a, c)                 # a.m(f())
      b = f(), b = g(), h(b, b)                      # f(),b=g(),h(b,b)
      for (;;) { if (f()) break; g(); }              # for(;!f();)g()
      for (b = 0; b < a;) f(b), b = b + 1 | 0        # for(b=0;b<a;b++)f(b)
      for (b = 0; f(b);) g(), b = b + 1 | 0          # for(b=0;f(b);b=b+1|0)g()
      """)
  void shortens(String before, String after) {
    assertThat(tidy("use(a => { var b, c; " + before + "})")).contains(after);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b=f(),g(),h(b)",
        "b=f(),a&&g(b)",
        "b=a.m,b()",
        "b=f(),g(()=>b)",
        "b=a,a=f(),g(b,a,a)",
        "a.offsetWidth,f()",
        "for(b=f();g();)h(b)",
        "for(;b<a;){if(f())continue;b=b+1|0}"
      })
  void leavesWhatWouldChange(String source) {
    assertThat(tidy("use(a => { var b; " + source + "})")).contains(source);
  }

  @Test
  void findsTheConstantsOfTheTopLevel() {
    assertThat(tidy("var q, y = q = f(), z = g(); h(z); use(() => y, () => q)"))
        .endsWith(";var q=f();h(g());use(()=>q,()=>q)");
  }

  @Test
  void chainsOperationsInPlace() {
    String calls = "b = f(), b = oj_add(b, a, b), ".repeat(3) + "b = oj_add(b, a, b), g(b)";

    assertThat(tidy("var oj_add = (u, v, w) => h(u, v, w); use(a => { var b; " + calls + "})"))
        .contains("oj_add$inPlace4=(p0,p1)=>oj_add(p0,p1,p0)")
        .contains("g(oj_add$inPlace4(oj_add$inPlace4(f(),a),a))");
  }

  @Test
  void separatesTheValuesOfOneVariable() {
    Node function = Js.parse("a => (f(a), a = g(), h(a))").getFirstFirstChild();

    assertThat(LiveRanges.of(function))
        .extracting(
            range -> List.of(range.isParameter(), range.mentions.size(), range.rivals.size()))
        .containsExactly(List.of(true, 2, 0), List.of(false, 2, 0));
  }

  @Test
  void choosesTheLetterThatRepeatsAPhrase() {
    String text = "draw(c.left, 1); draw(a.left, 2);";

    assertThat(new Phrases(text).writeBest(List.of(text.indexOf("a.")), List.of("a", "b", "c")))
        .isEqualTo("c");
  }

  @Test
  void bringsLikeFunctionsTogetherAndKeepsWhatIsNeededFirst() {
    Node root =
        new Script(
                """
                var root = type(function() {}), one = () => 'red, green and blue',
                  filler = () => '%s', second = one(), third = two(),
                  two = () => 'red, green and blue!', child = type(function() {}, method),
                  method = x => x;
                """
                    .formatted("-".repeat(40_000)))
            .root();

    Neighbors.apply(root);

    List<String> order =
        Js.children(root).stream().map(var -> var.getFirstChild().getString()).toList();
    assertThat(order)
        .startsWith("root")
        .endsWith("second", "third")
        .containsSubsequence("method", "child");
    assertThat(order.indexOf("one") < order.indexOf("filler"))
        .isEqualTo(order.indexOf("two") < order.indexOf("filler"));
  }

  private static String tidy(String source) {
    Script script = new Script("var f = x => F(x), g = x => G(x), h = x => H(x);" + source);
    ScriptOptimizer.simplify(script);
    return Js.print(script.root());
  }
}
