package rasterscape.lab.image;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.PixelLayout;
import rasterscape.lab.Handle;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** A small image beside its bytes, as a {@link PixelLayout} places them. */
final class MemoryLesson extends Lesson {
  private enum Major {
    ROW,
    COLUMN
  }

  private enum Channels {
    INTERLEAVED,
    PLANAR
  }

  private static final int COLUMNS = 6;
  private static final int ROWS = 4;
  private static final int BYTES_A_LINE = 16;
  private static final PointType PIXEL = PointType.pixelOf(COLUMNS, ROWS);
  private static final PointType CORNER = new PointType(0, 0, COLUMNS, ROWS, true);

  private static final Setting<Major> MAJOR =
      Setting.choice(
          "major", Major.values(), Major.ROW, "Major order", "Row by row, or column by column.");
  private static final Setting<Channels> CHANNELS =
      Setting.choice(
          "channels",
          Channels.values(),
          Channels.INTERLEAVED,
          "Channels",
          "A pixel's three bytes together, or a plane for each channel.");
  private static final Setting<Double> PADDING =
      Setting.integer("padding", 2, 0, 4, "Padding", "Unused bytes after each row or column.");
  private static final Setting<Vector2dc> PROBE =
      Setting.of("probe-pixel", PIXEL, "3,2", "Pixel", "The pixel to find, from the top left.");
  private static final Setting<Double> CHANNEL =
      Setting.integer("channel", 1, 0, 2, "Channel c", "0 is red, 1 green and 2 blue.");
  private static final Setting<Vector2dc> FROM =
      Setting.of("region-from", CORNER, "2,1", "Region from", "A corner of the region.");
  private static final Setting<Vector2dc> TO =
      Setting.of("region-to", CORNER, "5,3", "Region to", "The opposite corner.");

  MemoryLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "memory",
            "Memory",
            "",
            "Memory is one long line of bytes, and a stride says how far it is to the next column,"
                + " row or channel. A region of interest needs no copy: it keeps the strides and"
                + " starts elsewhere.",
            "Point at a pixel, or at a byte. Then change the layout, and watch the strides.",
            Section.of("Memory", MAJOR, CHANNELS, PADDING, PROBE, CHANNEL, FROM, TO)));
  }

  @Override
  protected void draw(Board board) {
    Settings settings = board.settings();
    PixelLayout layout =
        PixelLayout.of(
            COLUMNS,
            ROWS,
            board.get(MAJOR) == Major.ROW,
            board.get(CHANNELS) == Channels.PLANAR,
            settings.integer(PADDING));
    Vector2dc from = board.get(FROM);
    Vector2dc to = board.get(TO);
    Rect region =
        new Rect(
            Math.min(from.x(), to.x()),
            Math.min(from.y(), to.y()),
            Math.abs(to.x() - from.x()),
            Math.abs(to.y() - from.y()));
    Rect area = board.area();
    boolean wide = area.width() > 2.2 * area.height();
    drawImage(board, wide ? area.part(0, 0, 0.34, 1) : area.part(0, 0, 1, 0.44));
    drawBytes(board, wide ? area.part(0.34, 0, 1, 1) : area.part(0, 0.44, 1, 0.96), layout, region);

    Vector2dc pixel = board.get(PROBE);
    write(board, "Index = start + x · stride + y · stride + c · stride", layout, pixel);
    if (region.contains(center(pixel))) {
      write(
          board,
          "The same byte, counted in the region",
          layout.region((int) region.left(), (int) region.top()),
          new Vector2d(pixel).sub(region.left(), region.top()));
    }
    board.readout("Size", layout.size() + " bytes", Ink.TEXT);
  }

  /** Red grows with x and green with y, so that the layout can be read from the bytes. */
  private static int color(int x, int y) {
    return 0x3040d0 + x * 0x280000 + y * 0x3000 - (x + y) * 0x10;
  }

  private static void drawImage(Board board, Rect area) {
    Plot plot = grid(board, area, COLUMNS, ROWS, 0.8, "The image");
    for (int y = 0; y < ROWS; y++) {
      plot.text(new Vector2d(-0.4, y + 0.5), "" + y, Label.SMALL, Ink.FAINT);
      for (int x = 0; x < COLUMNS; x++) {
        plot.cell(x, y, new Pen(Ink.PAPER, 1, false, Ink.of(color(x, y))));
      }
    }
    Vector2dc from = board.get(FROM);
    Vector2dc to = board.get(TO);
    Vector2dc pixel = board.get(PROBE);
    plot.box(from.x(), from.y(), to.x(), to.y(), Ink.PAPER.line(6));
    plot.box(from.x(), from.y(), to.x(), to.y(), Ink.PURPLE.line(3));
    plot.cell((int) pixel.x(), (int) pixel.y(), Ink.TEXT.line(3));
    board.handle(plot, FROM, 1, Ink.PURPLE);
    board.handle(plot, TO, 1, Ink.PURPLE);
    board.hover(
        plot,
        center(pixel),
        PROBE.label(),
        1,
        // A pointer on a knob is about to drag it, and means none of the four pixels there.
        (now, at) ->
            Math.min(at.distance(from), at.distance(to)) < 0.3
                ? now
                : now.with(PROBE, PIXEL.pixelAt(at)));
  }

  private static void drawBytes(Board board, Rect area, PixelLayout layout, Rect region) {
    int lines = (layout.size() - 1) / BYTES_A_LINE + 1;
    Plot plot = grid(board, area, BYTES_A_LINE, lines, 1.3, "Its bytes, in hexadecimal");
    // For each byte, its number among the image's values, from 1. Padding has 0.
    int[] owners = new int[layout.size()];
    for (int n = 0; n < 3 * COLUMNS * ROWS; n++) {
      owners[layout.index(n / 3 % COLUMNS, n / 3 / COLUMNS, n % 3)] = n + 1;
    }
    List<List<Vector2d>> underlines = new ArrayList<>();
    for (int i = 0; i < owners.length; i++) {
      int x = i % BYTES_A_LINE;
      int y = i / BYTES_A_LINE;
      int n = owners[i] - 1;
      Ink ink = n < 0 ? Ink.FAINT : Ink.XYZ.get(n % 3);
      plot.cell(x, y, new Pen(Ink.PAPER, 2, false, n < 0 ? Ink.WELL : ink.faded(0.14)));
      String text = "–";
      if (n >= 0) {
        Vector2d pixel = pixelOf(n);
        text = Integer.toHexString(color((int) pixel.x, (int) pixel.y) >> (16 - n % 3 * 8) & 0xff);
        if (region.contains(center(pixel))) {
          underlines.add(List.of(new Vector2d(x, y + 0.87), new Vector2d(x + 1, y + 0.87)));
        }
      }
      plot.text(new Vector2d(x + 0.5, y + 0.47), text, Math.min(17, 0.52 * plot.unit()), ink);
      if (x == 0) {
        plot.text(new Vector2d(-0.6, y + 0.5), "" + i, Label.SMALL, Ink.FAINT);
      }
    }
    plot.polygons(underlines, Ink.PURPLE.line(3));
    Vector2dc probe = board.get(PROBE);
    for (int channel = 0; channel < 3; channel++) {
      int i = layout.index((int) probe.x(), (int) probe.y(), channel);
      int x = i % BYTES_A_LINE;
      int y = i / BYTES_A_LINE;
      plot.cell(x, y, Ink.TEXT.line(channel == board.get(CHANNEL) ? 3 : 1.2));
      if (channel == board.get(CHANNEL)) {
        board.hover(plot, new Vector2d(x + 0.5, y + 0.5), "Byte", 1, finding(owners));
      }
    }
  }

  private static Handle.Move finding(int[] owners) {
    return (now, at) -> {
      int i = (int) (Math.floor(at.y()) * BYTES_A_LINE + Math.floor(at.x()));
      int n =
          at.x() < 0 || at.x() >= BYTES_A_LINE || i < 0 || i >= owners.length ? -1 : owners[i] - 1;
      return n < 0 ? now : now.with(PROBE, pixelOf(n)).with(CHANNEL, (double) (n % 3));
    };
  }

  /** A plot of square cells with y down, under a title and the numbers of its columns. */
  private static Plot grid(
      Board board, Rect area, int columns, int rows, double margin, String title) {
    double across = columns + margin + 0.4;
    double unit = Math.min(area.width() / across, Math.max(1, area.height() - 24) / (rows + 1.2));
    Rect box = Rect.around(area.at(0.5, 0.5).add(0, 12), unit * across, unit * (rows + 1.2));
    Plot plot = board.diagram().graph(box, -margin, rows + 0.4, columns + 0.4, -0.8);
    board.diagram().write(title, box.at(0.5, 0).sub(0, 8), 0.5, Label.USUAL, Ink.TEXT);
    for (int x = 0; x < columns; x++) {
      plot.text(new Vector2d(x + 0.5, -0.35), "" + x, Label.SMALL, Ink.FAINT);
    }
    return plot;
  }

  private static void write(Board board, String label, PixelLayout layout, Vector2dc pixel) {
    int x = (int) pixel.x();
    int y = (int) pixel.y();
    int c = board.settings().integer(CHANNEL);
    board
        .formula(label)
        .number(layout.start(), layout.start() > 0 ? Ink.PURPLE : Ink.TEXT)
        .text("+ " + x + " · " + layout.strideX() + " + " + y + " · " + layout.strideY() + " +")
        .text(c + " · " + layout.strideC(), Ink.XYZ.get(c))
        .text("= " + layout.index(x, y, c));
  }

  private static Vector2d pixelOf(int value) {
    int pixel = value / 3;
    int row = pixel / COLUMNS;
    return new Vector2d(pixel % COLUMNS, row);
  }

  private static Vector2d center(Vector2dc pixel) {
    return new Vector2d(pixel).add(0.5, 0.5);
  }
}
