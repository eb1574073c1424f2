package rasterscape.lab.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rasterscape.base.Lists;
import rasterscape.lab.Lab;
import rasterscape.settings.Names;
import rasterscape.settings.Preset;
import rasterscape.settings.Schema;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** A preset as a stop on the way through the course. */
public record Stop(Schema lab, Preset preset) {
  /** All of them, in teaching order. */
  public static List<Stop> all() {
    List<Stop> stops = new ArrayList<>();
    for (Lab lab : Course.labs()) {
      lab.schema().presets().forEach(preset -> stops.add(new Stop(lab.schema(), preset)));
    }
    return stops;
  }

  /** The one after the present one. After the last comes the first. */
  public static Stop after(Settings settings) {
    List<Stop> stops = all();
    int here = Lists.map(stops, stop -> stop.isAt(settings)).indexOf(true);
    return stops.get((here + 1) % stops.size());
  }

  /**
   * Those that mention every word of a search, the best first. A word may be just begun, or a
   * plural.
   */
  public static List<Stop> find(String search) {
    List<Stop> found = new ArrayList<>();
    List<Integer> scores = new ArrayList<>();
    for (Stop stop : all()) {
      int score = stop.score(search);
      int place = 0;
      while (place < found.size() && scores.get(place) >= score) {
        place++;
      }
      if (score > 0) {
        found.add(place, stop);
        scores.add(place, score);
      }
    }
    return found;
  }

  public boolean isAt(Settings settings) {
    return lab.equals(settings.schema()) && preset.name().equals(settings.preset().name());
  }

  /** The changes of settings that lead here. */
  public Map<String, String> way() {
    return Map.of("lab", lab.name(), "preset", preset.name());
  }

  /** A title counts most, then what the lesson says, then its controls. */
  private int score(String search) {
    StringBuilder controls = new StringBuilder();
    for (Setting<?> control : preset.controls()) {
      controls.append(
          control.label()
              + " "
              + control.help()
              + " "
              + String.join(" ", control.type().choices())
              + " ");
    }
    String title = words(preset.title() + " " + preset.name());
    String prose = words(lab.title() + " " + preset.notice() + " " + preset.experiment());
    String details = words(controls.toString());
    int total = 0;
    for (String word : Names.split(words(search), '-')) {
      String stem =
          "-"
              + (word.length() > 3 && word.endsWith("s")
                  ? word.substring(0, word.length() - 1)
                  : word);
      int score =
          (title.contains(stem) ? 16 : 0)
              + (prose.contains(stem) ? 8 : 0)
              + (details.contains(stem) ? 1 : 0);
      if (score == 0) {
        return 0;
      }
      total += word.isEmpty() ? 0 : score;
    }
    // The terrain touches on everything, and a lesson is about one thing.
    return total > 0 && preset.isLesson() ? total + 2 : total;
  }

  /** In lower case and American spelling, with a hyphen before each word. */
  private static String words(String text) {
    char[] letters = Names.normalize("-" + text).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] < '0' || (letters[i] > '9' && letters[i] < 'a') ? '-' : letters[i];
    }
    return new String(letters).replace("colour", "color").replace("grey", "gray");
  }
}
