package rasterscape.lab.terrain;

import java.util.function.DoubleBinaryOperator;
import org.joml.Vector2d;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.camera.Camera;
import rasterscape.lab.CameraSettings;
import rasterscape.settings.Settings;
import rasterscape.settings.VectorType;

/**
 * The autopilot. It steers from wherever the camera is, so it needs no memory, and starting or
 * stopping it never makes the view jump.
 */
final class Tour {
  /** Longer spans are cut into steps of this many seconds, so the path hardly depends on them. */
  private static final double LONGEST_STEP = 0.05;

  /** The time in which a deviation from the course shrinks to 1/e, in seconds. */
  private static final double EASING = 1.5;

  private static final int LOOKS_AHEAD = 6;

  private final TerrainPlan plan;
  private final DoubleBinaryOperator floor;
  private final double speed;
  private final Vector3d eye;
  private final Vector3d target;
  private final Vector3d up;
  private final Vector3d course = new Vector3d();
  private final Vector3d sight = new Vector3d();

  /** A tour that begins at the camera of these settings. It stays above {@code floor} of (x, z). */
  Tour(Settings settings, TerrainPlan plan, DoubleBinaryOperator floor) {
    Camera camera = CameraSettings.camera(settings);
    this.plan = plan;
    this.floor = floor;
    speed = settings.get(CameraSettings.SPEED) / 2;
    eye = new Vector3d(camera.eye());
    target = new Vector3d(camera.target());
    up = new Vector3d(camera.up());
  }

  /** The settings with the camera as it is so many seconds later. */
  Settings fly(Settings settings, double seconds) {
    int steps = (int) Math.ceil(seconds / LONGEST_STEP);
    for (int i = 0; i < steps; i++) {
      step(seconds / steps);
    }
    int places = 6 - Decimals.magnitude(plan.size());
    return settings
        .with(CameraSettings.EYE, VectorType.rounded(eye, places))
        .with(CameraSettings.TARGET, VectorType.rounded(target, places))
        .with(CameraSettings.UP, VectorType.rounded(up, 5));
  }

  private void step(double seconds) {
    if (plan.isEndless()) {
      wander();
    } else {
      circle();
    }
    double ease = 1 - Math.exp(-seconds / EASING);
    eye.fma(speed * seconds, course);
    eye.y = Math.max(Scalars.mix(eye.y, cruisingHeight(), ease), floor.applyAsDouble(eye.x, eye.z));
    if (plan.isEndless()) {
      target.fma(speed * seconds, course);
    }
    target.lerp(sight, ease);
    // The long way round from upside down, since the short way leads through zero.
    up.lerp(up.y < 0 && up.x == 0 ? new Vector3d(1, 1, 0) : new Vector3d(0, 1, 0), ease);
  }

  /** Around the middle and looking at it, by turns close in and far out. */
  private void circle() {
    double angle = Math.atan2(eye.x, eye.z);
    double wanted = plan.size() * (0.45 + 0.12 * Math.sin(2 * angle));
    double outward =
        Scalars.clamp(6 * (wanted - Vector2d.length(eye.x, eye.z)) / plan.size(), -2, 2);
    course.set(1, 0, outward).normalize().rotateY(angle);
    sight.set(0, 0.35 * plan.relief(), 0);
  }

  /** Onward in wide bends, looking a little down. */
  private void wander() {
    double bend = 0.12 * Math.sin((eye.x + 0.6 * eye.z) / plan.size() * 2);
    double heading = Math.atan2(target.x - eye.x, target.z - eye.z);
    course.set(0, 0, 1).rotateY(heading);
    sight.set(0, -0.08, 0.5).mul(plan.size()).rotateY(heading + bend).add(eye);
  }

  /** Clear of the highest ground on the next few seconds of the way. */
  private double cruisingHeight() {
    double highest = 0;
    for (int i = 0; i < LOOKS_AHEAD; i++) {
      double ahead = i * speed * EASING / 2;
      highest =
          Math.max(
              highest, floor.applyAsDouble(eye.x + ahead * course.x, eye.z + ahead * course.z));
    }
    return highest + 0.045 * plan.size();
  }
}
