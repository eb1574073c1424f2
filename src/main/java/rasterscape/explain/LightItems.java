package rasterscape.explain;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.color.Encoding;
import rasterscape.raster.PixelTrace;
import rasterscape.scene.Finish;
import rasterscape.scene.ShadowMap;
import rasterscape.shading.Notes;
import rasterscape.shading.Quantity;
import rasterscape.shading.Shadows;

/** The parts of a trace's light that are more than a line: lamps, shadow tests and the finish. */
final class LightItems {
  private static final List<Quantity> COLUMNS =
      List.of(Quantity.LAMP, Quantity.LAMP_LAMBERT, Quantity.LAMP_HIGHLIGHT);

  private LightItems() {}

  /** Puts them among the noted values, each before the first value that needs it. */
  static void insert(List<Step.Item> items, PixelTrace trace, Notes.Setup setup) {
    Notes notes = trace.notes();
    Finish finish = setup.finish();
    ShadowMap shadow = setup.shadow();
    if (shadow != null) {
      before(items, Quantity.SUNLIT_SHARE, shadowTable(shadow, notes));
    }
    if (finish.metal()) {
      before(
          items,
          Quantity.AMBIENT,
          new Step.Remark(
              "A metal has no diffuse term, and tints its highlight: kₛ·k takes the place of kₛ."));
    }
    if (finish.highlight() == Finish.Highlight.GGX) {
      before(
          items,
          Quantity.AMBIENT,
          new Step.Remark(
              "GGX's roughness ρ has ρ² = 2 / (n + 2), π·D = ρ² / ((N·H)²(ρ² − 1) + 1)²"
                  + " and G = g(N·L)·g(N·V), with g(c) = 2c / (c + √(ρ² + (1 − ρ²)c²))."
                  + " Fresnel's law raises kₛ to kₛ + (1 − kₛ)(1 − V·H)⁵."));
    }
    List<Notes> lamps = notes.lamps();
    if (!lamps.isEmpty()) {
      before(items, Quantity.REFLECTED, lampTable(lamps, finish));
      for (Notes lamp : lamps) {
        before(items, Quantity.REFLECTED, lampDetails(lamp));
      }
    }
  }

  /** The column, row and depth of each texel that the shadow test covers. */
  static List<List<Double>> shadowTexels(ShadowMap map, Notes notes) {
    Shadows shadows = new Shadows(map, new Vector3d(), Notes.OFF);
    List<Double> place = notes.get(Quantity.SHADOW_PLACE);
    double reach = Math.max(map.lookup().filterWidth(), 0.001) / 2;
    List<List<Double>> texels = new ArrayList<>();
    for (double y = Math.floor(place.get(1) - reach); y < place.get(1) + reach; y++) {
      for (double x = Math.floor(place.get(0) - reach); x < place.get(0) + reach; x++) {
        texels.add(Lists.of(x, y, shadows.storedDepth(x, y)));
      }
    }
    return texels;
  }

  private static Step.Table shadowTable(ShadowMap map, Notes notes) {
    return new Step.Table(
        "The texels under a filter "
            + Figures.of(map.lookup().filterWidth())
            + " wide. Each counts by the area covered",
        List.of("Column", "Row", "Depth"),
        Lists.map(
            shadowTexels(map, notes), texel -> Lists.map(texel, number -> Figures.of(number))),
        List.of(),
        true);
  }

  /** A row for each lamp. */
  private static Step.Table lampTable(List<Notes> lamps, Finish finish) {
    List<List<String>> rows = new ArrayList<>();
    List<Integer> swatches = new ArrayList<>();
    for (Notes lamp : lamps) {
      Vector3d sum =
          rgb(lamp.get(Quantity.LAMP_DIFFUSE)).add(rgb(lamp.get(Quantity.LAMP_SPECULAR)));
      List<String> row = Lists.map(COLUMNS, column -> brief(lamp.get(column)));
      row.add(brief(Lists.of(sum)));
      rows.add(row);
      swatches.add(Encoding.SRGB.encode(sum));
    }
    return new Step.Table(
        "Each lamp adds its own terms, with "
            + Quantity.LAMBERT.formula()
            + " and "
            + Quantity.of(finish.highlight()).formula()
            + ". A point lamp's light is its color / (c₀ + c₁r + c₂r²)",
        List.of("Lamp", "d", "s", "Adds"),
        rows,
        swatches,
        false);
  }

  private static Step.Table lampDetails(Notes lamp) {
    return new Step.Table(
        "Lamp "
            + Figures.of(lamp.get(Quantity.LAMP))
            + (lamp.get(Quantity.LAMP_DISTANCE).isEmpty() ? ", directional" : ", a point"),
        List.of("", "Value"),
        Lists.map(
            lamp.all().subList(1, lamp.all().size()),
            note ->
                List.of(
                    note.quantity().label() + " " + note.quantity().formula(),
                    brief(note.numbers()))),
        List.of(),
        true);
  }

  /** With few digits, so that a table fits the inspector. */
  private static String brief(List<Double> numbers) {
    return String.join(", ", Lists.map(numbers, Decimals::brief));
  }

  /** Black for a term that was left out. */
  private static Vector3d rgb(List<Double> numbers) {
    return numbers.isEmpty()
        ? new Vector3d()
        : new Vector3d(numbers.get(0), numbers.get(1), numbers.get(2));
  }

  private static void before(List<Step.Item> items, Quantity quantity, Step.Item item) {
    int at = 0;
    while (!(items.get(at) instanceof Step.Value value && value.label().equals(quantity.label()))) {
      at++;
    }
    items.add(at, item);
  }
}
