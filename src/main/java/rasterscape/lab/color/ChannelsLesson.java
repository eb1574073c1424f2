package rasterscape.lab.color;

import java.util.List;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.base.Task;
import rasterscape.color.ColorModel;
import rasterscape.color.ModelColor;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.picture.PictureLesson;
import rasterscape.lab.picture.Pictures;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** A picture in the channels of any model, and how colors mix. */
final class ChannelsLesson extends PictureLesson {
  private enum Show {
    CHANNELS,
    GRAYS,
    MIXING
  }

  private static final Setting<Show> SHOW =
      Setting.choice(
          "show",
          Show.values(),
          Show.CHANNELS,
          "Show",
          "A space's channels, three ways to make gray, or lamps beside filters.");
  private static final Setting<Double> KEPT =
      Setting.integer(
          "kept",
          15,
          0,
          15,
          "Channels kept",
          "The sum of 1, 2, 4 and 8 for those that are put together again.");

  private final Memo<Split, Task<List<Image>>> images = new Memo<>(Split::images);

  ChannelsLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "channels",
            "Channels",
            "space=lab",
            "Any space splits a picture into channels that add up to it again. In RGB "
                + "each holds much of the detail. In Lab or YIQ nearly all of it is in the "
                + "first, so JPEG and video keep the others coarse.",
            "Press a channel's name to leave it out. Stripes mark colors that sRGB lacks.",
            Section.of("Picture", SHOW, ModelsLesson.SPACE, Pictures.PICTURE, Pictures.IMAGE),
            Section.of("Details", KEPT, Pictures.POINTER, Mixing.DISCS, Mixing.STRENGTH)));
  }

  @Override
  protected Task<List<Image>> prepare(Settings settings, Image picture) {
    return images.get(
        new Split(
            picture,
            settings.get(SHOW) == Show.GRAYS ? null : settings.get(ModelsLesson.SPACE),
            settings.integer(KEPT)));
  }

  @Override
  protected void draw(Board board, Image picture) {
    Show show = board.get(SHOW);
    board.idleIf(show != Show.CHANNELS, ModelsLesson.SPACE, KEPT);
    board.idleIf(show != Show.MIXING, Mixing.DISCS, Mixing.STRENGTH);
    board.idleIf(show == Show.MIXING, Pictures.PICTURE, Pictures.IMAGE, Pictures.POINTER);
    if (show == Show.MIXING) {
      Mixing.draw(board);
      return;
    }
    List<Image> parts = prepare(board.settings(), picture).finish();
    boolean grays = show == Show.GRAYS;
    ModelColor color = ModelColor.ofRgb(Pictures.pointedAt(board, picture));
    ColorModel model = board.get(ModelsLesson.SPACE);
    List<String> names =
        grays ? Split.GRAYS : Lists.map(model.channels(), ColorModel.Channel::name);
    List<Double> values =
        grays ? Lists.of(Split.grays(color.encoded())) : color.in(model).numbers();
    int kept = board.get(KEPT).intValue();
    Rect sheet = board.sheet();
    board.readout("The pixel's R, G, B", Decimals.tuple(color.numbers()), Ink.TEXT);
    for (int i = 0; i < parts.size(); i++) {
      Rect cell =
          !sheet.isLandscape()
              ? sheet.cell(i, 2, parts.size() > 4 ? 3 : 2)
              : i == 0
                  ? sheet.part(0, 0, 1, 0.58)
                  : sheet.part(0, 0.58, 1, 1).cell(i - 1, names.size(), 1);
      Plot plot = board.diagram().image(cell.inset(3), parts.get(i), true);
      Pictures.pointer(board, plot, picture, i == 0);
      if (i > 0) {
        int bit = 1 << (i - 1);
        String name = names.get(i - 1);
        Rect corner =
            new Rect(
                plot.area().left() + 5,
                plot.area().top() + 5,
                Math.max(44, Label.width(name, 15)),
                26);
        if (grays) {
          board.diagram().write(name, corner.at(0, 0.5), 0, Label.USUAL, Ink.TEXT);
        } else {
          board.key(corner, name, (kept & bit) != 0, now -> now.with(KEPT, (double) (kept ^ bit)));
        }
        board.readout(name, values.get(i - 1), Ink.TEXT);
      }
    }
  }
}
