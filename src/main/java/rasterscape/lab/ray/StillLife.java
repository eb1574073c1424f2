package rasterscape.lab.ray;

import org.joml.Vector3d;
import rasterscape.camera.Camera;
import rasterscape.lab.lesson.Diorama;
import rasterscape.scene.Scene;
import rasterscape.scene.Tracing;

/** A scene of many hues, for the labs that take a picture apart. */
public final class StillLife {
  public static final Tracing TRACING =
      Tracing.whitted(true, 3, new Tracing.Sampling(Tracing.Pattern.GRID, 4, 1));

  /** The color, x, z and radius of each ball. */
  private static final double[][] BALLS = {
    {0xd8281e, -1.5, 0.9, 0.72},
    {0x3f9a28, 0, 1.3, 0.72},
    {0x2458d8, 1.5, 0.8, 0.72},
    {0xf5d020, -2.1, -1, 0.8},
    {0xa040b8, 2, -1.2, 0.8},
    {0xf08018, -0.85, 2.3, 0.36},
    {0x18b0b0, 1, 2.25, 0.36}
  };

  private StillLife() {}

  public static Scene colorful(int width, int height) {
    Camera camera =
        new Camera(
            new Vector3d(0, 4.4, 8), new Vector3d(0, 0.55, 0.3), new Vector3d(0, 1, 0), 28, 1, 99);
    Diorama view = Diorama.alone(camera);
    Stage.daylight(view);
    Stage.floor(view, Stage.matte(0xdedbd4));
    Stage.ball(view, -0.1, -1.1, 1.1, Stage.metal(0xf2f2f2));
    for (double[] ball : BALLS) {
      Stage.ball(view, ball[1], ball[2], ball[3], Stage.plastic((int) ball[0]));
    }
    return view.scene(width, height);
  }
}
