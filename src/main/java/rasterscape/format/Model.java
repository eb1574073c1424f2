package rasterscape.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.geometry.Mesh;
import rasterscape.image.Texture;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;

/**
 * An OBJ file with its materials and textures, ready to draw.
 *
 * @param parts centered on the origin, and scaled to just fit the cube from -1 to 1
 * @param radius how far the farthest of their vertices is from the origin
 * @param file for its counts, and its bounds before that scaling
 * @param notices whole sentences on what was missing, left out or mended
 */
public record Model(List<Part> parts, double radius, ObjFile file, List<String> notices) {
  /**
   * Triangles of one material.
   *
   * @param name the material's, or empty
   */
  public record Part(Mesh mesh, Material material, String name, boolean hasUvs) {}

  /** Starts to read one. This call and every step may throw a {@link BadInputException}. */
  public static Task<Model> read(String fileName, byte[] bytes, FileHost host) {
    return Obj.read(fileName, bytes).then(0.75, file -> new ModelAssembly(file, host).assemble());
  }

  /** The first of its textures, if it has any. */
  public @Nullable Texture texture() {
    for (Part part : parts) {
      if (part.material().paint() instanceof Paint.Textured textured) {
        return textured.map().texture();
      }
    }
    return null;
  }
}
