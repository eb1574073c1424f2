package rasterscape.scene;

import org.joml.Vector3dc;
import rasterscape.image.Texture;

/** Where a surface's own color, its albedo, comes from. */
public sealed interface Paint {
  /** One color all over. */
  record Solid(Vector3dc color) implements Paint {}

  /** A random color for each triangle. */
  record RandomFaces(int seed) implements Paint {}

  /**
   * Sand, grass, rock and snow, by height and slope.
   *
   * @param grass its texture, whose grain sand and snow share
   * @param noise four smooth random channels that vary the layers; its mapping serves them all
   * @param shore the object-space height at which land begins
   * @param summit the object-space height of the highest ground; above {@code shore}
   */
  record Ground(Texture grass, Texture rock, PlanarMap noise, double shore, double summit)
      implements Paint {}
}
