package rasterscape.lab.texture;

import java.util.function.IntBinaryOperator;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.color.Encoding;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Shapes;
import rasterscape.image.Image;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.OwnTexture;
import rasterscape.lab.lesson.Sheet;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;
import rasterscape.settings.Names;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.shading.Notes;

/** A receding floor under two filters, with the mipmap pyramid and a few texels close up. */
final class FilterLesson extends Lesson {
  static final Setting<TextureFilter> FILTER =
      Setting.choice(
          "filter",
          TextureFilter.values(),
          TextureFilter.TRILINEAR,
          "Filter",
          "In GL's mipmap modes, the first word says how texels are combined, and the last"
              + " how levels are."
              + " Trilinear is linear in both.");
  private static final Setting<TextureFilter> OTHER =
      Setting.choice(
          "other-filter",
          TextureFilter.values(),
          TextureFilter.NEAREST,
          "Compared with",
          "The filter on the left.");
  private static final Setting<Boolean> TINT =
      Setting.toggle(
          "tint-levels",
          false,
          "Tint the levels",
          "Gives each mipmap level a color, to show where it is read.");
  private static final Setting<Double> ANISOTROPY =
      Setting.integer(
          "anisotropy",
          1,
          1,
          16,
          "Anisotropy",
          "How many samples the GPU may take along a slanted pixel, on the right. The"
              + " software rasterizer takes one.");
  private static final Setting<Double> SLIDE =
      Setting.number(
          "slide", 0, 0, 1, "", "Slide", "Moves the floor toward you, by a share of the texture.");
  private static final Setting<Vector2dc> SAMPLE =
      Setting.of(
          "sample",
          new PointType(0, 0, 4, 4, false),
          "1.8,2.2",
          "Sample",
          "Where the close-up is read, in texels. Their centers lie at +0.5.");

  /** The floor reaches so far each way, in world units. */
  private static final double REACH = 60;

  /** How many world units the texture is wide. */
  private static final double TILE = 3;

  private static final int CLOSE_UP = 4;

  private final Memo<Integer, Texture> tiles = new Memo<>(FilterLesson::tiles);
  private final Memo<Texture, Texture> tinted = new Memo<>(Pyramid::tinted);
  private final Memo<Texture, Pyramid> pyramids = new Memo<>(Pyramid::new);
  private final Memo<Integer, Mesh> floors = new Memo<>(Shapes::square);
  private final Texture swatch =
      new Texture(
          "Close-up",
          Image.painted(
              CLOSE_UP,
              CLOSE_UP,
              (x, y) -> (x + y) % 2 == 0 ? 0xf3e7cf : y % 2 == 0 ? 0x23507f : 0xd4552f),
          Encoding.SRGB,
          Texture.Wrap.CLAMP,
          false);

  FilterLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "filter",
            "Filter",
            "eye=0.4,1,2.6&target=0.1,0.2,0&fov=42",
            "Near you, a texel covers many pixels: nearest shows blocks, and bilinear blends four"
                + " texels. Far away, a pixel covers many texels, and reading only a few makes"
                + " false patterns. Mipmaps hold their averages ready, for a third more storage.",
            "Move Slide, and see which side shimmers. Then tint the levels, and raise the"
                + " anisotropy to win back the far detail.",
            Section.of("Filtering", FILTER, OTHER, TINT, ANISOTROPY, SLIDE, OwnTexture.TEXTURE),
            Section.of("Close-up", SAMPLE),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Texture own = OwnTexture.of(board);
    Texture plain = own == null ? tiles.get(64) : own;
    Texture texture = board.get(TINT) ? tinted.get(plain) : plain;
    int anisotropy = board.get(ANISOTROPY).intValue();
    drawFloor(board, 0, texture, board.get(OTHER), 1);
    drawFloor(board, 0.505, texture, board.get(FILTER), anisotropy);
    pyramids.get(plain).draw(board, board.area().part(0, 0.66, 0.62, 1), board.get(TINT));
    drawCloseUp(board, board.get(FILTER));
    Image image = plain.level(0);
    board.readout(
        "Texture",
        image.width() + " × " + image.height() + ", " + plain.levelCount() + " levels",
        Ink.TEXT);
    board.readout(
        "Storage for mipmaps",
        "+" + Decimals.fixed(100 * Pyramid.extraStorage(plain), 1) + "%",
        Ink.TEXT);
  }

  private void drawFloor(
      Board board, double left, Texture texture, TextureFilter filter, int anisotropy) {
    Rect area = board.area().part(left, 0, left + 0.495, 0.66);
    Diorama view = board.orbit(area);
    double repeats = 2 * REACH / TILE;
    Vector4d place = new Vector4d(repeats, repeats, -repeats / 2, board.get(SLIDE) - repeats / 2);
    Paint paint =
        new Paint.Textured(new TextureMap(texture, filter, Texture.Wrap.REPEAT, anisotropy, place));
    view.add(
        floors.get(24), new Matrix4d().rotateX(-Math.PI / 2).scale(REACH), Material.unlit(paint));
    String name = Names.normalize(filter.name()).replace('-', ' ');
    board
        .diagram()
        .caption(area, anisotropy > 1 ? name + ", anisotropy " + anisotropy : name, Ink.TEXT);
  }

  /**
   * A few texels, magnified by the real filter, and the weights that it gives them at one point.
   */
  private void drawCloseUp(Board board, TextureFilter filter) {
    Sheet sheet = Sheet.of(board, board.area().part(0.62, 0.66, 1, 1), -0.3, -1, 4.3, 5);
    Plot plot = sheet.plot();
    sheet.show(new Paint.Textured(TextureMap.of(swatch, filter)), 0, 0, CLOSE_UP, CLOSE_UP);
    plot.grid(0, 0, CLOSE_UP, CLOSE_UP, 1, Ink.EDGE.line(1));
    plot.text(new Vector2d(2, 4.5), "Close-up", 13, Ink.TEXT);
    Notes notes = new Notes();
    TexCoord at = new TexCoord();
    at.uv.set(board.get(SAMPLE)).mul(1.0 / CLOSE_UP);
    Vector4dc color = new Sampler(notes).texture(swatch, filter, at);
    Formula formula = board.formula("The sample in the close-up, by weight and texel");
    String sign = "";
    for (Notes.Texel texel : notes.lookups().get(0).texels()) {
      Vector2d center = new Vector2d(texel.x() + 0.5, texel.y() + 0.5);
      plot.line(center, board.get(SAMPLE), Ink.TEXT.line(1));
      plot.circle(
          center,
          2 + 0.3 * plot.unit() * Math.sqrt(texel.weight()),
          new Pen(Ink.PAPER, 1, false, Ink.PURPLE));
      formula
          .text(sign + Decimals.brief(texel.weight()), Ink.PURPLE)
          .text("T(" + texel.x() + ", " + texel.y() + ")");
      sign = "+ ";
    }
    formula.text("=").column("linear rgb", Ink.TEXT, Lists.of(color).subList(0, 3));
    board.handle(plot, SAMPLE, 0.05, Ink.ORANGE);
  }

  /** A checkerboard with a disc on each dark square, whose round edge shows the texels. */
  private static Texture tiles(int side) {
    int cell = side / 4;
    IntBinaryOperator color =
        (x, y) -> {
          double fromCenter =
              Vector2d.length((x % cell + 0.5) / cell - 0.5, (y % cell + 0.5) / cell - 0.5);
          return (x / cell + y / cell) % 2 == 0 ? 0xf3e7cf : fromCenter < 0.3 ? 0xe8a13c : 0x1d3a5f;
        };
    return Texture.of("Tiles", Image.painted(side, side, color), Encoding.SRGB);
  }
}
