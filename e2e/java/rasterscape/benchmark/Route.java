package rasterscape.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.camera.Camera;
import rasterscape.lab.CameraSettings;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

/** Camera paths. They start from a preset's own camera. */
final class Route {
  /** One camera, in the form that each page takes: ours, the peer's and the floor's. */
  record Stop(
      Map<String, String> settings, double[] eye, double[] target, double[] clipFromWorld) {}

  /** In one frame of an orbit. At the usual distance, this is about the default speed. */
  private static final double RADIANS_A_FRAME = 0.004;

  private final Camera start;
  private final double speed;

  Route(String query) {
    Settings settings = Scenes.settings(query);
    start = CameraSettings.camera(settings);
    speed = settings.get(CameraSettings.SPEED);
  }

  Stop start() {
    return stop(start.eye(), start.target());
  }

  /**
   * Consecutive frames from one of the legs of a spiral, which goes once around the target and
   * closes in to half the distance. There is one stop more than {@code frames}, to lead in.
   */
  List<Stop> spiral(int leg, int legs, int frames) {
    return orbit(2 * Math.PI * leg / legs, 1 - 0.5 * leg / (legs - 1), frames);
  }

  /** Frames on a circle around the target, at a share of the starting distance. */
  List<Stop> orbit(double radians, double distance, int frames) {
    Vector3dc offset = new Vector3d(start.eye()).sub(start.target()).mul(distance);
    return IntStream.rangeClosed(0, frames)
        .mapToObj(frame -> offset.rotateY(radians + frame * RADIANS_A_FRAME, new Vector3d()))
        .map(turned -> stop(turned.add(start.target()), start.target()))
        .toList();
  }

  /** Level flight straight ahead at the preset's speed, between two times in seconds. */
  List<Stop> ahead(int from, int to, int framesASecond) {
    Vector3dc velocity = start.back().mul(-1, 0, -1).normalize(speed);
    return IntStream.range(from * framesASecond, to * framesASecond)
        .mapToObj(frame -> velocity.mul((double) frame / framesASecond, new Vector3d()))
        .map(way -> stop(start.eye().add(way, new Vector3d()), way.add(start.target())))
        .toList();
  }

  private Stop stop(Vector3dc eye, Vector3dc target) {
    Camera camera =
        new Camera(eye, target, start.up(), start.fovDegrees(), start.near(), start.far());
    Matrix4d clipFromWorld =
        camera.clipFromView((double) Bench.WIDTH / Bench.HEIGHT).mul(camera.viewFromWorld());
    return new Stop(
        Map.of("eye", text(eye), "target", text(target)),
        array(eye),
        array(target),
        clipFromWorld.get(new double[16]));
  }

  static double[] array(Vector3dc vector) {
    return new double[] {vector.x(), vector.y(), vector.z()};
  }

  private static String text(Vector3dc vector) {
    return String.format(Locale.ROOT, "%.4f,%.4f,%.4f", vector.x(), vector.y(), vector.z());
  }
}
