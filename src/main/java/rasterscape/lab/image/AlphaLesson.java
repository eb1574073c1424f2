package rasterscape.lab.image;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.Alpha;
import rasterscape.image.Image;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Names;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Three layers composited with {@link Alpha}, in light and in codes. */
final class AlphaLesson extends Lesson {
  private enum Form {
    STRAIGHT,
    PREMULTIPLIED
  }

  /** A square of one color, which is sRGB-encoded. */
  private record Sheet(String name, int rgb, Setting<Vector2dc> corner, Setting<Double> opacity) {}

  private static final int COLUMNS = 20;
  private static final int ROWS = 14;
  private static final int SIDE = 8;
  private static final int EDGE_PIXELS = 64;
  private static final PointType PIXEL = PointType.pixelOf(COLUMNS, ROWS);

  /** From front to back. */
  private static final List<Sheet> LAYERS =
      List.of(
          layer("A", 0xff2020, "3,1", 0.5),
          layer("B", 0x20e040, "8,3", 0.7),
          layer("C", 0x2050ff, "5,5", 0.9));

  private static final Setting<Form> FORM =
      Setting.choice(
          "alpha-form",
          Form.values(),
          Form.PREMULTIPLIED,
          "Stored as",
          "Whether a color is stored as it is, or multiplied by its alpha.");
  private static final Setting<Encoding> SPACE =
      Setting.choice(
          "blend-on",
          Encoding.values(),
          Encoding.LINEAR,
          "Numbers",
          "Whether the formula works on linear light, or on sRGB's encoded values.");
  private static final Setting<Vector2dc> PROBE =
      Setting.of("probe-cell", PIXEL, "9,7", "Pixel", "The pixel to work out, from the top left.");

  AlphaLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "alpha",
            "Alpha",
            "",
            "Alpha is opacity: a layer hides that share of what lies behind it. Blending encoded"
                + " values comes out too dark. Straight and premultiplied colors composite alike,"
                + " but only premultiplied ones can be filtered without a fringe.",
            "Drag the layers, and point at a pixel. The order matters, but the grouping does not.",
            section()));
  }

  private static Sheet layer(String name, int rgb, String corner, double opacity) {
    String key = Names.normalize(name);
    return new Sheet(
        name,
        rgb,
        Setting.of("layer-" + key, PIXEL, corner, "Layer " + name, "Its top left corner."),
        Setting.number("alpha-" + key, opacity, 0, 1, "", "Alpha of " + name, "1 is opaque."));
  }

  private static Section section() {
    Section section = Section.of("Alpha", FORM, SPACE);
    for (Sheet layer : LAYERS) {
      section = section.with(layer.opacity());
    }
    for (Sheet layer : LAYERS) {
      section = section.with(layer.corner());
    }
    return section.with(PROBE);
  }

  @Override
  protected void draw(Board board) {
    for (int i = 0; i < 2; i++) {
      Rect half = board.area().part(i / 2.0, 0, (i + 1) / 2.0, 1).inset(8, 0, 8, 26);
      drawLayers(
          board,
          half.part(0, 0, 1, 0.8).inset(0, 30, 0, 4),
          i == 0 ? Encoding.LINEAR : Encoding.SRGB);
      drawEdge(
          board,
          half.part(0, 0.8, 1, 1).inset(0, 24, 0, 0),
          i == 0 ? Form.PREMULTIPLIED : Form.STRAIGHT);
    }
    boolean straight = board.get(FORM) == Form.STRAIGHT;
    BinaryOperator<Vector4dc> over = straight ? Alpha::overStraight : Alpha::over;
    Vector2dc pixel = board.get(PROBE);
    Formula stored =
        board.formula(
            straight
                ? "Over: α = αa + (1 − αa) αb, c = (αa ca + (1 − αa) αb cb) / α"
                : "Over: a + (1 − αa) b, for r, g, b and α alike");
    List<Vector4dc> colors = new ArrayList<>();
    for (Sheet layer : LAYERS) {
      Vector4d color = colorAt(board, layer, pixel.x(), pixel.y(), board.get(SPACE));
      color = straight ? color : Alpha.premultiply(color);
      stored.column(layer.name(), Ink.XYZ.get(colors.size()), Lists.of(color));
      colors.add(color);
    }
    Vector4dc a = colors.get(0);
    Vector4dc b = colors.get(1);
    Vector4dc c = colors.get(2);
    board
        .formula("In either grouping")
        .column("(A over B) over C", Ink.TEXT, Lists.of(over.apply(over.apply(a, b), c)))
        .text("=")
        .column("A over (B over C)", Ink.TEXT, Lists.of(over.apply(a, over.apply(b, c))));
  }

  private static void drawLayers(Board board, Rect area, Encoding space) {
    Image image =
        Image.painted(
            COLUMNS,
            ROWS,
            (x, y) -> {
              Vector4d sum = color((x + y) % 2 == 0 ? 0xffffff : 0xd0d0d0, 1, space);
              for (int i = 2; i >= 0; i--) {
                sum =
                    Alpha.over(Alpha.premultiply(colorAt(board, LAYERS.get(i), x, y, space)), sum);
              }
              return rgb(sum, space);
            });
    Plot plot = board.diagram().image(area, image, false);
    title(plot, space == Encoding.LINEAR ? "Blended as light" : "Blended as sRGB codes");
    for (int i = 0; i < 3; i++) {
      Sheet layer = LAYERS.get(i);
      Vector2dc corner = board.get(layer.corner());
      plot.text(new Vector2d(corner).add(2, 0.6), layer.name(), Label.USUAL, Ink.TEXT);
      if (space == Encoding.LINEAR) {
        board.handle(
            plot,
            new Vector2d(corner).add(0.5, 0.5),
            layer.corner().label(),
            1,
            Ink.XYZ.get(i),
            (now, to) -> now.with(layer.corner(), PIXEL.pixelAt(to)));
      }
    }
    if (space == board.get(SPACE)) {
      Vector2dc pixel = board.get(PROBE);
      plot.cell((int) pixel.x(), (int) pixel.y(), Ink.PAPER.line(5));
      plot.cell((int) pixel.x(), (int) pixel.y(), Ink.TEXT.line(2));
    }
    board.hover(
        plot,
        new Vector2d(board.get(PROBE)).add(0.5, 0.5),
        space == Encoding.LINEAR ? "Pixel as light" : "Pixel as codes",
        1,
        (now, to) -> now.with(PROBE, PIXEL.pixelAt(to)).with(SPACE, space));
  }

  /** From an opaque yellow texel to a transparent black one, filtered, and laid over white. */
  private static void drawEdge(Board board, Rect area, Form form) {
    Image edge =
        Image.painted(
            EDGE_PIXELS,
            1,
            (x, y) -> {
              double weight = Scalars.clamp(1.5 - 2.0 * x / EDGE_PIXELS, 0, 1);
              // Both texels are the same numbers in either form. Their blend is read differently.
              Vector4d blend = color(0xffe060, 1, Encoding.LINEAR).mul(weight);
              Vector4d front = form == Form.STRAIGHT ? Alpha.premultiply(blend) : blend;
              return rgb(Alpha.over(front, new Vector4d(1, 1, 1, 1)), Encoding.LINEAR);
            });
    Plot plot = board.diagram().graph(area, 0, 0, 1, 1);
    plot.backdrop(edge, true);
    plot.box(0, 0, 1, 1, Ink.EDGE.line(1));
    title(plot, form == Form.STRAIGHT ? "Filtered straight" : "Filtered premultiplied");
  }

  /** A layer's straight color at a pixel. Beside the layer it is transparent. */
  private static Vector4d colorAt(Board board, Sheet layer, double x, double y, Encoding space) {
    Vector2dc corner = board.get(layer.corner());
    boolean inside =
        x >= corner.x() && x < corner.x() + SIDE && y >= corner.y() && y < corner.y() + SIDE;
    return color(layer.rgb(), inside ? board.get(layer.opacity()) : 0, space);
  }

  private static Vector4d color(int rgb, double opacity, Encoding space) {
    Vector3d value = reading(space).decode(rgb, new Vector3d());
    return new Vector4d(value.x, value.y, value.z, opacity);
  }

  private static int rgb(Vector4dc opaque, Encoding space) {
    return reading(space).encode(new Vector3d(opaque.x(), opaque.y(), opaque.z()));
  }

  /** Bytes become light through the sRGB curve, and stay encoded if read in proportion. */
  private static Encoding reading(Encoding space) {
    return space == Encoding.LINEAR ? Encoding.SRGB : Encoding.LINEAR;
  }

  private static void title(Plot plot, String text) {
    plot.diagram().write(text, plot.area().at(0.5, 0).sub(0, 12), 0.5, 14, Ink.TEXT);
  }
}
