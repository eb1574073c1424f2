package rasterscape.raster;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import rasterscape.camera.Camera;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;
import rasterscape.image.Image;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;

/**
 * Finds how finely a renderer places vertices, by drawing. GL's own {@code SUBPIXEL_BITS} is only a
 * lower bound.
 */
public final class SubpixelProbe {
  private static final int SIZE = 16;

  private SubpixelProbe() {}

  /**
   * In row n, a triangle's left edge passes 0.75 / 2^n to the right of the first pixel's center.
   * With n bits or more, the pixel stays outside. With fewer, the edge snaps onto the center, and
   * the top-left rule fills it.
   */
  public static int measure(Function<Scene, Image> renderer) {
    Image frame = renderer.apply(scene());
    int bits = 1;
    while (bits < Viewport.MAX_SUBPIXEL_BITS && frame.rgb(0, bits + 1) == 0) {
      bits++;
    }
    return bits;
  }

  private static Scene scene() {
    int[] indices = new int[3 * SIZE];
    Arrays.setAll(indices, index -> index);
    Vertices vertices = new Vertices(indices.length);
    Vector3d normal = new Vector3d(0, 0, 1);
    for (int row = 0; row < SIZE; row++) {
      double left = 0.5 + 0.75 / (1 << row);
      vertices.set(3 * row, new Vector3d(left, -row, 0), normal);
      vertices.set(3 * row + 1, new Vector3d(left, -row - 1, 0), normal);
      vertices.set(3 * row + 2, new Vector3d(SIZE, -row, 0), normal);
    }
    Mesh mesh = new Mesh(vertices.finish(), new Triangles(indices));

    // With a right angle of view from here, a unit is a pixel, and the origin is at the top left.
    double half = SIZE / 2.0;
    Camera camera =
        new Camera(
            new Vector3d(half, -half, half),
            new Vector3d(half, -half, 0),
            new Vector3d(0, 1, 0),
            90,
            1,
            SIZE);
    Vector3d black = new Vector3d();
    Material material = Material.plain(new Paint.Solid(black), 0, 1);
    return new Scene(
        SIZE,
        SIZE,
        camera,
        List.of(new Draw(mesh, new Matrix4d(), material, 0, null)),
        new Environment(
            new Environment.Lights(normal, black, black, black),
            Environment.Sky.backdrop(black),
            null,
            null),
        Pipeline.showing(Pipeline.View.TRIANGLES));
  }
}
