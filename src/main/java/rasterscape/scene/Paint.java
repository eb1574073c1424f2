package rasterscape.scene;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;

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

  /** A texture at the mesh's uvs, times a color. */
  record Textured(TextureMap map, Vector3dc color) implements Paint {
    public Textured(TextureMap map) {
      this(map, new Vector3d(1));
    }
  }

  /** A 3D texture that fills the cube from -1 to 1 in object space. */
  record Volume(Texture texture, TextureFilter filter) implements Paint {}

  /** The colors of the mesh's vertices, interpolated. */
  record VertexColors() implements Paint {}

  /** The scene's shadow map as a gray picture, at the mesh's uvs. */
  record ShadowDepths() implements Paint {}
}
