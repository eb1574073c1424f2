package rasterscape.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of value, with its text form. Printing a value and parsing that gives the value back. */
public sealed interface ValueType<T>
    permits ChoiceType,
        ColorType,
        FileType,
        MatrixType,
        ModelColorType,
        NamesType,
        NumberType,
        OrderType,
        PixelType,
        PointType,
        PolygonType,
        ShaderType,
        SwitchType,
        VectorType {

  /** The kind's name in the settings reference. */
  String name();

  /** The value of a trimmed text, or null if it has none. */
  @Nullable T parse(String text);

  String print(T value);

  /** What may be written, as the end of the sentence "It takes ...". */
  String allowed();

  /** All the texts that may be written, if they can be listed. */
  default List<String> choices() {
    return List.of();
  }
}
