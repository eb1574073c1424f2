package rasterscape.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.joml.Matrix3dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The types of what is dragged and typed in figures. */
class FigureTypesTest {
  private static final PointType POINT = PointType.within(10);

  @ParameterizedTest
  @ValueSource(strings = {"1.5,-2", "(1.5, −2)", "1.5 -2", "[1.5; -2]", "15e-1,-2"})
  void pointIsReadAsPeopleWriteIt(String text) {
    assertThat(POINT.parse(text)).isEqualTo(new Vector2d(1.5, -2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "1,2,3", "1,x", "11,0", "NaN,0", "1,"})
  void pointRefusesTheRest(String text) {
    assertThat(POINT.parse(text)).isNull();
  }

  @Test
  void pixelRefusesFractionsAndSaysWhy() {
    Setting<Vector2dc> pixel = Setting.of("to", new PointType(0, 0, 9, 5, true), "0,0", "", "");

    assertThatThrownBy(() -> pixel.parse("1.5,2"))
        .hasMessageContaining("whole numbers, from 0,0 to 9,5");
  }

  @Property(tries = 200)
  void snappedPointSurvivesItsLink(
      @ForAll @DoubleRange(min = -20, max = 20) double x,
      @ForAll @DoubleRange(min = -20, max = 20) double y) {
    Vector2dc snapped = POINT.snap(new Vector2d(x, y), 0.05);

    assertThat(POINT.print(snapped).length()).isLessThanOrEqualTo(11);
    assertThat(POINT.parse(POINT.print(snapped))).isEqualTo(snapped);
  }

  @Test
  void matrixIsWrittenRowByRow() {
    Matrix3dc shift = new MatrixType().parse("[[1, 0, 7], [0, 1, 8], [0, 0, 1]]");

    assertThat(new Vector3d(0, 0, 1).mul(shift)).isEqualTo(new Vector3d(7, 8, 1));
    assertThat(new MatrixType().print(shift)).isEqualTo("1,0,7;0,1,8;0,0,1");
    assertThat(new MatrixType().parse("1,0,7;0,,8;0,0,1")).isNull();
  }

  @Test
  void polygonKeepsToItsLimits() {
    PolygonType type = new PolygonType(POINT, 3, 4);

    assertThat(type.print(type.parse("(0,0) (1,0) (0,1)"))).isEqualTo("0,0;1,0;0,1");
    assertThat(List.of("0,0;1,0", "0,0;1,0;1", "0,0;1,0;0,11", "0,0;1,0;0,1;2,2;3,3"))
        .allMatch(text -> type.parse(text) == null);
  }

  @Test
  void orderNeedsEachNameOnce() {
    OrderType type = new OrderType(List.of("scale", "rotate"));

    assertThat(type.parse("Rotate, scale")).containsExactly("rotate", "scale");
    assertThat(List.of("scale", "scale,scale", "scale,rotate,scale"))
        .allMatch(text -> type.parse(text) == null);
  }
}
