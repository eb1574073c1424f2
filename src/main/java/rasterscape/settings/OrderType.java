package rasterscape.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some names in an order of the user's choosing, each of them once. */
public record OrderType(List<String> items) implements ValueType<List<String>> {
  @Override
  public String name() {
    return "order";
  }

  @Override
  public @Nullable List<String> parse(String text) {
    List<String> order = new NamesType().parse(text);
    return order.size() == items.size() && order.containsAll(items) ? order : null;
  }

  @Override
  public String print(List<String> value) {
    return String.join(",", value);
  }

  @Override
  public String allowed() {
    return print(items) + " in any order";
  }
}
