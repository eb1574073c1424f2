package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Creations}, {@link Constructors} and {@link Filling}. */
class CreationsTest {
  private static final String PAIR =
      Scripts.type("r_Pair", "jl_Object", List.of("x", "y"))
          + "let $rt_objects = 0, r_Pair__init_ = (self, x, y) => { self.$x = x; self.$y = y; };";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      a = $rt_newObjects(2); b = a.data; b[0] = g(); b[1] = h(); return a; # return $rt_objects([g(),h()])
      a = $rt_newObjects(2); b = a.data; b[0] = g(); return a;             # $rt_newObjects(2)
      a = $rt_newObjects(2); a.data[0] = 1; a.data[1] = g(a); return a;    # $rt_newObjects(2)
      a = new r_Pair; b = g(); r_Pair__init_(a, b, h()); return a;         # return r_Pair_new$r_Pair__init_(g(),h())
      a = new r_Pair; r_Pair__init_(a, 1, a); return a;                    # a=new r_Pair
      """)
  void makesOneExpressionOfWhatNothingElseSees(String body, String expected) {
    Script script = Scripts.of(PAIR + "let f = (a, b) => {" + body + "};");

    Creations.apply(script);

    assertThat(Scripts.printTidy(script, "f")).contains(expected);
  }

  @Test
  void givesTheFieldsToNew() {
    Script script =
        Scripts.of(
            PAIR + "let f = a => { a = new r_Pair; r_Pair__init_(a, g(), 2); return a; }; f();");

    Constructors.inline(script);

    assertThat(Constructors.takeFields(script)).containsEntry("r_Pair", List.of("$x", "$y"));
    assertThat(Scripts.printTidy(script, "f")).isEqualTo("a=>{return new r_Pair(g(),2)}");
  }

  @Test
  void keepsTheDefaultsThatOnePlaceReliesOn() {
    Script script =
        Scripts.of(
            PAIR
                + "let f = a => { a = new r_Pair; r_Pair__init_(a, 1, 2); return [a, new r_Pair]; }; f();");

    Constructors.inline(script);

    assertThat(Constructors.takeFields(script)).containsEntry("r_Pair", List.of());
  }
}
