package rasterscape.base;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DecimalsTest {
  @Property
  void parsesLikeTheJdk(@ForAll int digits, @ForAll @IntRange(min = -22, max = 22) int exponent) {
    String text = digits + "e" + exponent;
    assertThat(Decimals.parse(text)).isEqualTo(Double.parseDouble(text));
  }
}
