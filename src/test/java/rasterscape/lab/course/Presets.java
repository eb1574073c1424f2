package rasterscape.lab.course;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import rasterscape.lab.Figure;
import rasterscape.lab.Lab;
import rasterscape.scene.Scenes;
import rasterscape.settings.Preset;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/**
 * The presets of the whole course as queries, for the tests that cover them all. A new lab joins
 * those tests by being in {@link Course#labs}.
 */
public final class Presets {
  /** A pattern that narrows a run to the presets in whose queries it is found. */
  private static final String WANTED = System.getProperty("rasterscape.presets", "");

  /** Some take seconds to draw. */
  private static final Map<String, Figure> FIGURES = new HashMap<>();

  private Presets() {}

  public static List<String> all() {
    List<String> queries = new ArrayList<>();
    for (Lab lab : Course.labs()) {
      for (Preset preset : lab.schema().presets()) {
        queries.add("lab=" + lab.schema().name() + "&preset=" + preset.name());
      }
    }
    return queries.stream().filter(query -> query.matches(".*(" + WANTED + ").*")).toList();
  }

  /** The presets that have a figure, alone or over a scene. */
  public static List<String> lessons() {
    return all().stream().filter(query -> Scenes.settings(query).preset().isLesson()).toList();
  }

  public static List<String> withFigure(Predicate<Figure> wanted) {
    return lessons().stream()
        .filter(query -> wanted.test(FIGURES.computeIfAbsent(query, Presets::figure)))
        .toList();
  }

  /** The first of some presets for each value of a key, such as their lab. */
  public static List<String> oneOfEach(List<String> queries, Function<Settings, ?> key) {
    Set<Object> seen = new HashSet<>();
    return queries.stream().filter(query -> seen.add(key.apply(Scenes.settings(query)))).toList();
  }

  /** The settings that have a part in a preset. */
  public static List<Setting<?>> settingsOf(Settings settings) {
    return settings.schema().sections(settings.preset()).stream()
        .flatMap(section -> section.settings().stream())
        .distinct()
        .toList();
  }

  private static Figure figure(String query) {
    Settings settings = Scenes.settings(query);
    return Course.labOf(settings).openStudio().figure(settings, 900, 500);
  }
}
