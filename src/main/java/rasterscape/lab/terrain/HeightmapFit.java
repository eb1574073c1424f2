package rasterscape.lab.terrain;

import java.util.List;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.format.Heightmap;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.PipelineSettings;
import rasterscape.settings.NumberType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;
import rasterscape.settings.VectorType;

/** Chooses proportions and a camera that suit a loaded heightmap. */
final class HeightmapFit {
  /** The settings that {@link #fit} suggests values for. */
  static final List<Setting<?>> FITTED =
      List.of(
          TerrainSettings.RELIEF,
          TerrainSettings.WATER_LEVEL,
          CameraSettings.EYE,
          CameraSettings.TARGET,
          CameraSettings.UP,
          CameraSettings.NEAR,
          CameraSettings.FAR,
          CameraSettings.SPEED);

  /** If a map does not say how large its cells are, its mean height is this share of its size. */
  private static final double GUESSED_MEAN_HEIGHT = 0.05;

  private static final double LOOK_DOWN = Math.toRadians(32);

  private HeightmapFit() {}

  static Settings fit(Settings settings, Heightmap map) {
    double width = settings.get(TerrainSettings.EXTENT);
    double depth = depth(map, width);
    double range = map.max() - map.min();
    boolean toScale = !Double.isNaN(map.cellWidth());
    double relief =
        toScale
            ? range * width / ((map.width() - 1) * map.cellWidth())
            : Scalars.clamp(GUESSED_MEAN_HEIGHT / meanShare(map), 0.12, 0.3)
                * Math.sqrt(width * depth);
    Settings fitted = suggest(settings, TerrainSettings.RELIEF, relief, 9);
    // Only ground below zero is known to be under water.
    fitted =
        suggest(
            fitted,
            TerrainSettings.WATER_LEVEL,
            map.min() < 0 && map.max() > 0 ? -map.min() / range : 0,
            6);
    // A map may slope away from the camera so steeply that only its underside is in view.
    fitted = fitted.suggest(PipelineSettings.CULL, false);
    return frame(fitted, width, depth, fitted.get(TerrainSettings.RELIEF));
  }

  /** Where a map's mean height lies, from 0 at its lowest to 1 at its highest. */
  static double meanShare(Heightmap map) {
    return map.max() > map.min() ? (map.mean() - map.min()) / (map.max() - map.min()) : 0.5;
  }

  /** The length of a map from north to south, when it is so wide. */
  static double depth(Heightmap map, double width) {
    double cellAspect = Double.isNaN(map.cellWidth()) ? 1 : map.cellDepth() / map.cellWidth();
    return width * cellAspect * (map.height() - 1) / (map.width() - 1);
  }

  /** Looks north and down at the terrain's box, from just far enough to see it in a 4:3 picture. */
  private static Settings frame(Settings settings, double width, double depth, double relief) {
    double size = Vector3d.length(width, depth, relief);
    Vector3d target = new Vector3d(0, relief / 3, depth / 10);
    Vector3d back = new Vector3d(0, Math.sin(LOOK_DOWN), Math.cos(LOOK_DOWN));
    Vector3d up = new Vector3d(0, back.z, -back.y);
    double slope = Math.tan(Math.toRadians(settings.get(CameraSettings.FOV)) / 2);
    double distance = size / 2;
    for (int corner = 0; corner < 4; corner++) {
      Vector3d offset =
          new Vector3d(width / 2, (corner & 1) * relief, ((corner >> 1) - 0.5) * depth).sub(target);
      double aside = Math.max(offset.x * 3 / 4, Math.abs(offset.dot(up)));
      distance = Math.max(distance, offset.dot(back) + aside / slope);
    }
    Vector3d eye = target.fma(1.03 * distance, back, new Vector3d());

    int places = 4 - Decimals.magnitude(size);
    Settings framed =
        settings
            .suggest(CameraSettings.EYE, VectorType.rounded(eye, places))
            .suggest(CameraSettings.TARGET, VectorType.rounded(target, places))
            .suggest(CameraSettings.UP, new Vector3d(0, 1, 0));
    framed = suggest(framed, CameraSettings.NEAR, size / 1500, 1);
    framed = suggest(framed, CameraSettings.FAR, distance + 7 * size, 2);
    return suggest(framed, CameraSettings.SPEED, size / 10, 2);
  }

  /** Suggests the allowed value nearest to {@code value}, to so many significant digits. */
  private static Settings suggest(
      Settings settings, Setting<Double> setting, double value, int digits) {
    double allowed = ((NumberType) setting.type()).clamp(value);
    return settings.suggest(setting, Decimals.parse(Decimals.significant(allowed, digits)));
  }
}
