package rasterscape.e2e;

import java.util.Map;
import java.util.Random;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.settings.VectorType;

/** Seeded cameras for comparing renderers. */
final class RandomCameras {
  private RandomCameras() {}

  /**
   * A tilted camera over the terrain. If {@code cutting}, the near plane goes through the ground.
   */
  static Map<String, String> over(Tab tab, Random random, boolean cutting) {
    double relief = Double.parseDouble(tab.get("relief"));
    double angle = random.nextDouble(2 * Math.PI);
    double radius = cutting ? random.nextDouble(10, 25) : random.nextDouble(20, 70);
    Vector3d eye =
        new Vector3d(
            radius * Math.cos(angle),
            relief + random.nextDouble(1, cutting ? 4 : 30),
            radius * Math.sin(angle));
    Vector3d target = new Vector3d(random.nextDouble(-8, 8), 0, random.nextDouble(-8, 8));
    VectorType vector = new VectorType();
    return Map.of(
        "eye", vector.print(eye),
        "target", vector.print(target),
        "up", vector.print(new Vector3d(random.nextGaussian() / 2, 1, random.nextGaussian() / 2)),
        "fov", Decimals.fixed(random.nextDouble(35, 90), 1),
        // The ground is never below the target, so it is nearer than this somewhere in the picture.
        "near", Decimals.fixed(cutting ? 0.85 * eye.distance(target) : 0.1, 2));
  }
}
