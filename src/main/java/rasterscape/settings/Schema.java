package rasterscape.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rasterscape.base.BadInputException;

/** Everything that can be set in one lab: its settings, in sections, and its presets. */
public final class Schema {
  private final String name;
  private final String title;
  private final List<Section> sections;
  private final List<Preset> presets;
  private final List<Setting<?>> settings = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();

  public Schema(String name, String title, List<Section> sections, List<Preset> presets) {
    this.name = name;
    this.title = title;
    this.sections = sections;
    this.presets = presets;
    for (Section section : sections) {
      for (Setting<?> setting : section.settings()) {
        positions.put(setting.name(), settings.size());
        settings.add(setting);
      }
    }
  }

  /** The lab's name, as in a link. */
  public String name() {
    return name;
  }

  public String title() {
    return title;
  }

  public List<Section> sections() {
    return sections;
  }

  /** The presets in teaching order. The first is the default. */
  public List<Preset> presets() {
    return presets;
  }

  /** The settings of all sections, in order. */
  public List<Setting<?>> settings() {
    return Collections.unmodifiableList(settings);
  }

  public boolean has(String settingName) {
    return positions.containsKey(settingName);
  }

  /** The setting that a user named. A refusal offers the nearest name. */
  public Setting<?> setting(String settingName) {
    Integer position = positions.get(Names.normalize(settingName));
    if (position == null) {
      List<String> names = Names.of(settings, Setting::name);
      names.addAll(List.of("lab", "preset"));
      throw new BadInputException(
          "The "
              + name
              + " lab has no setting "
              + BadInputException.quote(settingName)
              + "."
              + Names.suggestion(settingName, names));
    }
    return settings.get(position);
  }

  /** The preset that a user named. */
  public Preset preset(String presetName) {
    return Names.pick("preset", presetName, presets, Preset::name);
  }

  int positionOf(Setting<?> setting) {
    return Objects.requireNonNull(positions.get(setting.name()), setting.name());
  }
}
