package rasterscape.settings;

import java.util.List;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.color.ColorModel;
import rasterscape.color.Encoding;
import rasterscape.color.ModelColor;

/**
 * A color as {@link ColorType} takes it, or in another model's coordinates: {@code lab(60 40 -20)}.
 */
public record ModelColorType() implements ValueType<ModelColor> {
  private static final ChoiceType<ColorModel> MODELS =
      new ChoiceType<>(List.of(ColorModel.values()));

  @Override
  public String name() {
    return "coordinates";
  }

  @Override
  public @Nullable ModelColor parse(String text) {
    Integer rgb = new ColorType().parse(text);
    int bracket = text.indexOf('(');
    if (rgb != null || bracket < 0) {
      return rgb == null ? null : ModelColor.ofRgb(rgb);
    }
    ColorModel model = MODELS.parse(text.substring(0, bracket).trim());
    double[] numbers = Numbers.parse(text.substring(bracket), VectorType.LIMIT);
    if (model == null || model == ColorModel.RGB || numbers.length != model.channels().size()) {
      return null;
    }
    Vector4d coordinates = new Vector4d();
    for (int i = 0; i < numbers.length; i++) {
      double share = model.channels().get(i).share(numbers[i]);
      if (share < 0 || share > 1) {
        return null;
      }
      coordinates.setComponent(i, numbers[i]);
    }
    return new ModelColor(model, coordinates);
  }

  @Override
  public String print(ModelColor color) {
    return color.model() == ColorModel.RGB
        ? new ColorType().print(Encoding.LINEAR.encode(color.encoded()))
        : MODELS.print(color.model())
            + "("
            + String.join(",", Lists.map(color.numbers(), Decimals::print))
            + ")";
  }

  @Override
  public String allowed() {
    return new ColorType().allowed()
        + ", or coordinates within their sliders' ranges, like hsv(30,1,0.8) or lab(60,40,-20)";
  }
}
