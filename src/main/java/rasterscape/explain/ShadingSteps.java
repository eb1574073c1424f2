package rasterscape.explain;

import java.util.ArrayList;
import java.util.List;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.color.Encoding;
import rasterscape.image.CubeFace;
import rasterscape.image.Texture;
import rasterscape.raster.PixelTrace;
import rasterscape.scene.Finish;
import rasterscape.scene.Pipeline;
import rasterscape.settings.Names;
import rasterscape.shading.Notes;
import rasterscape.shading.Quantity;

/** The steps that find what a surface is like at a pixel, and the light that comes from it. */
final class ShadingSteps {
  private static final List<Quantity> AT_VERTICES =
      List.of(Quantity.N, Quantity.L, Quantity.V, Quantity.R, Quantity.H);

  private ShadingSteps() {}

  static Step surface(PixelTrace trace) {
    PixelTrace.Triangle triangle = trace.triangle();
    List<Step.Item> items = new ArrayList<>();
    if (triangle != null && !trace.notes().get(Quantity.INTERPOLATED_NORMAL).isEmpty()) {
      items.add(
          Explanation.ofVertices(
              "Normals of the vertices, in world space",
              triangle,
              vertex -> Lists.of(vertex.normal())));
    }
    items.addAll(Explanation.values(trace, trace.notes(), Quantity.Stage.SURFACE));
    trace.notes().lookups().forEach(lookup -> items.add(texels(lookup)));
    boolean textured = !trace.notes().lookups().isEmpty();
    return new Step(
        triangle == null ? "Textures" : "Surface",
        (triangle == null
                ? ""
                : "The weights α′, β′, γ′ carry the vertices' values to this pixel. ")
            + (textured
                ? "Each texture is read at a point uv. Its mip level is log₂ of the texels"
                    + " that one pixel spans, and the result is the texels' weighted sum."
                : "This surface has no texture."),
        items);
  }

  private static Step.Table texels(Notes.Lookup lookup) {
    Texture texture = lookup.texture();
    String caption =
        texture.name()
            + (texture.encoding() == Encoding.SRGB ? " (sRGB, decoded first)" : "")
            + (texture.kind() == Texture.Kind.FLAT ? " at uv " : " at ")
            + Figures.of(lookup.uv())
            + ", "
            + Names.normalize(lookup.filter().name())
            + (lookup.filter().usesMipmaps()
                ? " at level " + Decimals.fixed(lookup.level(), 2)
                : "")
            + ": "
            + Figures.of(lookup.result());
    return new Step.Table(
        caption,
        List.of("Level", "Texel", "Weight", "RGBA"),
        Lists.map(
            lookup.texels(),
            texel ->
                List.of(
                    "" + texel.level(),
                    place(texture, texel),
                    Figures.of(texel.weight()),
                    String.join(" ", Lists.map(texel.codes(), code -> "" + code)))),
        Lists.map(
            lookup.texels(),
            texel -> texel.codes().get(0) << 16 | texel.codes().get(1) << 8 | texel.codes().get(2)),
        true);
  }

  /** A texel's column and row, with its layer in a volume or its face in a cube map. */
  private static String place(Texture texture, Notes.Texel texel) {
    int rows = texture.level(0).height() / texture.layerCount();
    String inLayer = texel.x() + ", " + texel.y() % rows;
    return switch (texture.kind()) {
      case FLAT -> inLayer;
      case VOLUME -> inLayer + ", " + texel.y() / rows;
      case CUBE -> CubeFace.ALL.get(texel.y() / rows).name() + ": " + inLayer;
    };
  }

  static Step light(PixelTrace trace) {
    PixelTrace.Triangle triangle = trace.triangle();
    List<Step.Item> items = Explanation.values(trace, trace.notes(), Quantity.Stage.LIGHT);
    if (triangle == null) {
      return new Step(
          "Light",
          "The background has no triangles. Its light depends only on this pixel's "
              + (trace.notes().get(Quantity.PICTURE).isEmpty() ? "line of sight." : "place."),
          items);
    }
    Notes.Setup setup = trace.notes().setup();
    if (setup != null) {
      LightItems.insert(items, trace, setup);
      if (!trace.notes().get(Quantity.VERTEX_TERMS).isEmpty()) {
        items.addAll(0, atVertices(trace, triangle, setup.finish()));
      }
    }
    boolean lit = trace.notes().get(Quantity.UNLIT).isEmpty();
    String where =
        switch (lit ? trace.pipeline().shading() : Pipeline.Shading.NONE) {
          case NONE -> "This surface is not lit, so it shows its own color.";
          case FLAT -> "Flat shading lights the face once, at its center.";
          case GOURAUD -> "Gouraud shading lights each vertex, and interpolates the results.";
          case PHONG -> "Phong shading lights this very point.";
        };
    return new Step(
        "Light",
        where + " Directions are unit vectors in world space, and colors are linear.",
        items);
  }

  private static List<Step.Item> atVertices(
      PixelTrace trace, PixelTrace.Triangle triangle, Finish finish) {
    Notes first = triangle.vertices().get(0).lighting();
    if (first.get(Quantity.L).isEmpty()) {
      // Only lamps shine, and they are worked out at each pixel.
      return List.of();
    }
    if (trace.pipeline().shading() == Pipeline.Shading.FLAT) {
      return Explanation.values(trace, first, Quantity.Stage.LIGHT);
    }
    List<Step.Item> items =
        Lists.map(
            AT_VERTICES,
            quantity ->
                Explanation.ofVertices(
                    quantity.label() + ": " + Explanation.formula(trace, quantity),
                    triangle,
                    vertex -> vertex.lighting().get(quantity)));
    items.add(
        Explanation.value(
            Quantity.SHININESS.label(),
            Quantity.SHININESS.formula(),
            first.get(Quantity.SHININESS)));
    for (Quantity term : List.of(Quantity.LAMBERT, Quantity.of(finish.highlight()))) {
      items.add(
          Explanation.value(
              term.label() + ", at A, B and C",
              term.formula(),
              Lists.map(triangle.vertices(), vertex -> vertex.lighting().get(term).get(0))));
    }
    return items;
  }
}
