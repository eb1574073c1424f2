package rasterscape.lab.display;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.color.Encoding;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.Frame;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** The three buffers of a {@link Frame}, after each of the {@link MirrorPasses}. */
final class BuffersLesson extends Lesson {
  /** All that the frame depends on. */
  private record Request(Vector2dc mirror, boolean masked, int passes) {}

  private record Buffers(Frame frame, Image color, Image depth, Image stencil) {}

  private static final int COLUMNS = MirrorPasses.COLUMNS;
  private static final int ROWS = MirrorPasses.ROWS;
  private static final PointType PIXEL = PointType.pixelOf(COLUMNS, ROWS);
  private static final PointType FLOOR = PointType.within(1.5);

  private static final List<String> CAPTIONS =
      List.of(
          "Clear: depth 1 and stencil 0 everywhere.",
          "The solids write color and depth.",
          "The mirror writes stencil 1, and no depth.",
          "The solids again, upside down",
          "The floor");

  private static final Setting<Boolean> MASKED =
      Setting.toggle(
          "stencil-test", true, "Stencil test", "Keeps the reflection and the floor apart.");
  private static final Setting<Vector2dc> MIRROR =
      Setting.of("mirror", FLOOR, "0.5,1", "Mirror", "The x and z of its center.");
  private static final Setting<Vector2dc> PROBE =
      Setting.of("probe-pixel", PIXEL, "41,53", "Pixel", "The pixel to read, from the top left.");

  private final Memo<Request, Buffers> buffers = new Memo<>(BuffersLesson::render);

  BuffersLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "buffers",
            "Buffers",
            "",
            "Besides its color, each pixel has a depth and a small number, the stencil. The mirror"
                + " marks its pixels there, and later passes test the mark. A pixel that fails keeps"
                + " all that it had.",
            "Drag the mirror, and step through the passes. Then do so without the stencil test.",
            Section.of("Buffers", MASKED, MIRROR, PROBE, Stepper.STEP)));
  }

  @Override
  protected void draw(Board board) {
    int step = board.step(CAPTIONS.size() - 1);
    boolean masked = board.get(MASKED);
    Vector2dc mirror = board.get(MIRROR);
    Buffers shown = buffers.get(new Request(mirror, masked, step));
    String where =
        masked ? ", where the stencil is " + (step == 3 ? "1." : "not 1.") : ", unmasked.";
    board.caption(CAPTIONS.get(step) + (step < 3 ? "" : where));

    Rect area = board.area().inset(4, 26, 4, 28);
    Rect rest = area.slice(0.655, 1);
    Plot color = show(board, area.slice(0, 0.655), shown.color(), "Color");
    Plot depth = show(board, rest.slice(0, 0.5), shown.depth(), "Depth");
    Plot stencil = show(board, rest.slice(0.5, 1), shown.stencil(), "Stencil");
    board.handle(
        color,
        MirrorPasses.pixelOf(mirror),
        MIRROR.label(),
        2,
        Ink.BLUE,
        (now, to) -> now.with(MIRROR, FLOOR.snap(MirrorPasses.floorAt(to), 0.05)));
    probe(board, color, "Pixel of the colors");
    probe(board, depth, "Pixel of the depths");
    probe(board, stencil, "Pixel of the stencil");

    int x = (int) board.get(PROBE).x();
    int y = (int) board.get(PROBE).y();
    board.readout("Color", Decimals.tuple(Lists.ofRgb(shown.color().rgb(x, y))), Ink.TEXT);
    board.readout("Depth", shown.frame().depth(x, y), Ink.TEXT);
    board.readout("Stencil", shown.frame().stencil(x, y), Ink.TEXT);
  }

  private static Plot show(Board board, Rect area, Image buffer, String name) {
    Plot plot = board.diagram().image(area.inset(4, 20, 4, 2), buffer, false);
    board.diagram().write(name, plot.area().at(0, 0).sub(0, 10), 0, 13, Ink.TEXT);
    plot.box(0, 0, COLUMNS, ROWS, Ink.EDGE.line(2));
    return plot;
  }

  private static void probe(Board board, Plot plot, String label) {
    Vector2d at = new Vector2d(board.get(PROBE)).add(0.5, 0.5);
    plot.circle(at, 7, Ink.PAPER.line(4));
    plot.circle(at, 7, Ink.ORANGE.line(2));
    board.hover(plot, at, label, 1, (now, to) -> now.with(PROBE, PIXEL.pixelAt(to)));
  }

  private static Buffers render(Request request) {
    Frame frame = new Frame(MirrorPasses.of(request.mirror(), request.masked()), request.passes());
    return new Buffers(
        frame,
        Image.painted(COLUMNS, ROWS, frame::color),
        Image.painted(COLUMNS, ROWS, (x, y) -> Encoding.LINEAR.gray(frame.depth(x, y))),
        Image.painted(COLUMNS, ROWS, (x, y) -> 0xffffff * frame.stencil(x, y)));
  }
}
