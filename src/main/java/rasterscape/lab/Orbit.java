package rasterscape.lab;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;
import rasterscape.diagram.Rect;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;
import rasterscape.settings.VectorType;

/**
 * A part of a figure in which dragging carries an eye around a point.
 *
 * @param setting holds the eye's position
 * @param eye where it is now
 */
public record Orbit(Rect area, Setting<Vector3dc> setting, Vector3dc eye, Vector3dc center) {
  /** Short of straight up or down, where up would lie along the gaze. In radians. */
  private static final double STEEPEST = Math.toRadians(89);

  private static final double NEAREST = 0.5;
  private static final double FARTHEST = 500;

  /** The settings with the eye moved right and up by these radians, and so many times as far. */
  public Settings turn(Settings settings, double right, double up, double farther) {
    Vector3d offset = new Vector3d(eye).sub(center);
    double azimuth = Math.atan2(offset.x, offset.z) + right;
    double elevation = Math.atan2(offset.y, Vector2d.length(offset.x, offset.z)) + up;
    elevation = Scalars.clamp(elevation, -STEEPEST, STEEPEST);
    double across = Math.cos(elevation);
    offset
        .set(across * Math.sin(azimuth), Math.sin(elevation), across * Math.cos(azimuth))
        .mul(Scalars.clamp(eye.distance(center) * farther, NEAREST, FARTHEST));
    return settings.with(setting, VectorType.rounded(offset.add(center), 3));
  }
}
