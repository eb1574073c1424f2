package rasterscape.e2e;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import rasterscape.base.Decimals;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.course.Presets;
import rasterscape.lab.terrain.TerrainSettings;
import rasterscape.scene.Scenes;
import rasterscape.settings.FileType;
import rasterscape.settings.RandomValues;
import rasterscape.settings.Setting;

/**
 * Makes up what a monkey does in one preset, as lines that {@link Monkey} acts on. They depend on
 * the seed alone, never on what the page did.
 */
final class MonkeyPlan {
  private static final List<String> KEYS =
      List.of(
          ("Tab Tab Tab Shift+Tab Enter Space Escape Home End PageDown Backspace ArrowLeft ArrowRight"
                  + " ArrowUp ArrowDown Shift+ArrowLeft Shift+ArrowUp w a s d q e + - 0 9")
              .split(" "));

  private static final List<String> TYPED =
      List.of("0", "-1", "0.5", "1e999", "-", "1,5", "0,0,0", "#f80", "<b>", "½", "}");

  /** A phone, a column, a strip, a wide layout with little room, and next to nothing. */
  private static final List<String> SIZES =
      List.of("320 420", "160 500", "600 100", "1040 150", "481 233", "40 40");

  private final String query;
  private final Random random;
  private final List<Setting<?>> settings;

  MonkeyPlan(String query, long seed) {
    this.query = query;
    random = new Random(31L * query.hashCode() + 0x9E3779B97F4A7C15L * seed);
    settings = new ArrayList<>(Presets.settingsOf(Scenes.settings(query)));
    settings.removeIf(
        setting -> setting.type() instanceof FileType || setting.equals(ViewerSettings.CONTROLS));
  }

  /** Opens the preset, and then takes each kind of action in turn, in shuffled rounds. */
  List<String> actions(int rounds) {
    List<String> actions = new ArrayList<>(List.of("open " + query));
    List<Supplier<String>> kinds =
        new ArrayList<>(
            List.of(
                () -> "set " + changes(RandomValues::text),
                () -> "set " + changes(RandomValues::extreme),
                () -> "keys " + share() + " " + any(KEYS) + " " + any(KEYS) + " " + any(KEYS),
                () -> "type " + share() + " " + any(TYPED),
                () -> "knob " + share() + " " + far() + " " + far(),
                () -> "drag " + share() + " " + share() + " " + far() + " " + far(),
                () -> random.nextBoolean() ? "click " + share() + " " + share() : wheel(),
                () -> "resize " + any(SIZES)));
    for (int round = 0; round < rounds; round++) {
      Collections.shuffle(kinds, random);
      kinds.forEach(kind -> actions.add(kind.get()));
    }
    if (random.nextInt(4) == 0) {
      actions.add(
          "leave " + share() + (query.startsWith("lab=raster") ? " lab=transform" : " lab=raster"));
    }
    return actions;
  }

  private String changes(BiFunction<Setting<?>, Random, String> values) {
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Setting<?> setting = any(settings);
      String text = values.apply(setting, random);
      // Millions of triangles are allowed, and take a software GPU a minute.
      if (setting.equals(TerrainSettings.GRID) && Double.parseDouble(text) > 128) {
        text = "128";
      }
      pairs.add(
          setting.name()
              + "="
              + URLEncoder.encode(text, StandardCharsets.UTF_8)
                  .replace("+", "%20")
                  .replace("%2C", ","));
    }
    return String.join("&", pairs);
  }

  private String wheel() {
    return "wheel " + share() + " " + share() + " " + random.nextInt(-3000, 3000);
  }

  private String share() {
    return Decimals.fixed(random.nextInt(100) / 100.0, 2);
  }

  /** A share of the picture that may lie beyond its edges. */
  private String far() {
    return Decimals.fixed(random.nextDouble(-0.3, 1.3), 2);
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
