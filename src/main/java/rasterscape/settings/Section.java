package rasterscape.settings;

import java.util.ArrayList;
import java.util.List;

/** Settings that belong together, under one heading in the control panel. */
public record Section(String title, List<Setting<?>> settings) {
  public static Section of(String title, Setting<?>... settings) {
    return new Section(title, List.of(settings));
  }

  /** This section with one more setting at its end. */
  public Section with(Setting<?> setting) {
    List<Setting<?>> more = new ArrayList<>(settings);
    more.add(setting);
    return new Section(title, more);
  }
}
