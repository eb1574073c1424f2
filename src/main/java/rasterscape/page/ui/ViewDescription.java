package rasterscape.page.ui;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.camera.Camera;
import rasterscape.lab.CameraSettings;
import rasterscape.settings.Settings;

/** Puts a view in words, for a reader who cannot see it. */
final class ViewDescription {
  private static final int DIGITS = 3;

  private ViewDescription() {}

  static String of(Settings settings) {
    String notice = settings.preset().notice();
    if (!settings.schema().has(CameraSettings.FLIGHT.name())) {
      return notice;
    }
    Camera camera = CameraSettings.projected(settings);
    Vector3dc eye = camera.eye();
    Vector3dc target = camera.target();
    return notice
        + " The camera is at "
        + inWords(eye)
        + " and looks "
        + slope(target.sub(eye, new Vector3d()))
        + " toward "
        + inWords(target)
        + ".";
  }

  private static String slope(Vector3dc gaze) {
    double across = Math.sqrt(gaze.x() * gaze.x() + gaze.z() * gaze.z());
    double degrees = Decimals.round(Math.toDegrees(Math.atan2(gaze.y(), across)), 0);
    if (degrees == 0) {
      return "level";
    }
    return Decimals.fixed(Math.abs(degrees), 0) + (degrees < 0 ? "° down" : "° up");
  }

  private static String inWords(Vector3dc point) {
    return String.join(", ", Lists.map(Lists.of(point), x -> Decimals.significant(x, DIGITS)));
  }
}
