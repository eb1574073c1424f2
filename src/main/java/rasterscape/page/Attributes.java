package rasterscape.page;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Attr;
import org.teavm.jso.dom.xml.NamedNodeMap;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Lab;
import rasterscape.lab.Stepper;
import rasterscape.lab.course.Course;
import rasterscape.page.dom.Browser;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.FileType;
import rasterscape.settings.Schema;

/** Reads settings from an element's attributes. */
final class Attributes {
  /** What HTML and page frameworks put on any element. Every other name is meant as a setting. */
  private static final String NOT_OURS =
      " accesskey autofocus class contenteditable dir draggable exportparts height hidden id inert"
          + " is lang markdown name nonce part popover ref role slot spellcheck style tabindex"
          + " title translate width xmlns ";

  private static final List<String> PREFIXES_NOT_OURS =
      List.of("data-", "aria-", "on", "item", "_", "v-", "x-", "ng-", "hx-");

  private Attributes() {}

  /** The names of the settings of all labs. */
  static Set<String> names() {
    Set<String> names = new HashSet<>(List.of("v", "lab", "preset"));
    for (Lab lab : Course.labs()) {
      lab.schema().settings().forEach(setting -> names.add(setting.name()));
    }
    return names;
  }

  /** The attributes that are settings or, being nothing else, misspelled ones. */
  static Map<String, String> read(HTMLElement element) {
    Set<String> known = names();
    Map<String, String> texts = new LinkedHashMap<>();
    NamedNodeMap<Attr> attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.item(i).getName();
      if (known.contains(name) || !isForOthers(name)) {
        texts.put(name, attributes.item(i).getValue());
      }
    }
    return calmed(texts);
  }

  /** For a reader who prefers less motion, no author's text starts a tour, or plays steps. */
  static Map<String, String> calmed(Map<String, String> texts) {
    Map<String, String> calm = new LinkedHashMap<>(texts);
    if (Browser.prefersReducedMotion()) {
      calm.remove(CameraSettings.TOUR.name());
      calm.remove(Stepper.PLAY.name());
    }
    return calm;
  }

  /** Applies an attribute that was set or removed after the start. */
  static void follow(HTMLElement element, String name, Viewer viewer) {
    Schema schema = viewer.settings().schema();
    if (name.equals("lab") || name.equals("preset")) {
      // A preset starts afresh, and the other attributes still hold over it.
      Map<String, String> all = new LinkedHashMap<>();
      all.put("lab", Course.labs().get(0).schema().name());
      if (name.equals("preset")) {
        all.put("preset", schema.presets().get(0).name());
      }
      all.putAll(read(element));
      viewer.changes().applyValid(all);
    } else if (element.hasAttribute(name)) {
      viewer.changes().applyValid(calmed(Map.of(name, element.getAttribute(name))));
    } else if (schema.has(name) && schema.setting(name).type() instanceof FileType) {
      viewer.changes().applyValid(Map.of(name, ""));
    } else if (schema.has(name)) {
      viewer.change(settings -> settings.without(schema.setting(name)));
    }
  }

  private static boolean isForOthers(String name) {
    for (String prefix : PREFIXES_NOT_OURS) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return NOT_OURS.contains(" " + name + " ") || name.contains(":");
  }
}
