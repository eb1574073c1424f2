package rasterscape.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rasterscape.base.BadInputException;
import rasterscape.base.Lists;

/** Everything that can be set in one lab: its settings, in sections, and its presets. */
public final class Schema {
  private final String name;
  private final String title;
  private final List<Section> sections;
  private final List<Preset> presets;
  private final List<Setting<?>> settings = new ArrayList<>();
  private final Map<String, Setting<?>> byName = new HashMap<>();
  private final List<Setting<?>> readOnly = Collections.unmodifiableList(settings);
  private final int[] positionByNumber;

  public Schema(String name, String title, List<Section> sections, List<Preset> presets) {
    this.name = name;
    this.title = title;
    this.sections = sections;
    this.presets = presets;
    sections.forEach(section -> section.settings().forEach(this::list));
    int lastNumber = 0;
    for (Setting<?> setting : settings) {
      lastNumber = Math.max(lastNumber, setting.number());
    }
    positionByNumber = new int[lastNumber + 1];
    Arrays.setAll(positionByNumber, number -> -1);
    for (int position = 0; position < settings.size(); position++) {
      positionByNumber[settings.get(position).number()] = position;
    }
  }

  /** The lab's name, as in a link. */
  public String name() {
    return name;
  }

  public String title() {
    return title;
  }

  /** All the sections. A setting may be in several. */
  public List<Section> sections() {
    return sections;
  }

  /** The sections of the settings that have a part in a preset. */
  public List<Section> sections(Preset preset) {
    return preset.isLesson() ? preset.sections() : sections;
  }

  /** The presets in teaching order. The first is the default. */
  public List<Preset> presets() {
    return presets;
  }

  /** The settings of all sections, in order. */
  public List<Setting<?>> settings() {
    return readOnly;
  }

  public boolean has(String settingName) {
    return byName.containsKey(settingName);
  }

  /** The setting that a user named. A refusal offers the nearest name. */
  public Setting<?> setting(String settingName) {
    Setting<?> setting = byName.get(Names.normalize(settingName));
    if (setting == null) {
      List<String> names = Lists.map(settings, Setting::name);
      names.addAll(List.of("lab", "preset"));
      throw new BadInputException(
          "The "
              + name
              + " lab has no setting "
              + BadInputException.quote(settingName)
              + "."
              + Names.suggestion(settingName, names));
    }
    return setting;
  }

  /** The preset that a user named. */
  public Preset preset(String presetName) {
    return Names.pick("preset", presetName, presets, Preset::name);
  }

  /** Presets may share a setting, but two settings may not share a name. */
  private void list(Setting<?> setting) {
    Setting<?> known = byName.put(setting.name(), setting);
    if (known == null) {
      settings.add(setting);
    } else if (!known.equals(setting)) {
      throw new IllegalArgumentException("Two settings of " + name + " are named " + known.name());
    }
  }

  int positionOf(Setting<?> setting) {
    int position =
        setting.number() < positionByNumber.length ? positionByNumber[setting.number()] : -1;
    if (position < 0) {
      throw new IllegalArgumentException("The " + name + " lab does not list " + setting.name());
    }
    return position;
  }
}
