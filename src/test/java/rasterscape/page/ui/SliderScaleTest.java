package rasterscape.page.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rasterscape.lab.Lab;
import rasterscape.lab.course.Course;
import rasterscape.settings.NumberType;
import rasterscape.settings.Setting;

class SliderScaleTest {
  @Test
  void everySliderOfEveryLabRisesThroughAllowedValuesFromEndToEnd() {
    for (Lab lab : Course.labs()) {
      for (Setting<?> setting : lab.schema().settings()) {
        if (setting.type() instanceof NumberType type && type.slider() != NumberType.Slider.NONE) {
          SliderScale scale = new SliderScale(type);
          List<Double> values = new ArrayList<>();
          for (int position = 0; position <= scale.last(); position++) {
            values.add(type.parse(type.print(scale.valueAt(position))));
          }
          assertThat(values)
              .as(setting.name())
              .doesNotContainNull()
              .isSorted()
              .startsWith(type.min())
              .endsWith(type.max());
        }
      }
    }
  }

  @Test
  void aLinearSliderTakesRoundSteps() {
    SliderScale scale = new SliderScale(NumberType.linear(0, 1, ""));
    assertThat(scale.valueAt(7)).isEqualTo(0.07);
    assertThat(scale.positionOf(0.29)).isEqualTo(29);
  }

  @Test
  void theMiddleOfALogarithmicSliderIsTheGeometricMean() {
    SliderScale scale = new SliderScale(NumberType.logarithmic(0.1, 1000, ""));
    assertThat(scale.valueAt(scale.last() / 2)).isEqualTo(10);
    assertThat(scale.positionOf(10)).isEqualTo(scale.last() / 2);
  }
}
