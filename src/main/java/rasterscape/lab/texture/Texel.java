package rasterscape.lab.texture;

import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.image.Texture;

/** One texel of a texture's full image, counted from u = v = w = 0. */
record Texel(Texture texture, int column, int row, int layer) {
  /** The texel under a point. Only a volume has use for w. */
  static Texel at(Texture texture, Texture.Wrap wrap, double u, double v, double w) {
    int columns = texture.level(0).width();
    int rows = rows(texture);
    int layers = texture.layerCount();
    return new Texel(
        texture,
        wrap.texel(Math.floor(u * columns), columns),
        wrap.texel(Math.floor(v * rows), rows),
        wrap.texel(Math.floor(w * layers), layers));
  }

  int rgb() {
    return texture.level(0).rgb(column, layer * rows(texture) + row);
  }

  /** Its numbers along the first so many axes. */
  String name(int axes) {
    return "texel " + Decimals.tuple(Lists.of(column, row, layer).subList(0, axes));
  }

  /** Outlines it, in a plot whose units are uvs. */
  void outline(Plot plot, Pen pen) {
    double width = 1.0 / texture.level(0).width();
    double height = 1.0 / rows(texture);
    plot.box(column * width, row * height, (column + 1) * width, (row + 1) * height, pen);
  }

  private static int rows(Texture texture) {
    return texture.level(0).height() / texture.layerCount();
  }
}
