package rasterscape.ray;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.camera.Camera;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.Shapes;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Pane;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.scene.Traced;
import rasterscape.scene.Tracing;

/** Small traced scenes, and ways to look into them. */
public final class Traces {
  public static final Tracing.Sampling ONE = new Tracing.Sampling(Tracing.Pattern.ONE, 1, 1);

  private Traces() {}

  /** A tracer for a scene that says how it is traced. */
  public static RayTracer tracer(Scene scene) {
    return new RayTracer(
        scene, scene.traced().tracing(), World.of(scene.draws(), new MeshTrees()).finish());
  }

  /** The last traced pane of a link's picture. */
  public static Scene pane(String query, int width, int height) {
    return Scenes.of(query, width, height).layers().stream()
        .map(Pane::scene)
        .filter(scene -> scene.traced() != null)
        .reduce((first, second) -> second)
        .orElseThrow();
  }

  /** The same world through another camera, or with other draws. */
  public static Scene restaged(
      Scene scene, int width, int height, Camera camera, List<Draw> draws) {
    return new Scene(width, height, camera, draws, scene.environment(), scene.pipeline())
        .with(scene.traced());
  }

  /** All the rays of a pixel, each before its children. */
  static List<TracedRay> rays(RayTracer tracer, int x, int y) {
    List<TracedRay> rays = new ArrayList<>();
    tracer.light(x, y, Tracing.MOST_SAMPLES, rays);
    for (int i = 0; i < rays.size(); i++) {
      rays.addAll(i + 1, rays.get(i).children);
    }
    return rays;
  }

  static Draw exact(Analytic.Kind kind, Matrix4dc worldFromObject, Material material) {
    return new Draw(Shapes.cube(), worldFromObject, material, 0, null)
        .with(Analytic.of(kind), null);
  }

  static Scene scene(
      int side,
      Camera camera,
      Environment.Lights lights,
      double sky,
      Tracing tracing,
      Draw... draws) {
    Environment around =
        new Environment(lights, Environment.Sky.backdrop(new Vector3d(sky)), null, null);
    return new Scene(
            side, side, camera, List.of(draws), around, Pipeline.showing(Pipeline.View.COLOR))
        .with(new Traced(tracing, 0));
  }

  static Environment.Lights lamp(Vector3dc place) {
    Vector3dc black = new Vector3d();
    Lamp lamp = new Lamp(place, false, new Vector3d(1), new Vector3d(1, 0, 0));
    return new Environment.Lights(new Vector3d(0, 1, 0), black, black, black, List.of(lamp), null);
  }

  public static Camera camera(Vector3dc eye, Vector3dc target, double fovDegrees) {
    return new Camera(eye, target, new Vector3d(0, 1, 0), fovDegrees, 0.1, 100);
  }
}
