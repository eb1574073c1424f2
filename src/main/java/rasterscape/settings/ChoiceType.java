package rasterscape.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;

/** One of an enum's constants, written in lower case with hyphens. */
public record ChoiceType<E extends Enum<E>>(List<E> values) implements ValueType<E> {
  @Override
  public String name() {
    return "choice";
  }

  @Override
  public @Nullable E parse(String text) {
    int index = choices().indexOf(Names.normalize(text));
    return index < 0 ? null : values.get(index);
  }

  @Override
  public String print(E value) {
    return Names.normalize(value.name());
  }

  @Override
  public String allowed() {
    return Names.either(choices());
  }

  @Override
  public List<String> choices() {
    return Lists.map(values, this::print);
  }
}
