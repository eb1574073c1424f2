package rasterscape.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;
import rasterscape.image.Image;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Viewport;
import rasterscape.scene.Finish;
import rasterscape.scene.ShadowMap;
import rasterscape.scene.UserShader;
import rasterscape.settings.Names;
import rasterscape.shading.Notes;
import rasterscape.shading.Quantity;

/** A trace in the form that scripts get. docs/explain.md lists the keys. */
public final class TraceJson {
  private TraceJson() {}

  /** Maps and lists, for {@link rasterscape.base.Json}. */
  public static Map<String, @Nullable Object> of(PixelTrace trace) {
    PixelTrace.Triangle triangle = trace.triangle();
    Notes notes = trace.notes();
    Viewport viewport = trace.viewport();
    Notes.Setup setup = notes.setup();
    ShadowMap shadow = setup == null ? null : setup.shadow();
    return object(
        "pixel",
        List.of(trace.x(), trace.y()),
        "size",
        List.of(trace.width(), trace.height()),
        "viewport",
        List.of(viewport.left(), viewport.bottom(), viewport.width(), viewport.height()),
        "subpixelBits",
        viewport.subpixelBits(),
        "depthBits",
        trace.pipeline().roundsDepth() ? trace.pipeline().depthBits() : null,
        "rgb",
        Lists.ofRgb(trace.rgb()),
        "samples",
        Lists.map(trace.samples(), Lists::ofRgb),
        "matrices",
        matrices(triangle == null ? new Matrix4d() : triangle.model(), trace),
        "triangle",
        triangle == null ? null : triangle(triangle),
        "fragments",
        Lists.map(trace.fragments(), TraceJson::fragment),
        "textures",
        Lists.map(notes.lookups(), TraceJson::lookup),
        "notice",
        trace.pipeline().userShader() == null ? null : UserShader.NOT_IN_SOFTWARE,
        "shading",
        values(notes),
        "finish",
        setup == null ? null : finish(setup.finish()),
        "lamps",
        Lists.map(notes.lamps(), TraceJson::values),
        "shadowMap",
        shadow == null ? null : shadowMap(shadow, notes),
        "rays",
        null,
        "light",
        object("terms", terms(notes), "linear", notes.get(Quantity.LINEAR)));
  }

  static Object matrices(Matrix4dc model, PixelTrace trace) {
    return object(
        "model", Lists.of(model),
        "view", Lists.of(trace.view()),
        "projection", Lists.of(trace.projection()));
  }

  private static Object triangle(PixelTrace.Triangle triangle) {
    return object(
        "number", triangle.number(),
        "vertices", Lists.map(triangle.vertices(), TraceJson::vertex),
        "clippedBy", triangle.clippedBy(),
        "outline", Lists.map(triangle.outline(), corner -> Lists.of(corner)),
        "facesFront", triangle.facesFront(),
        "doubleArea", triangle.doubleArea(),
        "edges", Lists.of(triangle.edges()),
        "topLeft", triangle.topLeft(),
        "barycentric", Lists.of(triangle.barycentric()),
        "perspectiveCorrect", Lists.of(triangle.perspectiveCorrect()),
        "depth", triangle.depth(),
        "rgb", Lists.ofRgb(triangle.rgb()));
  }

  private static Object vertex(PixelTrace.Vertex vertex) {
    return object(
        "object", Lists.of(vertex.object()),
        "world", Lists.of(vertex.world()),
        "view", Lists.of(vertex.view()),
        "clip", Lists.of(vertex.clip()),
        "ndc", Lists.of(vertex.ndc()),
        "unsnapped", Lists.of(vertex.unsnapped()),
        "window", Lists.of(vertex.window()),
        "normal", Lists.of(vertex.normal()),
        "shading", values(vertex.lighting()));
  }

  private static Object fragment(PixelTrace.Hit hit) {
    return object(
        "triangle",
        hit.triangle(),
        "depth",
        hit.depth(),
        "outcome",
        Names.normalize(hit.outcome().name()),
        "drawn",
        hit.drawn(),
        "samples",
        hit.samples());
  }

  private static Object lookup(Notes.Lookup lookup) {
    Image image = lookup.texture().level(0);
    return object(
        "name",
        lookup.texture().name(),
        "kind",
        Names.normalize(lookup.texture().kind().name()),
        "size",
        List.of(image.width(), image.height()),
        "encoding",
        Names.normalize(lookup.texture().encoding().name()),
        "filter",
        Names.normalize(lookup.filter().name()),
        "uv",
        lookup.uv(),
        "level",
        lookup.level(),
        "texels",
        Lists.map(
            lookup.texels(),
            texel ->
                object(
                    "level",
                    texel.level(),
                    "x",
                    texel.x(),
                    "y",
                    texel.y(),
                    "weight",
                    texel.weight(),
                    "rgba",
                    texel.codes())),
        "rgba",
        lookup.result());
  }

  private static Object finish(Finish finish) {
    return object(
        "highlight",
        Names.normalize(finish.highlight().name()),
        "metal",
        finish.metal(),
        "twoSided",
        finish.twoSided());
  }

  private static Object shadowMap(ShadowMap map, Notes notes) {
    return object(
        "fromWorld", Lists.of(map.mapFromOffset(new Vector3d())),
        "depthRange", map.depthRange(),
        "bias", map.lookup().bias(),
        "slopeBias", map.lookup().slopeBias(),
        "filterWidth", map.lookup().filterWidth(),
        "texels", LightItems.shadowTexels(map, notes));
  }

  private static Object values(Notes notes) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Notes.Note note : notes.all()) {
      List<Double> numbers = note.numbers();
      values.put(
          Names.normalize(note.quantity().name()), numbers.size() == 1 ? numbers.get(0) : numbers);
    }
    return values;
  }

  /** Terms that add up to the scene light. Water and haze count by the change that they make. */
  private static List<Object> terms(Notes notes) {
    List<Object> terms = new ArrayList<>();
    Vector3d sum = new Vector3d();
    for (Notes.Note note : notes.all()) {
      Quantity quantity = note.quantity();
      boolean part =
          quantity == Quantity.AMBIENT
              || quantity == Quantity.DIFFUSE
              || quantity == Quantity.SPECULAR
              || quantity == Quantity.LAMP_DIFFUSE
              || quantity == Quantity.LAMP_SPECULAR;
      String total =
          switch (quantity) {
            case UNLIT, SKY, SURROUNDINGS, PICTURE -> Names.normalize(quantity.name());
            case WITH_MIRROR -> "mirror";
            case FLOODED -> "water";
            case HAZED -> "haze";
            case LINEAR -> terms.isEmpty() ? "color" : "";
            default -> "";
          };
      if (part || !total.isEmpty()) {
        Vector3d rgb =
            new Vector3d(note.numbers().get(0), note.numbers().get(1), note.numbers().get(2));
        sum.add(part ? rgb : rgb.sub(sum));
        terms.add(
            object("name", part ? Names.normalize(quantity.name()) : total, "rgb", Lists.of(rgb)));
      }
    }
    return terms;
  }

  /** From keys and values by turns. */
  static Map<String, @Nullable Object> object(@Nullable Object... pairs) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      object.put(String.valueOf(pairs[i]), pairs[i + 1]);
    }
    return object;
  }
}
