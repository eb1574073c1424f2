package rasterscape.lab.ray;

import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Memo;
import rasterscape.color.Encoding;
import rasterscape.diagram.Ink;
import rasterscape.geometry.Analytic;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.scene.Material;
import rasterscape.scene.Motion;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;
import rasterscape.scene.Tracing;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A ball that flies and a top that spins, while the shutter is open. */
final class MotionLesson extends Lesson {
  private static final Setting<Double> SHUTTER =
      Setting.number("shutter", 30, 0, 100, "ms", "Shutter", "How long the picture is exposed.");
  private static final Setting<Vector2dc> VELOCITY =
      Setting.of(
          "velocity",
          PointType.within(30),
          "16,4",
          "Velocity",
          "Of the red ball along x and y, in units a second.");
  private static final Setting<Double> SPIN =
      Setting.number("spin", 1.5, 0, 10, "turns/s", "Spin", "How fast the striped ball turns.");

  /** The velocity's arrow shows the way that is covered in so many seconds. */
  private static final double ARROW_SECONDS = 0.07;

  private static final double RADIUS = 0.5;
  private static final Vector3dc FLYING = new Vector3d(-1.1, 1.25, 0);

  private final Memo<Integer, Texture> stripes =
      new Memo<>(
          width ->
              Texture.of(
                  "Stripes",
                  Image.painted(
                      width,
                      1,
                      (x, y) -> x / 16 % 2 == 0 ? 0xf6f1e6 : x / 32 % 2 == 0 ? 0x2c7fd6 : 0xf2a52c),
                  Encoding.SRGB));

  MotionLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "motion-blur",
            "Motion blur",
            "eye=0,2.1,7.5&target=0,0.85,0&fov=27&samples=25",
            "Each ray is sent at a random moment while the shutter is open, and meets things where"
                + " they are then. A point that moves leaves a streak as long as its speed"
                + " times that"
                + " time. Its shadow and its mirror image blur with it.",
            "Drag the velocity's arrow. Then shorten the shutter until the motion freezes.",
            Section.of("Motion", SHUTTER, VELOCITY, SPIN, Stage.SAMPLES),
            Diorama.VIEW.with(Stage.SEED)));
  }

  @Override
  protected void draw(Board board) {
    double seconds = board.get(SHUTTER) / 1000;
    Vector3d velocity = new Vector3d(board.get(VELOCITY).x(), board.get(VELOCITY).y(), 0);
    Diorama view = board.orbit(board.area());
    Stage.daylight(view);
    Stage.floor(view, Stage.tiled());
    Stage.add(
        view,
        Analytic.Kind.SPHERE,
        new Matrix4d().translate(FLYING).scale(RADIUS),
        Stage.plastic(0xdc4630),
        new Motion(velocity, 0));
    Paint striped = new Paint.Textured(TextureMap.of(stripes.get(192), TextureFilter.BILINEAR));
    Stage.add(
        view,
        Analytic.Kind.SPHERE,
        Stage.standing(1.5, 0.9, 0.65, 0.65).rotateZ(0.35).rotateX(0.9),
        Material.plain(striped, 0.35, 200),
        new Motion(new Vector3d(), 2 * Math.PI * board.get(SPIN)));
    Stage.ball(view, 0.75, -2.2, 0.9, Stage.metal(0xf2f2f2));
    view.trace(
        new Tracing(true, 2, 0, Stage.sampling(board), Tracing.Lens.PINHOLE, 0.02, seconds, 0), 0);

    Vector3d above = new Vector3d(FLYING).add(0, RADIUS + 0.2, 0);
    Vector3d opens = new Vector3d(above).fma(-seconds / 2, velocity);
    Vector3d closes = new Vector3d(above).fma(seconds / 2, velocity);
    view.guide(opens, closes, Ink.PURPLE.line(3));
    view.dot(opens, "", Ink.PURPLE);
    view.dot(closes, "streak", Ink.PURPLE);
    view.pointer(FLYING, velocity, ARROW_SECONDS, "", Ink.ORANGE);
    view.handle(
        new Vector3d(FLYING).fma(ARROW_SECONDS, velocity),
        VELOCITY.label(),
        Ink.ORANGE,
        (now, to) ->
            now.with(
                VELOCITY,
                PointType.within(30)
                    .snap(
                        new Vector2d(to.x() - FLYING.x(), to.y() - FLYING.y())
                            .mul(1 / ARROW_SECONDS),
                        0.5)));
    board
        .formula("Streak = speed · shutter time")
        .number(velocity.length(), Ink.ORANGE)
        .text("·")
        .number(seconds, Ink.TEXT)
        .text("s =")
        .number(velocity.length() * seconds, Ink.PURPLE);
    board.readout(
        "The striped ball turns by",
        Decimals.brief(360 * board.get(SPIN) * seconds) + "°",
        Ink.TEXT);
  }
}
