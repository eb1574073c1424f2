package rasterscape.lab.ray;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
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
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A lamp that grows from a point into a ball, and the penumbra behind a wall. */
final class SoftShadowsLesson extends Lesson {
  private static final Setting<Double> RADIUS =
      Setting.number("lamp-radius", 0.45, 0, 1, "", "Lamp radius", "At 0 the lamp is a point.");
  private static final Setting<Vector2dc> LAMP =
      Setting.of(
          "lamp",
          new PointType(-4, 2.8, -1, 5, false),
          "-2.4,3.1",
          "Lamp",
          "Its x and y. The wall's shaded side is at x = 0.");
  private static final Setting<Double> WALL =
      Setting.number(
          "wall-height",
          1.1,
          0.1,
          1.4,
          "",
          "Wall height",
          "The farther an edge is from the floor, the softer its shadow.");

  SoftShadowsLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "soft-shadows",
            "Soft shadows",
            "eye=2.2,4.6,8.4&target=0.1,1,0&fov=37",
            "Each shadow ray aims at a random spot of the lamp. In the umbra all of them are"
                + " blocked, and in the penumbra only some. So a shadow is sharp where a"
                + " thing touches"
                + " the floor, and softer the farther away it falls.",
            "Shrink the lamp to a point, and let it grow again. With one sample, the penumbra is"
                + " made of specks.",
            Section.of("Light", RADIUS, WALL, Stage.SAMPLES, LAMP),
            Diorama.VIEW.with(Stage.SEED)));
  }

  @Override
  protected void draw(Board board) {
    double radius = board.get(RADIUS);
    double height = board.get(WALL);
    Vector3d center = new Vector3d(board.get(LAMP).x(), board.get(LAMP).y(), 0);
    Diorama view = board.orbit(board.area().slice(0, 0.62));
    Vector3dc ambient = new Vector3d(0.035, 0.045, 0.075);
    Lamp lamp =
        new Lamp(center, false, new Vector3d(1.35, 1.2, 0.98), new Vector3d(1, 0, 0.012), radius);
    view.setLights(
        new Environment.Lights(
            new Vector3d(0, 1, 0), new Vector3d(), ambient, ambient, List.of(lamp), null));
    view.setBackdrop(Ink.of(0x262b38));
    Stage.floor(view, Stage.matte(0xe0dcd4));
    view.add(
        Solids.CUBE,
        new Matrix4d().translate(-0.04, height / 2, 0).scale(0.04, height / 2, 0.8),
        Stage.matte(0xe98a3c));
    Stage.ball(view, -0.3, 2, 0.5, Stage.plastic(0x2c7fd6));
    Stage.add(
        view,
        Analytic.Kind.TORUS,
        new Matrix4d().translate(0.2, 0.75, -2.1).rotateY(-0.5).rotateZ(Math.PI / 2).scale(0.75),
        Stage.plastic(0xdc4630),
        null);
    Stage.add(
        view,
        Analytic.Kind.SPHERE,
        new Matrix4d().translate(center).scale(Math.max(radius, 0.04)),
        Material.unlit(new Vector3d(1, 0.95, 0.8)),
        null);
    view.trace(Tracing.whitted(true, 0, Stage.sampling(board)), 0);
    drawSection(board, board.get(LAMP), radius, new Vector2d(0, height));
  }

  /** The two lines from the wall's edge that touch the lamp bound the penumbra. */
  private static void drawSection(Board board, Vector2dc lamp, double radius, Vector2dc edge) {
    Rect area = board.area().slice(0.62, 1);
    Plot plot = board.diagram().plot(area, -4.2, -1.2, 2.8, 5.4);
    board.diagram().caption(area, "From the side", Ink.TEXT);
    double slope = Math.atan2(lamp.y() - edge.y(), -lamp.x());
    double spread = Math.asin(radius / lamp.distance(edge));
    Vector2d umbraEnd = new Vector2d(edge.y() / Math.tan(slope + spread), 0);
    Vector2d lightStart = new Vector2d(edge.y() / Math.tan(slope - spread), 0);
    plot.polygon(List.of(new Vector2d(), edge, umbraEnd), Ink.EDGE.fill());
    plot.polygon(List.of(umbraEnd, edge, lightStart), Ink.PURPLE.faded(0.3).fill());
    for (Vector2d end : List.of(umbraEnd, lightStart)) {
      double reach = 1 + lamp.distance(edge) * Math.cos(spread) / end.distance(edge);
      plot.line(end, new Vector2d(end).lerp(edge, reach), Ink.ORANGE.line(1.2));
    }
    plot.line(-9, 0, 99, 0, Ink.TEXT.line(1.5));
    plot.line(new Vector2d(), edge, Ink.TEXT.line(3));
    plot.line(umbraEnd, lightStart, Ink.PURPLE.line(5));
    plot.text(
        new Vector2d(
            Math.min((umbraEnd.x + lightStart.x) / 2, 2.8 - 40 / plot.unit()), -12 / plot.unit()),
        "penumbra",
        13,
        Ink.PURPLE);
    plot.circle(lamp, radius * plot.unit(), Ink.ORANGE.wash());
    board.handle(plot, LAMP, 0.05, Ink.ORANGE);
    board.readout("Umbra ends at x", umbraEnd.x, Ink.TEXT);
    board.readout("Full light starts at x", lightStart.x, Ink.TEXT);
    board.readout("Penumbra width", lightStart.x - umbraEnd.x, Ink.PURPLE);
  }
}
