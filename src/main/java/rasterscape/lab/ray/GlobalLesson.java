package rasterscape.lab.ray;

import java.util.List;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Analytic;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Environment;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Tracing;
import rasterscape.settings.ColorType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A colored room under constant ambient light, beside the same room with real bounces. */
final class GlobalLesson extends Lesson {
  private static final Setting<Double> BOUNCES =
      Setting.integer(
          "bounces",
          3,
          1,
          Tracing.MOST_BOUNCES,
          "Bounces",
          "How often a ray on the right may be scattered.");
  private static final Setting<Double> AMBIENT =
      Setting.number(
          "ambient",
          0.15,
          0,
          0.5,
          "",
          "Ambient",
          "The constant light that stands in for bounces on the left.");
  private static final Setting<Integer> WALL =
      Setting.of(
          "wall-color",
          new ColorType(),
          "d8352a",
          "Left wall",
          "Its color, which bleeds onto its neighbors.");
  private static final Setting<Boolean> FURNACE =
      Setting.toggle(
          "furnace",
          false,
          "Furnace test",
          "Makes all surfaces pure white, under even light from all around. They vanish,"
              + " unless light is lost or gained.");

  private static final int WHITE = 0xe0e0e0;

  GlobalLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "global",
            "Global light",
            "eye=0,1,4.3&target=0,1,0&fov=31&samples=64",
            "Ambient light is a guess: the same everywhere, for all the light that has bounced. On"
                + " the right each hit sends a ray in a random direction to find out."
                + " Corners darken,"
                + " and the walls' colors bleed onto the floor and the block.",
            "Raise the bounces from 1. Then switch on the furnace test, and raise them until the"
                + " room all but vanishes.",
            Section.of("Light", BOUNCES, AMBIENT, WALL, FURNACE, Stage.SAMPLES),
            Diorama.VIEW.with(Stage.SEED)));
  }

  @Override
  protected void draw(Board board) {
    board.idleIf(board.get(FURNACE), WALL);
    int bounces = board.get(BOUNCES).intValue();
    Tracing.Sampling sampling = Stage.sampling(board);
    // Without bounces there is little noise to average away.
    Tracing.Sampling fewer =
        new Tracing.Sampling(sampling.pattern(), Math.min(sampling.count(), 16), sampling.seed());
    drawRoom(
        board,
        0,
        "Constant ambient",
        new Tracing(true, 3, 0, fewer, Tracing.Lens.PINHOLE, 0, 0, 0));
    drawRoom(
        board,
        0.505,
        bounces + (bounces == 1 ? " bounce" : " bounces"),
        new Tracing(true, 3, bounces, sampling, Tracing.Lens.PINHOLE, 0, 0, 0));
    board
        .formula("")
        .text("Constant: direct light + albedo ·")
        .number(board.get(AMBIENT), Ink.TEXT);
    board
        .formula("")
        .text(
            "Bounces: direct light + albedo · the mean of the light that arrives, weighted by cos θ");
  }

  private static void drawRoom(Board board, double left, String title, Tracing tracing) {
    Rect area = board.area().part(left, 0.08, left + 0.495, 1);
    Diorama view = board.orbit(area);
    boolean furnace = board.get(FURNACE);
    Vector3dc ambient = new Vector3d(board.get(AMBIENT));
    Lamp lamp =
        new Lamp(
            new Vector3d(0, 1.62, 0.25),
            false,
            new Vector3d(0.9, 0.82, 0.7),
            new Vector3d(0.7, 0, 0.6),
            0.13);
    view.setLights(
        new Environment.Lights(
            new Vector3d(0, 1, 0),
            new Vector3d(),
            ambient,
            ambient,
            furnace ? List.of() : List.of(lamp),
            null));
    view.setBackdrop(Ink.of(furnace ? 0xbcbcbc : 0x14161a));
    Function<Integer, Material> paint = rgb -> Stage.matte(furnace ? 0xffffff : rgb);
    // Each wall is the back one, turned about the middle of the room.
    double[] quarterTurns = {0, 0, 0, 1, 0, -1, 1, 0, -1, 0};
    int[] colors = {WHITE, board.get(WALL), 0x2f9e4f, WHITE, WHITE};
    for (int i = 0; i < colors.length; i++) {
      Matrix4d wall =
          new Matrix4d()
              .translate(0, 1, 0)
              .rotateX(quarterTurns[2 * i] * Math.PI / 2)
              .rotateY(quarterTurns[2 * i + 1] * Math.PI / 2)
              .translate(0, 0, -1)
              .scale(1.0001);
      view.add(Solids.SQUARE, wall, paint.apply(colors[i]));
    }
    view.add(Solids.CUBE, Stage.standing(-0.4, -0.3, 0.29, 0.55).rotateY(0.35), paint.apply(WHITE));
    Stage.ball(view, 0.45, 0.3, 0.35, paint.apply(WHITE));
    if (!furnace) {
      Stage.add(
          view,
          Analytic.Kind.SPHERE,
          new Matrix4d().translate(lamp.place()).scale(lamp.radius()),
          Material.unlit(new Vector3d(1, 0.97, 0.88)),
          null);
    }
    view.trace(tracing, 0);
    board.diagram().caption(board.area().part(left, 0, left + 0.495, 1), title, Ink.TEXT);
  }
}
