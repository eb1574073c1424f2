package rasterscape.lab.color;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.color.Cie1976;
import rasterscape.color.ColorModel;
import rasterscape.color.Encoding;
import rasterscape.color.ModelColor;
import rasterscape.color.Rgb;
import rasterscape.color.RgbSpace;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Track;
import rasterscape.settings.ModelColorType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** One color, edited in any model. */
final class ModelsLesson extends Lesson {
  private enum Companion {
    SOLID,
    MUNSELL
  }

  static final Setting<ColorModel> SPACE =
      Setting.choice(
          "space",
          ColorModel.values(),
          ColorModel.HSV,
          "Space",
          "The coordinates in which colors are given.");
  static final Setting<ModelColor> COLOR =
      Setting.of(
          "color",
          new ModelColorType(),
          "e08030",
          "Color",
          "Such as #f80, rgb(255 136 0), hsv(30 1 0.8) or lab(60 40 -20).");
  private static final Setting<Companion> BESIDE =
      Setting.choice(
          "beside",
          Companion.values(),
          Companion.SOLID,
          "Beside it",
          "All of sRGB in this space, or the page of the Munsell book with the nearest chip.");

  /**
   * The colors around one, as one or two of its channels run through their ranges.
   *
   * @param up the second of them, or -1
   */
  private record Cut(ModelColor color, int across, int up) {}

  private final Memo<Cut, Image> slice = new Memo<>(ModelsLesson::paint);
  private final SolidView solid = new SolidView();

  ModelsLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "spaces",
            "Spaces",
            SolidView.VIEW,
            "Every space names the same colors by other numbers. HSV, HLS and HSI only "
                + "reshape the RGB cube, while Lab and Luv try to make equal steps look equal. "
                + "Gray stripes stand for what sRGB lacks.",
            "Drag the hue in HSV, and watch L* jump. Then do the same in LCh ab.",
            Section.of("Color", SPACE, COLOR, BESIDE),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    ColorModel model = board.get(SPACE);
    ModelColor color = board.get(COLOR).in(model);
    Rect area = board.area();
    boolean wide = area.isLandscape();
    drawSlice(board, area.part(0, 0, wide ? 0.42 : 0.55, 0.63), color);
    Screen.swatch(
        board,
        wide ? area.part(0.43, 0.06, 0.55, 0.55) : area.part(0.84, 0.66, 0.98, 0.9),
        color.xyz(),
        "",
        Ink.TEXT);
    List<ColorModel.Channel> channels = model.channels();
    Rect rows = area.part(0.02, 0.64, wide ? 0.55 : 0.82, 0.93);
    for (int i = 0; i < channels.size(); i++) {
      int index = i;
      ColorModel.Channel channel = channels.get(i);
      Track track =
          new Track(
              channel.name(),
              color.coordinates().get(i),
              channel.min(),
              channel.max(),
              channel.step(),
              Ink.TEXT);
      Plot rail = track.rail(board, rows.cell(i, 1, channels.size()));
      rail.backdrop(paint(new Cut(color, i, -1)), true);
      rail.box(channel.min(), -1, channel.max(), 1, Ink.EDGE.line(1));
      track.knob(board, rail, (now, to) -> now.with(COLOR, color.with(index, to).rounded()));
    }
    Rect beside = area.part(0.56, 0, 1, wide ? 0.94 : 0.63);
    if (board.get(BESIDE) == Companion.MUNSELL) {
      MunsellPage.draw(board, beside, Cie1976.labFromXyz(color.xyz()));
    } else {
      ColorSolid shape = new ColorSolid(RgbSpace.SRGB, model);
      Diorama view = solid.draw(board, beside, shape, shape, SolidView.directions(model));
      view.overlay()
          .circle(
              view.project(shape.place(color.encoded())),
              7,
              new Pen(Ink.PAPER, 3, false, Ink.TEXT));
    }
    for (ColorModel other : ColorModel.values()) {
      List<String> numbers =
          Lists.map(
              color.in(other).numbers(),
              number -> Decimals.print(Decimals.round(number, Math.abs(number) < 2 ? 2 : 0)));
      if (other != model) {
        board.readout(other.title(), String.join(", ", numbers), Ink.TEXT);
      }
    }
  }

  private void drawSlice(Board board, Rect area, ModelColor color) {
    int across =
        switch (color.model()) {
          case RGB, CMY, CMYK, XYZ, XYY -> 0;
          case HLS -> 2;
          default -> 1;
        };
    int up =
        switch (color.model()) {
          case LCH_AB, LCH_UV -> 0;
          case HLS -> 1;
          default -> across + 1;
        };
    ColorModel.Channel x = color.model().channels().get(across);
    ColorModel.Channel y = color.model().channels().get(up);
    Plot graph =
        Axes.graph(board.diagram(), area, x.min(), y.min(), x.max(), y.max(), x.name(), y.name());
    graph.backdrop(slice.get(new Cut(color.with(across, 0).with(up, 0), across, up)), true);
    Plot knobs = graph.widened(12);
    Vector4dc at = color.rounded().coordinates();
    board.magnet(
        knobs,
        new Vector2d(at.get(across), at.get(up)),
        x.name() + " and " + y.name(),
        (x.max() - x.min()) / 50,
        Ink.TEXT,
        (now, to) -> now.with(COLOR, color.with(across, to.x()).with(up, to.y()).rounded()));
  }

  private static Image paint(Cut section) {
    int side = 72;
    List<ColorModel.Channel> channels = section.color.model().channels();
    Vector4d at = new Vector4d(section.color.coordinates());
    Vector3d stripe = new Vector3d();
    return Image.painted(
        side,
        section.up < 0 ? 1 : side,
        (x, y) -> {
          at.setComponent(section.across, channels.get(section.across).at((x + 0.5) / side));
          if (section.up >= 0) {
            at.setComponent(section.up, channels.get(section.up).at(1 - (y + 0.5) / side));
          }
          Vector3d encoded = section.color.model().toEncoded(at);
          // A soft edge hides how coarse the image is.
          double outside =
              Scalars.clamp(Math.max(-6 * Rgb.least(encoded), 30 * (Rgb.most(encoded) - 1)), 0, 1);
          Encoding.LINEAR.decode(
              (x + y) % 3 == 0 ? Screen.LACKING : Screen.LACKING + 0x181818, stripe);
          return Encoding.LINEAR.encode(
              outside == 0 ? encoded : RgbSpace.clipped(encoded).lerp(stripe, outside));
        });
  }
}
