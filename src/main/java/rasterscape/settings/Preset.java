package rasterscape.settings;

import java.util.List;

/**
 * A prepared view of a lab.
 *
 * @param query what differs from the lab's defaults, as in a link
 * @param notice a few sentences on what to look at
 * @param experiment a thing to try
 * @param controls the settings that matter most here; the panel folds the rest away
 * @param sections the settings that have a part in this preset; empty if all the lab's do
 */
public record Preset(
    String name,
    String title,
    String query,
    String notice,
    String experiment,
    List<Setting<?>> controls,
    List<Section> sections) {

  /** A preset in which all the lab's settings have a part. */
  public Preset(
      String name,
      String title,
      String query,
      String notice,
      String experiment,
      List<Setting<?>> controls) {
    this(name, title, query, notice, experiment, controls, List.of());
  }

  /** A preset with settings of its own. Those of the first section are its controls. */
  public Preset(
      String name,
      String title,
      String query,
      String notice,
      String experiment,
      Section... sections) {
    this(name, title, query, notice, experiment, sections[0].settings(), List.of(sections));
  }

  /** Whether it has settings of its own, where the terrain's presets share all of theirs. */
  public boolean isLesson() {
    return !sections.isEmpty();
  }
}
