package rasterscape.lab.ray;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.camera.Camera;
import rasterscape.geometry.Analytic;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Environment;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Scene;
import rasterscape.scene.Tracing;

/** A dim room with a lamp, and a window on a sunny day: far more range than a display has. */
public final class Room {
  public static final Tracing TRACING = StillLife.TRACING;

  /** The color of each box, and its least and greatest x, y and z. */
  private static final double[][] BOXES = {
    {0xd9cfbd, -5, 0, -3.2, 0.2, 4, -3}, // The far wall, around the window.
    {0xd9cfbd, 3.2, 0, -3.2, 5, 4, -3},
    {0xd9cfbd, 0.2, 0, -3.2, 3.2, 0.9, -3},
    {0xd9cfbd, 0.2, 3.2, -3.2, 3.2, 4, -3},
    {0xf0f0f0, 1.65, 0.9, -3.15, 1.75, 3.2, -3.05}, // Its bars.
    {0xf0f0f0, 0.2, 2.2, -3.14, 3.2, 2.28, -3.06},
    {0xb9c4c9, -4.2, 0, -3, -4, 4, 9},
    {0xb9c4c9, 4.2, 0, -3, 4.4, 4, 9},
    {0xe6e6e6, -5, 4, -3.2, 5, 4.2, 9},
    {0x8a5a34, -3.4, 0.95, -2.9, -1, 1.05, -1.5}, // A table.
    {0x8a5a34, -3.3, 0, -2.8, -3.2, 0.95, -1.6},
    {0x8a5a34, -1.2, 0, -2.8, -1.1, 0.95, -1.6},
    {0x303030, -2.215, 2.5, -2.215, -2.185, 4, -2.185}, // The lamp's cord.
    {0x5c8f3a, -90, -0.1, -90, 90, 0.02, -3.2} // A lawn.
  };

  /** The color, center and radius of each ball: in the room, and then trees. */
  private static final double[][] BALLS = {
    {0xd8281e, -2.7, 1.33, -2.1, 0.28},
    {0xf5d020, -1.7, 1.25, -1.9, 0.2},
    {0x2458d8, -2.2, 0.35, -2.2, 0.35},
    {0xf08018, 0.2, 0.4, -0.3, 0.4},
    {0x3f8a28, 2.5, 1.6, -22, 2},
    {0xc8642a, 8, 1.2, -17, 1.5},
    {0x2f7040, 14, 2, -36, 3.2}
  };

  private Room() {}

  public static Scene scene(int width, int height) {
    Vector3dc up = new Vector3d(0, 1, 0);
    Diorama view =
        Diorama.alone(
            new Camera(new Vector3d(-0.4, 1.9, 5), new Vector3d(0, 1.4, -3), up, 38, 1, 99));
    Stage.floor(view, Stage.tiled());
    for (double[] box : BOXES) {
      Matrix4d place =
          new Matrix4d()
              .translate(box[1], box[2], box[3])
              .scale((box[4] - box[1]) / 2, (box[5] - box[2]) / 2, (box[6] - box[3]) / 2)
              .translate(1, 1, 1);
      view.add(Solids.CUBE, place, Stage.matte((int) box[0]));
    }
    for (double[] ball : BALLS) {
      int rgb = (int) ball[0];
      ball(
          view,
          new Vector3d(ball[1], ball[2], ball[3]),
          ball[4],
          ball[4] > 1 ? Stage.matte(rgb) : Stage.plastic(rgb));
    }
    Stage.ball(view, 2.3, -1, 0.6, Stage.metal(0xf2f2f2));
    ball(view, new Vector3d(-2.2, 2.45, -2.2), 0.07, Material.unlit(new Vector3d(400, 280, 140)));

    Vector3dc squared = new Vector3d(0, 0, 1);
    List<Lamp> lamps =
        List.of(
            // Under its bulb, which would otherwise shade it.
            new Lamp(new Vector3d(-2.2, 2.1, -2.2), false, new Vector3d(0.5, 0.35, 0.18), squared),
            // These stand in for the light that the sunlit floor and the lawn scatter.
            new Lamp(new Vector3d(0.8, 1.2, 0.6), false, new Vector3d(0.3), new Vector3d(2, 0, 1)),
            new Lamp(new Vector3d(4, 3, -6), false, new Vector3d(9), new Vector3d(1, 0, 0)));
    Environment.Lights lights =
        new Environment.Lights(
            new Vector3d(0.35, 0.6, -0.72).normalize(),
            new Vector3d(40, 36, 30),
            new Vector3d(0.003, 0.004, 0.006),
            new Vector3d(0.004),
            lamps,
            null);
    Environment sunny =
        new Environment(lights, Environment.Sky.backdrop(new Vector3d(6, 11, 22)), null, null);
    return new Scene(width, height, view.camera(), view.draws(), sunny, view.pipeline());
  }

  private static void ball(Diorama view, Vector3dc center, double radius, Material material) {
    Stage.add(
        view, Analytic.Kind.SPHERE, new Matrix4d().translate(center).scale(radius), material, null);
  }
}
