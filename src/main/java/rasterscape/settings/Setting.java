package rasterscape.settings;

import java.util.List;

/**
 * One thing that a user can set. The control panel, the link, the element's attributes and the
 * command line all come from this declaration.
 *
 * @param name lower-case with hyphens, as in a link
 * @param label a few words beside its control
 * @param help a sentence on what it does
 */
public record Setting<T>(
    String name, ValueType<T> type, T defaultValue, String label, String help) {

  /** Reads a value. A refusal names this setting, the text and what is allowed. */
  public T parse(String text) {
    T value = type.parse(text.trim());
    if (value == null) {
      throw Names.refusal(name, text, type.allowed(), type.choices());
    }
    return value;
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
