package rasterscape.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class TransferTest {
  @Property(tries = 200)
  void decodingUndoesEncoding(@ForAll @DoubleRange(min = 0, max = 1) @Scale(6) double light) {
    for (Transfer curve : List.of(Transfer.gamma(2.2), Transfer.SRGB, Transfer.PQ, Transfer.HLG)) {
      assertThat(curve.decode(curve.encode(light))).isCloseTo(light, within(1e-7));
      assertThat(curve.encode(light + 1e-4)).isGreaterThan(curve.encode(light));
    }
  }

  /** ITU-R BT.2408 puts reference white, 203 cd/m², at 58% of PQ. */
  @Test
  void pqIsAbsolute() {
    assertThat(Transfer.PQ.encode(1)).isEqualTo(1);
    assertThat(Transfer.PQ.decode(0)).isZero();
    assertThat(Transfer.PQ.encode(203 / Transfer.PQ_NITS)).isCloseTo(0.58, within(0.001));
  }

  @Test
  void hlgJoinsARootToALogarithmWithoutAKink() {
    double joint = 1.0 / 12;
    double step = 1e-4;

    assertThat(Transfer.HLG.encode(joint)).isCloseTo(0.5, within(1e-12));
    assertThat(Transfer.HLG.encode(joint + step)).isCloseTo(0.5 + 3 * step, within(1e-6));
    assertThat(Transfer.HLG.encode(joint - step)).isCloseTo(0.5 - 3 * step, within(1e-6));
    assertThat(Transfer.HLG.encode(1)).isCloseTo(1, within(1e-7));
  }

  @Test
  void srgbIsNotGamma22() {
    double gap = 0;
    for (double light = 0; light < 1; light += 1e-4) {
      double apart = Transfer.SRGB.encode(light) - Transfer.gamma(2.2).encode(light);
      gap = Math.max(gap, 255 * Math.abs(apart));
    }

    assertThat(gap).isCloseTo(8.5, within(0.05));
    assertThat(Transfer.SRGB.encode(0.18)).isCloseTo(0.461356, within(1e-6));
  }
}
