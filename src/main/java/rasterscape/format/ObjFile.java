package rasterscape.format;

import java.util.List;
import rasterscape.geometry.Box;
import rasterscape.geometry.Mesh;

/**
 * What an OBJ file holds.
 *
 * @param parts at least one; their positions are relative to the center of {@code bounds}, so that
 *     a model far from the origin keeps its detail in a {@code float}
 * @param bounds around the positions that faces use, in the file's own coordinates
 * @param libraries the MTL files that it names, each once, with {@code /} between folders
 * @param notices whole sentences on what was left out or mended
 */
public record ObjFile(
    List<Part> parts, Box bounds, List<String> libraries, List<String> notices, Counts counts) {
  /**
   * Triangles of one material, with vertices of their own. These have details, but no tangents, if
   * there are uvs or colors; a vertex that lacks them is at (0, 0) and white.
   *
   * @param material its name in a library, or empty if the faces have none
   */
  public record Part(Mesh mesh, String material, boolean hasUvs, boolean hasColors) {}

  /** How many of each thing the file has. A face has normals or uvs if all its corners do. */
  public record Counts(
      int triangles, int faces, int facesWithNormals, int facesWithUvs, int coloredVertices) {}
}
