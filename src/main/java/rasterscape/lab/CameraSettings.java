package rasterscape.lab;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.camera.Camera;
import rasterscape.camera.NamedView;
import rasterscape.diagram.Ink;
import rasterscape.settings.NumberType;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;
import rasterscape.settings.VectorType;

/** The settings of the camera and of flying it, shared by every lab that has one. */
public final class CameraSettings {
  /** What the flying keys change. */
  public enum FlightMode {
    /** They move and turn the camera along and about its own axes. */
    RELATIVE,
    /** They raise and lower the world coordinates of eye, target and up. */
    ABSOLUTE
  }

  public static final Setting<FlightMode> FLIGHT =
      Setting.choice(
          "flight",
          FlightMode.values(),
          FlightMode.RELATIVE,
          "Flying",
          "Relative moves along the camera's own axes. Absolute changes the world coordinates of"
              + " eye, target and up.");

  public static final Setting<Double> SPEED =
      new Setting<>(
          "speed",
          NumberType.logarithmic(0.001, 100_000, "units/s"),
          15.0,
          "Speed",
          "How far the camera flies in a second.");

  public static final Setting<Vector3dc> EYE =
      vector("eye", 0, 45, 85, "Eye", "Where the camera is, in world space.");

  public static final Setting<Vector3dc> TARGET =
      vector("target", 0, 0, 0, "Target", "The point that the camera looks at.");

  public static final Setting<Vector3dc> UP =
      vector("up", 0, 1, 0, "Up", "A direction that appears upright in the picture.");

  public static final Setting<Double> FOV =
      new Setting<>(
          "fov",
          NumberType.linear(1, 170, "°"),
          50.0,
          "Field of view",
          "The angle from the bottom of the picture to its top.");

  public static final Setting<NamedView> PROJECTION =
      Setting.choice(
          "projection",
          NamedView.values(),
          NamedView.PERSPECTIVE,
          "Projection",
          "All but perspective have parallel lines of sight. Front and those after it also"
              + " set the direction.");
  public static final Setting<Double> SHIFT_X =
      new Setting<>(
          "shift-x",
          NumberType.linear(-1, 1, ""),
          0.0,
          "Shift right",
          "Moves the picture off the gaze without turning the camera, in picture widths.");
  public static final Setting<Double> SHIFT_Y =
      new Setting<>(
          "shift-y",
          NumberType.linear(-1, 1, ""),
          0.0,
          "Shift up",
          "Moves the picture off the gaze without turning the camera, in picture heights.");
  public static final Setting<Double> NEAR =
      new Setting<>(
          "near",
          NumberType.logarithmic(0.0001, 1_000_000, ""),
          0.1,
          "Near plane",
          "Whatever is nearer than this is clipped away.");

  public static final Setting<Double> FAR =
      new Setting<>(
          "far",
          NumberType.logarithmic(0.01, 100_000_000, ""),
          1000.0,
          "Far plane",
          "Whatever is farther than this is clipped away.");

  public static final Setting<Boolean> TOUR =
      Setting.toggle("tour", false, "Tour", "Flies by itself, until you take the controls.");

  public static final Section SECTION =
      new Section(
          "Camera",
          List.of(
              TOUR, FLIGHT, SPEED, EYE, TARGET, UP, PROJECTION, FOV, SHIFT_X, SHIFT_Y, NEAR, FAR));

  private CameraSettings() {}

  /** The pinhole camera of eye, target, up, field of view, near and far. */
  public static Camera camera(Settings settings) {
    return new Camera(
        settings.get(EYE),
        settings.get(TARGET),
        settings.get(UP),
        settings.get(FOV),
        settings.get(NEAR),
        settings.get(FAR));
  }

  /** That camera with the projection and the shift that are set. */
  public static Camera projected(Settings settings) {
    Camera camera = settings.get(PROJECTION).of(camera(settings));
    return camera.withProjection(
        camera.projection().withShift(settings.get(SHIFT_X), settings.get(SHIFT_Y)));
  }

  /** The camera's place, its axes and the view matrix that they make. */
  public static List<Readout> readouts(Camera camera) {
    return List.of(
        new Readout.Vector("Eye", camera.eye()),
        new Readout.Vector("Target", camera.target()),
        new Readout.Vector("Up", camera.up()),
        new Formula("View matrix").matrix("", Ink.TEXT, camera.viewFromWorld()));
  }

  private static Setting<Vector3dc> vector(
      String name, double x, double y, double z, String label, String help) {
    return new Setting<>(name, new VectorType(), new Vector3d(x, y, z), label, help);
  }
}
