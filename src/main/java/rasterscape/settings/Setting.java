package rasterscape.settings;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * One thing that a user can set. The control panel, the link, the element's attributes and the
 * command line all come from this declaration.
 */
public final class Setting<T> {
  private static final AtomicInteger DECLARED = new AtomicInteger();

  private final int number = DECLARED.getAndIncrement();
  private final String name;
  private final ValueType<T> type;
  private final T defaultValue;
  private final String label;
  private final String help;

  public Setting(String name, ValueType<T> type, T defaultValue, String label, String help) {
    this.name = name;
    this.type = type;
    this.defaultValue = defaultValue;
    this.label = label;
    this.help = help;
  }

  /** Lower-case with hyphens, as in a link. */
  public String name() {
    return name;
  }

  public ValueType<T> type() {
    return type;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** A few words beside its control. */
  public String label() {
    return label;
  }

  /** A sentence on what it does. */
  public String help() {
    return help;
  }

  /** Small, and unlike any other setting's: an index by which a schema finds it at once. */
  int number() {
    return number;
  }

  /** Reads a value. A refusal names this setting, the text and what is allowed. */
  public T parse(String text) {
    T value = type.parse(text.trim());
    if (value == null) {
      throw Names.refusal(name, text, type.allowed(), type.choices());
    }
    return value;
  }

  /** A setting that is a number on an evenly spread slider. The unit may be empty. */
  public static Setting<Double> number(
      String name, double value, double min, double max, String unit, String label, String help) {
    return new Setting<>(name, NumberType.linear(min, max, unit), value, label, help);
  }

  /** A setting that is a whole number on a slider. */
  public static Setting<Double> integer(
      String name, double value, int min, int max, String label, String help) {
    return new Setting<>(
        name, NumberType.integer(min, max, NumberType.Slider.LINEAR), value, label, help);
  }

  /** A setting that is a point or a direction in space. */
  public static Setting<Vector3dc> vector(
      String name, double x, double y, double z, String label, String help) {
    return new Setting<>(name, new VectorType(), new Vector3d(x, y, z), label, help);
  }

  /** A setting of any type, with its default written as in a link. */
  public static <T> Setting<T> of(
      String name, ValueType<T> type, String defaultText, String label, String help) {
    return new Setting<>(name, type, Objects.requireNonNull(type.parse(defaultText)), label, help);
  }

  /** A setting that is on or off. */
  public static Setting<Boolean> toggle(String name, boolean on, String label, String help) {
    return new Setting<>(name, new SwitchType(), on, label, help);
  }

  /** A setting that is one of an enum's constants. */
  public static <E extends Enum<E>> Setting<E> choice(
      String name, E[] values, E defaultValue, String label, String help) {
    return new Setting<>(name, new ChoiceType<>(List.of(values)), defaultValue, label, help);
  }
}
