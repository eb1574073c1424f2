package rasterscape.settings;

import java.util.List;
import rasterscape.base.Lists;

/** A list of the names of other settings. */
public record NamesType() implements ValueType<List<String>> {
  @Override
  public String name() {
    return "list";
  }

  @Override
  public List<String> parse(String text) {
    List<String> names = Lists.map(Names.items(text), Names::normalize);
    names.removeAll(List.of(""));
    return names;
  }

  @Override
  public String print(List<String> value) {
    return String.join(",", value);
  }

  @Override
  public String allowed() {
    return "names of settings with commas between them";
  }
}
