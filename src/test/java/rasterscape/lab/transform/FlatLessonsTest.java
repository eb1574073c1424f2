package rasterscape.lab.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.lab.Formula;
import rasterscape.lab.lesson.Shown;

/** The lessons about 3×3 matrices. */
class FlatLessonsTest {
  private static Shown show(String query) {
    return Shown.of("lab=transform&preset=" + query);
  }

  @Test
  void aTypedMatrixTakesKnownPoints() {
    Shown turned = show("basic-2d&matrix=0,-2,1;2,0,-1;0,0,1");
    assertThat(turned.numbers("P′")).containsExactly(-5, 3, 1);
    assertThat(turned.text("Angle")).isEqualTo("90°");
    assertThat(turned.hints()).isEmpty();
    assertThat(show("basic-2d&matrix=1,0,0;0,1,0;0.5,0,1").text("P′ ÷ w")).isEqualTo("(1, 1.5)");
  }

  /** Each knob goes one unit right and one and a half up. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Translate | 1,0,1;0,1,1.5;0.1,0,1",
        "Rotate | 0.5592,0.829,0;-0.829,0.5592,0;0.1,0,1",
        "Scale x | 1.5,0,0;0,1,0;0.1,0,1",
        "Scale y | 1,0,0;0,1.5,0;0.1,0,1",
        "Shear | 1,0.5,0;0,1,0;0.1,0,1"
      })
  void aKnobChangesItsOwnFactor(String knob, String matrix) {
    Shown start = show("basic-2d&matrix=1,0,0;0,1,0;0.1,0,1");
    double unit =
        (start.handle("Scale x").box().left() - start.handle("Translate").box().left()) / 2;
    assertThat(start.drag(knob, unit, -1.5 * unit).settings().text("matrix")).isEqualTo(matrix);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "basic-2d&matrix=1,2,0;2,4,0;0,0,1 | singular",
            "basic-2d&matrix=1,0,0;0,1,0;-1,0,1 | tears",
        "basic-2d&matrix=1,0,0;0,1,0;0,0,0 | everywhere", "order&scale-by=0,1 | flattens",
        "homogeneous&triple=1,2,0 | direction", "homogeneous&multiple=0 | neither"
      })
  void degenerateInputIsExplained(String query, String word) {
    assertThat(show(query).hints()).singleElement().asString().contains(word);
  }

  @Property(tries = 60)
  void thePivotStaysPut(
      @ForAll @IntRange(min = -9, max = 9) int x,
      @ForAll @IntRange(min = -9, max = 9) int y,
      @ForAll @IntRange(min = -180, max = 180) int degrees,
      @ForAll long seed) {
    List<String> order = new ArrayList<>(List.of("scale", "rotate", "translate"));
    Collections.shuffle(order, new Random(seed));
    double[] m =
        show("order&move-by=0,0&pivot="
                + x
                + ","
                + y
                + "&rotate-by="
                + degrees
                + "&order="
                + String.join(",", order))
            .numbers("M");
    assertThat(m[0] * x + m[1] * y + m[2]).isCloseTo(x, within(1e-9));
    assertThat(m[3] * x + m[4] * y + m[5]).isCloseTo(y, within(1e-9));
  }

  @Test
  void theFirstInTheListActsFirst() {
    String query = "order&pivot=0,0&scale-by=2,3&rotate-by=90&move-by=1,0&order=";
    assertThat(show(query + "scale,rotate,translate").numbers("M"))
        .containsExactly(new double[] {0, -3, 1, 2, 0, 0, 0, 0, 1}, within(1e-12));
    assertThat(show(query + "translate,rotate,scale").numbers("M"))
        .containsExactly(new double[] {0, -2, 0, 3, 0, 3, 0, 0, 1}, within(1e-12));
    assertThat(show("order&step=1").numbers("M"))
        .containsExactly(new double[] {1, 0, -4, 0, 1, -2, 0, 0, 1}, within(1e-12));
  }

  @Property(tries = 40)
  void everyMultipleIsTheSamePoint(
      @ForAll @DoubleRange(min = 0.01, max = 2) double size, @ForAll boolean negative) {
    double k = negative ? -size : size;
    Shown shown = show("homogeneous&triple=3,-1,2&multiple=" + k);
    assertThat(shown.numbers("kP")).containsExactly(3 * k, -k, 2 * k);
    assertThat(((Formula) shown.readouts().get(1)).terms().get(1).text())
        .isEqualTo("→ (1.5, −0.5)");
  }

  @Test
  void aTranslationMovesPointsButNotDirections() {
    assertThat(show("homogeneous&triple=3,1,2&move-by=1,2").numbers("T · P"))
        .containsExactly(5, 5, 2);
    assertThat(show("homogeneous&triple=3,1,0&move-by=1,2").numbers("T · P"))
        .containsExactly(3, 1, 0);
  }
}
