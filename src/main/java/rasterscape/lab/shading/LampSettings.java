package rasterscape.lab.shading;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import rasterscape.settings.ColorType;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** The settings of one lamp. Its number counts from 1. */
record LampSettings(
    int number, Setting<Kind> kind, Setting<Integer> color, Setting<Vector3dc> place) {

  enum Kind {
    OFF,
    POINT,
    DIRECTIONAL
  }

  static final List<LampSettings> ALL =
      List.of(
          of(1, Kind.POINT, "2f7bff", -2.4, 2.3, 1.9),
          of(2, Kind.POINT, "ffe2b0", 0, 1.2, 2.4),
          of(3, Kind.POINT, "ff3a50", 2.4, 2.3, 1.9),
          of(4, Kind.DIRECTIONAL, "6658a8", -1.4, 2.8, -1.4),
          of(5, Kind.OFF, "30ff70", 1.4, 2.8, -1.4),
          of(6, Kind.OFF, "ff40d0", -1.2, 0.4, 2.6),
          of(7, Kind.OFF, "30e0ff", 1.2, 0.4, 2.6),
          of(8, Kind.OFF, "906018", 0, 1, -1.2));

  /** A section for each lamp would be long, so they share one. */
  static Section section() {
    List<Setting<?>> settings = new ArrayList<>();
    ALL.forEach(lamp -> settings.addAll(List.of(lamp.kind, lamp.color, lamp.place)));
    return new Section("Lamps", settings);
  }

  /** The settings with this lamp of the next kind. */
  Settings switched(Settings settings) {
    return settings.with(
        kind,
        switch (settings.get(kind)) {
          case OFF -> Kind.POINT;
          case POINT -> Kind.DIRECTIONAL;
          case DIRECTIONAL -> Kind.OFF;
        });
  }

  private static LampSettings of(
      int number, Kind kind, String color, double x, double y, double z) {
    String name = "lamp-" + number;
    String label = "Lamp " + number;
    return new LampSettings(
        number,
        Setting.choice(
            name,
            Kind.values(),
            kind,
            label,
            "A point lamp shines from its place. A directional one is endlessly far away."),
        Setting.of(
            name + "-color",
            new ColorType(),
            color,
            label + " color",
            "Its light, before any falloff."),
        Setting.vector(
            name + "-place",
            x,
            y,
            z,
            label + " place",
            "Where it is. A directional lamp shines from here toward the origin."));
  }
}
