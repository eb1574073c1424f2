package rasterscape.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** On or off. A bare name, as in {@code <raster-scape antialias>}, means on. */
public record SwitchType() implements ValueType<Boolean> {
  private static final List<String> ON = List.of("on", "true", "yes", "1", "");
  private static final List<String> OFF = List.of("off", "false", "no", "0");

  @Override
  public String name() {
    return "switch";
  }

  @Override
  public @Nullable Boolean parse(String text) {
    String word = Names.normalize(text);
    if (ON.contains(word)) {
      return true;
    }
    return OFF.contains(word) ? Boolean.FALSE : null;
  }

  @Override
  public String print(Boolean value) {
    return value ? "on" : "off";
  }

  @Override
  public String allowed() {
    return Names.either(choices());
  }

  @Override
  public List<String> choices() {
    return List.of("on", "off");
  }
}
