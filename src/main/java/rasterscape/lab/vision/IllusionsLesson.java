package rasterscape.lab.vision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.color.Rgb;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Points;
import rasterscape.image.Image;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Track;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/**
 * Equal patches that look different. The reveal covers all but them, and leaves their pixels alone.
 */
final class IllusionsLesson extends Lesson {
  private enum Illusion {
    LIGHTNESS,
    CONTRAST,
    BEZOLD,
    MACH_BANDS,
    STROOP
  }

  static final Setting<Double> REVEAL =
      Setting.number("reveal", 0, 0, 1, "", "Reveal", "Fades out everything but the two patches.");
  private static final Setting<Illusion> ILLUSION =
      Setting.choice(
          "illusion",
          Illusion.values(),
          Illusion.LIGHTNESS,
          "Illusion",
          "Four that fool the eye, and a timed test of naming inks.");

  // The canvas of every illusion, with y down.
  private static final int WIDTH = 600;
  private static final int HEIGHT = 300;

  private static final int TILE = 60;

  /**
   * The share of light that a dark tile reflects of a light one's, and that the shadow lets
   * through.
   */
  private static final double DARK = 0.3;

  /** What an illusion drew: the two patches, the color of each, and why they look different. */
  private record Patches(Rect first, Rect second, int firstRgb, int secondRgb, String reason) {}

  private final Memo<Integer, Image> floor =
      new Memo<>(width -> Image.painted(width, HEIGHT, IllusionsLesson::floorAt));

  IllusionsLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "illusions",
            "Illusions",
            "",
            "The patches under A and B are the same pixels. Vision reports surfaces and "
                + "edges, and not amounts of light. That is why a renderer's small steps can "
                + "glare, and its large errors pass unseen.",
            "Drag Reveal, and watch the patches: they never change. Then take the Stroop test.",
            Section.of("Illusion", ILLUSION, REVEAL),
            Stroop.SECTION));
  }

  @Override
  protected Settings advance(Settings settings, Stepper stepper, double seconds) {
    return settings.get(ILLUSION) == Illusion.STROOP
        ? Stroop.after(settings, seconds)
        : settings.with(Stepper.PLAY, false);
  }

  @Override
  protected void draw(Board board) {
    Rect sheet = board.sheet();
    Rect area = sheet.inset(0, 0, 0, 36);
    Track.atFoot(board, REVEAL, Ink.BLUE);
    if (board.get(ILLUSION) == Illusion.STROOP) {
      Stroop.draw(board, area);
      return;
    }
    double width = Math.min(area.width(), area.height() * WIDTH / HEIGHT);
    Plot plot =
        board
            .diagram()
            .graph(
                Rect.around(area.at(0.5, 0.5), width, width * HEIGHT / WIDTH), 0, HEIGHT, WIDTH, 0);
    Patches patches =
        switch (board.get(ILLUSION)) {
          case CONTRAST -> contrast(plot);
          case BEZOLD -> bezold(plot);
          case MACH_BANDS -> machBands(plot);
          default -> lightness(plot);
        };
    List<Rect> boxes =
        List.of(patches.first, patches.second, new Rect(-9, -9, 2 * WIDTH, 2 * HEIGHT));
    plot.polygons(
        Lists.map(boxes, box -> List.of(box.at(0, 0), box.at(1, 0), box.at(1, 1), box.at(0, 1))),
        Ink.of(0xe4e4e4).faded(board.get(REVEAL)).fill());
    for (int i = 0; i < 2; i++) {
      String name = i == 0 ? "A" : "B";
      plot.text(boxes.get(i).at(0.5, 0).sub(0, 9), name, Label.USUAL, Ink.TEXT);
      board.readout(
          "R, G, B under " + name,
          Decimals.tuple(Lists.ofRgb(i == 0 ? patches.firstRgb : patches.secondRgb)),
          Ink.TEXT);
    }
    board.readout("Why", patches.reason, Ink.TEXT);
  }

  private Patches lightness(Plot plot) {
    Image image = floor.get(WIDTH);
    plot.backdrop(image, true);
    Rect lit = Rect.around(new Vector2d(2.5 * TILE, 1.5 * TILE + 6), 44, 32);
    Rect shaded = Rect.around(new Vector2d(6.5 * TILE, 2.5 * TILE + 6), 44, 32);
    return new Patches(
        lit,
        shaded,
        middle(image, lit),
        middle(image, shaded),
        "The eye discounts the shadow, and reports the paint.");
  }

  private static int middle(Image image, Rect box) {
    return image.rgb((int) box.at(0.5, 0.5).x, (int) box.at(0.5, 0.5).y);
  }

  /** Tiles, and a slanting band of shadow with soft edges. */
  private static int floorAt(int x, int y) {
    double paint = (x / TILE + y / TILE) % 2 == 0 ? 1 : DARK;
    double fromMiddle = Math.abs(x - 6.5 * TILE + 0.45 * (y - 2.5 * TILE));
    return Encoding.SRGB.gray(
        0.7 * paint * Scalars.mix(DARK, 1, Scalars.smoothstep(75, 150, fromMiddle)));
  }

  private static Patches contrast(Plot plot) {
    int gray = 0x808080;
    plot.box(0, 0, WIDTH, HEIGHT, Ink.of(0x1c1c1c).fill());
    plot.box(300, 0, WIDTH, HEIGHT, Ink.of(0xdcdcdc).fill());
    Rect first = new Rect(115, 115, 70, 70);
    Rect second = new Rect(415, 115, 70, 70);
    plot.box(first, Ink.of(gray).fill());
    plot.box(second, Ink.of(gray).fill());
    return new Patches(first, second, gray, gray, "A patch is judged against what surrounds it.");
  }

  private static Patches bezold(Plot plot) {
    int red = 0xe03a2c;
    plot.box(0, 0, WIDTH, HEIGHT, Ink.of(red).fill());
    for (int side = 0; side < 2; side++) {
      List<List<Vector2dc>> lines = new ArrayList<>();
      for (int y = 3; y < HEIGHT; y += 12) {
        lines.add(Points.flat(300 * side, y, 300 * side + 300, y));
      }
      plot.polygons(lines, Ink.of(side * 0xffffff).line(4 * plot.unit()));
    }
    return new Patches(
        new Rect(90, 149.5, 120, 7),
        new Rect(390, 149.5, 120, 7),
        red,
        red,
        "Fine lines spread their lightness into the color between them.");
  }

  private static Patches machBands(Plot plot) {
    IntUnaryOperator grayAt = x -> Rgb.gray(50 + 26 * (x / 86));
    for (int x = 0; x < WIDTH; x += 86) {
      plot.box(x, 0, WIDTH, HEIGHT, Ink.of(grayAt.applyAsInt(x)).fill());
    }
    return new Patches(
        new Rect(259, 110, 16, 100),
        new Rect(327, 110, 16, 100),
        grayAt.applyAsInt(267),
        grayAt.applyAsInt(335),
        "Neighbors in the retina inhibit each other, which sharpens every edge.");
  }
}
