package rasterscape.page.input;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.camera.AbsoluteFlight;
import rasterscape.camera.Camera;
import rasterscape.camera.Pose;
import rasterscape.camera.RelativeFlight;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.terrain.TerrainSettings;
import rasterscape.settings.NumberType;
import rasterscape.settings.Settings;
import rasterscape.settings.VectorType;

/**
 * Flies the camera that is in the settings.
 *
 * <p>The settings get short decimals, so that links stay short and mean exactly the picture. The
 * flight goes on from the exact values, so rounding never adds up. It starts anew whenever someone
 * else has moved the camera.
 */
final class Pilot {
  /** Radians a second. */
  static final double TURN_RATE = Math.toRadians(60);

  /** Units a second for the up vector, whose length has nothing to do with the world's size. */
  static final double UP_RATE = 1;

  /**
   * The ground is looked at after every so many seconds of travel, so no long frame skips a ridge.
   */
  private static final double STRIDE_SECONDS = 0.02;

  private static final int MOST_STRIDES = 200;
  private static final Vector3dc NONE = new Vector3d();

  private final Supplier<Settings> shown;
  private final Consumer<UnaryOperator<Settings>> change;
  private final DoubleBinaryOperator lowestEye;
  private @Nullable RelativeFlight relative;
  private @Nullable AbsoluteFlight absolute;
  private @Nullable Pose written;

  /** Makes a pilot who keeps the eye at or above {@code lowestEye} of its x and z. */
  Pilot(
      Supplier<Settings> shown,
      Consumer<UnaryOperator<Settings>> change,
      DoubleBinaryOperator lowestEye) {
    this.lowestEye = lowestEye;
    this.shown = shown;
    this.change = change;
  }

  /** Whether this lab has a camera. */
  boolean canFly() {
    return shown.get().schema().has(CameraSettings.FLIGHT.name());
  }

  /** The keys of the present mode. There are none in a lab that is not flown. */
  List<KeyPair> keys() {
    return canFly() ? KeyPair.of(shown.get().get(CameraSettings.FLIGHT)) : List.of();
  }

  /** Flies with some keys held for a while. */
  void hold(Collection<String> codes, double seconds) {
    double[] time = new double[9];
    boolean moves = false;
    for (KeyPair pair : keys()) {
      time[pair.quantity()] += pair.direction(codes) * seconds;
      moves |= pair.direction(codes) != 0;
    }
    if (!moves) {
      return;
    }
    if (shown.get().get(CameraSettings.FLIGHT) == CameraSettings.FlightMode.RELATIVE) {
      fly(triple(time, 0), triple(time, 3).mul(TURN_RATE));
    } else {
      shift(
          triple(time, 0).mul(speed()), triple(time, 3).mul(speed()), triple(time, 6).mul(UP_RATE));
    }
  }

  /**
   * Moves along and about the camera's own axes, as {@link RelativeFlight#move} does.
   *
   * @param seconds the travel along each axis, as so much time at the set speed
   */
  void fly(Vector3dc seconds, Vector3dc turn) {
    Camera camera = CameraSettings.camera(shown.get());
    if (relative == null || !Pose.of(camera).equals(written)) {
      relative = new RelativeFlight(camera);
    }
    absolute = null;
    int strides = strides(seconds.length());
    Vector3d travel = new Vector3d(seconds).mul(speed() / strides);
    Vector3d turnEach = new Vector3d(turn).div(strides);
    for (int i = 0; i < strides; i++) {
      relative.move(travel, turnEach);
      relative.lift(depthBelowLimit(relative.pose().eye()));
    }
    write(relative.roundedPose(places()));
  }

  /** The vertical field of view in radians. */
  double fieldOfView() {
    return Math.toRadians(shown.get().get(CameraSettings.FOV));
  }

  void multiplySpeed(double factor) {
    double rounded = Decimals.parse(Decimals.significant(speed() * factor, 3));
    double allowed = ((NumberType) CameraSettings.SPEED.type()).clamp(rounded);
    change.accept(settings -> settings.with(CameraSettings.SPEED, allowed));
  }

  private void shift(Vector3dc eye, Vector3dc target, Vector3dc up) {
    Pose pose = Pose.of(CameraSettings.camera(shown.get()));
    if (absolute == null || !pose.equals(written)) {
      absolute = new AbsoluteFlight(pose);
    }
    relative = null;
    absolute.move(NONE, target, up);
    int strides = strides(eye.length() / speed());
    Vector3d travel = new Vector3d(eye).div(strides);
    for (int i = 0; i < strides; i++) {
      absolute.move(travel, NONE, NONE);
      absolute.move(new Vector3d(0, depthBelowLimit(absolute.eye()), 0), NONE, NONE);
    }
    write(absolute.roundedPose(places()));
  }

  private void write(Pose pose) {
    // Flying ends where a link could no longer say where we are.
    boolean linkable = Math.max(pose.eye().length(), pose.target().length()) <= VectorType.LIMIT;
    written = linkable ? pose : null;
    if (linkable) {
      // Whoever flies takes over from the tour, and needs the rasterizer's speed.
      change.accept(
          settings ->
              place(settings, pose)
                  .with(CameraSettings.TOUR, false)
                  .with(TerrainSettings.RAY_TRACE, false));
    }
  }

  /** The settings with the camera in a pose. */
  static Settings place(Settings settings, Pose pose) {
    return settings
        .with(CameraSettings.EYE, pose.eye())
        .with(CameraSettings.TARGET, pose.target())
        .with(CameraSettings.UP, pose.up());
  }

  private double depthBelowLimit(Vector3dc eye) {
    return Math.max(0, lowestEye.applyAsDouble(eye.x(), eye.z()) - eye.y());
  }

  private static int strides(double seconds) {
    return (int) Math.max(1, Math.min(Math.ceil(seconds / STRIDE_SECONDS), MOST_STRIDES));
  }

  private double speed() {
    return shown.get().get(CameraSettings.SPEED);
  }

  /** Decimal places that resolve a ten-thousandth of a second's flight. */
  private int places() {
    return Math.max(0, 4 - Decimals.magnitude(speed()));
  }

  private static Vector3d triple(double[] values, int first) {
    return new Vector3d(values[first], values[first + 1], values[first + 2]);
  }
}
