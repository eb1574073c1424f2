package rasterscape.e2e;

import java.util.LinkedHashMap;
import java.util.Map;
import rasterscape.scene.Scenes;
import rasterscape.settings.Query;
import rasterscape.settings.Settings;

/** Spares a software GPU what a test of the page around the picture has no use for. */
final class Thrift {
  private Thrift() {}

  /** A preset without antialiasing, with a coarse terrain and with few samples. */
  static Map<String, String> cheap(String query) {
    Settings settings = Scenes.settings(query);
    Map<String, String> texts = new LinkedHashMap<>(Query.parse(query));
    texts.put("antialias", "off");
    if (!settings.preset().isLesson()) {
      texts.put("grid", "32");
    }
    if (settings.schema().has("samples")) {
      texts.put("samples", "4");
    }
    return texts;
  }
}
