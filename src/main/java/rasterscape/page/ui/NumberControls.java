package rasterscape.page.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import rasterscape.base.Decimals;
import rasterscape.page.dom.Dom;
import rasterscape.settings.Names;
import rasterscape.settings.NumberType;

/** Sliders and number fields. */
final class NumberControls {

  private NumberControls() {}

  /** A field, with a slider before it if the type has one. */
  static Control number(Row row, NumberType type) {
    SliderScale scale = new SliderScale(type);
    DoubleConsumer slider =
        type.slider() == NumberType.Slider.NONE ? value -> {} : slider(row, scale);
    HTMLInputElement field = row.labeled(Dom.input(row.inputs, "number"));
    Dom.on(field, "change", () -> row.set(field.getValue()));
    row.addUnit(type.unit());
    return row.showing(
        text -> {
          double value = Decimals.parse(text);
          write(field, text, scale.stepNear(value));
          slider.accept(value);
        });
  }

  /** A field for each number of a vector or a matrix. Their arrows add and take away a step. */
  static Control fields(Row row, List<String> names, double step) {
    List<HTMLInputElement> fields = new ArrayList<>();
    for (String axis : names) {
      HTMLElement label = Dom.add(row.inputs, "label", "axis", axis);
      fields.add(row.part(Dom.input(label, "number"), axis));
    }
    Dom.on(
        row.inputs,
        "change",
        () -> {
          List<String> coordinates = new ArrayList<>();
          fields.forEach(field -> coordinates.add(field.getValue()));
          row.set(String.join(",", coordinates));
        });
    return row.showing(
        text -> {
          List<String> numbers = Names.split(text.replace(';', ','), ',');
          for (int i = 0; i < fields.size(); i++) {
            // The field before this one was just left, and its frame must not wipe out the typing
            // here.
            HTMLInputElement field = fields.get(i);
            if (!Dom.matches(field, ":focus")
                || !numbers.get(i).equals(field.getAttribute("value"))) {
              write(field, numbers.get(i), step);
            }
          }
        });
  }

  /** Adds a slider, and gives the way to move it to a value. */
  private static DoubleConsumer slider(Row row, SliderScale scale) {
    HTMLInputElement slider = row.part(Dom.input(row.inputs, "range"), "slider");
    slider.setAttribute("max", String.valueOf(scale.last()));
    DoubleSupplier value = () -> scale.valueAt((int) Decimals.parse(slider.getValue()));
    Dom.on(slider, "input", () -> row.drag(Decimals.print(value.getAsDouble())));
    return shown -> {
      // Several positions may have the same value. The thumb must not jump between them.
      if (value.getAsDouble() != shown) {
        slider.setValue(String.valueOf(scale.positionOf(shown)));
      }
      slider.setAttribute("aria-valuetext", Decimals.print(shown) + " " + scale.type().unit());
    };
  }

  private static void write(HTMLInputElement field, String text, double step) {
    // Steps count from the value attribute. So any value is valid, and the arrows add to it.
    field.setAttribute("value", text);
    field.setAttribute("step", Decimals.significant(step, 1));
    field.setValue(text);
  }
}
