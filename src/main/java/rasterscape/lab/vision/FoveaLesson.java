package rasterscape.lab.vision;

import org.joml.Vector2d;
import rasterscape.base.Decimals;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.base.Task;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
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

/** How sharpness falls away from where the eye looks. */
final class FoveaLesson extends PictureLesson {
  private static final Setting<Double> ANGLE =
      Setting.number(
          "angle", 10, -70, 70, "°", "Angle", "From the fovea. Toward the nose it is positive.");
  private static final Setting<Double> EXAGGERATION =
      Setting.number(
          "exaggeration",
          6,
          1,
          20,
          "×",
          "Exaggeration",
          "At 1 the blur is true to life, and so you cannot see it while you look at the ring's center.");

  /** The picture is taken to be so many degrees wide. */
  private static final double SPAN = 60;

  private final Memo<Image, Task<Foveation>> blurred = new Memo<>(Foveation::of);

  FoveaLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "fovea",
            "Fovea",
            "picture=terrain&pointer=0.56,0.42",
            "Cones crowd into the fovea, a spot that sees about as much as your thumbnail"
                + " at arm's length. Away from it, the finest detail grows in step with the "
                + "angle. The world seems sharp only because the eyes keep moving.",
            "Move the pointer over the picture. Then drag the angle to 15°, the blind spot.",
            Section.of("Eye", ANGLE, EXAGGERATION, Pictures.PICTURE, Pictures.IMAGE),
            Section.of("Gaze", Pictures.POINTER)));
  }

  @Override
  protected Task<Foveation> prepare(Settings settings, Image picture) {
    return blurred.get(picture);
  }

  @Override
  protected void draw(Board board, Image picture) {
    double angle = board.get(ANGLE);
    double pixelsPerDegree = picture.width() / SPAN;
    double pixelsPerMinute = board.get(EXAGGERATION) * pixelsPerDegree / 60;
    Vector2d gaze = Pictures.pointedPixel(board, picture);
    Image seen =
        blurred
            .get(picture)
            .finish()
            .around(
                (int) gaze.x,
                (int) gaze.y,
                far -> pixelsPerMinute * Retina.finestDetail(far / pixelsPerDegree));
    Rect sheet = board.sheet();
    double split = sheet.isLandscape() ? 0.58 : 0.55;
    Plot plot = board.diagram().image(sheet.band(0, split).inset(2), seen, true);
    plot.circle(gaze, Math.abs(angle) * pixelsPerDegree * plot.unit(), Ink.of(0xff9a1f).line(2));
    Pictures.pointer(board, plot, picture, true);

    Rect side = sheet.band(split, 1);
    Retina.drawEye(board, side.slice(0, 0.42), angle);
    Plot graph =
        Axes.graph(
            board.diagram(),
            side.slice(0.42, 1),
            -70,
            0,
            70,
            215,
            "Angle from the fovea (°)",
            "Thousands per mm²");
    graph.curve(-70, 70, 280, Retina::rods, Ink.FAINT.line(2));
    graph.curve(-70, 70, 280, Retina::cones, Ink.RED.line(2));
    graph.label(new Vector2d(0, 190), "cones", Ink.RED);
    graph.label(new Vector2d(-55, 110), "rods", Ink.FAINT);
    graph.line(angle, 0, angle, 215, Ink.ORANGE.dashed());
    board.slider(graph.widened(12), ANGLE, 0, 0.5, Ink.ORANGE);
    board.readout(
        "Cones per mm², about",
        Decimals.grouped(1000 * (int) Scalars.round(Retina.cones(angle))),
        Ink.RED);
    board.readout(
        "Rods per mm², about",
        Decimals.grouped(1000 * (int) Scalars.round(Retina.rods(angle))),
        Ink.FAINT);
    board.readout(
        "Finest detail = 1′ · (1 + angle / 2°)",
        Retina.isBlind(angle)
            ? "none: the blind spot"
            : Decimals.brief(Retina.finestDetail(angle)) + "′",
        Ink.ORANGE);
    board.readout(
        "The picture spans 60°, and its blur is",
        Decimals.brief(board.get(EXAGGERATION)) + " × life size",
        Ink.TEXT);
  }
}
