package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedEqualsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      ju_Objects_equals(a.$x, b.$x) && ju_Objects_equals(a.$y, b.$y) # $rt_equalFields
      ju_Objects_equals(a.$x, b.$x)                                  # r_Pair_equals
      ju_Objects_equals(a.$x, b.$x) && ju_Arrays_equals(a.$y, b.$y)  # r_Pair_equals
      """)
  void sharesOnlyWhatComparesEveryFieldPlainly(String comparison, String used) {
    Script script =
        Scripts.of(
            Scripts.type("r_Pair", "jl_Record", List.of("x", "y"), "equals")
                + "let r_Pair_equals = (a, b) => jl_Object_getClass(b) === $rt_cls(r_Pair) && "
                + comparison);

    SharedEquals.apply(script);

    assertThat(script.type("r_Pair").methods()).containsEntry("$equals", used);
  }
}
